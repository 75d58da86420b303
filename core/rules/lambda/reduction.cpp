// Reduces parsing and generation with a context-free λ-term grammar to a Datalog query (Kanazawa, sections 3 and
// 6). Each nonterminal and each constant becomes a predicate, with one argument for each atom of its type. The
// principal typing of a rule's term gives a Datalog rule, whose variables are the atomic types. The principal
// typing of the input gives the database and the query, in which the atomic types are constants; for a sentence
// they are the positions between its words. Where a grammar copies strings, the database is instead a tree
// automaton that accepts the trees whose leaves spell the sentence.
//
// Invariant: the derivations of the query match the grammar's derivations of the input one for one. This needs
// every rule's term to be almost linear (each variable is used, and only one of atomic type more than once), so any
// other rule is refused.

#include "core/rules/lambda/reduction.h"

#include "core/lexicon/words.h"
#include "core/rules/lambda/principal.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>
#include <set>
#include <utility>

namespace lambent::acg {

using datalog::Atom;

int Synchronous::nonterminal(const std::string& name) {
    for (int number = static_cast<int>(numbers.size()); number < std::ssize(nonterminals); ++number)
        numbers.emplace(nonterminals[number], number);
    const auto [entry, fresh] = numbers.try_emplace(name, static_cast<int>(nonterminals.size()));
    if (fresh)
        nonterminals.push_back(name);
    return entry->second;
}

Type Synchronous::typeOf(const Side& side, const Rule& rule) const {
    std::vector<Type> premises;
    std::ranges::transform(rule.body, std::back_inserter(premises), [&](int each) { return side.types[each]; });
    return Type::taking(premises, side.types[rule.head]);
}

namespace {

/// The words of a string that is written as a term, as ACGtk's users do: John + loves + Mary.
std::vector<std::string> wordsOfTerm(const Side& side, const Term& term) {
    Inference inference;
    const Type type = inference.resolved(inference.of(term, side.signature));
    try {
        Budget budget = Budget().withSteps(limits::stepsToReadInput);
        if (const auto words = LongForm(term, type, side.signature, budget).words(); words && type.isString())
            return *words;
    } catch (const Stopped&) {
        throw InputError("The term is too large.");
    }
    throw InputError("The term is not a string of words.");
}

/// The words of a sentence, with each defined constant replaced by its own words. An input that cannot be read as a
/// sentence is tried as a term; if that fails too, the first error is thrown.
std::vector<std::string> wordsOfSentence(const Side& side, const std::string& input) {
    const auto known = side.words ? side.words : std::make_shared<const WordList>(wordListOf(side));
    std::vector<std::string> words;
    try {
        for (const int place : known->placesOf(input)) {
            if (const std::string& word = (*known)[place]; side.signature.definitions.contains(word))
                std::ranges::copy(wordsOfTerm(side, Term::constant(word)), std::back_inserter(words));
            else
                words.push_back(word);
        }
    } catch (const InputError& asSentence) {
        try {
            if (side.read)
                return wordsOfTerm(side, side.read(input));
        } catch (const InputError&) {
            throw InputError(asSentence);
        }
        throw;
    }
    return words;
}

} // namespace

WordList wordListOf(const Side& side) {
    std::vector<std::string> known;
    for (const auto& [name, type] : side.signature.constants)
        if (side.shape == Side::Shape::Yields ? type.isAtom() && name != emptiness : type.isString())
            known.push_back(name);
    return WordList(known);
}

std::vector<std::string> wordsOf(const Side& side, const std::string& input) {
    constexpr std::size_t mostWords = 5000;
    std::vector<std::string> words;
    if (side.signature.definitions.contains("+") && input.find('+') != std::string::npos)
        words = wordsOfTerm(side, side.read(input));
    else if (trimmed(input) != emptiness)
        words = wordsOfSentence(side, input);
    if (words.size() > mostWords)
        throw InputError("The sentence has more than 5,000 words, which is the limit.");
    return words;
}

Term termOf(const Side& side, int goal, const std::string& input) {
    Term term = side.read(input);
    Inference inference;
    inference.require(inference.of(term, side.signature), inference.of(side.types[goal]), "The term");
    return term;
}

Reduction::Reduction(const Synchronous& grammar, const Side& side, Budget& budget, std::string* explanation)
    : side_(&side) {
    addNonterminals(grammar);
    for (std::size_t index = 0; index < grammar.rules.size(); ++index)
        addRule(grammar, index, budget, explanation);
}

Reduction::Reduction(const Synchronous& grammar, const Side& side, const RuleIndex& index, const std::string& input,
                     int goal, Budget& budget)
    : side_(&side) {
    addNonterminals(grammar);
    read(input, goal, budget);
    std::set<std::string> present;
    for (const auto& [name, predicate] : constants_)
        present.insert(name);
    const std::vector<datalog::Rule> query = std::exchange(program.rules, {});
    chosen = index.rulesFor(present);
    for (const int rule : chosen)
        addRule(grammar, static_cast<std::size_t>(rule), budget, nullptr);
    for (const datalog::Rule& rule : query)
        program.addRule(rule);
}

void Reduction::addNonterminals(const Synchronous& grammar) {
    program.ordered = false;
    program.nameOfConstant = [](int constant) { return std::to_string(constant); };
    for (std::size_t index = 0; index < grammar.nonterminals.size(); ++index)
        program.addPredicate(grammar.nonterminals[index], side_->types[index].atoms(), true);
}

void Reduction::addRule(const Synchronous& grammar, std::size_t index, Budget& budget, std::string* explanation) {
    const Side& side = *side_;
    const Synchronous::Rule& source = grammar.rules[index];
    const LongForm form(side.terms[index], grammar.typeOf(side, source), side.signature, budget);
    const Principal typing(form, budget);
    if (!typing.fault().empty())
        throw InputError("The rule " + source.text + " is not almost linear in its " + side.name + ": " +
                         typing.fault() + ".");
    const auto atomOf = [](int predicate, const Type& type) {
        Atom atom{predicate, Principal::reversed(type)};
        std::ranges::transform(atom.arguments, atom.arguments.begin(), std::bit_not());
        return atom;
    };
    const Type whole = typing.typeOfTerm(0, source.body.size());
    datalog::Rule rule{atomOf(source.head, whole)};
    std::vector<std::string> context;
    const auto assume = [&](const std::string& name, int predicate, int node) {
        rule.body.push_back(atomOf(predicate, typing.typeOfHead(node)));
        if (explanation != nullptr)
            context.push_back(name + " : " + typing.typeOfHead(node).text());
    };
    for (int place = 0; place < std::ssize(source.body); ++place)
        assume("X" + std::to_string(place + 1), source.body[place], typing.useOf(place));
    for (const int node : typing.constants())
        assume(form.nodes[node].constant, predicateOf(form.nodes[node].constant), node);
    while (std::ssize(rule.names) < typing.atoms())
        rule.names.push_back("p" + std::to_string(rule.names.size() + 1));
    if (explanation != nullptr)
        *explanation += joined(
            {source.text, "  term     " + toString(form.term(source.body.size()), Alphabet::Unicode).value_or("…"),
             "  typing   " + joined(context, ", ") + (context.empty() ? "⊢ " : " ⊢ ") + whole.text(),
             "  Datalog  " + program.text(rule), "\n"},
            "\n");
    program.addRule(std::move(rule));
}

int Reduction::predicateOf(const std::string& constant) {
    const auto [entry, fresh] = constants_.try_emplace(constant);
    if (fresh)
        entry->second = program.addPredicate(constant, side_->signature.constants.at(constant).atoms(), false);
    return entry->second;
}

void Reduction::ask(std::vector<Atom> body) {
    program.goals = {program.addPredicate("goal", 0, true)};
    program.addRule({{program.goals[0]}, std::move(body), {"x"}});
}

void Reduction::read(const std::string& input, int goal, Budget& budget) {
    if (side_->shape == Side::Shape::Yields)
        readYield(wordsOf(*side_, input), goal, budget);
    else if (side_->isString(goal))
        readWords(wordsOf(*side_, input), goal);
    else
        readTerm({termOf(*side_, goal, input), side_->types[goal], side_->signature, budget}, goal, budget);
}

// The query leaves its end position to a last fact, end(n), so that the words can be scanned one at a time.
void Reduction::readWords(const std::vector<std::string>& words, int goal) {
    scanned = true;
    for (int at = 0; at < std::ssize(words); ++at)
        database.push_back({predicateOf(words[at]), {at, at + 1}});
    const int end = program.addPredicate("end", 1, false);
    database.push_back({end, {static_cast<int>(words.size())}});
    ask({{goal, {0, ~0}}, {end, {~0}}});
}

// The database is a bottom-up tree automaton. It has one state for each different substring of the words, so it is
// deterministic.
void Reduction::readYield(const std::vector<std::string>& words, int goal, Budget& budget) {
    const std::size_t length = words.size();
    const int join = predicateOf(joining);
    budget.hold(40 * length * length);
    std::vector states(length + 1, std::vector<int>(length + 1));
    Tuples longer;
    database = {{predicateOf(emptiness), {0}}, {join, {0, 0, 0}}};
    for (std::size_t from = length; from-- > 0;) {
        for (std::size_t to = from + 1; to <= length; ++to) {
            const int last = predicateOf(words[to - 1]);
            const auto [number, fresh] = longer.add(std::array{states[from][to - 1], last});
            const int state = states[from][to] = number + 1;
            if (fresh && to == from + 1)
                database.push_back({last, {state}});
            for (std::size_t cut = from; fresh && cut <= to; ++cut)
                database.push_back({join, {state, states[cut][to], states[from][cut]}});
            budget.spend(20 * (to - from));
            budget.hold(3 * sizeof(Atom) * database.size());
        }
    }
    ask({{goal, {states[0][length]}}});
}

void Reduction::readTerm(const LongForm& form, int goal, Budget& budget) {
    const Principal typing(form, budget);
    if (!typing.fault().empty()) {
        whyNoTerm = "No almost linear grammar derives this term: " + typing.fault() + ".";
        return;
    }
    const auto fromOne = [](const Type& type) {
        std::vector<int> atoms = Principal::reversed(type);
        std::ranges::for_each(atoms, [](int& atom) { ++atom; });
        return atoms;
    };
    for (const int node : typing.constants())
        database.push_back({predicateOf(form.nodes[node].constant), fromOne(typing.typeOfHead(node))});
    ask({{goal, fromOne(typing.typeOfTerm(0))}});
}

datalog::Program Reduction::neededProgram() const {
    std::vector<bool> present(program.predicates.size());
    for (const Atom& fact : database)
        present[fact.predicate] = true;
    datalog::Program needed = program;
    std::erase_if(needed.rules, [&](const datalog::Rule& rule) {
        return std::ranges::any_of(rule.body, [&](const Atom& atom) {
            return !present[atom.predicate] && !program.predicates[atom.predicate].derived;
        });
    });
    return needed;
}

} // namespace lambent::acg
