#pragma once

#include "core/logic/trace.h"
#include "core/net/criterion.h"

namespace lambent {

/// The plain search, for any criterion: it links the atom that the criterion chooses to each of its partners in
/// turn, and backtracks (Moot, section 3). It finds each net that holds the given links once, and shares no work.
///
/// In its trace, a step's `reason` is an Event, its `span` is the link (or one atom twice, for a dead end), its
/// `result` is its own index, and `inputs[0]` is the step that made the link before.
class NetSearch {
public:
    enum Event : std::uint16_t {
        Forced,
        Chosen,
        NotAdmitted,
        NoPartner,
        NoConnectedPartner,
        NoMatching,
        Accepted,
        Rejected ///< plus the number of the criterion's Fault
    };

    /// The criterion must have no links yet, and outlive the search.
    explicit NetSearch(Criterion& criterion, const Links& given = {}, Trace* trace = nullptr);

    /// Goes on to the next net, whose links the criterion then holds. False when there are no more. After Stopped
    /// it can be called again, and goes on.
    bool next(Budget& budget);

    /// For one who wants any net. With a seed other than 0 it tries partners in a random order, which may get round
    /// a part of the search that has no proof.
    void settleForOne(unsigned seed = 0);

private:
    struct Level {
        Choice choice;
        std::size_t tried = 0;
        int step = -1; // of the link that stands
    };

    void branch(Budget& budget);
    void advance();
    bool judge();
    int record(Step::Outcome outcome, int event, Span span, std::size_t depth);

    Criterion* criterion_;
    std::uint64_t random_ = 0;
    Trace* trace_;
    std::size_t given_;
    std::vector<Level> levels_;
    bool arrived_; // the net as it stands has not been looked at
};

} // namespace lambent
