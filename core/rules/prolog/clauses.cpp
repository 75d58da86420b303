#include "core/rules/prolog/program.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>
#include <set>

namespace lambent::prolog {

Id Program::newVariable(std::vector<std::string>& names) {
    std::size_t number = names.size();
    while (std::ranges::count(names, "S" + std::to_string(number)) > 0)
        ++number;
    names.push_back("S" + std::to_string(number));
    return terms.variable(static_cast<int>(names.size()) - 1);
}

Id Program::phrase(Id body, Id from, Id to, std::vector<std::string>& names) {
    const auto part = [&](int index, Id start, Id end) {
        return phrase(terms.argument(body, index), start, end, names);
    };
    const auto inPlace = [&](Id test) { return terms.make(",", {test, terms.make("=", {from, to})}); };
    if (terms.kind(body) == Terms::Kind::String)
        body = terms.codes(terms.name(body));
    if (!terms.isCompound(body))
        throw InputError("A grammar rule holds nonterminals and lists of words, but not " + text(body, names) +
                         ".");
    if (terms.is(body, ",", 2)) {
        const Id middle = newVariable(names);
        return terms.make(",", {part(0, from, middle), part(1, middle, to)});
    }
    if (terms.is(body, ";", 2) || terms.is(body, "|", 2))
        return terms.make(";", {part(0, from, to), part(1, from, to)});
    if (terms.is(body, "\\+", 1))
        return inPlace(terms.make("\\+", {part(0, from, newVariable(names))}));
    if (terms.is(body, "{}", 1))
        return inPlace(terms.argument(body, 0));
    if (terms.is(body, "!", 0) || terms.is(body, "->", 2) || terms.is(body, "*->", 2) || terms.is(body, ":", 2))
        return body;
    if (terms.is(body, "{}", 0))
        return terms.make("=", {from, to});
    if (terms.name(body) == "call" && terms.arity(body) > 0 && terms.isCompound(terms.argument(body, 0))) {
        std::vector<Id> all = terms.argumentsOf(terms.argument(body, 0));
        std::ranges::copy(terms.argumentsOf(body) | std::views::drop(1), std::back_inserter(all));
        all.insert(all.end(), {from, to});
        return terms.make(terms.functor(terms.argument(body, 0)), all);
    }
    if (terms.is(body, "[]", 0) || terms.is(body, "[|]", 2))
        return terms.make("=", {from, terms.list(membersOf(body), to)});
    std::vector<Id> arguments = terms.argumentsOf(body);
    arguments.insert(arguments.end(), {from, to});
    return terms.make(terms.functor(body), arguments);
}

void Program::addClause(Id head, Id body, Sentence sentence) {
    if (!terms.isCompound(head))
        throw InputError("A clause cannot begin with " + text(head, sentence.names) + ".");
    const std::string name = terms.indicator(head);
    if (builtinNamed(name) != nullptr || name == ",/2" || name == ";/2" || name == "|/2" || name == "\\+/1")
        throw InputError(name + " is built in, and cannot be given clauses.");
    if (name == ":/2" || name == "=>/2")
        throw InputError(name == ":/2" ? "A clause for another module is not supported."
                                       : "A rule with => commits to its first match, and is not supported.");
    if (terms.name(head) == "term_expansion" || terms.name(head) == "goal_expansion")
        skipped.push_back({name + " is not applied to the program", sentence.offset, Skipped::Bearing::All});
    Clause clause{head, predicateOf(head), {}, std::move(sentence.names), sentence.offset};
    addGoal(body, clause);
    predicates[clause.predicate].clauses.push_back(static_cast<int>(clauses.size()));
    clauses.push_back(std::move(clause));
}

Id Program::addAuxiliary(Id written, const std::vector<Id>& alternatives, const Clause& within) {
    std::vector<int> variables;
    terms.collect(written, variables);
    for (int& variable : variables)
        variable = terms.variable(variable);
    std::string name = within.predicate < 0 ? "query" : "goal" + std::to_string(predicates.size());
    while (numbers_.contains(keyOf(terms.symbol(name), static_cast<int>(variables.size()))))
        name += '_';
    const Id head = terms.make(name, variables);
    predicates[predicateOf(head)].auxiliary = true;
    for (const Id alternative : alternatives)
        addClause(head, alternative, {0, within.names, within.offset});
    return head;
}

void Program::addGoal(Id written, Clause& clause) {
    using Kind = Literal::Kind;
    if (!terms.isCompound(written))
        throw InputError(
            terms.isVariable(written)
                ? "A variable cannot be a goal: call/1 is supported only for a goal that is written out."
                : text(written) + " cannot be a goal.");
    const std::string name = terms.indicator(written);
    const auto part = [&](int index) { return terms.argument(written, index); };
    const auto add = [&](Kind kind, Id atom) {
        clause.body.push_back({kind, atom, predicateOf(atom), nullptr, written});
    };
    if (name == ",/2" || name == "call/1") {
        for (int index = 0; index < terms.arity(written); ++index)
            addGoal(part(index), clause);
    } else if (name == "phrase/2" || name == "phrase/3") {
        addGoal(phrase(part(0), part(1), name == "phrase/3" ? part(2) : terms.make("[]"), clause.names), clause);
    } else if (name == ";/2" || name == "|/2") {
        add(Kind::Call, addAuxiliary(written, {part(0), part(1)}, clause));
    } else if (name == "\\+/1" || name == "not/1" || name == "tnot/1" || name == "solve_once/1" ||
               name == "once/1") {
        static const std::set<std::string> control{",/2",          ";/2",      "|/2",     "\\+/1",
                                                   "not/1",        "tnot/1",   "call/1",  "once/1",
                                                   "solve_once/1", "phrase/2", "phrase/3"};
        const bool plain = terms.isCompound(part(0)) && !control.contains(terms.indicator(part(0))) &&
                           builtinNamed(terms.indicator(part(0))) == nullptr;
        add(name.ends_with("once/1") ? Kind::Once : Kind::Not,
            plain ? part(0) : addAuxiliary(part(0), {part(0)}, clause));
    } else if (const Builtin* builtin = builtinNamed(name); builtin == nullptr) {
        add(Kind::Call, written);
    } else if (name != "true/0") {
        clause.body.push_back({Kind::Builtin, written, -1, builtin, written});
    }
}

} // namespace lambent::prolog
