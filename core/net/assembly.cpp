// A net is put together in two stages. The first works down from the axioms (Lafont's parsing): a tensor is added
// as soon as both its premises are there, and joins their two subproofs; a par waits until its premises are in one
// subproof. The order never matters, so for a net without mix and without a ⊥ under a tensor, that is all.
//
// What is left is taken apart from the conclusions upwards, with each finished subproof as one large axiom. Pars
// and ⊥s are simply removed, and then a splitting tensor is needed: one whose removal parts its premises. With mix
// any will do. Without mix, the parts that only a jump can attach must be shared out between its two sides, and
// that is a search: the problem is NP-complete (Lincoln and Winkler).

#include "core/net/assembly.h"

#include "core/net/bridges.h"
#include "core/support/components.h"
#include "core/support/stack.h"

#include <algorithm>
#include <ranges>
#include <set>
#include <utility>

namespace lambent {
namespace {

/// A net of which some subproofs have been put together.
class Subproofs {
public:
    Subproofs(const ProofStructure& of, const Partners& partners)
        : structure(&of), sets(of.nodeCount()), nodes_(static_cast<std::size_t>(of.nodeCount())),
          nextWaiting_(nodes_.size(), -1) {
        assembly.order.reserve(nodes_.size());
        ready_.reserve(nodes_.size());
        for (NodeId id = 0; id < of.nodeCount(); ++id) {
            const ProofStructure::Node& node = of[id];
            nodes_[id].hollow = node.isBottom() || (node.isPar() && nodes_[node.premises[0]].hollow &&
                                                    nodes_[node.premises[1]].hollow);
            if (node.isBottom() && assembly.jumps.empty())
                assembly.jumps.assign(nodes_.size(), -1);
            if (node.isAtom() && partners[node.atoms.first] != 0)
                sets.join(id, of.nodeOf(partners[node.atoms.first]));
            if (node.isLeaf() && !node.isBottom())
                ready_.push_back(id);
        }
    }

    /// The first stage. False if a tensor closes a cycle.
    bool grow() {
        while (!ready_.empty()) {
            const NodeId id = ready_.back();
            ready_.pop_back();
            nodes_[id].built = true;
            const NodeId parent = (*structure)[id].parent;
            if (parent < 0)
                continue;
            const auto [left, right] = (*structure)[parent].premises;
            const NodeId sibling = left + right - id;
            const bool par = (*structure)[parent].isPar();
            if (par && nodes_[sibling].hollow)
                attach(sibling, leafOf(id, sibling == right));
            if (!nodes_[sibling].built)
                continue;
            if (par && !sets.together(left, right)) {
                wait(left);
                wait(right);
            } else if (par || !sets.together(left, right)) {
                add(parent);
                merge(left, right);
            } else {
                return false;
            }
        }
        return true;
    }

    bool isBuilt(NodeId node) const { return nodes_[node].built; }

    NodeId leafOf(NodeId node, bool last) const {
        while (!(*structure)[node].isLeaf())
            node = (*structure)[node].premises.at(last ? 1 : 0);
        return node;
    }

    const ProofStructure* structure;
    Components sets;
    Assembly assembly;

private:
    struct State {
        bool hollow = false; // it is made of ⊥s and pars alone
        bool added = false;
        bool built = false; // it is added, and its parent knows
        // For the name of a set: a list of its members that are premises of waiting pars.
        NodeId firstWaiting = -1;
        int waiting = 0;
    };

    void add(NodeId node) {
        nodes_[node].added = true;
        sets.join(node, (*structure)[node].premises[0]);
        assembly.order.push_back(node);
        ready_.push_back(node);
    }

    /// Adds a hollow formula to the subproof of its sibling. That loses nothing, since A ⅋ ⊥ is as good as A.
    void attach(NodeId hollow, NodeId target) {
        for (const NodeId premise : structure->premisesOf(hollow))
            attach(premise, target);
        if ((*structure)[hollow].isLeaf())
            assembly.jumps[hollow] = target;
        sets.join(hollow, target);
        nodes_[hollow].built = true;
        assembly.order.push_back(hollow);
    }

    void wait(NodeId premise) {
        State& set = nodes_[sets.find(premise)];
        nextWaiting_[premise] = std::exchange(set.firstWaiting, premise);
        ++set.waiting;
    }

