#include "core/rules/deduction/datalog.h"

#include "core/support/text.h"

#include <numeric>

namespace lambent::datalog {

int Program::addPredicate(std::string name, int arity, bool derived) {
    std::vector<int> pattern(arity);
    std::iota(pattern.begin(), pattern.end(), 0);
    const int number = static_cast<int>(predicates.size());
    predicates.push_back({std::move(name), arity, derived, number, std::move(pattern)});
    return number;
}

void Program::addRule(Rule rule) {
    rule.origin = static_cast<int>(rules.size());
    for (int place = 0; Atom & atom : rule.body)
        atom.place = place++;
    rules.push_back(std::move(rule));
}

std::vector<std::vector<const Rule*>> Program::rulesByHead() const {
    std::vector<std::vector<const Rule*>> all(predicates.size());
    for (const Rule& rule : rules)
        all[rule.head.predicate].push_back(&rule);
    return all;
}

std::string Program::text(const Atom& atom, const std::vector<std::string>& names) const {
    std::vector<std::string> arguments;
    arguments.reserve(atom.arguments.size());
    for (const int argument : atom.arguments)
        arguments.push_back(argument >= 0                   ? nameOfConstant(argument)
                            : ~argument < std::ssize(names) ? names[~argument]
                                                            : "_" + std::to_string(-argument));
    const std::string& name = predicates[atom.predicate].name;
    if (atom.kind == Atom::Kind::Test && arguments.size() == 2)
        return arguments[0] + " " + name + " " + arguments[1];
    return (atom.kind == Atom::Kind::Negative ? "\\+ " : "") + name +
           (arguments.empty() ? "" : "(" + joined(arguments, ", ") + ")");
}

std::string Program::text(const Rule& rule) const {
    std::vector<std::string> atoms;
    atoms.reserve(rule.body.size());
    for (const Atom& atom : rule.body)
        atoms.push_back(text(atom, rule.names));
    return text(rule.head, rule.names) + (atoms.empty() ? "" : " :- " + joined(atoms, ", ")) + ".";
}

std::string Program::text() const {
    std::string all;
    for (const Rule& rule : rules)
        all += text(rule) + "\n";
    for (const int goal : goals) {
        std::vector<std::string> names;
        Atom atom{goal};
        for (int place = 0; place < predicates[goal].arity; ++place) {
            names.push_back("X" + std::to_string(place + 1));
            atom.arguments.push_back(~place);
        }
        all += "?- " + text(atom, names) + ".\n";
    }
    return all;
}

std::vector<int> Program::unfolded(const Atom& fact) const {
    std::vector<int> arguments = predicates[fact.predicate].pattern;
    for (int& argument : arguments)
        argument = argument < 0 ? argument : fact.arguments[argument];
    return arguments;
}

std::vector<Stage> stagesOf(const Program& program, bool magic, Budget& budget) {
    std::vector<Stage> stages{{"datalog", "Datalog", program}, {"safe", "Made safe", madeSafe(program, budget)}};
    if (magic) {
        std::vector<std::string> adornments;
        stages.push_back({"rectified", "Subgoals rectified", rectified(stages.back().program, budget)});
        stages.push_back({"adorned", "Adorned", adorned(stages.back().program, adornments, budget)});
        stages.push_back({"magic", "Magic sets", withMagic(stages.back().program, adornments)});
    }
    return stages;
}

} // namespace lambent::datalog
