#include "core/engines/morrill/blame.h"

#include "core/engines/morrill/tabling.h"
#include "core/net/mentions.h"
#include "core/support/limits.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// Descends from the initial goal through unprovable goals, to the dead end that best explains the failure.
class EquationFinder {
public:
    EquationFinder(const Frame& frame, Calculus calculus, const Links& links, std::optional<Link> asked,
                   Budget& budget)
        : frame_(&frame), clauses_(frame, calculus), table_(clauses_, links, budget),
          partners_(partnersOf(links, frame.atomCount())), asked_(asked), budget_(&budget) {}

    Reason run() {
        const auto start = clauses_.start();
        if (!start)
            return {Reason::Kind::Label, "The goal's label is ε, which inhabits no type.", {frame_->goal()}};
        const Failure failure = search(*start);
        Reason reason{Reason::Kind::Label, deadEnd(failure.goal), {frame_->nodeOf(failure.goal.atom)}};
        if (const AtomId head = partners_[failure.goal.atom]; head != 0) {
            reason.links.push_back(Link::between(failure.goal.atom, head));
            reason.nodes.push_back(frame_->nodeOf(head));
        }
        if (failure.clause >= 0) {
            const Link link = Link::between(failure.parent.atom, clauses_.all()[failure.clause].head);
            reason.text += " The label of " + mentionOfAtom(*frame_, failure.goal.atom) + " comes from " +
                           clauses_.equation(failure.parent, failure.clause) + " at " +
                           mentionOfLink(*frame_, link) + ".";
        }
        reason.text += failure.alone ? "" : " Every other way fails too.";
        return reason;
    }

private:
    /// A goal that resolves with no clause, and the step that made it.
    struct Failure {
        Clauses::Goal goal;
        int cost = 0; // lower for a failure that says more about the given links
        bool alone = true;
        Clauses::Goal parent;
        int clause = -1;
    };

    /// One resolution of a goal: the clause, and those of the new goals that have no proof.
    struct Way {
        int clause;
        std::vector<Clauses::Goal> failing;
    };

    std::vector<Way> waysOf(Clauses::Goal goal) {
        std::vector<Way> ways;
        for (const int clause : clauses_.candidates(goal)) {
            if (!table_.allows(goal.atom, clauses_.all()[clause].head))
                continue;
            for (Clauses::Resolvent& resolvent : clauses_.resolve(goal, clause, false, *budget_)) {
                std::erase_if(resolvent.goals,
                              [&](Clauses::Goal next) { return table_.solve(next) != Forest::none; });
                if (!resolvent.goals.empty())
                    ways.push_back({clause, std::move(resolvent.goals)});
            }
        }
        return ways;
    }

    /// Counts the failing goals whose atoms cannot pair up. Such a goal comes from a badly chosen unifier, and says
    /// little about the given links.
    int strayGoals(const Way& way) const {
        return static_cast<int>(std::ranges::count_if(way.failing, [&](Clauses::Goal goal) {
            return clauses_.labels()[goal.label].weight != clauses_.labels()[clauses_.labelOf(goal.atom)].weight;
        }));
    }

    Failure search(Clauses::Goal goal) {
        if (const auto known = failures_.find(goal); known != failures_.end())
            return known->second;
        std::vector<Way> ways = waysOf(goal);
        const auto costOf = [&](const Way& way) {
            return 2 * strayGoals(way) + static_cast<int>(way.failing.size());
        };
        std::ranges::stable_sort(ways, {}, costOf);

        const bool isAsked = asked_ && asked_->touches(goal.atom);
        std::optional<Failure> best;
        for (const Way& way : std::span(ways).first(std::min(ways.size(), limits::waysToBlame))) {
            for (const Clauses::Goal next : way.failing) {
                Failure failure = search(next);
                failure.cost += costOf(way) - 1;
                failure.alone = failure.alone && ways.size() == 1;
                if (failure.clause < 0) {
                    failure.parent = goal;
                    failure.clause = way.clause;
                }
                best = best && best->cost <= failure.cost ? best : failure;
            }
        }
        return failures_[goal] = best.value_or(Failure{goal, isAsked ? 0 : partners_[goal.atom] != 0 ? 3 : 4});
    }

    std::string deadEnd(Clauses::Goal goal) {
        const std::string atom = mentionOfAtom(*frame_, goal.atom);
        if (const AtomId head = partners_[goal.atom]; head != 0)
            return "The link " + mentionOfLink(*frame_, Link::between(goal.atom, head)) + " needs " +
                   clauses_.equation(goal, clauses_.clauseOf(head)) + ", which has no solution.";
        const std::vector<int> near = clauses_.candidates(goal);
        for (const int clause : near)
            if (const AtomId head = clauses_.all()[clause].head;
                partners_[head] != 0 && !clauses_.resolve(goal, clause, false, *budget_).empty())
                return atom + " is left without a partner: " + clauses_.equation(goal, clause) + " needs " +
                       mentionOfAtom(*frame_, head) + ", which goes to " + mentionOfAtom(*frame_, partners_[head]) +
                       ".";
        for (const int clause : near)
            if (const AtomId head = clauses_.all()[clause].head; partners_[head] == 0)
                return atom + " is left without a partner: with " + mentionOfAtom(*frame_, head) + ", for one, " +
                       clauses_.equation(goal, clause) + " has no solution.";
        return atom + " is left without a partner: no free " + frame_->name(goal.atom) + " can have its label, " +
               clauses_.labels().describe(goal.label) + ".";
    }

    const Frame* frame_;
    Clauses clauses_;
    TabledResolution table_;
    std::vector<AtomId> partners_;
    std::optional<Link> asked_;
    Budget* budget_;
    std::map<Clauses::Goal, Failure> failures_;
};

} // namespace

Reason failingEquation(const Frame& frame, Calculus calculus, const Links& links, std::optional<Link> asked,
                       Budget& budget) {
    Reason reason{Reason::Kind::Label, "The equations between the labels of linked atoms have no solution."};
    try {
        Budget brief = budget.withSteps(limits::stepsForBlame);
        brief.check();
        withStack(8 * static_cast<std::size_t>(frame.atomCount()),
                  [&] { reason = EquationFinder(frame, calculus, links, asked, brief).run(); });
    } catch (const Stopped&) {
        reason.links = asked ? Links{*asked} : Links();
    }
    return reason;
}

} // namespace lambent