    /// Only the shorter list of waiting pars is gone through, which keeps the whole to n log n.
    void merge(NodeId one, NodeId other) {
        if (nodes_[sets.find(one)].waiting > nodes_[sets.find(other)].waiting)
            std::swap(one, other);
        NodeId premise = nodes_[sets.find(one)].firstWaiting;
        if (!sets.join(one, other))
            return;
        while (premise >= 0) {
            const NodeId next = nextWaiting_[premise];
            const NodeId par = (*structure)[premise].parent;
            if (!sets.together((*structure)[par].premises[0], (*structure)[par].premises[1]))
                wait(premise);
            else if (!nodes_[par].added)
                add(par);
            premise = next;
        }
    }

    std::vector<State> nodes_;
    std::vector<NodeId> nextWaiting_;
    std::vector<NodeId> ready_;
};

/// The second stage. A sequent is a list of nodes, from left to right.
class Splitter {
public:
    using Nodes = std::vector<NodeId>;

    Splitter(Subproofs& subproofs, const CalculusRow& laws, Budget& budget)
        : subproofs_(&subproofs), structure_(subproofs.structure), laws_(laws), budget_(&budget),
          vertexOf_(static_cast<std::size_t>(structure_->nodeCount()), -1) {}

    bool prove(const Nodes& sequent) {
        if (failed_.contains(sequent))
            return false;
        Nodes& order = subproofs_->assembly.order;
        const std::size_t before = order.size();
        Nodes removed;
        Nodes rest;
        for (const NodeId node : sequent)
            open(node, removed, rest);
        if (!proveOpened(rest)) {
            order.resize(before);
            budget_->hold(bytes_ += 4 * sequent.size() + 64);
            failed_.insert(sequent);
            return false;
        }
        for (const NodeId node : std::views::reverse(removed)) {
            order.push_back(node);
            if ((*structure_)[node].isLeaf())
                subproofs_->assembly.jumps[node] = neighbourOf(node, rest);
        }
        return true;
    }

private:
    /// The graph of a sequent, whose vertices are its finished subproofs and its other nodes.
    struct Graph {
        Bridges bridges;
        std::vector<int> vertices; // by place in the sequent
        std::vector<int> edges;    // by place: for a tensor, the edge from its left premise; otherwise -1
        std::vector<int> weights;  // by vertex: its term of partsOfSwitchings()
    };
    /// By component of a graph: whether it goes with the left premise of the splitting tensor.
    using Shares = std::vector<bool>;

    void open(NodeId node, Nodes& removed, Nodes& rest) const {
        if (subproofs_->isBuilt(node) || !(*structure_)[node].isPar()) {
            rest.push_back(node);
            return;
        }
        removed.push_back(node);
        for (const NodeId premise : structure_->premisesOf(node))
            open(premise, removed, rest);
    }

    /// A leaf of the sequent that a jump from this ⊥ can reach without crossing a link.
    NodeId neighbourOf(NodeId bottom, const Nodes& sequent) const {
        if (sequent.empty())
            return -1;
        const auto after = std::ranges::upper_bound(sequent, bottom);
        const NodeId leaf =
            after == sequent.begin() ? subproofs_->leafOf(*after, false) : subproofs_->leafOf(after[-1], true);
        return (*structure_)[leaf].isBottom() ? subproofs_->assembly.jumps[leaf] : leaf;
    }

    Graph graphOf(const Nodes& sequent) {
        Nodes numbered;
        std::vector<int> weights;
        std::vector<Bridges::Edge> edges;
        const auto number = [&](NodeId node) {
            const bool built = subproofs_->isBuilt(node);
            const NodeId name = built ? subproofs_->sets.find(node) : node;
            if (vertexOf_[name] < 0) {
                vertexOf_[name] = static_cast<int>(numbered.size());
                numbered.push_back(name);
                weights.push_back(built ? 1 : (*structure_)[node].isPar() ? 0 : -1);
            }
            return vertexOf_[name];
        };
        std::vector<int> vertices(sequent.size());
        std::ranges::transform(sequent, vertices.begin(), number);
        std::vector<int> firstEdges;
        for (int vertex = 0; vertex < std::ssize(numbered); ++vertex) {
            firstEdges.push_back(weights[vertex] < 0 ? static_cast<int>(edges.size()) : -1);
            if (weights[vertex] <= 0)
                for (const NodeId premise : structure_->premisesOf(numbered[vertex]))
                    edges.push_back({number(premise), vertex});
        }
        for (const NodeId name : numbered)
            vertexOf_[name] = -1;
        budget_->spend(40 * numbered.size() + 100);
        std::vector<int> leftEdges(sequent.size());
        std::ranges::transform(vertices, leftEdges.begin(), [&](int vertex) { return firstEdges[vertex]; });
        return {Bridges(static_cast<int>(numbered.size()), std::move(edges)), std::move(vertices),
                std::move(leftEdges), std::move(weights)};
    }

