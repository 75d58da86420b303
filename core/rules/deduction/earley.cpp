// Earley deduction (Aarts, chapter 6): Prolog's top-down search, with a table so that no goal is solved twice and
// left recursion does not loop. An item is either a solution of a call, or a clause in progress: the call that it
// serves, a place in its body, and the values of the variables that are still needed. When a clause in progress
// leaves the agenda, it calls its next goal and waits for solutions. A call predicts the clauses for its goal only
// the first time; goals that differ just in the names of their variables are one call.
//
// Invariant: each item is made once, and each waiting item is completed with each solution of its call exactly
// once, when the later of the two leaves the agenda. A negation or solve_once needs a final answer, so an inner
// solver with its own agenda runs its goal.

#include "core/rules/deduction/earley.h"

#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>
#include <span>

namespace lambent::prolog {

Earley::Earley(Program& program, bool depthFirst, Journal* journal)
    : program_(&program), depthFirst_(depthFirst), journal_(journal), shared_(std::make_shared<Shared>()) {
    for (const Clause& clause : program.clauses) {
        Plan plan{false, std::vector<Id>(clause.body.size()), std::vector<std::uint64_t>(clause.body.size() + 1)};
        std::vector<int> needed;
        program.terms.collect(clause.head, needed);
        for (std::size_t place = clause.body.size(); place-- > 0;) {
            const std::size_t later = needed.size();
            program.terms.collect(clause.body[place].atom, needed);
            plan.keepsFirstGoal = needed.size() == later;
            std::vector<Id> variables = needed;
            for (Id& variable : variables)
                variable = program.terms.variable(variable);
            plan.live[place] = program.terms.make("live", variables);
        }
        shared_->plans.push_back(std::move(plan));
    }
}

Earley::Earley(const Earley& outer, int depth)
    : program_(outer.program_), depthFirst_(outer.depthFirst_), shared_(outer.shared_), depth_(depth) {}

bool Earley::solve(Id goal, bool one, Budget& budget) {
    constexpr std::size_t bytesOfItem = sizeof(Item) + 4 * sizeof(int); // it is also in a few lists
    Bindings bindings(program_->terms, budget);
    root_ = callOf(goal, -1, bindings);
    while (!agenda_.empty() && (!one || answers().empty())) {
        const int item = depthFirst_ ? agenda_.back() : agenda_.front();
        if (depthFirst_)
            agenda_.pop_back();
        else
            agenda_.pop_front();
        budget.hold(program_->terms.bytes() + bytesOfItem * items_.size() + keys_.bytes() * 3 / 2 +
                    2 * sizeof(Call) * calls_.capacity());
        take(item, bindings, budget);
    }
    return !answers().empty();
}

std::uint64_t Earley::symbolOf(Id term) const {
    const Terms& terms = program_->terms;
    return terms.arity(term) == 0 ? keyOf(term, 0) : keyOf(terms.functor(term), terms.arity(term));
}

std::vector<int> Earley::clausesFor(Id goal, int predicate) {
    const Terms& terms = program_->terms;
    const std::vector<int>& all = program_->predicates[predicate].clauses;
    std::optional<std::vector<int>> best;
    for (int place = 0; place < terms.arity(goal) && (best ? best->size() : all.size()) > 4; ++place) {
        if (terms.isVariable(terms.argument(goal, place)))
            continue;
        const auto [entry, fresh] = shared_->indexes.try_emplace(keyOf(predicate, place));
        ClauseIndex& index = entry->second;
        for (std::size_t at = 0; fresh && at < all.size(); ++at) {
            const Id argument = terms.argument(program_->clauses[all[at]].head, place);
            (terms.isVariable(argument) ? index.open : index.bySymbol[symbolOf(argument)]).push_back(all[at]);
        }
        const std::vector<int>& matching = index.bySymbol[symbolOf(terms.argument(goal, place))];
        if (!best || matching.size() + index.open.size() < best->size())
            std::ranges::merge(matching, index.open, std::back_inserter(best.emplace()));
    }
    return best ? *best : all;
}

int Earley::callOf(Id goal, int caller, Bindings& bindings) {
    const auto [entry, fresh] = callNumbers_.try_emplace(goal, static_cast<int>(calls_.size()));
    const int call = entry->second;
    if (!fresh)
        return call;
    calls_.push_back({goal});
    root_ = caller < 0 ? call : root_;
    std::vector<int> candidates = clausesFor(goal, program_->predicateOf(goal));
    if (depthFirst_)
        std::ranges::reverse(candidates);
    for (const int clause : candidates) {
        bindings.clear();
        bindings.open(static_cast<int>(program_->clauses[clause].names.size()));
        if (bindings.unify({program_->clauses[clause].head}, bindings.fresh(goal)))
            add(Step::Action::Predict, call, 0, {clause}, caller, bindings);
    }
    return call;
}

void Earley::load(int item, Bindings& bindings) const {
    const Terms& terms = program_->terms;
    const auto [call, place, term, origin] = items_[item];
    const Clause& clause = program_->clauses[origin.clause];
    if (term < 0) {
        load(origin.before, bindings);
        bindings.unify({clause.body[0].atom}, bindings.fresh(solutionOf(origin.solution)));
        return;
    }
    const Id live = shared_->plans[origin.clause].live[place];
    bindings.clear();
    bindings.open(static_cast<int>(clause.names.size()));
    const Ref values = bindings.fresh(term);
    for (int index = 0; index < terms.arity(live); ++index)
        bindings.assign(terms.number(terms.argument(live, index)),
                        {terms.argument(values.term, index), values.frame});
}

Id Earley::solutionOf(int item) const {
    if (items_[item].term >= 0)
        return items_[item].term;
    Budget budget;
    Bindings bindings(program_->terms, budget);
    load(item, bindings);
    return bindings.copy({program_->query});
}

int Earley::numberOf(const Item& item) {
    const auto next = static_cast<int>(items_.size());
    if (depth_ == 0) {
        while (item.term >= std::ssize(firstItems_))
            firstItems_.push_back(-1);
        int& first = firstItems_[item.term];
        first = first < 0 ? next : first;
        if (first == next || items_[first].key() == item.key())
            return first;
    }
    const auto [key, fresh] = keys_.add(item.key());
    if (fresh)
        itemsOfKeys_.push_back(next);
    return itemsOfKeys_[key];
}

/// A call predicts a clause once. If the next item keeps all that a solution of the first goal gave, it is as new
/// as that solution, and needs no term of its own, unless it is a solution that other items will use.
bool Earley::isImplicit(int clause, int place) const {
    const Plan& plan = shared_->plans[clause];
    return place == 1 && plan.keepsFirstGoal &&
           (plan.live.size() > 1 || program_->clauses[clause].head == program_->query);
}

void Earley::add(Step::Action action, int call, int place, Origin origin, int caller, Bindings& bindings) {
    Plan& plan = shared_->plans[origin.clause];
    const bool solved = place == std::ssize(plan.live);
    const bool surelyNew = origin.solution >= 0 && isImplicit(origin.clause, place);
    const Item made{call, solved ? -1 : place,
                    surelyNew ? -1
                              : bindings.copy({solved ? program_->clauses[origin.clause].head : plan.live[place]}),
                    origin};
    const int item = surelyNew ? static_cast<int>(items_.size()) : numberOf(made);
    if (item == std::ssize(items_)) {
        items_.push_back(made);
        agenda_.push_back(item);
        ++plan.made[place];
        if (solved)
            calls_[call].found.push_back(item);
    }
    if (journal_ != nullptr) {
        std::vector parents{caller, origin.before, origin.solution};
        std::erase(parents, -1);
        journal_->derive(action, item, parents, solved && call == root_);
    }
}

void Earley::complete(int waiting, int solution, Bindings& bindings) {
    const int clause = items_[waiting].origin.clause;
    const int place = items_[waiting].place;
    if (!isImplicit(clause, place + 1)) {
        load(waiting, bindings);
        // The solution is an instance of this very goal, so unifying cannot fail: it only hands over the values.
        bindings.unify({program_->clauses[clause].body[place].atom}, bindings.fresh(solutionOf(solution)));
    }
    add(Step::Action::Complete, items_[waiting].call, place + 1, {clause, waiting, solution}, -1, bindings);
}

void Earley::take(int item, Bindings& bindings, Budget& budget) {
    const int call = items_[item].call;
    const int clause = items_[item].origin.clause;
    const int place = items_[item].place;
    if (journal_ != nullptr)
        journal_->take(item);
    if (place < 0) {
        calls_[call].solutions.push_back(item);
        for (const int waiting : calls_[call].waiting)
            complete(waiting, item, bindings);
        return;
    }
    const Literal& literal = program_->clauses[clause].body[place];
    load(item, bindings);
    if (literal.kind == Literal::Kind::Call) {
        Call& called = calls_[callOf(bindings.copy({literal.atom}), item, bindings)];
        called.waiting.push_back(item);
        for (const int solution : called.solutions)
            complete(item, solution, bindings);
        return;
    }
    bool holds = false;
    if (literal.builtin != nullptr) {
        holds = literal.builtin->run(bindings, {literal.atom});
    } else {
        const Id answer = firstAnswer(bindings.copy({literal.atom}), budget);
        holds = literal.kind == Literal::Kind::Not
                    ? answer < 0
                    : answer >= 0 && bindings.unify({literal.atom}, bindings.fresh(answer));
    }
    if (holds)
        add(Step::Action::Test, call, place + 1, {clause, item}, -1, bindings);
    else if (journal_ != nullptr)
        journal_->fail(item);
}

Id Earley::firstAnswer(Id goal, Budget& budget) {
    if (const auto known = shared_->firstAnswers.find(goal); known != shared_->firstAnswers.end())
        return known->second;
    if (depth_ == limits::nestedSearches)
        throw Stopped("solve_once is nested 10,000 deep");
    // An inner solver is used again only if its agenda is empty. Work left there may be endless, and would keep a
    // later goal from failing.
    if (!inner_ || !inner_->isExhausted())
        inner_.reset(new Earley(*this, depth_ + 1)); // NOLINT(modernize-make-unique): the constructor is private
    const Id answer = inner_->solve(goal, true, budget) ? inner_->solutionOf(inner_->answers().front()) : -1;
    shared_->firstAnswers[goal] = answer;
    return answer;
}

std::string Earley::textOf(int item) const {
    static const std::vector<std::string> names =
        splitAtSpaces("A B C D E F G H I J K L M N O P Q R S T U V W X Y Z");
    if (items_[item].place < 0)
        return program_->text(solutionOf(item), names);
    Budget budget;
    Bindings bindings(program_->terms, budget);
    load(item, bindings);
    const Clause& clause = program_->clauses[items_[item].origin.clause];
    const std::string head = program_->text(bindings.copy({clause.head}), names);
    std::vector<std::string> goals;
    for (const Literal& literal : std::span(clause.body).subspan(items_[item].place))
        goals.push_back(program_->text(bindings.copyMore({literal.source}), names));
    return head + " ← " + joined(goals, ", ");
}

} // namespace lambent::prolog
