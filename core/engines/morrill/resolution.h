#pragma once

#include "core/logic/trace.h"
#include "core/net/clauses.h"

#include <memory>

namespace lambent {

/// The paper's own strategy (Morrill, section 6.3), kept step by step to be shown: SLD resolution, depth first,
/// with the leftmost goal of the agenda and the clauses in their order. A clause that is used is gone.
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
        int agenda = -1; ///< that it leaves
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
    /// What a move that resolved has left; for -1 the first agenda.
    std::vector<Clauses::Goal> agendaAfter(int move) const;
    /// The moves that stand after this one, from the first.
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

/// Records as much of the search as the budget and a reader's patience allow.
void traceResolution(const Frame& frame, Calculus calculus, Trace& trace, Budget budget);

/// Plain resolution repeats itself, so its trace can be very long.
inline constexpr std::size_t mostResolutionSteps = 50'000;

} // namespace lambent
