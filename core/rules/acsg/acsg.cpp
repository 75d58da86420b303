#include "core/rules/acsg/acsg.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {

int Acsg::Rule::head() const {
    return std::ranges::find(left, 0, &Member::label)->symbol;
}

std::vector<int> Acsg::Rule::body() const {
    std::vector<int> found;
    for (const Member member : right)
        if (member.label == 0)
            found.push_back(member.symbol);
    return found;
}

std::vector<int> Acsg::terminals() const {
    std::vector<bool> rewritten(symbols.size());
    for (const Rule& rule : rules)
        rewritten[rule.head()] = true;
    std::vector<int> found;
    for (int symbol = 0; symbol < std::ssize(symbols); ++symbol)
        if (!rewritten[symbol])
            found.push_back(symbol);
    return found;
}

std::string Acsg::describe(const Rule& rule) const {
    const auto side = [&](const std::vector<Rule::Member>& members) {
        std::vector<std::string> names;
        names.reserve(members.size());
        for (const Rule::Member member : members)
            names.push_back(symbols[member.symbol] + (member.label > 0 ? subscript(member.label) : ""));
        return joined(names, " ");
    };
    return side(rule.left) + " → " + side(rule.right);
}

/// Every weight is above |V| and at most 2|V|, so two symbols outweigh one. A unary rule leads to a heavier symbol.
std::vector<int> weightsOf(const Acsg& grammar) {
    std::vector<std::vector<int>> below(grammar.symbols.size());
    std::vector<int> above(below.size());
    for (const Acsg::Rule& rule : grammar.rules) {
        if (const std::vector<int> body = rule.body(); body.size() == 1) {
            below[rule.head()].push_back(body[0]);
            ++above[body[0]];
        }
    }
    int next = static_cast<int>(below.size()) + 1;
    std::vector<int> weights(below.size(), next);
    std::vector<int> free;
    for (int symbol = 0; symbol < std::ssize(below); ++symbol)
        if (above[symbol] == 0 && !below[symbol].empty())
            free.push_back(symbol);
    for (std::size_t at = 0; at < free.size(); ++at) {
        weights[free[at]] = next++;
        for (const int lower : below[free[at]])
            if (--above[lower] == 0)
                free.push_back(lower);
    }
    return weights;
}

std::string growingGrammarOf(const Acsg& grammar) {
    const std::vector<int> weights = weightsOf(grammar);
    const auto fresh = [&](std::string name) {
        while (std::ranges::count(grammar.symbols, name) > 0)
            name += "'";
        return name;
    };
    const std::string pad = fresh("·");
    const auto padded = [&](const std::vector<Acsg::Rule::Member>& members) {
        std::vector<std::string> parts;
        parts.reserve(members.size());
        for (const Acsg::Rule::Member member : members)
            parts.push_back(grammar.symbols[member.symbol] + " " + pad + "^" +
                            std::to_string(weights[member.symbol] - 1));
        return joined(parts, " ");
    };
    const std::string start = fresh(grammar.symbols[grammar.start]);
    std::string text =
        "# Every rule makes the string longer. " + pad +
        "^n is n times a new terminal, which pads each symbol\n"
        "# to its weight. A sentence has a parse exactly when this grammar has it with its words padded.\n"
        "@start " +
        start + "\n\n" + start + " -> " + padded({{grammar.start}}) + "\n";
    for (const Acsg::Rule& rule : grammar.rules)
        text += padded(rule.left) + " -> " + padded(rule.right) + "\n";
    return text;
}

} // namespace lambent