    bool proveOpened(const Nodes& sequent) {
        const Graph graph = graphOf(sequent);
        const int components = graph.bridges.componentCount();
        if (std::ranges::all_of(graph.edges, [](int edge) { return edge < 0; }))
            return laws_.mix || components == 1;
        if (laws_.mix && components > 1) {
            std::vector<Nodes> parts(static_cast<std::size_t>(components));
            for (std::size_t place = 0; place < sequent.size(); ++place)
                parts[graph.bridges.componentOf(graph.vertices[place])].push_back(sequent[place]);
            return std::ranges::all_of(parts, [this](const Nodes& part) { return prove(part); });
        }
        std::vector<std::size_t> splitting;
        for (std::size_t place = 0; place < sequent.size(); ++place)
            if (graph.edges[place] >= 0 && graph.bridges.isBridge(graph.edges[place]))
                splitting.push_back(place);
        // An even split keeps the recursion shallow.
        std::ranges::stable_sort(splitting, std::greater(),
                                 [&](std::size_t place) { return graph.bridges.smallerSide(graph.edges[place]); });
        if (laws_.mix)
            return !splitting.empty() && split(sequent, graph, splitting.front(), {false});
        return std::ranges::any_of(splitting, [&](std::size_t place) { return shareOut(sequent, graph, place); });
    }

    /// Tries each way to share out the other components that gives both premises of the tensor one part.
    bool shareOut(const Nodes& sequent, const Graph& graph, std::size_t tensor) {
        const int own = graph.bridges.componentOf(graph.vertices[tensor]);
        std::vector<int> weights(static_cast<std::size_t>(graph.bridges.componentCount()));
        int lacking = 1; // on the left
        for (int vertex = 0; vertex < std::ssize(graph.weights); ++vertex) {
            if (graph.bridges.componentOf(vertex) != own)
                weights[graph.bridges.componentOf(vertex)] += graph.weights[vertex];
            else if (graph.bridges.isOnFirstSide(graph.edges[tensor], vertex))
                lacking -= graph.weights[vertex];
        }
        budget_->spend(4 * graph.weights.size());
        Shares shares(weights.size());
        const auto attempt = [&] { return split(sequent, graph, tensor, shares); };
        if (laws_.commutative)
            return anySubset(weights, own, lacking, shares, attempt);
        // The left premise takes the formulas before the tensor, going round the circle as far as some point.
        for (std::size_t taken = 0; taken < sequent.size(); ++taken) {
            const int component =
                graph.bridges.componentOf(graph.vertices[(tensor + sequent.size() - taken) % sequent.size()]);
            const bool fresh = component != own && !shares[component];
            lacking -= fresh ? weights[component] : 0;
            shares[component] = true;
            if ((fresh || taken == 0) && lacking == 0 && keepsOrder(graph, tensor, shares) && attempt())
                return true;
        }
        return false;
    }

    /// Calls `attempt` with each set of components, not `own`, whose weights add up to `sum`, until it succeeds.
    bool anySubset(const std::vector<int>& weights, int own, int sum, Shares& shares,
                   const std::function<bool()>& attempt) {
        std::vector<std::array<int, 2>> reach(weights.size() + 1); // the least and the greatest sum from each on
        for (std::size_t at = weights.size(); at-- > 0;)
            reach[at] = {reach[at + 1][0] + std::min(weights[at], 0), reach[at + 1][1] + std::max(weights[at], 0)};
        std::size_t at = 0;
        for (;;) {
            budget_->spend(4);
            const bool possible = reach[at][0] <= sum && sum <= reach[at][1];
            if (possible && at < weights.size()) {
                shares[at++] = false;
                continue;
            }
            if (possible && attempt())
                return true;
            for (; at > 0 && (shares[at - 1] || std::cmp_equal(at - 1, own)); --at)
                sum += weights[at - 1];
            if (at == 0)
                return false;
            shares[at - 1] = true;
            sum -= weights[at - 1];
        }
    }

