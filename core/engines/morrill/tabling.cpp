// Tabled resolution over the clauses of a labelled frame (Morrill, section 6.2; see Clauses). A goal is a positive
// atom with a ground label. Resolving it with a clause links the atom to the clause's head, and leaves ground goals
// for the clause's arguments. The label of a goal fixes which clauses its proof must use, so its proofs do not
// depend on how any other goal is solved. Each goal is therefore solved once, and its forest node, or its failure,
// is kept in a table. A linking fixes all its labels, so each proof is found in exactly one way, and the forest
// counts proofs correctly. The paper's own search, without a table, is in resolution.cpp.

#include "core/engines/morrill/tabling.h"

#include "core/support/stack.h"
#include "core/support/tuples.h"

#include <algorithm>

namespace lambent {

TabledResolution::TabledResolution(Clauses& clauses, const Links& given, Budget& budget)
    : clauses_(&clauses), budget_(&budget), partners_(partnersOf(given, clauses.frame().atomCount())) {}

Forest::Node TabledResolution::solve(Clauses::Goal goal) {
    const std::uint64_t key = keyOf(goal.atom, goal.label);
    if (const auto known = solved_.find(key); known != solved_.end())
        return known->second;
    budget_->hold(builder_.bytes() + clauses_->labels().bytes() + 48 * solved_.size());

    Forest::Node node = Forest::none;
    for (const int clause : clauses_->candidates(goal)) {
        const AtomId head = clauses_->all()[clause].head;
        if (!allows(goal.atom, head))
            continue;
        for (const Clauses::Resolvent& resolvent : clauses_->resolve(goal, clause, true, *budget_)) {
            if (std::ranges::any_of(resolvent.goals,
                                    [&](Clauses::Goal next) { return solve(next) == Forest::none; }))
                continue;
            std::array parts{Forest::unit, Forest::unit};
            for (const Clauses::Goal next : resolvent.goals) {
                if (parts[0] != Forest::unit) {
                    Forest::Node both = Forest::none;
                    builder_.add(both, parts[0], parts[1]);
                    parts[1] = both;
                }
                parts = {parts[1], solve(next)};
            }
            builder_.add(node, parts[0], parts[1], Link::between(goal.atom, head));
        }
    }
    return solved_[key] = node;
}

Forest clausalForest(const Frame& frame, Calculus calculus, Budget& budget) {
    Forest forest;
    withStack(8 * static_cast<std::size_t>(frame.atomCount()), [&] {
        Clauses clauses(frame, calculus);
        TabledResolution table(clauses, {}, budget);
        const auto goal = clauses.start();
        const Forest::Node root = goal ? table.solve(*goal) : Forest::none;
        forest = std::move(table).finish(root);
    });
    return forest;
}

} // namespace lambent
