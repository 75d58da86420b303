#include "core/engines/entry_chart.h"

#include "core/figure/logic_text.h"

#include <algorithm>

namespace lambent {

Links ChartInput::shownLinks(Links links) const {
    for (Link& link : shown.empty() ? std::span<Link>() : std::span(links)) {
        link = {shown[link.low], shown[link.high]};
        if (link.low == 0 || link.high == 0)
            return {};
    }
    std::ranges::sort(links);
    return links;
}

Text ChartInput::wordsAt(int position) const {
    const auto first = std::ranges::lower_bound(stretches, position, {}, &Stretch::from);
    if (first == stretches.end() || first->from != position)
        return {};
    return wordText(frame.sequent(), static_cast<std::size_t>(first - stretches.begin()));
}

} // namespace lambent
