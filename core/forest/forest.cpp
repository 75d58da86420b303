// A forest stores many proofs in little space, as an acyclic hypergraph in which proofs share their common parts.
// An engine must build each proof as exactly one derivation of the root, so that counting derivations counts
// proofs. Builder::finish() drops the nodes that the root does not use, and numbers the rest so that a node comes
// after its parts. One forward pass over the edges then counts the derivations of every node (the inside counts),
// and one backward pass counts the proofs through every link (from the outside counts). The inside counts also turn
// a proof's number into its links and back, without listing other proofs. Links that the user makes only mask
// edges, so the forest is never rebuilt for them.

#include "core/forest/forest.h"

#include "core/support/assertion.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <numeric>
#include <ranges>

namespace lambent {

void Forest::Builder::add(Node& head, Node first, Node second, Link link) {
    LAMBENT_ASSERT(first != none && second != none);
    if (edges_.empty())
        edges_.reserve(128);
    if (head == none)
        head = nodes_++;
    edges_.push_back({head, {first, second}, link});
}

Forest Forest::Builder::finish(Node root, std::vector<bool>* kept) && {
    // Going backwards meets every use of a node before any of its edges, and its last edge first.
    std::vector<bool> used(static_cast<std::size_t>(nodes_));
    std::vector<std::size_t> edgeCount(used.size());
    std::vector<Node> order;
    order.reserve(used.size());
    if (root != none)
        used[root] = true;
    for (const Raw& edge : std::views::reverse(edges_)) {
        if (!used[edge.head])
            continue;
        used[edge.parts[0]] = used[edge.parts[1]] = true;
        if (edgeCount[edge.head]++ == 0)
            order.push_back(edge.head);
    }
    std::ranges::reverse(order);

    Forest forest;
    forest.firstEdge_.reserve(order.size() + 2);
    std::vector<Node> renamed(used.size(), unit);
    for (const Node node : order) {
        renamed[node] = forest.nodeCount();
        forest.firstEdge_.push_back(forest.firstEdge_.back() + edgeCount[node]);
    }
    forest.edges_.resize(forest.firstEdge_.back());
    std::vector<std::size_t> place = forest.firstEdge_;
    Tuples linkIndex(std::min<std::size_t>(forest.edges_.size(), 1000));
    forest.links_.reserve(std::min<std::size_t>(forest.edges_.size(), 1000));
    for (const Raw& raw : edges_) {
        if (!used[raw.head])
            continue;
        Edge edge{renamed[raw.head], {renamed[raw.parts[0]], renamed[raw.parts[1]]}};
        if (raw.link != Link{}) {
            const auto [index, fresh] = linkIndex.add(std::array{raw.link.low, raw.link.high});
            if (fresh)
                forest.links_.push_back(raw.link);
            edge.link = index;
        }
        forest.edges_[place[edge.head]++] = edge;
    }
    LAMBENT_ASSERT(std::ranges::all_of(forest.edges_,
                                       [](const Edge& edge) { return std::ranges::max(edge.parts) < edge.head; }));
    if (kept)
        *kept = std::move(used);
    return forest;
}

std::span<const Forest::Edge> Forest::edgesOf(Node node) const {
    return std::span(edges_).subspan(firstEdge_[node], firstEdge_[node + 1] - firstEdge_[node]);
}

std::vector<bool> linksAllowed(const Forest& forest, const Links& given) {
    if (given.empty())
        return std::vector<bool>(forest.links().size(), true); // NOLINT(modernize-return-braced-init-list)
    AtomId atoms = 0;
    for (const Links* links : {&forest.links(), &given})
        for (const Link link : *links)
            atoms = std::max(atoms, link.high);
    // A proof links every atom, so it holds a given link exactly when it links neither of that link's atoms
    // elsewhere.
    const auto partners = partnersOf(given, atoms);
    std::vector<bool> allowed;
    for (const Link link : forest.links())
        allowed.push_back(partners[link.low] == link.high || (partners[link.low] == 0 && partners[link.high] == 0));

    return allowed;
}

Tally::Tally(const Forest& forest, const Links& given, Budget* budget)
    : forest_(&forest), budget_(budget), allowed_(linksAllowed(forest, given)),
      inside_(static_cast<std::size_t>(forest.nodeCount())) {
    inside_[Forest::unit] = 1;
    for (const Forest::Edge& edge : forest.edges()) {
        spendOnEdge();
        if (allows(edge))
            inside_[edge.head].addProduct(inside_[edge.parts[0]], inside_[edge.parts[1]]);
    }
}

void Tally::spendOnEdge() const {
    if (budget_ != nullptr)
        budget_->spend(4);
}

Count Tally::ways(const Forest::Edge& edge) const {
    return allows(edge) ? inside_[edge.parts[0]] * inside_[edge.parts[1]] : Count();
}

Count Tally::count() const {
    return forest_->root() == Forest::none ? Count() : inside_.back();
}

std::map<Link, Count> Tally::through() const {
    std::vector<Count> outside(inside_.size());
    std::vector<Count> byLink(allowed_.size());
    outside.back() = 1;
    for (const Forest::Edge& edge : std::views::reverse(forest_->edges())) {
        const auto [first, second] = edge.parts;
        const Count& around = outside[edge.head];
        if (!allows(edge) || around.isZero() || inside_[first].isZero() || inside_[second].isZero())
            continue;
        spendOnEdge();
        if (edge.link >= 0)
            byLink[edge.link].addProduct(around, ways(edge));
        if (first != Forest::unit)
            outside[first].addProduct(around, inside_[second]);
        if (second != Forest::unit)
            outside[second].addProduct(around, inside_[first]);
    }
    std::map<Link, Count> counts;
    for (std::size_t i = 0; i < byLink.size(); ++i)
        if (!byLink[i].isZero())
            counts.emplace(forest_->links()[i], std::move(byLink[i]));
    return counts;
}

Links Tally::at(const Count& index) const {
    LAMBENT_ASSERT(index < count());
    constexpr std::uint64_t large = std::uint64_t{1} << 31;
    const auto derive = [&]<class Number>(const Number& number, const auto& inside) {
        Links links;
        std::vector<std::pair<Forest::Node, Number>> pending;
        links.reserve(64);
        pending.reserve(64);
        for (pending.emplace_back(forest_->root(), number); !pending.empty();) {
            auto [node, rest] = std::move(pending.back());
            pending.pop_back();
            for (const Forest::Edge& edge : forest_->edgesOf(node)) {
                if (!allows(edge))
                    continue;
                const auto [first, second] = edge.parts;
                if (const auto here = inside(first) * inside(second); rest >= here) {
                    rest = rest - here;
                    continue;
                }
                if (edge.link >= 0)
                    links.push_back(forest_->links()[edge.link]);
                if (second != Forest::unit)
                    pending.emplace_back(second, rest % inside(second));
                if (first != Forest::unit)
                    pending.emplace_back(first, second == Forest::unit ? rest : rest / inside(second));
                break;
            }
        }
        std::ranges::sort(links, {}, &Link::low);
        return links;
    };
    // If the count is small, 32-bit numbers suffice. A node can have more derivations than the root only where its
    // fellow part has none, and then the product is 0 even if the larger count is clamped.
    if (count() < large)
        return derive(static_cast<std::uint32_t>(index.atMost(large)),
                      [&](Forest::Node node) { return static_cast<std::uint32_t>(inside_[node].atMost(large)); });
    return derive(index, [&](Forest::Node node) -> const Count& { return inside_[node]; });
}

std::optional<Count> Tally::indexOf(const Links& proof) const {
    const Tally only(*forest_, proof);
    if (only.count() != 1)
        return std::nullopt;
    std::vector<Count> index(inside_.size());
    for (Forest::Node node = 1; node < forest_->nodeCount(); ++node) {
        if (only.inside_[node].isZero())
            continue;
        for (const Forest::Edge& edge : forest_->edgesOf(node)) {
            if (!only.ways(edge).isZero()) {
                index[node] += index[edge.parts[0]] * inside_[edge.parts[1]] + index[edge.parts[1]];
                break;
            }
            index[node] += ways(edge);
        }
    }
    if (index.back() < count() && at(index.back()) == proof)
        return index.back();
    return std::nullopt;
}

} // namespace lambent
