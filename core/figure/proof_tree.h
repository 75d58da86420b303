#pragma once

#include "core/draw/text.h"
#include "core/figure/lettering.h"
#include "core/proof/checker.h"

#include <optional>

/// Derivations as text in the shape of a tree or a list, before they are laid out. Both the screen and the LaTeX
/// packages draw from these structures.
namespace lambent {

/// A node comes after its premises, and the last is the root.
struct ProofTree {
    enum class Bar { None, Line, Dots };
    struct Node {
        Text text;
        Bar bar = Bar::None;
        Text rule;
        std::vector<int> premises;
        int id = -1;            ///< the node's index before any folding; -1 for a mere caption
        FormulaId formula = -1; ///< the formula that the node's rule is about
        std::optional<Link> link;
        Links implied; ///< the links of steps that are left out
    };

    std::vector<Node> nodes;
    Text name; ///< set if the tree is a lemma
    Text key;  ///< says what its abbreviations stand for

    /// The links made at a node and above it.
    Links linksAbove(int node) const;
};

/// A line of a Fitch-style deduction (Morrill, section 1.4).
struct FitchLine {
    Text text;
    Text reason;
    int depth = 0;
    bool opens = false;     ///< the line is the first hypothesis of a subderivation
    bool closes = false;    ///< the line is the last hypothesis of a subderivation
    int node = 0;           ///< the line's node in naturalTree()
    bool continues = false; ///< the line is the rest of the line before, and has no number
};

/// The functions below throw InputError for a derivation that is too large to write out.
ProofTree sequentTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
ProofTree naturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
/// As naturalTree(), but without the detours that removeDetours() takes out.
ProofTree shortNaturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
/// The natural deduction with each word above its category, and without detours. Where the calculus leaves the
/// order of premises open, it follows that of the words.
ProofTree categorialTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
std::vector<FitchLine> fitchLines(const Sequent& sequent, const Proof& proof, Lettering lettering);

} // namespace lambent
