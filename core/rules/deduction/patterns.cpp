#include "core/rules/deduction/datalog.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <span>

// madeSafe() and rectified() share this file, since both split a predicate by a pattern of its arguments.
namespace lambent::datalog {
namespace {

/// Makes two arguments the same throughout a rule. Returns false if they are different constants.
bool identify(Rule& rule, int a, int b) {
    if (a >= 0 && b >= 0)
        return a == b;
    const int kept = std::max(a, b);
    const int lost = std::min(a, b);
    std::ranges::replace(rule.head.arguments, lost, kept);
    for (Atom& atom : rule.body)
        std::ranges::replace(atom.arguments, lost, kept);
    return true;
}

/// Fits `atom`, which is part of `rule`, to a pattern. Arguments with the same mark in the pattern are made the
/// same throughout the rule, and the atom keeps one argument for each mark from 0 up. Returns false if two
/// constants clash.
bool impose(Rule& rule, Atom& atom, const std::vector<int>& pattern) {
    std::vector<int> kept;
    for (std::size_t place = 0; place < pattern.size(); ++place) {
        const auto first = static_cast<std::size_t>(std::ranges::find(pattern, pattern[place]) - pattern.begin());
        if (first < place && !identify(rule, atom.arguments[first], atom.arguments[place]))
            return false;
    }
    for (std::size_t place = 0; place < pattern.size(); ++place)
        if (pattern[place] == std::ssize(kept))
            kept.push_back(atom.arguments[place]);
    atom.arguments = std::move(kept);
    return true;
}

/// A program under construction. It has the predicates of another, and gains one for each pattern that drops or
/// merges arguments.
class Splits {
public:
    explicit Splits(const Program& from)
        : program{from.predicates, {}, from.goals, from.nameOfConstant, from.ordered} {}

    /// The predicate that stands for `predicate` under this pattern, and whether the pair is asked for the first
    /// time.
    std::pair<int, bool> of(int predicate, const std::vector<int>& pattern) {
        const auto [entry, fresh] = numbers_.try_emplace({predicate, pattern}, predicate);
        Predicate split = program.predicates[predicate];
        const int arity = pattern.empty() ? 0 : std::max(0, std::ranges::max(pattern) + 1);
        if (!fresh || arity == split.arity)
            return {entry->second, fresh};
        split.arity = arity;
        split.name += '_';
        for (const int mark : pattern)
            split.name +=
                mark >= 0 ? std::to_string(mark + 1) : std::string(1, static_cast<char>('a' + ~mark % 26));
        for (int& mark : split.pattern)
            mark = mark < 0 ? mark : pattern[mark];
        program.predicates.push_back(std::move(split));
        entry->second = static_cast<int>(program.predicates.size()) - 1;
        return {entry->second, true};
    }

    void add(Rule rule) {
        if (program.rules.size() == limits::rulesOfRewriting)
            throw Stopped("rewriting makes more than " + withCommas(limits::rulesOfRewriting) + " rules");
        program.rules.push_back(std::move(rule));
    }

    Program program;

private:
    std::map<std::pair<int, std::vector<int>>, int> numbers_;
};

/// Does the work of madeSafe(). Whenever a predicate gains a variant, the rules that use it are expanded again,
/// until no predicate does.
class Safety {
public:
    Safety(const Program& program, Budget& budget)
        : from_(&program), budget_(&budget), splits_(program), variants_(program.predicates.size()) {
        for (int predicate = 0; predicate < std::ssize(program.predicates); ++predicate)
            if (!program.predicates[predicate].derived)
                variants_[predicate].push_back(predicate);
    }

