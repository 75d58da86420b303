#pragma once

#include "core/logic/link.h"

#include <vector>

namespace lambent {

/// Adds the linking by which an arc of a chart was first made. An arc has a `span`, and two `parts` that are arcs
/// or -1. One without a second part was made by bracketing, which links its two ends.
template <class Arcs>
void addLinksOfArc(const Arcs& arcs, int arc, Links& links) {
    for (std::vector<int> pending{arc}; !pending.empty();) {
        const int id = pending.back();
        pending.pop_back();
        if (id < 0)
            continue;
        if (arcs[id].parts[1] < 0)
            links.push_back({arcs[id].span.first, arcs[id].span.last});
        pending.insert(pending.end(), arcs[id].parts.begin(), arcs[id].parts.end());
    }
}

} // namespace lambent
