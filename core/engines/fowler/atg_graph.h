#pragma once

#include "core/draw/graph.h"
#include "core/engines/fowler/chart.h"

namespace lambent {

/// The ATG of an arc, or for -1 the base ATG, as Fowler draws it: the surface variables outside the arc, plain
/// edges solid, and labelled edges dashed through their label. A large one leaves out the words that `around` does
/// not cut, where it is the same as the base ATG.
struct AtgGraph {
    Graph graph;
    std::vector<AtomId> vertices; ///< of the first nodes; the others are labels
    int omitted = 0;
};

AtgGraph atgGraph(const Chart& chart, int arc, Span around, const Measure& measure);

/// The ATG of one arc under its name. Throws InputError as layOut() does.
Figure atgFigure(const Chart& chart, int arc, const Measure& measure);
/// The ATGs that went into a step, and the one that came out or the violation. Throws likewise.
Figure stepFigure(const Chart& chart, const Step& step, const Measure& measure);
/// Likewise, but to meet `width` an ATG is turned on its side, and the ATGs of a step go into several rows.
Figure atgFigureWithin(const Chart& chart, int arc, double width, const Measure& measure);
Figure stepFigureWithin(const Chart& chart, const Step& step, double width, const Measure& measure);

/// G with the arc's number, or B for -1.
Text arcText(int arc);

} // namespace lambent
