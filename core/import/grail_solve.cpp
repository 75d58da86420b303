// Runs the clauses of a Grail grammar depth first, as Prolog does. Bindings are copied at each choice, so nothing
// is ever undone. A choice has a number that grows with the depth. When the goals after a cut have been tried, the
// cut's number is returned, and every choice with that number or a higher one gives up its alternatives.

#include "core/import/grail_data.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// A quick test that a goal and a head cannot unify: the functors of some argument differ.
bool cannotUnify(const prolog::Bindings& bindings, prolog::Ref goal, prolog::Id head) {
    const prolog::Terms& terms = bindings.terms();
    for (int index = 0; index < terms.arity(head); ++index) {
        const prolog::Id own = bindings.argument(goal, index).term;
        const prolog::Id other = terms.argument(head, index);
        if (terms.isCompound(own) && terms.isCompound(other) && terms.functor(own) != terms.functor(other))
            return true;
    }
    return false;
}

std::optional<bool> testOfType(const prolog::Terms& terms, const std::string& test, prolog::Id term) {
    const bool integer = terms.kind(term) == prolog::Terms::Kind::Integer;
    if (test == "var" || test == "nonvar")
        return terms.isVariable(term) == (test == "var");
    if (test == "atom" || test == "atomic")
        return terms.arity(term) == 0 && (test == "atom" ? terms.isCompound(term) : !terms.isVariable(term));
    return test == "integer" || test == "number" ? std::optional(integer) : std::nullopt;
}

} // namespace

/// `goals` is a stack: its last goal is solved first. The answers go to `search`.
int GrailData::solve(Goals goals, prolog::Bindings bindings, int depth, Search& search) {
    budget_.spend(20 + 10 * static_cast<std::uint64_t>(depth));
    if (depth > deepestInGrail)
        throw Stopped("too deep");
    if (goals.empty()) {
        search.found.push_back(bindings.copy(search.answer));
        return search.found.size() < search.most ? noCut : outermost;
    }
    const Goal goal{bindings.resolve(goals.back().term), goals.back().choice};
    const Id term = goal.term.term;
    goals.pop_back();
    if (terms.is(term, "!", 0) && goal.choice != outermost)
        return std::min(goal.choice, solve(std::move(goals), std::move(bindings), depth + 1, search));
    if (terms.is(term, ";", 2) || terms.is(term, "|", 2) || terms.is(term, "->", 2) || terms.is(term, "\\+", 1))
        return branch(goal, goals, bindings, depth, search);
    if (terms.isCompound(term) && !clausesOf(terms.indicator(term)).empty())
        return call(goal.term, goals, bindings, depth, search);
    if (terms.is(term, ",", 2)) {
        for (const int index : {1, 0})
            goals.push_back({bindings.argument(goal.term, index), goal.choice});
    } else if (const std::optional<bool> holds =
                   terms.isCompound(term) ? builtIn(goal.term, bindings) : std::nullopt;
               !holds) {
        throw InputError("It is computed by " + (terms.isCompound(term) ? terms.indicator(term) : "a variable") +
                         ", which is not run.");
    } else if (!*holds) {
        return noCut;
    }
    return solve(std::move(goals), std::move(bindings), depth + 1, search);
}

/// A disjunction, a condition or a negation.
int GrailData::branch(Goal goal, const Goals& rest, const prolog::Bindings& bindings, int depth, Search& search) {
    const int commitment = 2 * depth;
    const int inCondition = commitment + 1; // a cut there is local
    const auto goOn = [&](std::initializer_list<Goal> first) {
        Goals next = rest;
        next.insert(next.end(), first);
        return solve(std::move(next), bindings, depth + 1, search);
    };
    const auto part = [&](prolog::Ref of, int index) { return Goal{bindings.argument(of, index), goal.choice}; };
    const bool negation = terms.arity(goal.term.term) == 1;
    const bool hasElse = !negation && terms.name(goal.term.term) != "->";
    const prolog::Ref first = hasElse ? bindings.argument(goal.term, 0) : goal.term;
    const int cut = !negation && !terms.is(first.term, "->", 2)
                        ? goOn({{first, goal.choice}})
                        : goOn({negation ? Goal{{terms.make("fail")}, goal.choice} : part(first, 1),
                                {{terms.make("!")}, commitment},
                                {bindings.argument(first, 0), inCondition}});
    if (cut <= commitment)
        return cut < commitment ? cut : noCut;
    return hasElse ? goOn({part(goal.term, 1)}) : negation ? goOn({}) : noCut;
}

int GrailData::call(prolog::Ref goal, const Goals& rest, const prolog::Bindings& bindings, int depth,
                    Search& search) {
    const int choice = 2 * depth;
    for (const Clause& clause : clausesOf(terms.indicator(goal.term))) {
        if (cannotUnify(bindings, goal, clause.head))
            continue;
        prolog::Bindings with = bindings;
        const int frame = with.open(clause.variables);
        budget_.spend(static_cast<std::uint64_t>(frame + clause.variables) / 8);
        if (!with.unify(goal, {clause.head, frame}))
            continue;
        Goals next = rest;
        next.push_back({{clause.body, frame}, choice});
        if (const int cut = solve(std::move(next), std::move(with), depth + 1, search); cut <= choice)
            return cut < choice ? cut : noCut;
    }
    return noCut;
}

/// Whether a built-in goal holds, or nothing if it is not one that is run.
std::optional<bool> GrailData::builtIn(prolog::Ref goal, prolog::Bindings& bindings) {
    const std::string name = terms.name(goal.term);
    const int arity = terms.arity(goal.term);
    const auto part = [&](int index) { return bindings.argument(goal, index); };
    if (arity == 0)
        return name == "true"                      ? std::optional(true)
               : name == "fail" || name == "false" ? std::optional(false)
                                                   : std::nullopt;
    if (name == "format") // it only prints
        return true;
    if (arity == 1)
        return testOfType(terms, name, part(0).term);
    if (arity == 2 && name == "=")
        return bindings.unify(part(0), part(1));
    if (arity == 2 && name == "\\=")
        return !prolog::Bindings(bindings).unify(part(0), part(1));
    if (arity == 2 && (name == "==" || name == "\\==")) {
        const Id first = bindings.copy(part(0));
        return (first == bindings.copyMore(part(1))) == (name == "==");
    }
    std::vector<std::string> pieces;
    if (arity == 3 && name == "atom_concat") {
        pieces = {textOf(part(0).term), textOf(part(1).term)};
    } else if (arity <= 3 && name == "atomic_list_concat") {
        for (Id list = bindings.copy(part(0)); !terms.is(list, "[]", 0); list = terms.argument(list, 1)) {
            if (!terms.is(list, "[|]", 2))
                return std::nullopt;
            pieces.push_back(textOf(terms.argument(list, 0)));
        }
    } else {
        return std::nullopt;
    }
    const std::string separator = arity == 3 && name != "atom_concat" ? textOf(part(1).term) : "";
    return bindings.unify(part(arity - 1), {terms.make(joined(pieces, separator))});
}

} // namespace lambent
