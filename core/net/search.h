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
        Rejected ///< a rejection is recorded as Rejected plus the number of the criterion's Fault
    };

    /// The criterion must have no links yet, and outlive the search.
    explicit NetSearch(Criterion& criterion, const Links& given = {}, Trace* trace = nullptr);

    /// Goes on to the next net, whose links the criterion then holds. False when there are no more. After Stopped
    /// it can be called again, and goes on.
    bool next(Budget& budget);

    /// Declares that any one net will do, so the criterion may skip interchangeable partners. With a seed other
    /// than 0, partners are tried in a random order, which may avoid a large part of the search that has no proof.
    void settleForOne(unsigned seed = 0);

private:
    /// One choice point: an atom, its possible partners, and how many of them have been tried.
    struct Level {
        Choice choice;
        std::size_t tried = 0;
        int step = -1; // the trace step that made this level's current link
    };

    void branch(Budget& budget);
    void advance();
    bool judge(const Budget& budget);
    int record(Step::Outcome outcome, int event, Span span, std::size_t depth);

    Criterion* criterion_;
    std::uint64_t random_ = 0;
    Trace* trace_;
    std::size_t given_;
    std::vector<Level> levels_;
    bool arrived_; // the current links have yet to be judged or branched from
};

} // namespace lambent
