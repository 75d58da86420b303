// Each node is split by the set of candidates that its links leave, so a proof is still exactly one derivation, and
// counts stay exact. A node covers a fixed set of atoms, and so seldom falls into more than two or three parts.

#include "core/forest/refine.h"

#include <algorithm>

namespace lambent {

Forest refined(const Forest& forest, int candidates, const std::vector<bits::Set>& allowed, bool some,
               Budget& budget) {
    struct Part {
        bits::Set left;
        Forest::Node node = Forest::none;
    };
    if (forest.root() == Forest::none)
        return forest;
    std::vector<std::vector<Part>> parts(static_cast<std::size_t>(forest.nodeCount()));
    bits::Set left(bits::wordsFor(candidates));
    for (int candidate = 0; candidate < candidates; ++candidate)
        bits::add(left, candidate);
    parts[Forest::unit] = {{left, Forest::unit}};

    Forest::Builder builder;
    for (const Forest::Edge& edge : forest.edges()) {
        std::vector<Part>& own = parts[edge.head];
        for (const Part& first : parts[edge.parts[0]]) {
            for (const Part& second : parts[edge.parts[1]]) {
                budget.spend(20 + own.size());
                left = first.left;
                bits::intersect(left, second.left);
                if (edge.link >= 0)
                    bits::intersect(left, allowed[edge.link]);
                if (some && bits::none(left))
                    continue;
                const auto known = std::ranges::find(own, left, &Part::left);
                Part& part = known != own.end() ? *known : own.emplace_back(Part{left});
                builder.add(part.node, first.node, second.node, edge.link < 0 ? Link() : forest.links()[edge.link]);
            }
        }
        budget.hold(2 * builder.bytes());
    }
    Forest::Node root = Forest::none;
    for (const Part& part : parts.back())
        if (some != bits::none(part.left))
            builder.add(root, part.node, Forest::unit);
    return std::move(builder).finish(root);
}

} // namespace lambent