    Program run() {
        std::vector<std::vector<const Rule*>> users(variants_.size());
        for (const Rule& rule : from_->rules)
            for (const Atom& atom : rule.body)
                users[atom.predicate].push_back(&rule);
        for (const Rule& rule : from_->rules)
            expand(rule, rule, 0, {});
        while (!grown_.empty())
            for (const Rule* rule : users[grown_.extract(grown_.begin()).value()])
                expand(*rule, *rule, 0, {});
        Program& safe = splits_.program;
        for (const Rule& rule : safe.rules)
            for (const Atom& atom : rule.body)
                if (atom.kind == Atom::Kind::Negative &&
                    std::ranges::any_of(variants_[atom.predicate],
                                        [&](int each) { return each != atom.predicate; }))
                    throw InputError("The negated " + safe.predicates[atom.predicate].name +
                                     " has answers that are not ground.");
        std::ranges::stable_sort(safe.rules, {}, &Rule::origin);
        safe.goals.clear();
        for (const int goal : from_->goals)
            safe.goals.insert(safe.goals.end(), variants_[goal].begin(), variants_[goal].end());
        return std::move(safe);
    }

private:
    /// Makes a copy of the rule for each choice of known variants for its atoms from `place` on. `chosen` has the
    /// variants of the earlier atoms.
    void expand(const Rule& source, const Rule& rule, std::size_t place, const std::vector<int>& chosen) {
        budget_->spend(50 * rule.body.size() + 50);
        while (place < rule.body.size() && rule.body[place].kind != Atom::Kind::Positive)
            checkBound(source, rule, place++);
        if (place == rule.body.size()) {
            if (done_.emplace(&source, chosen).second)
                finish(rule);
            return;
        }
        for (const int variant : std::vector(variants_[rule.body[place].predicate])) {
            Rule next = rule;
            std::vector<int> longer = chosen;
            longer.push_back(variant);
            next.body[place].predicate = variant;
            if (impose(next, next.body[place], splits_.program.predicates[variant].pattern))
                expand(source, next, place + 1, longer);
        }
    }

    static bool isBound(const Rule& rule, std::size_t before, int argument) {
        return argument >= 0 || std::ranges::any_of(std::span(rule.body).first(before), [&](const Atom& atom) {
                   return atom.kind == Atom::Kind::Positive && std::ranges::count(atom.arguments, argument) > 0;
               });
    }

    void checkBound(const Rule& source, const Rule& rule, std::size_t place) const {
        for (const int argument : rule.body[place].arguments)
            if (!isBound(rule, place, argument))
                throw InputError("No goal before " + from_->text(source.body[place], rule.names) +
                                 " is sure to bind " + rule.names[~argument] + " in a rule for " +
                                 from_->predicates[rule.head.predicate].name + ".");
    }

    void finish(Rule rule) {
        std::vector<int> pattern;
        std::vector<int> kept;
        std::map<int, int> free;
        for (const int argument : rule.head.arguments) {
            if (isBound(rule, rule.body.size(), argument)) {
                pattern.push_back(static_cast<int>(kept.size()));
                kept.push_back(argument);
            } else {
                pattern.push_back(free.try_emplace(argument, ~static_cast<int>(free.size())).first->second);
            }
        }
        const auto [variant, fresh] = splits_.of(rule.head.predicate, pattern);
        if (fresh) {
            variants_[rule.head.predicate].push_back(variant);
            grown_.insert(rule.head.predicate);
        }
        rule.head = {variant, std::move(kept)};
        // Equations are dropped: impose() has already made their two sides the same.
        std::erase_if(rule.body,
                      [&](const Atom& atom) { return splits_.program.predicates[atom.predicate].isEquation; });
        splits_.add(std::move(rule));
    }

    const Program* from_;
    Budget* budget_;
    Splits splits_;
    std::vector<std::vector<int>> variants_;
    std::set<int> grown_;
    std::set<std::pair<const Rule*, std::vector<int>>> done_;
};

} // namespace

Program madeSafe(const Program& program, Budget& budget) {
    return Safety(program, budget).run();
}

Program rectified(const Program& safe, Budget& budget) {
    Splits splits(safe);
    const std::vector<std::vector<const Rule*>> rulesOf = safe.rulesByHead();
    std::deque<Rule> open(safe.rules.begin(), safe.rules.end());
    for (; !open.empty(); open.pop_front()) {
        budget.spend(200);
        for (Atom& atom : open.front().body) {
            std::vector<int> pattern;
            std::vector<int> kept;
            for (const int argument : atom.arguments) {
                pattern.push_back(static_cast<int>((argument < 0 ? std::ranges::find(kept, argument) : kept.end()) -
                                                   kept.begin()));
                if (pattern.back() == std::ssize(kept))
                    kept.push_back(argument);
            }
            if (kept.size() == pattern.size() || atom.kind != Atom::Kind::Positive ||
                !safe.predicates[atom.predicate].derived)
                continue;
            const auto [split, fresh] = splits.of(atom.predicate, pattern);
            for (std::size_t at = 0; fresh && at < rulesOf[atom.predicate].size(); ++at) {
                Rule rule = *rulesOf[atom.predicate][at];
                rule.head.predicate = split;
                if (impose(rule, rule.head, pattern))
                    open.push_back(std::move(rule));
            }
            atom = {split, std::move(kept), atom.kind, atom.place};
        }
        splits.add(std::move(open.front()));
    }
    return std::move(splits.program);
}

} // namespace lambent::datalog
