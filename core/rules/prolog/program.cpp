#include "core/rules/prolog/program.h"

#include "core/rules/prolog/writer.h"
#include "core/support/strata.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>

namespace lambent::prolog {
namespace {

/// The offset of a clause that is not in the program's text: one of the library, or the query.
constexpr std::size_t fromLibrary = std::string::npos;

/// Whether the goal loads or changes a program. After "?-", such a goal is a directive and not an example.
bool changesProgram(const Terms& terms, Id goal) {
    static const std::vector<std::string> names =
        splitAtSpaces("op [|] consult ensure_loaded load_files use_module include dynamic assert asserta assertz "
                      "retract retractall");
    return terms.arity(goal) > 0 && std::ranges::count(names, terms.name(goal)) > 0;
}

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
        if (changesProgram(terms, terms.argument(term, 0)))
            addDirective(terms.argument(term, 0), sentence);
        else
            examples.push_back({text(terms.argument(term, 0), sentence.names), sentence.offset});
    } else if (terms.is(term, "-->", 2)) {
        addGrammarRule(sentence);
    } else if (terms.is(term, ":-", 2)) {
        addClause(terms.argument(term, 0), terms.argument(term, 1), sentence);
    } else {
        if (terms.is(term, "mode", 2) && terms.is(terms.argument(term, 0), "/", 2))
            addDirective(term, sentence);
        addClause(term, terms.make("true"), sentence);
    }
}

/// Adds a rule with "-->" as a clause. A head of the form "name, [words]" pushes those words back in front of the
/// remaining input.
void Program::addGrammarRule(Sentence rule) {
    const Id written = terms.argument(rule.term, 0);
    const bool pushes = terms.is(written, ",", 2);
    const Id name = pushes ? terms.argument(written, 0) : written;
    const Id back = pushes ? terms.argument(written, 1) : terms.make("[]");
    if (!terms.is(back, "[|]", 2) && !terms.is(back, "[]", 0) && terms.kind(back) != Terms::Kind::String)
        throw InputError("Only a list of words can follow the comma in the head of a grammar rule.");
    const Id from = newVariable(rule.names);
    const Id to = newVariable(rule.names);
    const Id rest = pushes ? newVariable(rule.names) : to;
    const Id head = phrase(name, from, to, rule.names);
    Id body = phrase(terms.argument(rule.term, 1), from, rest, rule.names);
    if (pushes)
        body = terms.make(",", {body, phrase(back, to, rest, rule.names)});
    addClause(head, body, std::move(rule));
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
