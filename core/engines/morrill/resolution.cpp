// Morrill's own strategy (section 6.3): SLD resolution, depth first. The agenda is the list of goals still to be
// proved. Its leftmost goal is resolved with each unused clause in turn, and with each unifier of their labels; the
// clause's body then takes the goal's place. Resolving links the goal's atom to the clause's head, and an empty
// agenda is a proof. A clause is used at most once on a branch, and every goal on an agenda is ground, so
// backtracking has no bindings to undo. Moves and agendas are never discarded, so any point of the search can be
// shown afterwards. No result is shared between branches: tabling.cpp does that, for counting.

#include "core/engines/morrill/resolution.h"

#include "core/net/mentions.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>

namespace lambent {

Resolution::Resolution(Frame frame, Calculus calculus)
    : frame_(std::move(frame)), clauses_(frame_, calculus), used_(clauses_.all().size()) {
    if (const auto goal = clauses_.start())
        cells_.push_back({*goal, -1});
}

void Resolution::search(Trace& trace, Budget& budget) {
    trace.start([self = shared_from_this()](const Step& step) { return self->narrate(self->moves_[step.result]); });
    trace_ = &trace;
    run(budget);
}

void Resolution::follow(const Links& proof, Budget& budget) {
    partners_ = partnersOf(proof, frame_.atomCount());
    run(budget);
}

void Resolution::run(Budget& budget) {
    if (!cells_.empty())
        withStack(8 * static_cast<std::size_t>(frame_.atomCount()), [&] { extend(-1, budget); });
}

/// Tries every unused clause on the first goal of the agenda that the move `before` left.
void Resolution::extend(int before, Budget& budget) {
    const AtomId goal = cells_[agendaOf(before)].goal.atom;
    budget.hold(moves_.size() * 2 * sizeof(Move));
    bool tried = false;
    for (int clause = 0; clause < std::ssize(used_) && !done(); ++clause) {
        const AtomId head = clauses_.all()[clause].head;
        if (!used_[clause] && frame_.match(goal, head) && (partners_.empty() || partners_[goal] == head)) {
            tried = true;
            tryClause(before, clause, budget);
        }
    }
    if (!tried)
        record({Move::Kind::NoClause, before});
}

void Resolution::tryClause(int before, int clause, Budget& budget) {
    const Cell first = cells_[agendaOf(before)];
    const auto resolvents = clauses_.resolve(first.goal, clause, !partners_.empty(), budget);
    if (resolvents.empty())
        record({Move::Kind::NoUnifier, before, clause});
    used_[clause] = true;
    for (int choice = 0; choice < std::ssize(resolvents) && !done(); ++choice) {
        int agenda = first.next;
        for (const Clauses::Goal goal : std::views::reverse(resolvents[choice].goals)) {
            cells_.push_back({goal, agenda});
            agenda = static_cast<int>(cells_.size()) - 1;
        }
        const int move =
            record({agenda < 0 ? Move::Kind::Proved : Move::Kind::Resolved, before, clause,
                    resolvents[choice].unifier, choice + 1, static_cast<int>(resolvents.size()), agenda});
        if (agenda < 0)
            proofs_.push_back(move);
        else
            extend(move, budget);
        record({Move::Kind::Backtrack, before, clause, resolvents[choice].unifier});
    }
    used_[clause] = false;
}

int Resolution::record(Move move) {
    const int index = static_cast<int>(moves_.size());
    if (trace_ != nullptr) {
        const AtomId goal = goalOf(move).atom;
        const Link link = Link::between(goal, move.clause < 0 ? goal : clauses_.all()[move.clause].head);
        trace_->add({.action = move.kind == Move::Kind::Backtrack ? Step::Action::Backtrack : Step::Action::Resolve,
                     .outcome = move.kind == Move::Kind::Resolved ? Step::Outcome::Added
                                : move.kind == Move::Kind::Proved ? Step::Outcome::Proved
                                                                  : Step::Outcome::Failed,
                     .span = {link.low, link.high},
                     .inputs = {move.before, -1},
                     .result = index});
    }
    moves_.push_back(std::move(move));
    return index;
}

std::vector<Clauses::Goal> Resolution::agendaAfter(int move) const {
    std::vector<Clauses::Goal> goals;
    for (int cell = cells_.empty() ? -1 : agendaOf(move); cell >= 0; cell = cells_[cell].next)
        goals.push_back(cells_[cell].goal);
    return goals;
}

std::vector<int> Resolution::branchOf(int move) const {
    std::vector<int> branch;
    for (; move >= 0; move = moves_[move].before)
        if (moves_[move].kind <= Move::Kind::Proved)
            branch.push_back(move);
    std::ranges::reverse(branch);
    return branch;
}

std::string Resolution::narrate(const Move& move) const {
    const Clauses::Goal goal = goalOf(move);
    const std::string atom = mentionOfAtom(frame_, goal.atom);
    if (move.kind == Move::Kind::NoClause)
        return "No clause is left whose head is " + frame_.name(goal.atom) + ", as " + atom + " needs.";
    const std::string clause = "clause " + Clauses::numberOf(move.clause);
    const std::string unifier = clauses_.describe(move.clause, move.unifier);
    if (move.kind == Move::Kind::NoUnifier)
        return atom + " does not resolve with " + clause + ": " + clauses_.equation(goal, move.clause) +
               " has no solution.";
    if (move.kind == Move::Kind::Backtrack)
        return "Backtrack: " + atom + " is the goal again, and " + clause +
               (unifier.empty() ? "" : " with " + unifier) + " is taken back.";
    const std::string which =
        move.choices > 1 ? " (unifier " + std::to_string(move.choice) + " of " + std::to_string(move.choices) + ")"
                         : "";
    return atom + " resolves with " + clause + ": " + clauses_.equation(goal, move.clause) +
           (unifier.empty() ? "" : " for " + unifier) + which + "." +
           (move.kind == Move::Kind::Proved ? " The agenda is empty, so this is a proof." : "");
}

void traceResolution(const Frame& frame, Calculus calculus, Trace& trace, Budget budget) {
    trace = Trace(mostResolutionSteps);
    try {
        std::make_shared<Resolution>(frame, calculus)->search(trace, budget);
    } catch (const Stopped&) {
        trace.truncate();
    }
}

} // namespace lambent
