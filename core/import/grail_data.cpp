#include "core/import/grail_data.h"

#include "core/import/conversion.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <numeric>
#include <set>
#include <utility>

namespace lambent {
namespace {

using prolog::Terms;

constexpr int deepestInGrail = 400;

/// A quick test that two terms cannot unify: their functors differ.
bool differ(const Terms& terms, prolog::Id a, prolog::Id b) {
    return terms.isCompound(a) && terms.isCompound(b) && terms.functor(a) != terms.functor(b);
}

/// Writes Grail's lambda, appl, quant and bool as a term. Any other functor is a constant with its arguments.
class GrailMeaning {
public:
    explicit GrailMeaning(const GrailData& data) : data_(&data), terms_(&data.terms) {}

    /// Reads the term twice. The first pass only collects the constants, so that no variable is given a constant's
    /// name.
    std::string run(prolog::Id id) {
        read(id, 0);
        variables_.clear();
        free_.clear();
        names_ = 0;
        parts_ = 0;
        const std::string term = toString(read(id, 0)).value();
        return free_.empty() ? term : "fresh " + joined({free_.begin(), free_.end()}, " ") + ". " + term;
    }

private:
    Term constant(const std::string& text) {
        static const std::map<std::string, std::string> signs{
            {"&", "and"},  {"/\\", "and"}, {"\\/", "or"},   {"->", "implies"}, {"=", "eq"},   {"\\=", "neq"},
            {"<", "lt"},   {">", "gt"},    {"=<", "leq"},   {">=", "geq"},     {"+", "plus"}, {"-", "minus"},
            {"[]", "nil"}, {".", "cons"},  {"[|]", "cons"}, {"?", "unknown"}};
        const auto sign = signs.find(text);
        return Term::constant(*constants_
                                   .insert(sign == signs.end() ? (constantFor(text) == "_" ? convertedConstant(text)
                                                                                           : constantFor(text))
                                                               : sign->second)
                                   .first);
    }

    std::string variable(prolog::Id id) {
        std::string& name = variables_[id];
        while (name.empty() || constants_.contains(name))
            name = variableName(names_++);
        return name;
    }

