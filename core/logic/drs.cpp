#include "core/logic/drs.h"

#include "core/support/stack.h"

#include <algorithm>
#include <functional>
#include <map>
#include <numeric>
#include <ranges>
#include <set>

namespace lambent {
namespace {

int partsOfTerm(const Term& term) {
    return term.kind() == Term::Kind::Application || term.kind() == Term::Kind::Pair    ? 2
           : term.kind() == Term::Kind::Constant || term.kind() == Term::Kind::Variable ? 0
                                                                                        : 1;
}

/// The term with `change` applied to each of its parts.
Term withParts(const Term& term, const std::function<Term(const Term&)>& change) {
    if (partsOfTerm(term) == 0)
        return term;
    const Term first = change(term.part(0));
    switch (term.kind()) {
    case Term::Kind::Application: return Term::application(first, change(term.part(1)));
    case Term::Kind::Pair: return Term::pair(first, change(term.part(1)));
    case Term::Kind::Abstraction: return Term::abstraction(term.name(), first);
    default: return term.kind() == Term::Kind::First ? Term::first(first) : Term::second(first);
    }
}

/// Whether `test` holds of some subterm. They are tried from left to right, each before its parts.
bool anySubterm(const Term& term, const std::function<bool(const Term&)>& test) {
    for (std::vector<Term> pending{term}; !pending.empty();) {
        const Term next = pending.back();
        pending.pop_back();
        if (test(next))
            return true;
        for (int part = partsOfTerm(next); part-- > 0;)
            pending.push_back(next.part(part));
    }
    return false;
}

void forEachSubterm(const Term& term, const std::function<void(const Term&)>& visit) {
    anySubterm(term, [&](const Term& part) {
        visit(part);
        return false;
    });
}

bool isSameTerm(const Term& one, const Term& other) {
    if (one.kind() != other.kind() || one.size() != other.size() || one.name() != other.name())
        return false;
    for (int part = 0; part < partsOfTerm(one); ++part)
        if (!isSameTerm(one.part(part), other.part(part)))
            return false;
    return true;
}

Term call(const std::string& constant, const std::vector<Term>& arguments) {
    return applied(Term::constant(constant), arguments);
}

std::optional<std::vector<Term>> membersOfList(const Term& list) {
    std::vector<Term> members;
    for (Spine rest(list); !rest.is("nil", 0); rest = Spine(rest.arguments[1])) {
        if (!rest.is("cons", 2))
            return std::nullopt;
        members.push_back(rest.arguments[0]);
    }
    return members;
}

/// Grail wraps a referent in its sort, as in event(e).
Term bareReferent(const Term& referent) {
    const Spine spine(referent);
    return spine.is("event", 1) || spine.is("variable", 1) || spine.is("constant", 1) ? spine.arguments[0]
                                                                                      : referent;
}

void unite(Drs& drs, const Drs& more) {
    for (const auto list : {&Drs::referents, &Drs::conditions})
        for (const Term& member : more.*list)
            if (std::ranges::none_of(drs.*list, [&](const Term& known) { return isSameTerm(known, member); }))
                (drs.*list).push_back(member);
}

/// A DRS; or a complex condition, which then stands for a DRS that has nothing else.
std::optional<Drs> asDrs(const Term& term) {
    const Spine spine(term);
    if ((spine.is("implies", 2) || spine.is("or", 2) || spine.is("not", 1)) && hasDrs(term))
        return Drs{{}, {term}};
    return drsOf(term);
}

/// Reduces from the inside out. The presuppositions that are still floating are handed up in `floating`.
class DrsReducer {
public:
    Term run(const Term& term) {
        std::vector<Drs> floating;
        const Term body = reduce(term, floating);
        return under(floating, body);
    }

private:
    static Term under(const std::vector<Drs>& presupposed, const Term& body) {
        Drs all;
        for (const Drs& each : presupposed)
            unite(all, each);
        return presupposed.empty() ? body : call("presup", {all.term(), body});
    }

