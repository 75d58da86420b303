#pragma once

#include "core/draw/graph.h"
#include "core/engines/fowler/chart.h"

namespace lambent {

/// The ATG of an arc, or for -1 the base ATG, as Fowler draws it: the surface variables outside the arc, plain
/// edges solid, and labelled edges dashed through their label. A large graph leaves out words in which neither the
/// arc nor `around` ends, since there it equals the base ATG.
struct AtgGraph {
    Graph graph;
    std::vector<AtomId> vertices; ///< the atoms that the graph's first nodes stand for; later nodes are edge labels
    int omitted = 0;
};

AtgGraph atgGraph(const Chart& chart, int arc, Span around, const Measure& measure);

/// The ATG of one arc under its name. Throws InputError as layOut() does.
Figure atgFigure(const Chart& chart, int arc, const Measure& measure);
/// The ATGs that went into a step, and the one that came out or the violation. Throws InputError as layOut() does.
Figure stepFigure(const Chart& chart, const Step& step, const Measure& measure);
/// As atgFigure() and stepFigure(), but to fit `width` an ATG may be turned on its side, and the ATGs of a step may
/// take several rows.
Figure atgFigureWithin(const Chart& chart, int arc, double width, const Measure& measure);
Figure stepFigureWithin(const Chart& chart, const Step& step, double width, const Measure& measure);

/// The name of an arc's ATG: G with the arc's number, or B for the base ATG (-1).
Text arcText(int arc);

} // namespace lambent
