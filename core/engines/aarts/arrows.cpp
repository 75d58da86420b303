#include "core/engines/aarts/arrows.h"

#include <map>

namespace lambent {

Arrows::Arrows(const Frame& frame) : frame_(&frame) {
    std::map<std::tuple<Connective, int, int>, int> numbers;
    for (const Formula& formula : frame.sequent().formulas) {
        const bool atom = formula.connective == Connective::Atom;
        const std::tuple key(formula.connective, atom ? formula.name : types_[formula.operands[0]],
                             atom ? 0 : types_[formula.operands[1]]);
        types_.push_back(numbers.try_emplace(key, static_cast<int>(numbers.size())).first->second);
    }
}

bool Arrows::holds(Pair arrow) {
    if (isAxiom(arrow) || types_[arrow.from] == types_[arrow.to])
        return types_[arrow.from] == types_[arrow.to];
    const std::uint64_t key = keyOf(types_[arrow.from], types_[arrow.to]);
    if (const auto found = known_.find(key); found != known_.end())
        return found->second;
    const bool some = !waysOf(arrow).empty();
    return known_[key] = some;
}

std::vector<Arrows::Way> Arrows::waysOf(Pair arrow) {
    const Frame::Node& from = (*frame_)[arrow.from];
    const Frame::Node& to = (*frame_)[arrow.to];
    const Frame::Node& hypothesis = (*frame_)[to.argument];
    const bool over = to.connective == Connective::Over;
    std::vector<Way> ways;
    if (from.connective == to.connective)
        ways.push_back({over ? "R4′" : "R4″", {Pair{from.result, to.result}, Pair{to.argument, from.argument}}});
    if (hypothesis.connective == (over ? Connective::Under : Connective::Over))
        ways.push_back(
            {over ? "R3′" : "R3″", {Pair{arrow.from, hypothesis.argument}, Pair{hypothesis.result, to.result}}});
    std::erase_if(ways, [this](const Way& way) { return !holds(way.premises[0]) || !holds(way.premises[1]); });
    return ways;
}

Forest::Node Arrows::pack(Pair arrow, Forest::Builder& builder, Budget& budget) {
    if (const auto found = packed_.find(keyOf(arrow.from, arrow.to)); found != packed_.end())
        return found->second;
    budget.spend(200);
    budget.hold(builder.bytes() + 48 * packed_.size());
    Forest::Node node = Forest::none;
    if (isAxiom(arrow))
        builder.add(node, Forest::unit, Forest::unit, linkOf(arrow));
    for (const Way& way : isAxiom(arrow) ? std::vector<Way>() : waysOf(arrow)) {
        const Forest::Node first = pack(way.premises[0], builder, budget);
        builder.add(node, first, pack(way.premises[1], builder, budget));
    }
    return packed_[keyOf(arrow.from, arrow.to)] = node;
}

void Arrows::addFirstLinking(Pair arrow, Links& links) {
    if (isAxiom(arrow)) {
        links.push_back(linkOf(arrow));
        return;
    }
    const Way way = waysOf(arrow).front();
    for (const Pair premise : way.premises)
        addFirstLinking(premise, links);
}

std::vector<Links> Arrows::linkings(Pair arrow, Budget& budget) {
    if (isAxiom(arrow))
        return {{linkOf(arrow)}};
    std::vector<Links> all;
    for (const Way& way : waysOf(arrow)) {
        const std::vector<Links> seconds = linkings(way.premises[1], budget);
        for (const Links& first : linkings(way.premises[0], budget)) {
            for (const Links& second : seconds) {
                all.push_back(first);
                all.back().insert(all.back().end(), second.begin(), second.end());
                budget.spend(100);
                budget.hold(all.size() * (all.back().size() * sizeof(Link) + 64));
            }
        }
    }
    return all;
}

} // namespace lambent
