#include "core/draw/graph.h"

#include "core/support/error.h"
#include "core/support/platform.h"
#include "core/support/text.h"

#include <filesystem>
#include <memory>
#include <mutex>

// This is the one file that includes Graphviz, whose headers define macros such as MIN and TRUE.
#include <graphviz/gvc.h>

namespace lambent {
namespace {

constexpr double unitsPerInch = 72;

/// By its name alone if it can be, so that a copy beside the program is found.
void* loadGraphviz(const std::filesystem::path& file) {
    std::string why;
    for (const std::filesystem::path& name : {file.filename(), file})
        if (void* library = platform::loadLibrary(name.string(), why))
            return library;
    throw InputError("This figure needs Graphviz, which could not be loaded: " + why);
}

template <class Type>
Type* graphvizSymbol(void* library, const char* name) {
    void* symbol = platform::symbolIn(library, name);
    if (symbol == nullptr)
        throw InputError("This version of Graphviz has no " + std::string(name) + ".");
    return reinterpret_cast<Type*>(symbol);
}

/// What is used of Graphviz. Its libraries are loaded only for a graph, since they would slow every start.
struct Graphviz {
    void* graphs = loadGraphviz(LAMBENT_CGRAPH);
    void* layouts = loadGraphviz(LAMBENT_GVC);
// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares a member
#define LAMBENT_SYMBOL(library, name) decltype(::name)* name = graphvizSymbol<decltype(::name)>(library, #name)
    LAMBENT_SYMBOL(graphs, Agdirected);
    LAMBENT_SYMBOL(graphs, agopen);
    LAMBENT_SYMBOL(graphs, agclose);
    LAMBENT_SYMBOL(graphs, agnode);
    LAMBENT_SYMBOL(graphs, agedge);
    LAMBENT_SYMBOL(graphs, agsafeset);
    LAMBENT_SYMBOL(graphs, agseterr);
    LAMBENT_SYMBOL(graphs, agreseterrors);
    LAMBENT_SYMBOL(layouts, gvContext);
    LAMBENT_SYMBOL(layouts, gvLayout);
    LAMBENT_SYMBOL(layouts, gvFreeLayout);
#undef LAMBENT_SYMBOL
    GVC_t* context = gvContext();
};

const Graphviz& graphviz() {
    static const Graphviz loaded;
    return loaded;
}

void set(void* object, std::string key, std::string value) {
    std::string fallback;
    graphviz().agsafeset(object, key.data(), value.data(), fallback.data());
}

void set(void* object, const std::string& key, double units) {
    set(object, key, decimal(units / unitsPerInch, 3));
}

Point pointOf(pointf point) {
    return {point.x, -point.y};
}

Stroke strokeOf(const Graph::Edge& edge, Agedge_t* routed, const Figure& figure) {
    const Label& from = figure.labels[edge.from];
    const Label& to = figure.labels[edge.to];
    Stroke stroke{.pen = edge.pen, .ink = edge.ink, .arrow = edge.arrow, .from = from.name, .to = to.name};
    if (ED_spl(routed) == nullptr || ED_spl(routed)->size == 0) {
        stroke.points = {from.box().south(), to.box().north()};
        return stroke;
    }
    stroke.curved = true;
    const bezier& spline = ED_spl(routed)->list[0];
    for (int i = 0; i < static_cast<int>(spline.size); ++i)
        stroke.points.push_back(pointOf(spline.list[i]));
    return stroke;
}

} // namespace

Figure layOut(const Graph& graph) {
    if (graph.nodes.size() > maxGraphNodes)
        throw InputError("The graph has " + counted(graph.nodes.size(), "node") + ", and Graphviz is given " +
                         withCommas(maxGraphNodes) + " at most.");
    if (graph.nodes.empty())
        return {};
    // Graphviz has global state: two layouts at once crash, even with two contexts.
    static std::mutex mutex;
    const std::scoped_lock lock(mutex);
    const Graphviz& api = graphviz();
    api.agseterr(AGMAX);
    api.agreseterrors();

    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> dot(api.agopen(nullptr, *api.Agdirected, nullptr),
                                                            api.agclose);
    set(dot.get(), "rankdir", graph.sideways ? "LR" : "TB");
    set(dot.get(), "ranksep", graph.rankGap);
    set(dot.get(), "nodesep", 16);
    set(dot.get(), "nslimit", "20");
    // The nodes are empty boxes, since Graphviz would eat the backslashes of a label.
    std::vector<Agnode_t*> nodes;
    for (const Label& label : graph.nodes) {
        nodes.push_back(api.agnode(dot.get(), std::to_string(nodes.size()).data(), 1));
        set(nodes.back(), "label", "");
        set(nodes.back(), "shape", "box");
        set(nodes.back(), "fixedsize", "true");
        set(nodes.back(), "width", label.box().width() + 6);
        set(nodes.back(), "height", label.box().height());
    }
    std::vector<Agedge_t*> edges;
    for (const Graph::Edge& edge : graph.edges) {
        edges.push_back(api.agedge(dot.get(), nodes[edge.from], nodes[edge.to], nullptr, 1));
        set(edges.back(), "dir", "none");
    }

    const bool failed = api.gvLayout(api.context, dot.get(), "dot") != 0 || api.agreseterrors() >= AGERR;
    Figure figure;
    for (std::size_t i = 0; !failed && i < nodes.size(); ++i) {
        Label& label = figure.labels.emplace_back(graph.nodes[i]);
        label.plate.box = Box::around(pointOf(ND_coord(nodes[i])), label.box().width(), label.box().height());
    }
    for (std::size_t i = 0; !failed && i < edges.size(); ++i)
        figure.strokes.push_back(strokeOf(graph.edges[i], edges[i], figure));
    api.gvFreeLayout(api.context, dot.get());
    if (failed)
        throw InputError("Graphviz could not lay this graph out.");
    return figure;
}

} // namespace lambent
