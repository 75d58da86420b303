#pragma once

#include "core/draw/braces.h"
#include "core/figure/net_layout.h"

/// Sets a net in lines. It knows no logic: only labels that are measured, and how they hang together.
namespace lambent {

/// A node of a formula tree, with its labels centred on the origin.
struct ShapeNode {
    Label label;                ///< an atom or a unit if it has no premise, and otherwise a connective's circle
    std::vector<int> premises;  ///< none, one or two, in the order of the row of atoms
    std::optional<Label> note;  ///< beside the circle
    std::optional<Label> under; ///< under the atom
};

/// A unit that line breaking treats as one word: a conclusion, or a folded phrase.
struct ShapePart {
    int root = 0;
    bool tree = true; ///< if false, only the atoms stand over the formula
    Label formula;
    std::optional<Label> word;
    std::vector<int> folded; ///< the roots of the conclusions that it stands for
    bool turnstile = false;  ///< a turnstile stands before the part
    int crossing = 0;        ///< how many links a break after it would cut
};

/// A link that needs room for a label.
struct ShapeLabel {
    int first = 0; ///< `first` and `last` are the nodes at the link's ends
    int last = 0;
    std::string text;
};

struct ShapeSetting {
    std::optional<double> width; ///< without a width, a single line
    bool arrows = false;         ///< leave room for arrows under atoms that have no tree
    bool open = false;           ///< links may leave even a single line
    std::vector<Brace> braces;   ///< under the parts
    std::vector<ShapeLabel> labels;
};

/// Sets the parts in lines. To meet the width it first tightens the spacing as far as it must, and then breaks
/// lines. A node that no part holds is hidden, and its line is -1. No two edges of the trees cross.
NetLayout layOutShape(const std::vector<ShapeNode>& nodes, const std::vector<ShapePart>& parts,
                      const ShapeSetting& setting, const Measure& measure);

} // namespace lambent
