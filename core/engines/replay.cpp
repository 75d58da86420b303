#include "core/engines/replay.h"

#include "core/support/text.h"

namespace lambent {

std::string Replay::sentence(std::size_t position) const {
    return position == 0 ? opening_ : position == end() ? closing_ : trace_.sentence(position - 1);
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
