#include "core/engines/focus/string_chart.h"

#include <bit>
#include <utility>

namespace lambent::focus {

StringChart::StringChart(const Frame& frame, Calculus calculus, const Links& given, Aim aim)
    : frame_(&frame), allowsEmpty_(allowsEmpty(calculus)), aim_(aim), names_(namesApart(frame, given)),
      images_(imagesOf(frame, names_)), goals_(images_.size()), counts_(goals_.size()),
      table_(std::bit_ceil(2 * goals_.size())), shift_(65 - static_cast<int>(std::bit_width(table_.size()))) {
    std::vector<NodeId> byName(static_cast<std::size_t>(frame.nameCount()) + given.size(), -1);
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const Frame::Node& node = frame[id];
        if (node.positive && node.isAtom()) {
            NodeId& first = byName[names_[node.atoms.first]];
            goals_[id].keptAs = first = first < 0 || aim == Verdicts ? id : first;
        } else if (node.positive && node.isProduct()) {
            const auto [left, right] = frame.sequent().formulas[id].operands;
            goals_[left].follower = right;
        }
    }
    marks_.reserve(goals_.size());
    inputs_.reserve(goals_.size());
    phrases_.reserve(goals_.size());
    states_.reserve(goals_.size() + 2);
    states_.resize(2);
    ways_.reserve(goals_.size());
    marks_.emplace_back();
    for (const NodeId word : frame.sequent().antecedent)
        addWord(word);
    inputs_.emplace_back(); // the last gap has no word after it
    phrases_.emplace_back();
    if (100 < words_ && words_ < 3000) { // below, the table is small; above, these rows are too large
        seenFrom_.resize(inputs_.size());
        seenTo_.resize(inputs_.size());
    }
}

void StringChart::addWord(NodeId word) {
    if ((*frame_)[word].isProduct()) {
        for (const NodeId factor : (*frame_)[word].premises)
            addWord(factor);
        return;
    }
    marks_.push_back(marks_.back() * images_[word]);
    addInput(word, words_, words_ + 1);
    ++words_;
}

/// Also puts the formula's arguments in their rows, each in the order of the context that must prove it.
void StringChart::addInput(NodeId formula, int before, int after) {
    Input& input = inputs_.emplace_back(Input{before, after, formula});
    Mark start = marks_[before];
    for (NodeId* end = &input.right; !(*frame_)[input.head].isAtom(); input.head = (*frame_)[input.head].result) {
        const NodeId argument = (*frame_)[input.head].argument;
        if ((*frame_)[input.head].connective == Connective::Over) {
            *std::exchange(end, &goals_[argument].follower) = argument;
        } else {
            goals_[argument].follower = std::exchange(input.left, argument);
            start = start * images_[argument].inverse();
        }
    }
    input.name = names_[(*frame_)[input.head].atoms.first];
    phrases_.push_back(phraseOf(input.head, start));
}

/// The place beyond a hypothesis that is put at `place`.
int StringChart::assume(NodeId hypothesis, int place, bool onLeft) {
    if (const Frame::Node& node = (*frame_)[hypothesis]; node.isProduct())
        return assume(node.premises.at(onLeft ? 0 : 1), assume(node.premises.at(onLeft ? 1 : 0), place, onLeft),
                      onLeft);
    const Question question{hypothesis, place, -1};
    if (const int known = table_[placeInTable(question)].value; known >= 0)
        return known;
    const auto fresh = static_cast<int>(marks_.size());
    marks_.push_back(marks_[place] * (onLeft ? images_[hypothesis].inverse() : images_[hypothesis]));
    addInput(hypothesis, onLeft ? fresh : place, onLeft ? place : fresh);
    remember(question, fresh);
    return fresh;
}

StringChart::Part StringChart::prove(NodeId goal, int from, int to) {
    if (from == to && !allowsEmpty_)
        return {};
    for (; (*frame_)[goal].isImplication(); goal = (*frame_)[goal].result) {
        const bool onLeft = (*frame_)[goal].connective == Connective::Under;
        int& end = onLeft ? from : to;
        end = assume((*frame_)[goal].argument, end, onLeft);
    }
    if ((*frame_)[goal].isProduct())
        return cover(frame_->sequent().formulas[goal].operands[0], from, to);
    return {stateOf({goals_[goal].keptAs, from, to}), goal};
}

StringChart::Part StringChart::whole() {
    return marks_[words_] == marks_[0] * images_[frame_->goal()] ? prove(frame_->goal(), 0, words_) : Part();
}

int StringChart::solve(Question question) {
    budget_->spend(150);
    budget_->hold(bytes());
    const std::size_t first = ways_.size();
    expand(question, [&](Part left, Part right, NodeId /*head*/) {
        ways_.emplace_back(left.state, right.state);
        return aim_ == Counts;
    });
    const int state = ways_.size() == first ? impossible : static_cast<int>(states_.size());
    if (state != impossible && aim_ == Counts)
        counts_.addSumOfProducts(std::span(ways_).subspan(first));
    if (state != impossible)
        states_.push_back(question);
    ways_.resize(first);
    remember(question, state);
    return state;
}

void StringChart::remember(Question question, int value) {
    if (2 * ++entries_ > table_.size()) {
        const std::vector<Entry> old = std::exchange(table_, std::vector<Entry>(2 * table_.size()));
        --shift_;
        for (const Entry& entry : old)
            if (entry.value >= 0)
                table_[placeInTable(entry.question)] = entry;
    }
    table_[placeInTable(question)] = {question, value};
}

} // namespace lambent::focus
