// Each node of the forest is turned into a decision diagram. A node of the diagram asks for the partner of its
// first atom, and each answer leads to the node for the other atoms. Equal nodes are one, so a set of linkings has
// exactly one diagram, and a linking exactly one path in it. The forest's alternatives then become unions of
// diagrams, in which repeats merge, and its pairs of parts become products.

#include "core/forest/distinct.h"

#include "core/support/stack.h"
#include "core/support/tuples.h"

namespace lambent {
namespace {

class Diagrams {
public:
    static constexpr int nothing = -1; ///< no linking
    static constexpr int finished = 0; ///< the one linking of no atoms

    explicit Diagrams(Budget& budget) : budget_(&budget) { nodes_.add({}); }

    int ofLink(Link link) { return nodes_.add(std::array{link.low, link.high, finished}).first; }

    int unionOf(int one, int other) {
        if (one == nothing || other == nothing || one == other)
            return std::max(one, other);
        return memoised(unions_, one, other, [&] {
            const std::size_t base = begin(atomOf(one));
            std::size_t first = 1;
            std::size_t second = 1;
            while (first < nodes_[one].size() || second < nodes_[other].size()) {
                const AtomId partner = std::min(partnerAt(one, first), partnerAt(other, second));
                const auto take = [&](int node, std::size_t& at) {
                    return partnerAt(node, at) == partner ? nodes_[node][(at += 2) - 1] : nothing;
                };
                const int rest = unionOf(take(one, first), take(other, second));
                scratch_.insert(scratch_.end(), {partner, rest});
            }
            return end(base);
        });
    }

    /// The two sets must be of different atoms.
    int productOf(int one, int other) {
        if (one == finished || other == finished)
            return std::max(one, other);
        if (atomOf(other) < atomOf(one))
            std::swap(one, other);
        return memoised(products_, one, other, [&] {
            const std::size_t base = begin(atomOf(one));
            for (std::size_t at = 1; at < nodes_[one].size(); at += 2) {
                const int rest = productOf(nodes_[one][at + 1], other);
                scratch_.insert(scratch_.end(), {nodes_[one][at], rest});
            }
            return end(base);
        });
    }

    Forest forestOf(int root) const {
        std::vector<bool> used(static_cast<std::size_t>(root) + 1);
        used.back() = true;
        for (int node = root; node > finished; --node)
            for (std::size_t at = 1; used[node] && at < nodes_[node].size(); at += 2)
                used[nodes_[node][at + 1]] = true;
        Forest::Builder builder;
        std::vector<Forest::Node> built(used.size(), Forest::none);
        built[finished] = Forest::unit;
        for (int node = 1; node <= root; ++node)
            for (std::size_t at = 1; used[node] && at < nodes_[node].size(); at += 2)
                builder.add(built[node], built[nodes_[node][at + 1]], Forest::unit,
                            {atomOf(node), nodes_[node][at]});
        Forest::Node top = Forest::none; // the root may be the unit, which a forest cannot end in
        builder.add(top, built[root], Forest::unit);
        return std::move(builder).finish(top);
    }

private:
    struct Memo {
        Tuples operands;
        std::vector<int> results;
    };

    AtomId atomOf(int node) const { return nodes_[node][0]; }
    AtomId partnerAt(int node, std::size_t at) const {
        return at < nodes_[node].size() ? nodes_[node][at] : std::numeric_limits<AtomId>::max();
    }

    template <class Work>
    int memoised(Memo& memo, int one, int other, const Work& work) {
        const auto [index, fresh] = memo.operands.add(std::array{std::min(one, other), std::max(one, other)});
        if (fresh) {
            budget_->spend(100);
            budget_->hold(nodes_.bytes() + 2 * (unions_.operands.bytes() + products_.operands.bytes()));
            memo.results.push_back(nothing);
            const int result = work();
            memo.results[index] = result;
        }
        return memo.results[index];
    }

    /// begin() and end() enclose the writing of a node, which may be interrupted by the writing of others.
    std::size_t begin(AtomId atom) {
        scratch_.push_back(atom);
        return scratch_.size() - 1;
    }
    int end(std::size_t base) {
        const int node = nodes_.add(std::span(scratch_).subspan(base)).first;
        scratch_.resize(base);
        return node;
    }

    Budget* budget_;
    Tuples nodes_; // an atom, and then pairs of a partner and a node, in the order of the partners
    Memo unions_;
    Memo products_;
    std::vector<int> scratch_;
};

} // namespace

Forest withoutRepeats(const Forest& forest, Budget& budget) {
    if (forest.root() == Forest::none)
        return {};
    AtomId atoms = 0;
    for (const Link link : forest.links())
        atoms = std::max(atoms, link.high);
    Diagrams diagrams(budget);
    std::vector<int> ofNode(static_cast<std::size_t>(forest.nodeCount()), Diagrams::nothing);
    ofNode[Forest::unit] = Diagrams::finished;
    withStack(static_cast<std::size_t>(atoms), [&] {
        for (const Forest::Edge& edge : forest.edges()) {
            int linkings = diagrams.productOf(ofNode[edge.parts[0]], ofNode[edge.parts[1]]);
            if (edge.link >= 0)
                linkings = diagrams.productOf(linkings, diagrams.ofLink(forest.links()[edge.link]));
            ofNode[edge.head] = diagrams.unionOf(ofNode[edge.head], linkings);
            budget.spend(20);
        }
    });
    return diagrams.forestOf(ofNode.back());
}

} // namespace lambent
