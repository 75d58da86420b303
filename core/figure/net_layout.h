#pragma once

#include "core/draw/arcs.h"
#include "core/draw/graph.h"
#include "core/figure/lettering.h"
#include "core/figure/marks.h"
#include "core/net/essential.h"

#include <map>

namespace lambent {

Text atomText(const Frame& frame, AtomId atom, Lettering lettering = {});

/// How a node is drawn.
enum class Presence {
    InTree, ///< with its edges
    Alone,  ///< without its edges
    Hidden  ///< not at all; its label is only a box around what stands for it
};

/// Where the nodes of a net stand. Each line has its atoms on its own y = 0. The distance between lines depends on
/// the links, and is settled when they are drawn.
struct NetLayout {
    std::vector<Label> nodes;        ///< by node
    std::map<NodeId, Label> prosody; ///< under the atoms, in a labelled calculus
    Figure backdrop;                 ///< the turnstile, the words and the brackets, if there are no `lines`
    /// Only in a layout by Graphviz: the arrows, and the line from each binder to its hypothesis.
    std::optional<std::map<Arrow, Stroke>> routes;

    struct Place {
        int line = 0; ///< may be out of range, if only a stretch of words is shown
        Presence presence = Presence::InTree;
    };
    /// How many links are expected to come into a line, to leave it, and to pass one gap in it.
    struct Crossings {
        int in = 0;
        int out = 0;
        int most = 0;
    };

    std::vector<FigureLine> lines;    ///< the backdrop of each line
    std::vector<Crossings> crossings; ///< by line
    std::vector<Place> places;        ///< by node; none if all are in one line, in their trees
    double width = 0;                 ///< of the lines
    ArcSpacing spacing;
    Detail detail = Detail::Trees; ///< for the words whose detail no mark sets

    /// If set, the labels in `prosody` only keep room, and this gives their texts by atom: what the links bind.
    std::function<std::vector<std::string>(const Links&)> bindings;

    Place placeOf(NodeId node) const { return places.empty() ? Place() : places[node]; }
    bool shows(NodeId node) const { return placeOf(node).presence != Presence::Hidden; }
};

/// Lays out the atoms on the line y = 0, their trees below, and the sequent at the bottom. The layout does not
/// depend on the links, so nothing moves while they are made. No two edges of the trees cross. NetPlanner has the
/// other layouts.
NetLayout layOutFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure);

/// A node for each node of the frame. The edges are the arrows, and a line from each binder to its hypothesis.
Graph essentialGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure);
/// The proof structure, with its atoms in one row and its formulas in another.
Graph structureGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure);
/// Lays out an essentialGraph() with Graphviz. Throws InputError as layOut() does.
NetLayout layOutEssentialNet(const Graph& graph);

} // namespace lambent
