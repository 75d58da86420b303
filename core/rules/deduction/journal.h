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
        std::size_t made; ///< positions in the trace
        std::size_t taken = std::numeric_limits<std::size_t>::max();
    };

    /// The trace must outlive it.
    explicit Journal(Trace& trace) : trace_(&trace) {}

    /// These throw Stopped when the trace is full.
    void take(int item);
    void derive(Step::Action action, int item, std::span<const int> parents, bool answer);
    /// A built-in or a negation that does not hold.
    void fail(int item);

    std::vector<Entry> entries;
    std::vector<int> taken; ///< the items of the table, in their order

private:
    void add(const Step& step);

    Trace* trace_;
};

/// A run that is shown as its table and its agenda.
struct AgendaRun {
    std::string opening;
    /// Gives the closing sentence, or throws Stopped.
    std::function<std::string(Journal&)> run;
    /// It owns what it needs.
    std::function<std::string(int item)> textOf;
};

std::shared_ptr<const Replay> agendaReplay(const AgendaRun& run);

} // namespace lambent
