#include "core/engines/aarts/over_entries.h"

#include "core/engines/aarts/l2_chart.h"
#include "core/engines/aarts/nl_ranking.h"

namespace lambent {
namespace {

class NlEntryChart : public EntryChartOf<NlChart> {
public:
    using EntryChartOf::EntryChartOf;

    std::optional<KBest> weigh(KBest::Weight unit, const std::vector<KBest::Weight>& entries,
                               Budget& budget) const override {
        return weighNlChart(*chart_, unit, entries, budget);
    }
};

} // namespace

std::unique_ptr<EntryChart> nlChartOverEntries(Frame frame, const Stretches& stretches, Calculus /*calculus*/) {
    return std::make_unique<NlEntryChart>(std::make_shared<NlChart>(std::move(frame), stretches));
}

std::unique_ptr<EntryChart> l2ChartOverEntries(Frame frame, const Stretches& stretches, Calculus /*calculus*/) {
    return std::make_unique<EntryChartOf<L2Chart>>(std::make_shared<L2Chart>(std::move(frame), stretches));
}

} // namespace lambent
