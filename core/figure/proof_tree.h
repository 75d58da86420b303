#pragma once

#include "core/draw/text.h"
#include "core/figure/lettering.h"
#include "core/proof/checker.h"

#include <optional>

/// Derivations as text in the shape of a tree or a list, before they have places. The screen and the LaTeX packages
/// both set these.
namespace lambent {

/// A node comes after its premises, and the last is the root.
struct ProofTree {
    enum class Bar { None, Line, Dots };
    struct Node {
        Text text;
        Bar bar = Bar::None;
        Text rule;
        std::vector<int> premises;
        int id = -1;            ///< its index before any folding; -1 for a mere caption
        FormulaId formula = -1; ///< that its rule is about
        std::optional<Link> link;
        Links implied; ///< of steps that are left out
    };

    std::vector<Node> nodes;
    Text name; ///< of a lemma
    Text key;  ///< says what its abbreviations stand for

    /// The links made at a node and above it.
    Links linksAbove(int node) const;
};

/// A line of a Fitch-style deduction (Morrill, section 1.4).
struct FitchLine {
    Text text;
    Text reason;
    int depth = 0;
    bool opens = false;     ///< it is the first hypothesis of a subderivation
    bool closes = false;    ///< it is the last
    int node = 0;           ///< in naturalTree()
    bool continues = false; ///< it is the rest of the line before, and has no number
};

/// These throw InputError for a derivation that is too large to write out.
ProofTree sequentTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
ProofTree naturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
/// Without the detours that removeDetours() takes out.
ProofTree shortNaturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
/// The natural deduction with each word above its category, and without detours. Where the calculus leaves the
/// order of premises open, it follows that of the words.
ProofTree categorialTree(const Sequent& sequent, const Proof& proof, Lettering lettering);
std::vector<FitchLine> fitchLines(const Sequent& sequent, const Proof& proof, Lettering lettering);

} // namespace lambent
