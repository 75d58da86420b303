#pragma once

namespace lambent {

/// What is written in a figure besides the formulas.
struct Lettering {
    bool numbers = true;
    bool polarities = true;
    bool words = true;      ///< under a net, and at the leaves of a deduction
    bool variables = false; ///< the labels of Fowler's frame, where there is no product
    bool terms = false;
    bool strings = false; ///< the words at every step of a derivation

    bool weights = false; ///< the length of each link in the matrices, in place of its count

    bool labels = true; ///< the prosodic label of each atom, in a labelled calculus

    bool operator==(const Lettering&) const = default;
};

} // namespace lambent
