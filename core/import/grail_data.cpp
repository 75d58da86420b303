#include "core/import/grail_data.h"

#include "core/import/grail_features.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <set>
#include <utility>

namespace lambent {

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

std::vector<prolog::Id> GrailData::allHeads() const {
    std::vector<Id> heads;
    for (const auto& [indicator, clauses] : clauses_)
        std::ranges::transform(clauses, std::back_inserter(heads), &Clause::head);
    return heads;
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

std::vector<prolog::Id> GrailData::instancesOf(const Clause& clause) {
    return limited([&] {
        prolog::Bindings bindings(terms, budget_);
        const int frame = bindings.open(clause.variables);
        Search search{{clause.head, frame}, std::numeric_limits<std::size_t>::max()};
        solve({{{clause.body, frame}, outermost}}, bindings, 1, search);
        return search.found;
    });
}

std::optional<prolog::Id> GrailData::firstOf(Id goal) {
    if (clausesOf(terms.indicator(goal)).empty())
        return std::nullopt;
    prolog::Bindings bindings(terms, budget_);
    Search search{bindings.fresh(goal), 1};
    solve({{search.answer, outermost}}, bindings, 1, search);
    return search.found.empty() ? std::nullopt : std::optional(search.found[0]);
}

std::optional<prolog::Id> GrailData::answerTo(Id goal) {
    return limited([&] { return firstOf(goal); });
}

/// Turns each variable into a constant that no other has, or for `thaw` each such constant into a variable.
prolog::Id GrailData::converted(Id term, bool thaw, std::map<Id, Id>& known) {
    budget_.spend(10);
    if (thaw ? terms.is(term, frozenName, 1) : terms.isVariable(term)) {
        const auto [entry, fresh] = known.try_emplace(term);
        if (fresh)
            entry->second = thaw ? terms.variable(static_cast<int>(known.size()) - 1)
                                 : terms.make(std::string(frozenName), {terms.integer(frozen_++)});
        return entry->second;
    }
    if (terms.arity(term) == 0 || (!thaw && terms.isGround(term)))
        return term;
    std::vector<Id> parts = terms.argumentsOf(term);
    for (Id& part : parts)
        part = converted(part, thaw, known);
    return terms.make(terms.functor(term), parts);
}

prolog::Id GrailData::thawed(Id formula) {
    std::map<Id, Id> known;
    return limited([&] { return converted(formula, true, known); });
}

std::optional<prolog::Id> GrailData::replacement(const std::string& predicate, Id formula) {
    const Id goal = terms.make(predicate, {formula, terms.variable(0)});
    if (!replacements_.contains(goal))
        replacements_[goal] = firstOf(goal);
    std::map<Id, Id> known;
    const std::optional<Id> found = replacements_[goal];
    return found ? std::optional(converted(terms.argument(*found, 1), false, known)) : std::nullopt;
}

/// Expands one macro, in Grail's own order: outermost first, then leftmost. Nothing if no step applies.
std::optional<prolog::Id> GrailData::rewritten(Id formula, int depth) {
    budget_.spend(100);
    if (depth > deepestInGrail)
        throw Stopped("too deep");
    if (expanded_.contains(formula))
        return std::nullopt;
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
    if (!next)
        expanded_.insert(formula);
    return next;
}

prolog::Id GrailData::expanded(Id formula) {
    return limited([&] {
        std::map<Id, Id> known;
        frozen_ = 0;
        formula = converted(formula, false, known);
        for (bool translating = true;;) {
            budget_.spend(400);
            const auto next = translating ? replacement("translate_form", formula) : rewritten(formula, 0);
            if (!next && !std::exchange(translating, false))
                return formula;
            formula = next.value_or(formula);
        }
    });
}

Category GrailData::categoryOf(Id formula) {
    if (!features_)
        features_ = std::make_shared<GrailFeatures>(*this);
    Category category = plainCategory(expanded(formula), 0);
    nameFeatureVariables(category);
    return category;
}

Category GrailData::atomOf(Id atom) const {
    Category category{.name = constantFor(terms.arity(atom) == 0 ? textOf(atom) : terms.name(atom))};
    if (auto arguments = features_->argumentsOf(atom)) {
        category.features = std::move(*arguments);
        category.unifies = true;
        return category;
    }
    std::vector<Id> open{atom};
    while (!open.empty()) {
        const Id part = open.back();
        open.pop_back();
        if (terms.is(part, frozenName, 1))
            throw InputError("Its formula has a variable, and no clause of custom_first_order/4 passes that on.");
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
    if (terms.is(formula, frozenName, 1))
        throw InputError("It has a variable in place of a formula.");
    if (depth <= deepestInGrail && (terms.is(formula, "dia", 2) || terms.is(formula, "box", 2)))
        return Category::unary(terms.name(formula) == "dia" ? Connective::Diamond : Connective::Box,
                               plainCategory(terms.argument(formula, 1), depth + 1),
                               textOf(terms.argument(formula, 0)));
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

std::string GrailData::textOf(Id term) const {
    if (terms.kind(term) == prolog::Terms::Kind::Integer)
        return std::to_string(terms.value(term));
    if (terms.isVariable(term) || terms.is(term, frozenName, 1))
        throw InputError("It has a variable in place of a name.");
    if (terms.arity(term) == 0)
        return terms.name(term);
    std::u32string letters;
    for (; terms.arity(term) == 2 && terms.kind(terms.argument(term, 0)) == prolog::Terms::Kind::Integer;
         term = terms.argument(term, 1))
        letters +=
            static_cast<char32_t>(std::clamp<std::int64_t>(terms.value(terms.argument(term, 0)), ' ', 0xD7FF));
    if (!terms.is(term, "[]", 0))
        throw InputError("It has a compound term in place of a name.");
    return encodeUtf8(letters);
}

} // namespace lambent
