#include "core/engines/fowler/over_entries.h"

#include "core/engines/fowler/chart.h"

#include <algorithm>

namespace lambent {
namespace {

/// Numbers the gaps on either side of each atom. A gap between words has the number of its position in the
/// sentence; the gaps inside formulas, and the one after the goal, have higher numbers.
std::vector<Chart::Place> placesOf(const Frame& frame, const Stretches& stretches) {
    std::vector<Chart::Place> places(1);
    int length = 0;
    for (const Stretch& words : stretches)
        length = std::max(length, words.to);
    int gaps = length;
    const auto add = [&](Span atoms, int from, int to) {
        for (AtomId atom = atoms.first; atom <= atoms.last; ++atom)
            places.push_back(
                {atom == atoms.first ? from : places.back().after, atom == atoms.last && to >= 0 ? to : ++gaps});
    };
    for (std::size_t edge = 0; edge < stretches.size(); ++edge)
        add(frame[frame.sequent().antecedent[edge]].atoms, stretches[edge].from, stretches[edge].to);
    add(frame[frame.goal()].atoms, length, -1);
    return places;
}

} // namespace

std::unique_ptr<EntryChart> chartOverEntries(Frame frame, const Stretches& stretches, Calculus calculus) {
    std::vector<Chart::Place> places = placesOf(frame, stretches);
    return std::make_unique<EntryChartOf<Chart>>(
        std::make_shared<Chart>(std::move(frame), calculus, std::move(places)));
}

} // namespace lambent
