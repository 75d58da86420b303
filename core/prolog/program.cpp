#include "core/prolog/program.h"

#include "core/prolog/writer.h"
#include "core/support/strata.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>

namespace lambent::prolog {
namespace {

constexpr std::size_t fromLibrary = std::string::npos;

std::string refusalOf(const std::string& indicator) {
    return "The built-in " + indicator + " is not supported" +
           (indicator == "!/0" ? ": a table has no order to cut. solve_once/1 keeps one answer." : ".");
}

} // namespace

Program::Program(const std::u32string& text, std::vector<InputError>& faults) {
    Reader reader(text, terms, operators);
    for (std::optional<Sentence> sentence;;) {
        try {
            sentence.reset();
            sentence = reader.next();
            if (!sentence)
                break;
            addSentence(*sentence);
        } catch (const InputError& error) {
            faults.emplace_back(error.what(), sentence ? sentence->offset + 1 : error.column());
        } catch (const Stopped& stop) {
            faults.emplace_back("In this clause " + std::string(stop.what()) + ".",
                                sentence ? sentence->offset + 1 : 1);
        }
    }
    addLibrary();
    for (const Clause& clause : clauses)
        for (const Literal& literal : clause.body)
            if (literal.predicate >= 0 && predicates[literal.predicate].clauses.empty() &&
                isUnsupported(predicates[literal.predicate].indicator))
                faults.emplace_back(refusalOf(predicates[literal.predicate].indicator), clause.offset + 1);
    if (const auto cycle = cycleOfNegation())
        faults.push_back(*cycle);
}

int Program::predicateOf(Id atom) {
    const auto [entry, fresh] =
        numbers_.try_emplace(keyOf(terms.functor(atom), terms.arity(atom)), static_cast<int>(predicates.size()));
    if (fresh)
        predicates.push_back({terms.indicator(atom)});
    return entry->second;
}

std::string Program::text(Id term, const std::vector<std::string>& names) const {
    return written(terms, operators, term, names);
}

std::string Program::text(const Clause& clause) const {
    std::vector<std::string> goals;
    goals.reserve(clause.body.size());
    for (const Literal& literal : clause.body)
        goals.push_back(text(literal.source, clause.names));
    return text(clause.head, clause.names) + (goals.empty() ? "" : " :- " + joined(goals, ", ")) + ".";
}

void Program::addSentence(const Sentence& sentence) {
    const Id term = sentence.term;
    if (terms.is(term, ":-", 1)) {
        addDirective(terms.argument(term, 0), sentence);
    } else if (terms.is(term, "?-", 1)) {
        if (terms.is(terms.argument(term, 0), "op", 3))
            addDirective(terms.argument(term, 0), sentence);
        else
            examples.push_back({text(terms.argument(term, 0), sentence.names), sentence.offset});
    } else if (terms.is(term, "-->", 2)) {
        Sentence rule = sentence;
        const Id from = newVariable(rule.names);
        const Id to = newVariable(rule.names);
        const Id head = phrase(terms.argument(term, 0), from, to, rule.names);
        const Id body = phrase(terms.argument(term, 1), from, to, rule.names);
        addClause(head, body, std::move(rule));
    } else if (terms.is(term, ":-", 2)) {
        addClause(terms.argument(term, 0), terms.argument(term, 1), sentence);
    } else {
        if (terms.is(term, "mode", 2) && terms.is(terms.argument(term, 0), "/", 2))
            addDirective(term, sentence);
        addClause(term, terms.make("true"), sentence);
    }
}

std::vector<Id> Program::membersOf(Id term) const {
    std::vector<Id> members;
    const bool list = terms.is(term, "[|]", 2) || terms.is(term, "[]", 0);
    for (; terms.is(term, list ? "[|]" : ",", 2); term = terms.argument(term, 1))
        members.push_back(terms.argument(term, 0));
    if (!list)
        members.push_back(term);
    else if (!terms.is(term, "[]", 0))
        throw InputError("This list must be written out to its end.");
    return members;
}

void Program::declareMode(Id name, const std::vector<Id>& signs) {
    const auto isSign = [&](Id sign) {
        return terms.is(sign, "+", 0) || terms.is(sign, "-", 0) || terms.is(sign, "?", 0);
    };
    if (!terms.isCompound(name) || !std::ranges::all_of(signs, isSign))
        throw InputError("A mode is written as in :- mode append(+, ?, -).");
    std::string& mode = predicates[predicateOf(terms.make(terms.functor(name), signs))].mode;
    std::string given;
    for (const Id sign : signs)
        given += terms.name(sign);
    if (!mode.empty() && mode != given)
        throw InputError(terms.name(name) + " has another mode already. Rename one of its uses.");
    mode = given;
}

void Program::addDirective(Id directive, const Sentence& sentence) {
    const auto part = [&](int index) { return terms.argument(directive, index); };
    const auto isAtom = [&](Id term) { return terms.isCompound(term) && terms.arity(term) == 0; };
    const auto isSmall = [&](Id term) {
        return terms.kind(term) == Terms::Kind::Integer && terms.value(term) >= 0 && terms.value(term) <= 1200;
    };
    if (terms.is(directive, "if", 1) || terms.is(directive, "include", 1) ||
        (terms.is(directive, "set_prolog_flag", 2) && terms.is(part(0), "double_quotes", 0) &&
         !terms.is(part(1), "string", 0)))
        throw InputError("The directive " + terms.indicator(directive) +
                         " would change what is read, and is not supported.");
    if (terms.is(directive, ",", 2)) {
        addDirective(part(0), sentence);
        addDirective(part(1), sentence);
    } else if (terms.is(directive, "op", 3)) {
        for (const Id name : membersOf(part(2))) {
            if (!isSmall(part(0)) || !isAtom(part(1)) || !isAtom(name))
                throw InputError(
                    "An operator is declared as in :- op(400, yfx, name), with a priority up to 1200.");
            operators.declare(static_cast<int>(terms.value(part(0))), terms.name(part(1)), terms.name(name));
        }
    } else if (terms.is(directive, "mode", 2) && terms.is(part(0), "/", 2)) {
        declareMode(terms.argument(part(0), 0), membersOf(part(1)));
    } else if (terms.is(directive, "mode", 1)) {
        for (const Id pattern : membersOf(part(0)))
            declareMode(pattern, terms.argumentsOf(pattern));
    } else if (terms.is(directive, "dynamic", 1) || terms.is(directive, "table", 1)) {
        for (const Id each : membersOf(part(0))) {
            if (terms.is(each, "/", 2) && isAtom(terms.argument(each, 0)) && isSmall(terms.argument(each, 1))) {
                const std::vector<Id> blanks(terms.value(terms.argument(each, 1)), each);
                predicates[predicateOf(terms.make(terms.functor(terms.argument(each, 0)), blanks))].declared = true;
            } else if (!terms.is(each, "//", 2) && !terms.is(each, "as", 2)) {
                throw InputError("A predicate is declared by name and arity, not as " + text(each, sentence.names) +
                                 ".");
            }
        }
    }
}

void Program::addLibrary() {
    Reader reader(UR"(member(X, [X|_]). member(X, [_|T]) :- member(X, T).
                      append([], L, L). append([H|T], L, [H|R]) :- append(T, L, R).
                      select(X, [X|T], T). select(X, [H|T], [H|R]) :- select(X, T, R).)",
                  terms, operators);
    while (auto base = reader.next()) {
        Sentence step = reader.next().value();
        base->offset = step.offset = fromLibrary;
        if (predicates[predicateOf(base->term)].clauses.empty()) {
            addSentence(*base);
            addSentence(step);
        }
    }
}

