#pragma once

#include "core/logic/trace.h"
#include "core/net/clauses.h"

#include <memory>

namespace lambent {

/// Morrill's depth-first resolution, with every move recorded so that it can be shown.
///
/// In its trace, a step's `result` is its move, and its `span` the link that is tried or undone.
class Resolution : public std::enable_shared_from_this<Resolution> {
public:
    struct Move {
        enum class Kind : std::uint16_t { Resolved, Proved, NoUnifier, NoClause, Backtrack };
        Kind kind = Kind::Resolved;
        int before = -1; ///< the move that left the agenda which this one works on; -1 for the start
        int clause = -1;
        Matcher::Unifier unifier;
        int choice = 0; ///< which of the clause's unifiers this is, from 1
        int choices = 0;
        int agenda = -1; ///< the agenda after this move, as the index of its first cell; -1 if there is none
    };

    /// Requires a sequent that whyNoClauses() accepts.
    Resolution(Frame frame, Calculus calculus);

    /// Finds every proof, unless the trace is full first. Call it once, on an object that a shared_ptr owns. Throws
    /// Stopped, and then keeps its moves.
    void search(Trace& trace, Budget& budget);
    /// Finds the one proof that has these links. Throws Stopped.
    void follow(const Links& proof, Budget& budget);

    const Clauses& clauses() const { return clauses_; }
    const std::vector<Move>& moves() const { return moves_; }
    /// The moves that are Proved.
    const std::vector<int>& proofs() const { return proofs_; }
    /// The agenda after a move that resolved a goal; for -1, the initial agenda.
    std::vector<Clauses::Goal> agendaAfter(int move) const;
    /// The resolving moves that are in force after `move`, oldest first.
    std::vector<int> branchOf(int move) const;
    /// The goal that a move works on.
    Clauses::Goal goalOf(const Move& move) const { return cells_[agendaOf(move.before)].goal; }

private:
    struct Cell {
        Clauses::Goal goal;
        int next;
    };

    int agendaOf(int move) const { return move < 0 ? 0 : moves_[move].agenda; }
    bool done() const { return trace_ != nullptr ? trace_->truncated() : !proofs_.empty(); }
    void run(Budget& budget);
    void extend(int before, Budget& budget);
    void tryClause(int before, int clause, Budget& budget);
    int record(Move move);
    std::string narrate(const Move& move) const;

    Frame frame_;
    Clauses clauses_;
    std::vector<Cell> cells_; // agendas as lists that share their tails
    std::vector<Move> moves_;
    std::vector<int> proofs_;
    std::vector<bool> used_;
    std::vector<AtomId> partners_; // empty unless a proof is followed
    Trace* trace_ = nullptr;
};

/// Records the search in `trace`, until the budget runs out or the trace has mostResolutionSteps steps.
void traceResolution(const Frame& frame, Calculus calculus, Trace& trace, Budget budget);

/// The limit on a trace. Resolution without a table solves the same goals repeatedly, so a trace can be very long.
inline constexpr std::size_t mostResolutionSteps = 50'000;

} // namespace lambent
