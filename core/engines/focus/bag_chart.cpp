#include "core/engines/focus/bag_chart.h"

#include "core/engines/focus/outsides.h"

namespace lambent::focus {

std::pair<NodeId, NodeId> BagChart::sidesOf(NodeId node) const {
    const Frame::Node& here = (*frame_)[node];
    return here.isProduct() ? std::pair(here.premises[1], here.premises[0]) : std::pair(here.argument, here.result);
}

/// Calls `visit` with the two parts of each way to answer a question, and for an atomic goal with the head.
template <class Visit>
void BagChart::expand(NodeId node, const Bag& bag, const Visit& visit) {
    if ((*frame_)[node].isAtom()) {
        for (const int index : kinds_.withHead(kinds_.nameOf(node)))
            if (const InputKinds::Kind& kind = kinds_.kinds()[index]; kind.countIn(bag) > 0)
                if (const Part arguments = ask(kind.formula, bag - kind.one); arguments.state != impossible)
                    visit(arguments, Part{trivial}, frame_->head(kind.formula));
        return;
    }
    const auto [goal, rest] = sidesOf(node);
    std::vector<Bag> parts;
    kinds_.divide(bag, goal, rest, parts, *budget_);
    for (const Bag& part : parts)
        if (const Part first = ask(goal, part); first.state != impossible)
            if (const Part second = ask(rest, bag - part); second.state != impossible)
                visit(first, second, -1);
}

BagChart::Part BagChart::ask(NodeId node, Bag bag) {
    Part part;
    if (const Frame::Node& input = (*frame_)[node]; !input.positive) {
        if (input.isAtom())
            return {bag == Bag() ? trivial : impossible};
        node = (*frame_)[input.result].isAtom() ? input.argument : node;
    }
    for (; (*frame_)[node].positive && (*frame_)[node].isImplication(); node = (*frame_)[node].result) {
        for (const NodeId hypothesis : kinds_.factorsOf((*frame_)[node].argument)) {
            const InputKinds::Kind& kind = kinds_.kindOf(hypothesis);
            bag = bag + kind.one;
            part.ways = part.ways * static_cast<std::uint64_t>(kind.countIn(bag));
        }
    }
    part.goal = (*frame_)[node].isAtom() ? kinds_.first(node) : -1;
    part.state = stateOf(questions_[node], bag);
    part.state = states_[part.state].shapes.isZero() ? impossible : part.state;
    return part;
}

int BagChart::stateOf(NodeId node, const Bag& bag) {
    budget_->spend(30);
    auto mixed = static_cast<std::uint64_t>(node);
    for (const std::uint64_t field : bag.fields)
        mixed = ((mixed ^ mixed >> 29) * 0xBF58476D1CE4E5B9U + field) * 0x9E3779B97F4A7C15U;
    const auto hash = static_cast<std::uint32_t>(mixed >> 32);
    for (std::size_t at = hash;; ++at) {
        const Slot slot = slots_[at & (slots_.size() - 1)];
        if (slot.state < 0)
            break;
        if (slot.hash == hash && states_[slot.state].node == node && states_[slot.state].bag == bag)
            return slot.state;
    }

    Count sum;
    expand(node, bag,
           [&](const Part& a, const Part& b, NodeId /*head*/) { sum.addProduct(valueOf(a), valueOf(b)); });
    budget_->spend(100);
    budget_->hold(states_.size() * 3 * (sizeof(State) + sizeof(Slot)));
    if (2 * states_.size() > slots_.size())
        for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size())))
            if (slot.state >= 0)
                remember(slot);
    states_.push_back({bag, node, std::move(sum)});
    remember({hash, static_cast<int>(states_.size()) - 1});
    return static_cast<int>(states_.size()) - 1;
}

void BagChart::remember(Slot slot) {
    std::size_t at = slot.hash;
    while (slots_[at & (slots_.size() - 1)].state >= 0)
        ++at;
    slots_[at & (slots_.size() - 1)] = slot;
}

BagChart::Part BagChart::whole() {
    std::map<int, NodeId> byName;
    for (auto id = static_cast<NodeId>(questions_.size()); id < frame_->nodeCount(); ++id) {
        const bool goal = (*frame_)[id].positive && (*frame_)[id].isAtom();
        questions_.push_back(goal ? byName.try_emplace(kinds_.nameOf(id), id).first->second : kinds_.first(id));
    }
    return kinds_.balances() ? ask(frame_->goal(), kinds_.bagOf(kinds_.words())) : Part();
}

Count BagChart::proofsOfShape(const Bag& bag) const {
    Count orders = 1;
    for (const InputKinds::Kind& kind : kinds_.kinds())
        for (int copy = 2; copy <= kind.countIn(bag); ++copy)
            orders = orders * static_cast<std::uint64_t>(copy);
    return orders;
}

Count BagChart::count() {
    return valueOf(whole()) * proofsOfShape(kinds_.bagOf(kinds_.words()));
}

/// The outside pass. The ways of answering a question are found again, since they are far too many to keep.
std::map<std::pair<NodeId, NodeId>, Count> BagChart::linksByRole() {
    const Part root = whole();
    Outsides outsides(states_.size(), frame_->nodeCount());
    outsides.of(root.state, root.goal) = root.ways;
    for (int state = root.state; state > trivial; --state) {
        const Count around = outsides.around(state);
        if (around.isZero())
            continue;
        budget_->hold(2 * states_.size() * sizeof(State) + outsides.bytes());
        expand(states_[state].node, Bag(states_[state].bag), [&](const Part& a, const Part& b, NodeId head) {
            budget_->spend(30);
            outsides.of(a.state, a.goal).addProduct(around, a.ways * valueOf(b));
            outsides.of(b.state, b.goal).addProduct(around, b.ways * valueOf(a));
            if (head >= 0)
                outsides.link(state, head, valueOf(a));
        });
    }
    const Count orders = proofsOfShape(kinds_.bagOf(kinds_.words()));
    std::map<std::pair<NodeId, NodeId>, Count> links;
    outsides.forEachLink([&](NodeId goal, NodeId head, const Count& sum) { links[{goal, head}] = sum * orders; });
    return links;
}

} // namespace lambent::focus
