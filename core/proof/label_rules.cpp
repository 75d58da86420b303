#include "core/proof/label_rules.h"

#include <algorithm>

namespace lambent {

LabelRules::LabelRules(const Sequent& sequent, Calculus calculus)
    : algebra_(algebraOf(sequent, calculus)), plain_(algebra_.find(modes::plain)),
      pair_(algebra_.find(modes::pair)) {
    if (rowOf(calculus).wrapping)
        wrap_ = algebra_.find(modes::wrap);
    if (rowOf(calculus).headAdjunction) {
        head_ = algebra_.find("h");
        leftHeaded_ = algebra_.find("l");
        rightHeaded_ = algebra_.find("r");
    }
}

LabelRules::Label LabelRules::add(Node node) {
    nodes_.push_back(std::move(node));
    return static_cast<Label>(nodes_.size()) - 1;
}

LabelRules::Label LabelRules::newWord() {
    return add({Kind::Word});
}

/// The parts of `label` if it is an adjunction in `mode`; otherwise the label itself, as the only part.
std::vector<LabelRules::Label> LabelRules::partsIn(Label label, int mode) const {
    return isOf(label, mode) ? nodes_[label].parts : std::vector{label};
}

LabelRules::Label LabelRules::adjunction(int mode, std::vector<Label> parts) {
    return parts.empty() ? empty : parts.size() == 1 ? parts[0] : add({Kind::Adjunction, mode, std::move(parts)});
}

LabelRules::Label LabelRules::join(std::string_view mode, Label left, Label right) {
    return joinIn(algebra_.find(mode), left, right);
}

// The numbers are those of the equations in Morrill's paper.
LabelRules::Label LabelRules::joinIn(int mode, Label left, Label right) {
    if (algebra_.adjunctions[mode].unital && (left == empty || right == empty))
        return left == empty ? right : left;
    if (algebra_.adjunctions[mode].associative) {
        std::vector<Label> parts = partsIn(left, mode);
        std::ranges::copy(partsIn(right, mode), std::back_inserter(parts));
        return adjunction(mode, std::move(parts));
    }
    const auto part = [&](std::size_t index) { return nodes_[left].parts[index]; };
    if (mode == wrap_ && isOf(left, pair_)) // (23)
        return joinIn(plain_, joinIn(plain_, part(0), right), part(1));
    if (mode == head_ && isOf(left, rightHeaded_)) // (30)
        return joinIn(rightHeaded_, part(0), joinIn(head_, part(1), right));
    if (mode == head_ && isOf(left, leftHeaded_)) // (30)
        return joinIn(leftHeaded_, joinIn(head_, part(0), right), part(1));
    if (mode == head_ && nodes_[left].kind == Kind::Bracket) // (31)
        return bracketed(joinIn(leftHeaded_, right, part(0)), 1);
    return adjunction(mode, {left, right});
}

LabelRules::Label LabelRules::bracketed(Label label, int times) {
    const Kind wanted = times > 0 ? Kind::Bracket : Kind::Unbracket;
    const Kind inverse = times > 0 ? Kind::Unbracket : Kind::Bracket;
    for (int done = 0; done < std::abs(times); ++done)
        label = nodes_[label].kind == inverse ? nodes_[label].parts[0] : add({wanted, -1, {label}}); // (26)
    return label;
}

/// Proposes a result for without(), which verifies it, by reading joinIn() backwards. The equations take apart only
/// a left operand, so a hypothesis on the left stays where it is. The guess is wrong only if no label is right.
LabelRules::Label LabelRules::guessWithout(int mode, Label whole, Label hypothesis, bool onRight) {
    std::vector<Label> parts = partsIn(whole, mode);
    if ((onRight ? parts.back() : parts.front()) == hypothesis) {
        parts.erase(onRight ? parts.end() - 1 : parts.begin());
        if (isOf(whole, mode) || algebra_.adjunctions[mode].unital)
            return adjunction(mode, std::move(parts));
    }
    if (onRight && mode == wrap_) {
        const std::vector<Label> row = partsIn(whole, plain_);
        const auto gap = std::ranges::find(row, hypothesis);
        return gap == row.end() ? empty
                                : adjunction(pair_, {adjunction(plain_, {row.begin(), gap}),
                                                     adjunction(plain_, {gap + 1, row.end()})});
    }
    if (!onRight || mode != head_)
        return empty;
    parts = nodes_[whole].parts;
    if (isOf(whole, rightHeaded_))
        return joinIn(rightHeaded_, parts[0], guessWithout(mode, parts[1], hypothesis, true));
    if (isOf(whole, leftHeaded_))
        return joinIn(leftHeaded_, guessWithout(mode, parts[0], hypothesis, true), parts[1]);
    if (nodes_[whole].kind == Kind::Bracket)
        return bracketed(guessWithout(leftHeaded_, parts[0], hypothesis, false), 1);
    return empty;
}

std::optional<LabelRules::Label> LabelRules::without(std::string_view mode, Label whole, Label hypothesis,
                                                     bool onRight) {
    const Label rest = guessWithout(algebra_.find(mode), whole, hypothesis, onRight);
    const Label again = onRight ? join(mode, rest, hypothesis) : join(mode, hypothesis, rest);
    return same(again, whole) ? std::optional(rest) : std::nullopt;
}

bool LabelRules::same(Label a, Label b) const {
    const Node& first = nodes_[a];
    const Node& second = nodes_[b];
    return a == b ||
           (!first.parts.empty() && first.kind == second.kind && first.mode == second.mode &&
            std::ranges::equal(first.parts, second.parts, [this](Label x, Label y) { return same(x, y); }));
}

bool LabelRules::appendWords(Label label, std::vector<Label>& words) const {
    const Node& node = nodes_[label];
    if (node.kind == Kind::Word)
        words.push_back(label);
    return node.kind != Kind::Bracket && node.kind != Kind::Unbracket &&
           std::ranges::all_of(node.parts, [&](Label part) { return appendWords(part, words); });
}

} // namespace lambent