    static bool goesLeft(const Graph& graph, std::size_t tensor, const Shares& shares, std::size_t place) {
        const int component = graph.bridges.componentOf(graph.vertices[place]);
        return component == graph.bridges.componentOf(graph.vertices[tensor])
                   ? graph.bridges.isOnFirstSide(graph.edges[tensor], graph.vertices[place])
                   : shares[component];
    }

    /// Whether, round the circle from the tensor, the right premise's formulas all come before the left one's.
    static bool keepsOrder(const Graph& graph, std::size_t tensor, const Shares& shares) {
        const std::size_t size = graph.vertices.size();
        bool left = false;
        for (std::size_t step = 1; step < size; ++step)
            if (const bool here = goesLeft(graph, tensor, shares, (tensor + step) % size);
                std::exchange(left, here) && !here)
                return false;
        return true;
    }

    bool split(const Nodes& sequent, const Graph& graph, std::size_t tensor, const Shares& shares) {
        Nodes left;
        Nodes right;
        for (std::size_t place = 0; place < sequent.size(); ++place) {
            if (place == tensor) {
                left.push_back((*structure_)[sequent[place]].premises[0]);
                right.push_back((*structure_)[sequent[place]].premises[1]);
            } else {
                (goesLeft(graph, tensor, shares, place) ? left : right).push_back(sequent[place]);
            }
        }
        Nodes& order = subproofs_->assembly.order;
        const std::size_t before = order.size();
        const bool proved = prove(left) && prove(right);
        proved ? order.push_back(sequent[tensor]) : order.resize(before);
        return proved;
    }

    Subproofs* subproofs_;
    const ProofStructure* structure_;
    const CalculusRow& laws_;
    Budget* budget_;
    std::vector<int> vertexOf_; // by node; -1 except within graphOf()
    std::set<Nodes> failed_;
    std::size_t bytes_ = 0;
};

bool hasCrossing(const Partners& partners) {
    std::vector<AtomId> open;
    for (AtomId atom = 1; atom < std::ssize(partners); ++atom) {
        if (partners[atom] > atom)
            open.push_back(atom);
        else if (open.back() == partners[atom])
            open.pop_back();
        else
            return true;
    }
    return false;
}

std::optional<Assembly> assembleUnder(const CalculusRow& laws, const ProofStructure& structure,
                                      const Partners& partners, Budget& budget) {
    Subproofs subproofs(structure, partners);
    if (!subproofs.grow())
        return std::nullopt;
    int tensorsLeft = 0;
    bool bottomsLeft = false;
    for (NodeId node = 0; node < structure.nodeCount(); ++node) {
        tensorsLeft += subproofs.isBuilt(node) || structure[node].isPar() ? 0 : 1;
        bottomsLeft = bottomsLeft || (!subproofs.isBuilt(node) && structure[node].isBottom());
    }
    bool proved = subproofs.sets.count() == 1 && !bottomsLeft;
    // A cycle is looked for first, since the search would be slow to give up.
    if (!proved && (laws.mix || (bottomsLeft && (tensorsLeft == 0 || assembleLoosely(structure, partners)))))
        withStack(4 * static_cast<std::size_t>(tensorsLeft),
                  [&] { proved = Splitter(subproofs, laws, budget).prove(structure.roots()); });
    return proved ? std::optional(std::move(subproofs.assembly)) : std::nullopt;
}

} // namespace

std::optional<Assembly> assemble(const ProofStructure& structure, const Partners& partners, Calculus calculus,
                                 Budget& budget) {
    if ((!hasMix(calculus) && partsOfSwitchings(structure) != 1) || (isPlanar(calculus) && hasCrossing(partners)))
        return std::nullopt;
    return assembleUnder(rowOf(calculus), structure, partners, budget);
}

std::optional<Assembly> assembleLoosely(const ProofStructure& structure, const Partners& partners) {
    Budget unlimited; // with mix there is no search
    return assembleUnder(rowOf(Calculus::MLLMix), structure, partners, unlimited);
}

int partsOfSwitchings(const ProofStructure& structure) {
    int parts = structure.atomCount() / 2;
    for (NodeId id = 0; id < structure.nodeCount(); ++id)
        if (const ProofStructure::Node& node = structure[id]; !node.isAtom() && !node.isPar())
            parts += node.isLeaf() ? 1 : -1;
    return parts;
}

} // namespace lambent
