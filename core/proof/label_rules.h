#pragma once

#include "core/logic/sequent.h"
#include "core/prosody/algebra.h"

#include <optional>

namespace lambent {

/// The checker's own prosodic terms, with the equations of Morrill's calculi written out as code. The search uses
/// Labels and Matcher instead. The rewriting is not shared, so that a fault in the search cannot pass the check.
///
/// Every term that these functions make is a normal form, so two labels are equal exactly when they have the same
/// shape.
class LabelRules {
public:
    using Label = int;
    static constexpr Label empty = 0;

    /// Requires a labelled calculus that the sequent fits.
    LabelRules(const Sequent& sequent, Calculus calculus);

    /// A new word or hypothesis, distinct from all others.
    Label newWord();
    Label join(std::string_view mode, Label left, Label right);
    /// Puts `times` brackets around a label, or inverse brackets if `times` is negative.
    Label bracketed(Label label, int times);
    /// Undoes join(): the label that gives `whole` when `hypothesis` is joined to its right (`onRight`) or to its
    /// left, if there is one.
    std::optional<Label> without(std::string_view mode, Label whole, Label hypothesis, bool onRight);

    bool same(Label a, Label b) const;
    /// Appends the words from left to right. False if a bracket stands among them.
    bool appendWords(Label label, std::vector<Label>& words) const;

private:
    using Kind = Prosody::Kind;
    struct Node {
        Kind kind = Kind::Empty;
        int mode = -1; ///< adjunctions only: an index into the algebra
        std::vector<Label> parts;
    };

    Label add(Node node);
    bool isOf(Label label, int mode) const {
        return nodes_[label].kind == Kind::Adjunction && nodes_[label].mode == mode;
    }
    std::vector<Label> partsIn(Label label, int mode) const;
    Label adjunction(int mode, std::vector<Label> parts);
    Label joinIn(int mode, Label left, Label right);
    Label guessWithout(int mode, Label whole, Label hypothesis, bool onRight);

    Algebra algebra_; // only for the names of the modes, and which are associative or have a unit
    int plain_;
    int pair_;
    int wrap_ = -1; // this and the three headed modes are -1 if the calculus has no equation for them
    int head_ = -1;
    int leftHeaded_ = -1;
    int rightHeaded_ = -1;
    std::vector<Node> nodes_{1};
};

} // namespace lambent
