// Parses all the choices of entries at once. The formulas of all the edges of a lattice go side by side into one
// frame, and a chart engine is told which words each formula covers, so that it joins only formulas that follow
// each other on a path. Work on a stretch of words is thus shared by every path through it. The charts themselves
// belong to the engines (Fowler 2008; Aarts 1995); this file chooses one and translates its results.
//
// Invariant: a linking in the forest links every atom of the goal and of the edges of one path, and no other atom.
// So an edge is in a reading exactly if its first atom is linked. That is how a linking gives back its path, how
// readings are counted by edge, and how an entry's weight is charged once.

#include "core/lexicon/lattice_chart.h"

#include "core/support/error.h"
#include "core/support/stack.h"

#include <numeric>
#include <set>
#include <unordered_map>

namespace lambent {
namespace {

/// Turns a forest into a KBest that ranks readings by the total length of their links. A link's length depends on
/// which entries are chosen under it, so no forest edge has a fixed weight. But the lengths in a planar linking add
/// up to the sum of 1 + 2d over its links, where the depth d is the number of links above. So each node is copied
/// for each depth at which it occurs, and the edges of a copy do have fixed weights.
///
/// Lengths are measured with the goal in front, whereas the chart has it last. Moving the goal puts a link to it
/// above just those links that it is not above in the chart. So the depth starts at the number of links to the
/// goal, and falls by one inside each of them.
class DepthUnfolder {
public:
    DepthUnfolder(const Forest& forest, AtomId firstOfGoal, std::function<long long(Link)> entryWeight,
                  Budget& budget)
        : forest_(&forest), firstOfGoal_(firstOfGoal), entryWeight_(std::move(entryWeight)), budget_(&budget),
          goalLinks_(static_cast<std::size_t>(forest.nodeCount())) {
        goalLinks_[Forest::unit] = {0};
        for (const Forest::Edge& edge : forest.edges())
            for (const int first : goalLinks_[edge.parts[0]])
                for (const int second : goalLinks_[edge.parts[1]])
                    goalLinks_[edge.head].insert(first + second + (reachesGoal(edge) ? 1 : 0));
    }

    KBest run() {
        std::vector<KBest::Edge> edges;
        for (const int links : goalLinks_[forest_->root()])
            edges.push_back({{unfold(forest_->root(), links, links), 0}});
        best_.setRoot(best_.add(std::move(edges)));
        return std::move(best_);
    }

private:
    bool reachesGoal(const Forest::Edge& edge) const {
        return edge.link >= 0 && forest_->links()[edge.link].low < firstOfGoal_ &&
               forest_->links()[edge.link].high >= firstOfGoal_;
    }

    /// The KBest node for those derivations of `node`, at this depth, that have exactly `goalLinks` links to the
    /// goal.
    int unfold(Forest::Node node, int goalLinks, int depth) {
        if (node == Forest::unit)
            return 0;
        const auto key = static_cast<std::uint64_t>(node) << 32 | static_cast<std::uint64_t>(goalLinks) << 16 |
                         static_cast<std::uint64_t>(depth);
        if (const auto known = unfolded_.find(key); known != unfolded_.end())
            return known->second;
        std::vector<KBest::Edge> edges;
        for (const Forest::Edge& edge : forest_->edgesOf(node)) {
            const int toGoal = reachesGoal(edge) ? 1 : 0;
            const int inside = depth + (edge.link < 0 ? 0 : 1 - 2 * toGoal);
            const Link link = edge.link < 0 ? Link() : forest_->links()[edge.link];
            const long long weight =
                edge.link < 0 ? 0 : weightUnit * (1 + 2 * (depth - toGoal)) + entryWeight_(link);
            for (const int first : goalLinks_[edge.parts[0]])
                if (const int second = goalLinks - toGoal - first; goalLinks_[edge.parts[1]].contains(second))
                    edges.push_back({{unfold(edge.parts[0], first, inside), unfold(edge.parts[1], second, inside)},
                                     weight,
                                     link});
        }
        budget_->spend(50 * edges.size());
        budget_->hold(best_.bytes());
        return unfolded_[key] = best_.add(std::move(edges));
    }

