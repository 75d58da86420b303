#pragma once

#include "core/draw/braces.h"
#include "core/figure/net_layout.h"

/// Sets a net in lines. It knows no logic: only labels that are measured, and how they hang together.
namespace lambent {

/// Its labels are centred on the origin.
struct ShapeNode {
    Label label;                ///< an atom or a unit if it has no premise, and otherwise a connective's circle
    std::vector<int> premises;  ///< none, one or two, in the order of the row of atoms
    std::optional<Label> note;  ///< beside the circle
    std::optional<Label> under; ///< under the atom
};

/// What stands in a line as a word does: a conclusion, or a phrase that is folded.
struct ShapePart {
    int root = 0;
    bool tree = true; ///< otherwise only its atoms stand over its formula
    Label formula;
    std::optional<Label> word;
    std::vector<int> folded; ///< the roots of the conclusions that it stands for
    bool turnstile = false;  ///< one stands before it
    int crossing = 0;        ///< how many links a break after it would cut
};

/// A link that needs room for a label.
struct ShapeLabel {
    int first = 0; ///< nodes
    int last = 0;
    std::string text;
};

struct ShapeSetting {
    std::optional<double> width; ///< without one, a single line
    bool arrows = false;         ///< leave room for arrows under atoms that have no tree
    bool open = false;           ///< links may leave even a single line
    std::vector<Brace> braces;   ///< under the parts
    std::vector<ShapeLabel> labels;
};

/// To meet the width it first tightens the spacing, and then breaks lines. A node that no part holds is hidden, and
/// its line is -1. No two edges of the trees cross.
NetLayout layOutShape(const std::vector<ShapeNode>& nodes, const std::vector<ShapePart>& parts,
                      const ShapeSetting& setting, const Measure& measure);

} // namespace lambent
