#include "core/import/grail_postulates.h"

#include "core/support/error.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

/// Builds the tree rooted at `node`, and removes the edges that it uses from `edges`.
prolog::Id treeAt(prolog::Terms& terms, prolog::Id node, std::map<prolog::Id, prolog::Id>& edges) {
    const auto edge = edges.extract(node);
    if (!edge || terms.arity(edge.mapped()) == 0)
        return node;
    std::vector<prolog::Id> parts = terms.argumentsOf(edge.mapped());
    for (prolog::Id& child : parts | std::views::drop(1))
        child = treeAt(terms, child, edges);
    return terms.make(terms.functor(edge.mapped()), parts);
}

} // namespace

prolog::Id treeOfEdges(prolog::Terms& terms, prolog::Id list) {
    constexpr std::size_t mostEdges = 20;
    std::map<prolog::Id, prolog::Id> edges;
    for (; terms.is(list, "[|]", 2) && terms.is(terms.argument(list, 0), "-", 2) && edges.size() < mostEdges;
         list = terms.argument(list, 1))
        edges[terms.argument(terms.argument(list, 0), 0)] = terms.argument(terms.argument(list, 0), 1);
    const auto root = std::ranges::find_if(edges, [&](const auto& edge) {
        return std::ranges::none_of(edges, [&](const auto& other) {
            return std::ranges::count(terms.argumentsOf(other.second), edge.first) > 0;
        });
    });
    const prolog::Id tree = root == edges.end() ? list : treeAt(terms, root->first, edges);
    if (!terms.is(list, "[]", 0) || tree == list || !edges.empty())
        throw InputError("Its edges are no tree.");
    return tree;
}

std::optional<std::string> regroupedMode(GrailData& data, prolog::Id from, prolog::Id to) {
    prolog::Terms& terms = data.terms;
    if (!terms.is(from, "p", 3) || !terms.is(terms.argument(from, 1), "p", 3))
        return std::nullopt;
    const prolog::Id mode = terms.argument(from, 0);
    const std::array leaves{terms.argument(terms.argument(from, 1), 1), terms.argument(terms.argument(from, 1), 2),
                            terms.argument(from, 2)};
    const bool general = std::ranges::all_of(leaves, [&](prolog::Id leaf) { return terms.isVariable(leaf); }) &&
                         std::set{mode, leaves[0], leaves[1], leaves[2]}.size() == 4;
    if (!general || terms.argument(terms.argument(from, 1), 0) != mode ||
        to != terms.make("p", {mode, leaves[0], terms.make("p", {mode, leaves[1], leaves[2]})}))
        return std::nullopt;
    return terms.isVariable(mode) ? "*" : data.textOf(mode);
}

void forEachInstance(GrailData& data, const std::string& indicator, std::multimap<std::size_t, Omission>& omissions,
                     const std::function<void(prolog::Id, std::size_t)>& use) {
    for (const GrailData::Clause& clause : data.clausesOf(indicator)) {
        try {
            for (const prolog::Id instance : data.instancesOf(clause))
                use(instance, clause.line);
        } catch (const InputError& error) {
            omissions.emplace(clause.line,
                              Omission{indicator == "example/2" ? Omission::Scope::None : Omission::Scope::All,
                                       {},
                                       "A clause of " + indicator + " is left out. " + error.what()});
        }
    }
}

} // namespace lambent