    /// Takes out of `floating` those that mention one of `bound`, or a referent of another that is taken out.
    static std::vector<Drs> heldBy(std::vector<Term> bound, std::vector<Drs>& floating) {
        std::vector<Drs> held;
        const auto isBound = [&](const Term& part) {
            return partsOfTerm(part) == 0 &&
                   std::ranges::any_of(bound, [&](const Term& each) { return isSameTerm(each, part); });
        };
        const auto isHeld = [&](const Drs& drs) { return anySubterm(drs.term(), isBound); };
        for (auto next = std::ranges::find_if(floating, isHeld); next != floating.end();
             next = std::ranges::find_if(floating, isHeld)) {
            std::ranges::copy(next->referents, std::back_inserter(bound));
            held.push_back(std::move(*next));
            floating.erase(next);
        }
        return held;
    }

    /// Reduces a term within the scope of `bound`, and keeps there the presuppositions that cannot leave it.
    Term reduceWithin(const std::vector<Term>& bound, const Term& term, std::vector<Drs>& floating) {
        std::vector<Drs> own;
        const Term body = reduce(term, own);
        const Term result = holding(heldBy(bound, own), body);
        std::ranges::move(own, std::back_inserter(floating));
        return result;
    }

    static Term holding(const std::vector<Drs>& held, const Term& body) {
        std::optional<Drs> drs = held.empty() ? std::nullopt : asDrs(body);
        if (!drs)
            return under(held, body);
        for (const Drs& each : held)
            unite(*drs, each);
        return drs->term();
    }

    Term reduce(const Term& term, std::vector<Drs>& floating) {
        const Spine spine(term);
        if (term.kind() == Term::Kind::Abstraction)
            return Term::abstraction(term.name(),
                                     reduceWithin({Term::variable(term.name())}, term.part(0), floating));
        if (spine.is("merge", 2) || drsOf(term))
            return reduceBox(term, floating);
        if (!spine.is("presup", 2) && !spine.is("implies", 2))
            return withParts(term, [&](const Term& part) { return reduce(part, floating); });
        const Term first = reduce(spine.arguments[0], floating);
        const std::optional<Drs> drs = asDrs(first);
        if (spine.is("presup", 2) && drs) {
            floating.push_back(*drs);
            return reduce(spine.arguments[1], floating);
        }
        return applied(spine.head, {first, reduceWithin(drs ? drs->referents : std::vector<Term>(),
                                                        spine.arguments[1], floating)});
    }

