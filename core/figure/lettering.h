#pragma once

namespace lambent {

/// What is written in a figure besides the formulas.
struct Lettering {
    bool numbers = true;
    bool polarities = true;
    bool words = true;      ///< under a net, at the leaves of a deduction, and in the headings of matrices
    bool variables = false; ///< the labels of Fowler's frame, where there is no product
    bool terms = false;
    bool strings = false; ///< the words at every step of a derivation

    bool weights = false; ///< the length of each link in the matrices, in place of its count

    bool labels = true; ///< the prosodic label of each atom, in a labelled calculus

    /// If above 0, a derivation leaves out the middle of a string of more words, and of a term that is about as
    /// long. A sequent then also abbreviates the formulas that its rule does not touch.
    int longest = 0;

    bool settled = true; ///< if false, the matrices have only atoms with a choice, in independent parts

    bool structural = true; ///< a derivation in the modal calculus shows each use of a postulate

    bool classical = false; ///< a net of L, L* or LP is lettered as its classical net

    bool operator==(const Lettering&) const = default;
};

} // namespace lambent
