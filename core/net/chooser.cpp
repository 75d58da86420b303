#include "core/net/chooser.h"

#include "core/net/balance.h"
#include "core/net/connectedness.h"
#include "core/net/matching.h"
#include "core/support/assertion.h"

#include <cstdlib>
#include <limits>

namespace lambent {
namespace {

Choice choiceOf(AtomId atom, bits::ConstRow row, bool byConnectedness) {
    Choice choice{atom, {}, byConnectedness};
    bits::forEach(row, [&](AtomId partner) { choice.partners.push_back(partner); });
    std::ranges::stable_sort(choice.partners, {}, [&](AtomId partner) { return std::abs(partner - atom); });
    return choice;
}

AtomId firstFreeAtom(const PartialNet& net) {
    return static_cast<AtomId>(std::find(net.partners().begin() + 1, net.partners().end(), 0) -
                               net.partners().begin());
}

} // namespace

Chooser::Chooser(const Frame& frame, bool planar, bool matching) : matching_(matching) {
    if (planar)
        prefixes_ = cancelledPrefixes(frame);
}

void Chooser::candidates(const PartialNet& net, AtomId atom, bits::Row row) const {
    net.candidates(atom, row);
    if (prefixes_.empty())
        return;
    bits::forEach(row, [&](AtomId partner) {
        const Link link = Link::between(atom, partner);
        if (prefixes_[link.low] != prefixes_[link.high - 1])
            bits::remove(row, partner);
    });
}

Choice Chooser::choose(const PartialNet& net, Budget& budget) {
    LAMBENT_ASSERT(!net.complete());
    const int atoms = net.frame().atomCount();
    bits::Set row(net.free().size());
    for (int offset = 0; offset < atoms; ++offset) {
        const AtomId atom = (resume_ - 1 + offset) % atoms + 1;
        if (net.partners()[atom] != 0)
            continue;
        budget.spend(8 * row.size());
        candidates(net, atom, row);
        if (bits::size(row) <= 1) {
            resume_ = atom;
            return choiceOf(atom, row, false);
        }
    }

    // Every free atom has several candidates, so the search must branch: only now are the costly filters worth
    // running.
    bits::Matrix all(atoms + 1);
    bits::forEach(net.free(), [&](AtomId atom) { candidates(net, atom, all[atom]); });
    bits::Matrix kept = connectedCandidates(net, all, budget, matching_);
    bool matched = false;
    while (matching_ && !bits::none(kept[firstFreeAtom(net)]) && keepMatchable(net, kept, budget)) {
        matched = true;
        kept = connectedCandidates(net, kept, budget, true);
    }
    AtomId best = 0;
    int fewest = std::numeric_limits<int>::max();
    bits::forEach(net.free(), [&](AtomId atom) {
        if (const int size = bits::size(kept[atom]); atom != PartialNet::output && size < fewest) {
            fewest = size;
            best = atom;
        }
    });
    resume_ = best;
    Choice choice = choiceOf(best, kept[best], fewest < bits::size(all[best]));
    choice.byMatching = matched;
    return choice;
}

} // namespace lambent