    /// A DRS or a merge.
    Term reduceBox(const Term& term, std::vector<Drs>& floating) {
        std::vector<Drs> own;
        std::vector<Term> parts = Spine(term).arguments;
        std::optional<Drs> whole;
        if (std::optional<Drs> written = drsOf(term)) {
            for (Term& condition : written->conditions)
                condition = reduce(condition, own);
            unite(whole.emplace(), *written);
        } else {
            for (Term& part : parts)
                part = reduce(part, own);
            const std::optional<Drs> second = asDrs(parts[1]);
            whole = second ? asDrs(parts[0]) : std::nullopt;
            if (whole)
                unite(*whole, *second);
        }
        const Term body = whole ? whole->term() : call("merge", parts);
        std::vector<Term> bound = whole ? whole->referents : std::vector<Term>();
        for (const std::string& name : whole ? std::vector<std::string>() : referentsIn(body))
            bound.push_back(Term::constant(name));
        const Term result = holding(heldBy(bound, own), body);
        std::ranges::move(own, std::back_inserter(floating));
        return result;
    }
};

Term withReferentsNamed(const Term& term) {
    std::set<std::string> taken;
    forEachSubterm(term, [&](const Term& part) { taken.insert(part.name()); });
    std::map<std::string, std::string> names;
    std::size_t number = 0;
    std::vector<std::string> referents = referentsIn(term);
    forEachSubterm(term, [&](const Term& part) { // a pronoun, x = ?, need not be in any list
        if (const Spine spine(part); spine.is("eq", 2) && spine.arguments[1].name() == "unknown" &&
                                     spine.arguments[0].kind() == Term::Kind::Constant)
            referents.push_back(spine.arguments[0].name());
    });
    for (const std::string& referent : referents)
        for (std::string& name = names[referent]; name.empty() || taken.contains(name);)
            name = "x" + std::to_string(++number);
    const std::function<Term(const Term&)> rename = [&](const Term& part) {
        const auto name = part.kind() == Term::Kind::Constant ? names.find(part.name()) : names.end();
        return name == names.end() ? withParts(part, rename) : Term::variable(name->second);
    };
    return rename(term);
}

/// The conditions of a DRS under its quantifiers; with a `consequent`, as the premise of that.
Term quantified(const Drs& drs, const std::optional<Term>& consequent) {
    std::optional<Term> body;
    for (const Term& condition : drs.conditions | std::views::reverse)
        body = body ? call("and", {firstOrderOf(condition), *body}) : firstOrderOf(condition);
    Term formula = !consequent ? body.value_or(Term::constant("true"))
                   : body      ? call("implies", {*body, *consequent})
                               : *consequent;
    for (const Term& referent : drs.referents | std::views::reverse)
        if (referent.kind() == Term::Kind::Variable)
            formula = call(consequent ? "forall" : "exists", {Term::abstraction(referent.name(), formula)});
    return formula;
}

} // namespace

Spine::Spine(Term term) : head(std::move(term)) {
    for (; head.kind() == Term::Kind::Application; head = head.part(0))
        arguments.push_back(head.part(1));
    std::ranges::reverse(arguments);
}

Term applied(Term head, const std::vector<Term>& arguments) {
    return std::accumulate(arguments.begin(), arguments.end(), std::move(head), Term::application);
}

Term Drs::term() const {
    const auto listOf = [](const std::vector<Term>& members) {
        Term list = Term::constant("nil");
        for (const Term& member : members | std::views::reverse)
            list = call("cons", {member, list});
        return list;
    };
    return call("drs", {listOf(referents), listOf(conditions)});
}

std::optional<Drs> drsOf(const Term& term) {
    if (term.kind() != Term::Kind::Application || term.part(0).kind() != Term::Kind::Application ||
        term.part(0).part(0).name() != "drs" || term.part(0).part(0).kind() != Term::Kind::Constant)
        return std::nullopt;
    std::optional<std::vector<Term>> referents = membersOfList(term.part(0).part(1));
    std::optional<std::vector<Term>> conditions = membersOfList(term.part(1));
    if (!referents || !conditions)
        return std::nullopt;
    std::ranges::transform(*referents, referents->begin(), bareReferent);
    return Drs{std::move(*referents), std::move(*conditions)};
}

bool hasDrs(const Term& term) {
    return term.size() <= maxPrintedTermSize &&
           anySubterm(term, [](const Term& part) { return drsOf(part).has_value(); });
}

std::vector<std::string> referentsIn(const Term& term) {
    std::vector<std::string> names;
    forEachSubterm(term, [&](const Term& part) {
        const Drs drs = drsOf(part).value_or(Drs());
        for (const Term& referent : drs.referents)
            if (referent.kind() == Term::Kind::Constant && std::ranges::count(names, referent.name()) == 0)
                names.push_back(referent.name());
    });
    return names;
}

Term withDrssReduced(const Term& term) {
    Term reduced = term;
    if (hasDrs(term))
        withStack(4 * term.size(), [&] { reduced = withReferentsNamed(DrsReducer().run(term)); });
    return reduced;
}

Term firstOrderOf(const Term& term) {
    const Spine spine(term);
    if (const std::optional<Drs> drs = drsOf(term))
        return quantified(*drs, std::nullopt);
    std::optional<Drs> first =
        spine.is("implies", 2) || spine.is("presup", 2) ? drsOf(spine.arguments[0]) : std::nullopt;
    if (!first)
        return withParts(term, firstOrderOf);
    if (spine.is("implies", 2))
        return quantified(*first, firstOrderOf(spine.arguments[1]));
    unite(*first, drsOf(spine.arguments[1]).value_or(Drs{{}, {spine.arguments[1]}}));
    return quantified(*first, std::nullopt);
}

} // namespace lambent
