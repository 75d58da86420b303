#include "core/rules/deduction/to_datalog.h"

#include "core/support/text.h"

#include <algorithm>
#include <span>
#include <unordered_map>

namespace lambent::prolog {
namespace {

using datalog::Atom;

class Translator {
public:
    Translator(const std::shared_ptr<Program>& source, AsDatalog& out)
        : source_(source), terms_(&source->terms), out_(&out) {}

    void translate() {
        const std::vector<int> called = source_->reachable();
        for (const int predicate : called) {
            const std::vector<int>& clauses = source_->predicates[predicate].clauses;
            const std::string& indicator = source_->predicates[predicate].indicator;
            const std::size_t slash = indicator.rfind('/');
            const bool derived = std::ranges::any_of(clauses, [&](int clause) {
                return !source_->clauses[clause].body.empty() || !terms_->isGround(source_->clauses[clause].head);
            });
            numbers_[indicator] =
                out_->program.addPredicate(source_->text(terms_->make(indicator.substr(0, slash))),
                                           std::stoi(indicator.substr(slash + 1)), derived);
        }
        const Clause& query = source_->clauses[source_->predicates[called[0]].clauses[0]];
        const std::vector<Literal>& goals = query.body;
        // A query that only renames a predicate needs no copy of its facts.
        const bool renames = goals.size() == 1 && goals[0].kind == Literal::Kind::Call &&
                             terms_->arity(goals[0].atom) == terms_->arity(query.head) &&
                             atomOf(goals[0].atom, query).arguments == atomOf(query.head, query).arguments;
        out_->program.goals = {renames ? numbers_.at(terms_->indicator(goals[0].atom)) : 0};
        out_->hasConstants = !renames;
        for (const int predicate : std::span(called).subspan(renames ? 1 : 0))
            for (const int clause : source_->predicates[predicate].clauses)
                add(source_->clauses[clause]);
    }

private:
    Atom atomOf(Id term, const Clause& clause) const {
        Atom atom{numbers_.at(terms_->indicator(term))};
        for (int place = 0; place < terms_->arity(term); ++place) {
            const Id argument = terms_->argument(term, place);
            if (!terms_->isVariable(argument) && !terms_->isGround(argument))
                throw InputError("The term " + shortened(source_->text(argument, clause.names), 40) +
                                 " has a variable under a function symbol.");
            atom.arguments.push_back(terms_->isVariable(argument) ? ~terms_->number(argument) : argument);
        }
        return atom;
    }

    /// The atom for a built-in. An equation becomes a relation with the one rule X = X; any other built-in becomes
    /// a test on values that are already known.
    Atom builtinOf(const Literal& literal, const Clause& clause) {
        const bool equation = literal.builtin->mode == "??";
        const auto [entry, fresh] = numbers_.try_emplace(terms_->indicator(literal.atom));
        if (fresh) {
            entry->second = out_->program.addPredicate(equation ? "=" : terms_->name(literal.atom),
                                                       terms_->arity(literal.atom), equation);
            out_->program.predicates[entry->second].isEquation = equation;
            if (equation)
                out_->program.addRule({{entry->second, {~0, ~0}}, {}, {"X"}});
            out_->program.predicates[entry->second].holds = [source = source_,
                                                             literal](const std::vector<int>& values) {
                Budget budget;
                Bindings bindings(source->terms, budget);
                return literal.builtin->run(bindings,
                                            {source->terms.make(source->terms.functor(literal.atom), values)});
            };
        }
        Atom atom = atomOf(literal.atom, clause);
        atom.kind = equation ? Atom::Kind::Positive : Atom::Kind::Test;
        return atom;
    }

    /// The atom for the negated literal at `place`. Variables that occur only under negations are first projected
    /// away, by a new predicate.
    Atom negationOf(std::size_t place, const Clause& clause) {
        std::vector<int> elsewhere;
        terms_->collect(clause.head, elsewhere);
        for (std::size_t other = 0; other < clause.body.size(); ++other)
            if (other != place && clause.body[other].kind != Literal::Kind::Not)
                terms_->collect(clause.body[other].atom, elsewhere);
        const Atom whole = atomOf(clause.body[place].atom, clause);
        Atom atom = whole;
        if (std::erase_if(atom.arguments, [&](int argument) {
                return argument < 0 && std::ranges::count(elsewhere, ~argument) == 0;
            }) > 0) {
            datalog::Program& program = out_->program;
            atom.predicate = program.addPredicate("some" + std::to_string(program.predicates.size()),
                                                  static_cast<int>(atom.arguments.size()), true);
            program.addRule({atom, {whole}, clause.names});
        }
        atom.kind = Atom::Kind::Negative;
        return atom;
    }

    void add(const Clause& clause) {
        datalog::Rule rule{atomOf(clause.head, clause), {}, clause.names};
        for (std::size_t place = 0; place < clause.body.size(); ++place) {
            const Literal& literal = clause.body[place];
            if (literal.kind == Literal::Kind::Once)
                throw InputError("solve_once/1 depends on the order of the search.");
            rule.body.push_back(literal.builtin != nullptr           ? builtinOf(literal, clause)
                                : literal.kind == Literal::Kind::Not ? negationOf(place, clause)
                                                                     : atomOf(literal.atom, clause));
        }
        if (out_->program.predicates[rule.head.predicate].derived)
            out_->program.addRule(std::move(rule));
        else
            out_->database.push_back(std::move(rule.head));
    }

    std::shared_ptr<Program> source_;
    Terms* terms_;
    AsDatalog* out_;
    std::unordered_map<std::string, int> numbers_;
};

} // namespace

AsDatalog::AsDatalog(const std::shared_ptr<Program>& source) {
    program.nameOfConstant = [source](int constant) {
        std::string text;
        if (source->terms.arity(constant) == 0)
            return source->text(constant);
        withTermStack([&] { text = source->text(constant); });
        return text;
    };
    Translator(source, *this).translate();
}

} // namespace lambent::prolog
