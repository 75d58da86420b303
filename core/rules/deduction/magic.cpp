// Rewrites a Datalog program by generalised supplementary magic sets (Kanazawa, section 7), so that bottom-up
// evaluation derives only facts that a top-down search would ask for. adorned() first makes a copy of each derived
// predicate for each pattern of bound and free arguments that it is called with. withMagic() then gives each copy p
// a magic predicate m_p, whose facts are the bound arguments of the calls of p, and guards the rules for p with it.
// A supplementary predicate holds the join of the first atoms of a body, which the rest of the rule and the magic
// rule for its next call then share.
//
// Invariant: the answers and their derivations stay the same, one for one. Each added atom is marked Atom::guard or
// Atom::prefix, so that Derivations can recover a derivation in the original program.

#include "core/rules/deduction/datalog.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <span>
#include <utility>

namespace lambent::datalog {
namespace {

std::vector<int> boundArguments(const Atom& atom, const std::string& adornment) {
    std::vector<int> bound;
    for (std::size_t place = 0; place + 1 < adornment.size(); ++place)
        if (adornment[place + 1] == 'b')
            bound.push_back(atom.arguments[place]);
    return bound;
}

/// "_" and then b (bound) or f (free) for each argument; empty for a negated atom, which is not adorned. The "_"
/// tells an adorned atom without arguments from one that is not adorned.
std::string adornmentOf(const Atom& atom, const std::vector<int>& bound) {
    std::string adornment = "_";
    for (const int argument : atom.arguments)
        adornment += argument >= 0 || std::ranges::count(bound, argument) > 0 ? 'b' : 'f';
    return atom.kind == Atom::Kind::Positive ? adornment : "";
}

int addHelper(Program& program, const std::string& name, std::size_t arity) {
    program.predicates.push_back({name, static_cast<int>(arity), true});
    return static_cast<int>(program.predicates.size()) - 1;
}

/// The variables of `known` that the head or the atoms from `place` on still need.
std::vector<int> stillNeeded(const Rule& rule, std::size_t place, const std::vector<Atom>& known) {
    std::set<int> needed(rule.head.arguments.begin(), rule.head.arguments.end());
    for (const Atom& atom : std::span(rule.body).subspan(place))
        needed.insert(atom.arguments.begin(), atom.arguments.end());
    std::vector<int> kept;
    for (const Atom& atom : known)
        for (const int argument : atom.arguments)
            if (argument < 0 && needed.erase(argument) > 0)
                kept.push_back(argument);
    return kept;
}

/// Orders a body so that evaluation goes down and to the right. For each next atom it prefers one whose first
/// argument is bound, then one with the most bound arguments, then a predicate of the database.
void reorder(const Program& program, std::vector<Atom>& body, const std::vector<int>& given) {
    std::set<int> bound(given.begin(), given.end());
    const auto isBound = [&](int argument) { return argument >= 0 || bound.contains(argument); };
    for (auto next = body.begin(); next != body.end(); ++next) {
        const auto best = std::ranges::max_element(next, body.end(), {}, [&](const Atom& atom) {
            return std::tuple(atom.arguments.empty() || isBound(atom.arguments[0]),
                              std::ranges::count_if(atom.arguments, isBound),
                              !program.predicates[atom.predicate].derived);
        });
        std::rotate(next, best, best + 1);
        bound.insert(next->arguments.begin(), next->arguments.end());
    }
}

} // namespace

Program adorned(const Program& safe, std::vector<std::string>& adornments, Budget& budget) {
    Program out{safe.predicates, {}, {}, safe.nameOfConstant};
    adornments.assign(safe.predicates.size(), "");
    const std::vector<std::vector<const Rule*>> rulesOf = safe.rulesByHead();
    std::map<std::pair<int, std::string>, int> numbers;
    std::deque<std::pair<int, int>> open;
    const auto numberOf = [&](int predicate, const std::string& adornment) {
        const auto [entry, fresh] = numbers.try_emplace(
            {predicate, adornment}, adornment.empty() ? predicate : static_cast<int>(out.predicates.size()));
        if (fresh && !adornment.empty()) {
            out.predicates.push_back(safe.predicates[predicate]);
            out.predicates.back().name += adornment.size() > 1 ? adornment : "";
            adornments.push_back(adornment);
        }
        if (fresh)
            open.emplace_back(predicate, entry->second);
        return entry->second;
    };
    for (const int goal : safe.goals)
        out.goals.push_back(safe.predicates[goal].derived
                                ? numberOf(goal, "_" + std::string(safe.predicates[goal].arity, 'f'))
                                : goal);
    for (; !open.empty(); open.pop_front()) {
        const auto [predicate, number] = open.front();
        const bool plain = adornments[number].empty();
        for (const Rule* source : rulesOf[predicate]) {
            budget.spend(200);
            budget.hold(1000 * out.rules.size());
            Rule rule = *source;
            rule.head.predicate = number;
            std::vector<int> bound = boundArguments(rule.head, adornments[number]);
            if (!safe.ordered)
                reorder(safe, rule.body, bound);
            for (Atom& atom : rule.body) {

                if (safe.predicates[atom.predicate].derived)
                    atom.predicate = numberOf(atom.predicate, plain ? "" : adornmentOf(atom, bound));
                bound.insert(bound.end(), atom.arguments.begin(), atom.arguments.end());
            }
            out.rules.push_back(std::move(rule));
        }
    }
    return out;
}

Program withMagic(const Program& adorned, const std::vector<std::string>& adornments) {
    Program out{adorned.predicates, {}, adorned.goals, adorned.nameOfConstant};
    std::vector<int> magic(adornments.size(), -1);
    for (std::size_t predicate = 0; predicate < adornments.size(); ++predicate)
        if (!adornments[predicate].empty())
            magic[predicate] = addHelper(out, "m_" + adorned.predicates[predicate].name,
                                         std::ranges::count(adornments[predicate], 'b'));
    const auto magicOf = [&](const Atom& atom) {
        return Atom{magic[atom.predicate], boundArguments(atom, adornments[atom.predicate]), Atom::Kind::Positive,
                    Atom::guard};
    };
    for (const int goal : adorned.goals)
        if (magic[goal] >= 0)
            out.rules.push_back({{magic[goal]}});
    for (int number = 1; const Rule& rule : adorned.rules) {
        if (magic[rule.head.predicate] < 0) {
            out.rules.push_back(rule);
            continue;
        }
        std::vector<Atom> known{magicOf(rule.head)};
        for (std::size_t place = 0; place < rule.body.size(); ++place) {
            const Atom& atom = rule.body[place];
            if (known.size() > 1 && atom.kind == Atom::Kind::Positive) {
                std::vector<int> kept = stillNeeded(rule, place, known);
                const int supplement =
                    addHelper(out, "sup" + std::to_string(number) + "_" + std::to_string(place), kept.size());
                const Atom head{supplement, std::move(kept), Atom::Kind::Positive, Atom::prefix};
                out.rules.push_back({head, std::exchange(known, {head}), rule.names, rule.origin});
            }
            if (magic[atom.predicate] >= 0)
                out.rules.push_back({magicOf(atom), known, rule.names});
            known.push_back(atom);
        }
        out.rules.push_back({rule.head, std::move(known), rule.names, rule.origin});
        ++number;
    }
    return out;
}

} // namespace lambent::datalog
