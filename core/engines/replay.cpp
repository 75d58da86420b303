#include "core/engines/replay.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {

std::string Replay::sentence(std::size_t position) const {
    return position == 0 ? opening_ : position == end() ? closing_ : trace_.sentence(position - 1);
}

/// These are the successful steps whose links are all in the proof.
std::vector<std::uint32_t> Replay::stepsOf(const Links& proof, Budget& budget) const {
    std::vector<std::uint32_t> positions;
    for (std::uint32_t position = 1; position < end(); ++position) {
        const Links own =
            stepAt(position)->outcome == Step::Outcome::Failed ? Links() : links({.position = position});
        budget.spend(20 + 20 * own.size());
        if (!own.empty() &&
            std::ranges::all_of(own, [&](Link link) { return std::ranges::binary_search(proof, link); }))
            positions.push_back(position);
    }
    return positions;
}

std::string Replay::closingOfSearch(std::size_t proofs, const std::string& stopped) {
    complete_ = stopped.empty();
    if (!complete_)
        return "The search was stopped (" + stopped + ")" +
               (proofs > 0 ? " after " + counted(proofs, "proof") : "") + ".";
    return trace_.truncated() ? "Only the first " + withCommas(trace_.size()) + " steps were recorded."
                              : "The search is over, and has found " + counted(proofs, "proof") + ".";
}

std::string Replay::closingOfChart(const Count& proofs) const {
    return "The chart is full, and holds " + (proofs.isZero() ? "no proof" : counted(proofs, "proof")) + "." +
           (trace_.truncated() ? " The steps after the first " + withCommas(trace_.size()) + " were not recorded."
                               : "");
}

} // namespace lambent