std::optional<InputError> Program::cycleOfNegation() const {
    std::vector<Strata::Edge> edges;
    for (const Clause& clause : clauses)
        for (const Literal& literal : clause.body)
            if (literal.predicate >= 0)
                edges.push_back({clause.predicate, literal.predicate, literal.kind == Literal::Kind::Not});
    const std::vector<int> cycle = Strata(static_cast<int>(predicates.size()), edges).cycle;
    if (cycle.empty())
        return std::nullopt;
    std::vector<std::string> names;
    for (const int predicate : cycle)
        if (!predicates[predicate].auxiliary)
            names.push_back(predicates[predicate].indicator);
    const auto negates = [&](int clause) {
        return std::ranges::any_of(clauses[clause].body, [&](const Literal& literal) {
            return literal.kind == Literal::Kind::Not && literal.predicate == cycle[1 % cycle.size()];
        });
    };
    return InputError("The program is not stratified: " + names.at(0) +
                          " depends on its own negation, by the cycle " + joined(names, " → ") + " → " + names[0] +
                          ".",
                      clauses[*std::ranges::find_if(predicates[cycle[0]].clauses, negates)].offset + 1);
}

std::vector<int> Program::reachable() const {
    std::vector<int> found{numbers_.at(keyOf(terms.functor(query), terms.arity(query)))};
    std::vector<bool> seen(predicates.size());
    for (std::size_t at = 0; at < found.size(); ++at) {
        for (const int clause : predicates[found[at]].clauses) {
            for (const Literal& literal : clauses[clause].body) {
                if (literal.predicate >= 0 && !seen[literal.predicate]) {
                    seen[literal.predicate] = true;
                    found.push_back(literal.predicate);
                }
            }
        }
    }
    return found;
}

void Program::ask(const std::string& text) {
    Reader reader(decodeUtf8(toNfc(text)), terms, operators);
    const std::optional<Sentence> sentence = reader.next(false);
    if (!sentence)
        throw InputError("Give a goal, as in path(a, X).");
    if (const auto more = reader.next(false))
        throw InputError("Give one query. Its goals stand between commas.", more->offset + 1);
    goal = terms.is(sentence->term, "?-", 1) ? terms.argument(sentence->term, 0) : sentence->term;
    try {
        query = addAuxiliary(goal, {goal}, {.predicate = -1, .names = sentence->names, .offset = fromLibrary});
    } catch (const Stopped& stop) {
        throw InputError("In the query " + std::string(stop.what()) + ".");
    }
    predicates[predicateOf(query)].mode.assign(terms.arity(query), '-');
    for (const int called : reachable()) {
        const std::string& name = predicates[called].indicator;
        if (!predicates[called].clauses.empty() || predicates[called].declared)
            continue;
        if (isUnsupported(name))
            throw InputError(refusalOf(name));
        const auto near = std::ranges::find_if(predicates, [&](const Predicate& other) {
            return !other.clauses.empty() && !other.auxiliary &&
                   editDistance(decodeUtf8(other.indicator), decodeUtf8(name)) == 1;
        });
        throw InputError("The program has no clause for " + name + ", and it is not a supported built-in. " +
                         (near != predicates.end() ? "There is " + near->indicator + "."
                                                   : "If it is meant to be empty, write :- dynamic " + name + "."));
    }
}

} // namespace lambent::prolog
