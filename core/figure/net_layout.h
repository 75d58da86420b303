#pragma once

#include "core/figure/graph.h"
#include "core/figure/lettering.h"
#include "core/net/essential.h"

#include <map>

namespace lambent {

Text atomText(const Frame& frame, AtomId atom, Lettering lettering = {});

/// Where the nodes of a net stand.
struct NetLayout {
    std::vector<Label> nodes;        ///< by node
    std::map<NodeId, Label> prosody; ///< under the atoms, in a labelled calculus
    Figure backdrop;                 ///< the turnstile, the words and the brackets
    /// Only in a layout by Graphviz: the arrows, and the line from each binder to its hypothesis.
    std::optional<std::map<Arrow, Stroke>> routes;
};

/// The atoms on the line y = 0, their trees below, and the sequent at the bottom. It does not depend on the links,
/// so nothing moves while they are made. No two edges of the trees cross.
NetLayout layOutFrame(const Frame& frame, Calculus calculus, Lettering lettering, const Measure& measure);

/// A node for each node of the frame. The edges are the arrows, and a line from each binder to its hypothesis.
Graph essentialGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure);
/// The proof structure, with its atoms in one row and its formulas in another.
Graph structureGraph(const Frame& frame, const Links& links, Lettering lettering, const Measure& measure);
/// Takes an essentialGraph(). Throws InputError as layOut() does.
NetLayout layOutEssentialNet(const Graph& graph);

/// For each span its level, from 1, above those that it holds and apart from those that it crosses. Spans that hold
/// one of the atoms `tall` strictly inside start from 2.
std::vector<int> levelsOf(const std::vector<Span>& spans, int atomCount, const std::vector<AtomId>& tall = {});

} // namespace lambent
