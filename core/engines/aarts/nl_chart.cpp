// Aarts's chart for NL without products, over words that need not be bracketed (section 2.2). An item is a stretch
// of words with a type that they derive, which is always one word's type or a result of it. By rule R5, an item w/y
// and a right neighbour x make an item w if x → y, and y\w does the same leftwards; Arrows decides x → y. The
// sequent is proved by an item x over all the words with x → goal. Brackets that the sequent does have only forbid
// the stretches that would cut across them.
//
// Cells are filled by their right end, and from short to long, so a cell is complete before it is used. A functor
// and its argument form one bracket, and a net has one bracketing, so each proof is built in exactly one way.

#include "core/engines/aarts/nl_chart.h"

#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <span>
#include <utility>

namespace lambent {

std::optional<std::string> whyNoNlChart(const Frame& frame, Calculus calculus) {
    if (!isPlanar(calculus) || isAssociative(calculus) || allowsEmpty(calculus))
        return "Aarts’s chart of types is for NL, not for " + std::string(nameOf(calculus)) + ".";
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (frame[node].isProduct())
            return "Aarts’s chart of types takes no product, and " + frame.describe(node) + " is one.";
    return std::nullopt;
}

NlChart::NlChart(Frame frame, Stretches stretches)
    : frame_(std::move(frame)), stretches_(std::move(stretches)),
      byEnd_(stretches_.empty() ? 1
                                : static_cast<std::size_t>(std::ranges::max(stretches_, {}, &Stretch::to).to) + 1),
      within_(byEnd_.size(), {0, length()}) {
    for (const Group group : frame_.sequent().groups)
        for (int at = group.begin + 1; at < group.end; ++at)
            within_[at] = {std::max(within_[at].from, group.begin), std::min(within_[at].to, group.end)};
}

/// Whether a stretch cuts across one of the sequent's bracketed groups.
bool NlChart::breaksGroup(Stretch words) const {
    return words.to > within_[words.from].to || words.from < within_[words.to].from;
}

int NlChart::find(Stretch words, NodeId node) const {
    const auto found = index_.find(itemKey(words, node));
    return found == index_.end() ? -1 : found->second;
}

int NlChart::itemFor(Stretch words, NodeId node) {
    const auto [entry, fresh] = index_.try_emplace(itemKey(words, node), static_cast<int>(items_.size()));
    if (fresh) {
        items_.push_back({words, node});
        Cell& cell = byEnd_[words.to][words.from];
        cell.items.push_back(entry->second);
        if (!frame_[node].isAtom())
            cell.functors.at(frame_[node].connective == Connective::Over ? 1 : 0).push_back(entry->second);
    }
    return entry->second;
}

Forest NlChart::fill(Budget& budget, Trace* trace) {
    budget_ = &budget;
    trace_ = trace;
    if (trace != nullptr)
        trace->start([self = shared_from_this()](const Step& step) { return self->narrate(step); });
    for (std::size_t word = 0; word < stretches_.size(); ++word)
        items_[itemFor(stretches_[word], frame_.sequent().antecedent[word])].ways = Forest::unit;

    // Cells with one end are visited from short to long. A cell is complete by its turn, since all the shorter ones
    // have been combined with their left neighbours.
    for (int end = 1; end <= length(); ++end) {
        for (auto& [middle, right] : byEnd_[end]) {
            for (auto& [start, left] : byEnd_[middle]) {
                budget.spend(10);
                for (const int functor : left.functors[1])
                    combine(functor, right, {start, end});
                for (const int functor : right.functors[0])
                    combine(functor, left, {start, end});
            }
            budget.hold(builder_.bytes() + 250 * items_.size());
        }
    }

    Forest::Node root = Forest::none;
    if (const auto whole = byEnd_.back().find(0); whole != byEnd_.back().end()) {
        root = offer(whole->second, frame_.goal());
        record(-1, whole->second, -1, true);
    }
    std::vector<bool> kept;
    Forest forest = std::move(builder_).finish(root, &kept);
    for (Item& item : items_)
        item.inProof = item.ways != Forest::unit && kept[item.ways];
    return forest;
}

/// Applies a functor to the items of a neighbouring cell. `words` is the stretch that the two cover together.
void NlChart::combine(int functor, Cell& arguments, Stretch words) {
    if (breaksGroup(words))
        return;
    const Frame::Node& node = frame_[items_[functor].node];
    const Forest::Node argument = offer(arguments, node.argument);
    const int count = static_cast<int>(items_.size());
    const int result = argument == Forest::none ? -1 : itemFor(words, node.result);
    if (result >= 0)
        builder_.add(items_[result].ways, items_[functor].ways, argument);
    if (result == count)
        items_[result].parts = {functor, *std::ranges::find_if(arguments.items, [&](int item) {
                                    return arrows_.holds({items_[item].node, node.argument});
                                })};
    budget_->spend(60);
    record(functor, arguments, result, result == count);
}

/// The forest node for all ways in which the cell's items derive `wanted`, or none. The cell must be complete.
Forest::Node NlChart::offer(Cell& cell, NodeId wanted) {
    if (const auto known = std::ranges::find(cell.offers, wanted, &std::pair<NodeId, Forest::Node>::first);
        known != cell.offers.end())
        return known->second;
    Forest::Node node = Forest::none;
    budget_->spend(20 * cell.items.size());
    withStack(2 * static_cast<std::size_t>(frame_[wanted].atoms.size()), [&] {
        for (const int item : cell.items)
            if (const Arrows::Pair arrow{items_[item].node, wanted}; arrows_.holds(arrow))
                builder_.add(node, items_[item].ways, arrows_.pack(arrow, builder_, *budget_));
    });
    cell.offers.emplace_back(wanted, node);
    return node;
}

void NlChart::record(int functor, const Cell& arguments, int result, bool fresh) {
    if (trace_ == nullptr)
        return;
    if (fresh && result >= 0)
        items_[result].bornAt = static_cast<std::uint32_t>(trace_->size()) + 1;
    for (const int argument : trace_->truncated() ? std::span<const int>() : std::span(arguments.items)) {
        Step step{.action = Step::Action::Adjoin, .outcome = Step::Outcome::Failed, .inputs = {functor, argument}};
        const Arrows::Pair arrow = arrowOf(step);
        step.span = {std::min(frame_[arrow.from].atoms.first, frame_[arrow.to].atoms.first),
                     std::max(frame_[arrow.from].atoms.last, frame_[arrow.to].atoms.last)};
        if (arrows_.holds(arrow)) {
            step.result = result;
            step.outcome = functor < 0 ? Step::Outcome::Proved
                           : fresh     ? Step::Outcome::Added
                                       : Step::Outcome::Merged;
            if (std::exchange(fresh, false) && result >= 0)
                items_[result].bornAt = static_cast<std::uint32_t>(trace_->size()) + 1;
        }
        trace_->add(step);
    }
}

Links NlChart::linksOf(int item) const {
    Arrows arrows(frame_);
    Links links;
    for (std::vector<int> pending{item}; !pending.empty();) {
        const std::array<int, 2> parts = items_[pending.back()].parts;
        pending.pop_back();
        if (parts[0] >= 0) {
            arrows.addFirstLinking(arrowOf({.inputs = parts}), links);
            pending.insert(pending.end(), parts.begin(), parts.end());
        }
    }
    std::ranges::sort(links);
    return links;
}

std::string NlChart::bracketingOf(int item) const {
    constexpr int longest = 12;
    const Item& at = items_[item];
    const Sequent& sequent = frame_.sequent();
    if (at.words.to - at.words.from > longest && at.parts[0] >= 0)
        return "words " + std::to_string(at.words.from + 1) + " to " + std::to_string(at.words.to);
    if (at.parts[0] < 0) {
        const auto word =
            static_cast<std::size_t>(std::ranges::find(sequent.antecedent, at.node) - sequent.antecedent.begin());
        return sequent.words.empty() ? "w" + subscript(word + 1) : sequent.words[word];
    }
    const bool over = frame_[items_[at.parts[0]].node].connective == Connective::Over;
    return "(" + bracketingOf(at.parts.at(over ? 0 : 1)) + " " + bracketingOf(at.parts.at(over ? 1 : 0)) + ")";
}

std::string NlChart::narrate(const Step& step) const {
    const auto [functor, argument] = step.inputs;
    const Arrows::Pair pair = arrowOf(step);
    const std::string arrow = frame_.describe(pair.from) + " → " + frame_.describe(pair.to);
    if (functor < 0)
        return bracketingOf(argument) + " is all the words, and " + arrow +
               (step.outcome == Step::Outcome::Proved ? ": the goal is proved." : " does not hold.");
    const std::string both = bracketingOf(functor) + " : " + frame_.describe(items_[functor].node);
    if (step.outcome == Step::Outcome::Failed)
        return both + " cannot take " + bracketingOf(argument) + ", since " + arrow + " does not hold.";
    return both + " takes " + bracketingOf(argument) + ", since " + arrow + ". That makes " +
           frame_.describe(items_[step.result].node) +
           (step.outcome == Step::Outcome::Merged ? " once more." : ".");
}

Forest nlForest(const Frame& frame, Budget& budget, Trace* trace) {
    return std::make_shared<NlChart>(frame, inARow(frame.sequent().antecedent.size()))->fill(budget, trace);
}

} // namespace lambent