    const Forest* forest_;
    AtomId firstOfGoal_;
    std::function<long long(Link)> entryWeight_;
    Budget* budget_;
    std::vector<std::set<int>> goalLinks_; // by node: how many links to the goal its derivations can have
    std::unordered_map<std::uint64_t, int> unfolded_;
    KBest best_;
};

} // namespace

Frame frameOfAll(const Lattice& lattice) {
    Lattice::Path all(lattice.edges.size());
    std::iota(all.begin(), all.end(), 0);
    return Frame(lattice.sequentOf(all));
}

Stretches stretchesOf(const Lattice& lattice) {
    Stretches stretches;
    for (const Lattice::Edge& edge : lattice.edges)
        stretches.push_back({edge.from, edge.to});
    return stretches;
}

std::optional<LatticeChart> LatticeChart::of(const Lattice& lattice, Calculus calculus, Engine engine) {
    if (lattice.dialect() != Dialect::Plain || lattice.hasFeatures() ||
        (engine != Engine::Auto && rowOf(engine).overEntries == nullptr))
        return std::nullopt;
    Frame frame = frameOfAll(lattice);
    const auto suits = [&](const EngineRow& row) {
        return row.overEntries != nullptr && !row.whyNot(frame, calculus);
    };
    const auto rows = engineRows();
    const auto row = engine == Engine::Auto ? std::ranges::find_if(rows, suits)
                                            : std::ranges::find(rows, engine, &EngineRow::engine);
    if (row == rows.end())
        return std::nullopt;
    if (const auto why = engine == Engine::Auto ? std::nullopt : row->whyNot(frame, calculus))
        throw InputError(*why);

    LatticeChart result;
    result.engine_ = row->engine;
    result.lattice_ = &lattice;
    result.edgeBegunBy_.assign(static_cast<std::size_t>(frame.atomCount()) + 1, -1);
    for (int edge = 0; const NodeId formula : frame.sequent().antecedent)
        result.edgeBegunBy_[frame[formula].atoms.first] = edge++;
    result.chart_ = row->overEntries(std::move(frame), stretchesOf(lattice), calculus);
    return result;
}

Forest LatticeChart::fill(Budget& budget, Trace* trace) {
    return chart_->fill(budget, trace);
}

std::pair<Lattice::Path, Links> LatticeChart::project(const Links& links) const {
    std::vector<AtomId> atoms;
    for (const Link link : links)
        atoms.insert(atoms.end(), {link.low, link.high});
    std::ranges::sort(atoms);
    const auto numberOf = [&](AtomId atom) {
        return static_cast<AtomId>(std::ranges::upper_bound(atoms, atom) - atoms.begin());
    };
    std::pair<Lattice::Path, Links> result;
    for (const AtomId atom : atoms)
        if (edgeBegunBy_[atom] >= 0)
            result.first.push_back(edgeBegunBy_[atom]);
    for (const Link link : links)
        result.second.push_back({numberOf(link.low), numberOf(link.high)});
    return result;
}

std::vector<Count> LatticeChart::readingsByEdge(const Tally& tally) const {
    std::vector<Count> counts(lattice_->edges.size());
    for (const auto& [link, readings] : tally.through())
        for (const AtomId end : {link.low, link.high})
            if (edgeBegunBy_[end] >= 0)
                counts[edgeBegunBy_[end]] += readings;
    return counts;
}

KBest LatticeChart::weigh(const Forest& forest, Budget& budget) const {
    const Frame& frame = chart_->frame();
    const auto weightAt = [this](AtomId atom) {
        return edgeBegunBy_[atom] < 0 ? 0 : lattice_->edges[edgeBegunBy_[atom]].entry.weight;
    };
    if (lattice_->paths() == 1) // the chart's frame is then the reading's own, so lengths are fixed
        return weighLinks(forest, {}, [&](Link link) { return weightUnit * weightOf(frame, link); });
    std::vector<KBest::Weight> entries;
    entries.reserve(lattice_->edges.size());
    for (const Lattice::Edge& edge : lattice_->edges)
        entries.push_back(edge.entry.weight);
    if (auto own = chart_->weigh(weightUnit, entries, budget))
        return std::move(*own);
    DepthUnfolder unfolder(
        forest, frame[frame.goal()].atoms.first,
        [&](Link link) { return weightAt(link.low) + weightAt(link.high); }, budget);
    KBest best;
    withStack(static_cast<std::size_t>(frame.atomCount()), [&] { best = unfolder.run(); });
    return best;
}

} // namespace lambent