    Term read(prolog::Id id, int depth) {
        if (depth > deepestInGrail || ++parts_ > 20'000)
            throw InputError("Its meaning has more than 400 levels or 20,000 parts.");
        if (terms_->isVariable(id) && std::ranges::count(bound_, id) == 0)
            free_.insert(variable(id));
        if (terms_->isVariable(id))
            return Term::variable(variable(id));
        if (terms_->arity(id) == 0)
            return constant(data_->textOf(id));

        const auto part = [&](int index) { return read(terms_->argument(id, index), depth + 1); };
        const auto bound = [&](int index) {
            const std::string name = variable(terms_->argument(id, index));
            bound_.push_back(terms_->argument(id, index));
            const Term body = part(index + 1);
            bound_.pop_back();
            return Term::abstraction(name, body);
        };
        if (terms_->is(id, "lambda", 2) && terms_->isVariable(terms_->argument(id, 0)))
            return bound(0);
        if (terms_->is(id, "quant", 3) && terms_->isVariable(terms_->argument(id, 1)))
            return Term::application(part(0), bound(1));
        if (terms_->is(id, "pi1", 1) || terms_->is(id, "fst", 1))
            return Term::first(part(0));
        if (terms_->is(id, "pi2", 1) || terms_->is(id, "snd", 1))
            return Term::second(part(0));

        std::vector<Term> parts;
        parts.reserve(static_cast<std::size_t>(terms_->arity(id)) + 1);
        for (int index = 0; index < terms_->arity(id); ++index)
            parts.push_back(part(index));
        if (terms_->is(id, "pair", 2))
            return Term::pair(parts[0], parts[1]);
        if (terms_->is(id, "bool", 3))
            std::swap(parts[0], parts[1]);
        else if (!terms_->is(id, "appl", 2))
            parts.insert(parts.begin(), constant(terms_->name(id)));
        if (parts.size() > deepestInGrail)
            throw InputError("Its meaning has a functor with more than 400 arguments.");
        return std::accumulate(parts.begin() + 1, parts.end(), parts[0], Term::application);
    }

    const GrailData* data_;
    const Terms* terms_;
    std::set<std::string> constants_;
    std::map<prolog::Id, std::string> variables_;
    std::vector<prolog::Id> bound_;
    std::set<std::string> free_; // free variables, which are fresh at each use of the entry
    std::size_t names_ = 0;
    int parts_ = 0;
};

} // namespace

void GrailData::add(Id sentence, std::size_t line) {
    const bool rule = terms.is(sentence, ":-", 2);
    Id head = rule ? terms.argument(sentence, 0) : sentence;
    if (terms.is(head, "lex", 2)) // the word is its own meaning
        head = terms.make("lex", {terms.argument(head, 0), terms.argument(head, 1), terms.argument(head, 0)});
    if (terms.isCompound(head))
        clauses_[terms.indicator(head)].push_back(
            {head, rule ? terms.argument(sentence, 1) : terms.make("true"), terms.variables(sentence), line});
}

std::map<std::string, std::size_t> GrailData::unread() const {
    std::map<std::string, std::size_t> lines;
    for (const auto& [indicator, clauses] : clauses_)
        if (!read_.contains(indicator))
            lines.emplace(indicator, clauses.front().line);
    return lines;
}

const std::vector<GrailData::Clause>& GrailData::clausesOf(const std::string& indicator) const {
    read_.insert(indicator);
    static const std::vector<Clause> none;
    const auto found = clauses_.find(indicator);
    return found == clauses_.end() ? none : found->second;
}

template <class Work>
auto GrailData::limited(const Work& work) {
    whole_.check();
    whole_.hold(terms.bytes());
    budget_ = Budget().withSteps(limits::stepsForGrailEntry);
    try {
        return work();
    } catch (const Stopped&) {
        throw InputError("Its macros or its clauses do not come to an end.");
    }
}

/// Solves the goals depth first, and adds the answers to `search`. `goals` is a stack: its last goal is solved
/// first.
void GrailData::solve(std::vector<prolog::Ref> goals, prolog::Bindings bindings, int depth, Search& search) {
    budget_.spend(20 + 10 * static_cast<std::uint64_t>(depth));
    if (depth > deepestInGrail)
        throw Stopped("too deep");
    if (goals.empty()) {
        search.found.push_back(bindings.copy(search.answer));
        return;
    }
    const prolog::Ref goal = bindings.resolve(goals.back());
    goals.pop_back();
    const auto goOn = [&](prolog::Bindings with, std::initializer_list<prolog::Ref> first) {
        std::vector<prolog::Ref> next = goals;
        next.insert(next.end(), first);
        if (search.found.size() < search.most)
            solve(std::move(next), std::move(with), depth + 1, search);
    };
    if (terms.is(goal.term, ",", 2)) {
        goOn(bindings, {bindings.argument(goal, 1), bindings.argument(goal, 0)});
    } else if (terms.is(goal.term, ";", 2) || terms.is(goal.term, "|", 2)) {
        goOn(bindings, {bindings.argument(goal, 0)});
        goOn(bindings, {bindings.argument(goal, 1)});
    } else if (terms.is(goal.term, "true", 0) || terms.is(goal.term, "=", 2)) {
        if (terms.arity(goal.term) == 0 || bindings.unify(bindings.argument(goal, 0), bindings.argument(goal, 1)))
            goOn(bindings, {});
    } else if (!terms.isCompound(goal.term) || clausesOf(terms.indicator(goal.term)).empty()) {
        throw InputError("It is computed by " +
                         (terms.isCompound(goal.term) ? terms.indicator(goal.term) : "a variable") +
                         ", which is not run.");
    } else {
        for (const Clause& clause : clausesOf(terms.indicator(goal.term))) {
            if (terms.arity(goal.term) > 0 &&
                differ(terms, bindings.argument(goal, 0).term, terms.argument(clause.head, 0)))
                continue;
            prolog::Bindings with = bindings;
            const int frame = with.open(clause.variables);
            budget_.spend(static_cast<std::uint64_t>(frame + clause.variables) / 8);
            if (search.found.size() < search.most && with.unify(goal, {clause.head, frame}))
                goOn(std::move(with), {{clause.body, frame}});
        }
    }
}

std::vector<prolog::Id> GrailData::instancesOf(const Clause& clause) {
    return limited([&] {
        prolog::Bindings bindings(terms, budget_);
        const int frame = bindings.open(clause.variables);
        Search search{{clause.head, frame}, std::numeric_limits<std::size_t>::max()};
        solve({{clause.body, frame}}, bindings, 0, search);
        return search.found;
    });
}

std::optional<prolog::Id> GrailData::firstOf(Id goal) {
    if (clausesOf(terms.indicator(goal)).empty())
        return std::nullopt;
    prolog::Bindings bindings(terms, budget_);
    Search search{bindings.fresh(goal), 1};
    solve({search.answer}, bindings, 0, search);
    return search.found.empty() ? std::nullopt : std::optional(search.found[0]);
}

std::optional<prolog::Id> GrailData::replacement(const std::string& predicate, Id formula) {
    const auto found = firstOf(terms.make(predicate, {formula, terms.variable(0)}));
    return found ? std::optional(terms.argument(*found, 1)) : std::nullopt;
}

/// Expands one macro, in Grail's own order: outermost first, then leftmost. Nothing if no step applies.
std::optional<prolog::Id> GrailData::rewritten(Id formula, int depth) {
    budget_.spend(100);
    if (depth > deepestInGrail)
        throw Stopped("too deep");
    if (const auto known = rewritings_.find(formula); known != rewritings_.end())
        return known->second;
    std::optional<Id> next = replacement("macro", formula);
    if (!next && terms.arity(formula) == 0)
        next = terms.make("lit", {formula});
    const bool binary = terms.is(formula, "dr", 3) || terms.is(formula, "dl", 3) || terms.is(formula, "p", 3);
    const bool unary = terms.is(formula, "dia", 2) || terms.is(formula, "box", 2);
    for (int index = 1; !next && (binary || unary) && index < terms.arity(formula); ++index) {
        std::vector<Id> parts = terms.argumentsOf(formula);
        if (const auto part = rewritten(parts[index], depth + 1)) {
            parts[index] = *part;
            next = terms.make(terms.functor(formula), parts);
        }
    }
    return rewritings_[formula] = next;
}

Category GrailData::categoryOf(Id formula) {
    return limited([&] {
        for (bool translating = true;;) {
            if (!terms.isGround(formula))
                throw InputError("Its formula has variables, which need unification.");
            budget_.spend(400);
            const auto next = translating ? replacement("translate_form", formula) : rewritten(formula, 0);
            if (!next && !std::exchange(translating, false))
                return plainCategory(formula, 0);
            formula = next.value_or(formula);
        }
    });
}

Category GrailData::atomOf(Id atom) const {
    Category category{.name = constantFor(terms.arity(atom) == 0 ? textOf(atom) : terms.name(atom))};
    std::vector<Id> open{atom};
    while (!open.empty()) {
        const Id part = open.back();
        open.pop_back();
        if (part != atom)
            category.features.push_back(
                terms.is(part, "-", 2) ? "-"
                                       : constantFor(terms.arity(part) == 0 ? textOf(part) : terms.name(part)));
        if (category.features.size() > 50)
            throw InputError("An atom has more than 50 features.");
        for (int index = terms.arity(part); index-- > 0;)
            open.push_back(terms.argument(part, index));
    }
    return category;
}

Category GrailData::plainCategory(Id formula, int depth) const {
    if (terms.is(formula, "lit", 1))
        return atomOf(terms.argument(formula, 0));
    if (terms.is(formula, "dia", 2) || terms.is(formula, "box", 2))
        throw InputError("Its formula has ◇ or □.");
    const bool under = terms.is(formula, "dl", 3);
    if (depth > deepestInGrail || (!under && !terms.is(formula, "dr", 3) && !terms.is(formula, "p", 3)))
        throw InputError(shortened(terms.indicator(formula), 40) + " is neither a connective nor a macro.");
    return Category::of(under                        ? Connective::Under
                        : terms.name(formula) == "p" ? Connective::Product
                                                     : Connective::Over,
                        plainCategory(terms.argument(formula, under ? 2 : 1), depth + 1),
                        plainCategory(terms.argument(formula, under ? 1 : 2), depth + 1),
                        textOf(terms.argument(formula, 0)));
}

std::string GrailData::meaningOf(Id term) {
    return GrailMeaning(*this).run(term);
}

std::string GrailData::textOf(Id term) const {
    if (terms.kind(term) == Terms::Kind::Integer)
        return std::to_string(terms.value(term));
    if (terms.isVariable(term))
        throw InputError("It has a variable in place of a name.");
    if (terms.arity(term) == 0)
        return terms.name(term);
    std::u32string letters;
    for (; terms.arity(term) == 2 && terms.kind(terms.argument(term, 0)) == Terms::Kind::Integer;
         term = terms.argument(term, 1))
        letters +=
            static_cast<char32_t>(std::clamp<std::int64_t>(terms.value(terms.argument(term, 0)), ' ', 0xD7FF));
    if (!terms.is(term, "[]", 0))
        throw InputError("It has a compound term in place of a name.");
    return encodeUtf8(letters);
}

} // namespace lambent
