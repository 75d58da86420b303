#pragma once

#include "core/engines/replay.h"

#include <functional>
#include <limits>
#include <span>

namespace lambent {

/// What an engine with an agenda and a table did, for the stepper. Its items are numbered as they are made.
class Journal {
public:
    struct Entry {
        Step::Action action;
        std::vector<int> parents;
        std::size_t made; ///< the trace's length once the item was made; `taken`, once it was taken
        std::size_t taken = std::numeric_limits<std::size_t>::max();
    };

    /// The trace must outlive the journal.
    explicit Journal(Trace& trace) : trace_(&trace) {}

    /// Records that an item moves from the agenda to the table. Like derive() and fail(), throws Stopped when the
    /// trace is full.
    void take(int item);
    void derive(Step::Action action, int item, std::span<const int> parents, bool answer);
    /// Records that the item ends at a built-in or a negation that does not hold.
    void fail(int item);

    std::vector<Entry> entries;
    std::vector<int> taken; ///< the items of the table, in the order in which they left the agenda

private:
    void add(const Step& step);

    Trace* trace_;
};

/// A run that is shown as its table and its agenda.
struct AgendaRun {
    std::string opening;
    /// Runs the engine into the journal, and returns the closing sentence. May throw Stopped.
    std::function<std::string(Journal&)> run;
    /// The text of an item. The replay keeps this function, so it must own whatever it refers to.
    std::function<std::string(int item)> textOf;
};

std::shared_ptr<const Replay> agendaReplay(const AgendaRun& run);

} // namespace lambent
