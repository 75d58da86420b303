#include "core/rules/lambda/rule_index.h"

#include "core/rules/lambda/reduction.h"

#include <algorithm>

namespace lambent::acg {

RuleIndex::RuleIndex(const Synchronous& grammar, const Side& side, Budget& budget) {
    const datalog::Program program = Reduction(grammar, side, budget).program;
    std::map<std::string, int> uses;
    for (const datalog::Rule& rule : program.rules) {
        std::vector<std::string>& needs = needs_.emplace_back();
        for (const datalog::Atom& atom : rule.body)
            if (!program.predicates[atom.predicate].derived)
                ++uses[needs.emplace_back(program.predicates[atom.predicate].name)];
    }
    for (int rule = 0; rule < std::ssize(needs_); ++rule) {
        if (needs_[rule].empty())
            always_.push_back(rule);
        else
            byRarest_.emplace(
                std::ranges::min(needs_[rule], {}, [&](const std::string& name) { return uses[name]; }), rule);
    }
}

std::vector<int> RuleIndex::rulesFor(const std::set<std::string>& constants) const {
    std::vector<int> rules = always_;
    for (const std::string& constant : constants)
        for (auto [each, end] = byRarest_.equal_range(constant); each != end; ++each)
            if (std::ranges::all_of(needs_[each->second],
                                    [&](const std::string& name) { return constants.contains(name); }))
                rules.push_back(each->second);
    std::ranges::sort(rules);
    return rules;
}

} // namespace lambent::acg
