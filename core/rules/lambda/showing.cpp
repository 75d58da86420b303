#include "core/rules/lambda/showing.h"

#include "core/figure/meaning_text.h"
#include "core/lexicon/meanings.h"
#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <optional>
#include <ranges>
#include <span>

namespace lambent::acg {
namespace {

int addLongNode(const LongForm& form, int index, bool ranked, Tree& tree) {
    const LongForm::Node& node = form.nodes[index];
    std::vector<int> children;
    std::ranges::transform(node.arguments, std::back_inserter(children),
                           [&](int each) { return addLongNode(form, each, ranked, tree); });
    const auto nameOfVariable = [&](int variable) { return form.names[variable] + subscript(variable + 1); };
    // In a derived tree, a constant is a label followed by "_" and the number of children. Only the label is shown.
    const std::size_t label = ranked && !children.empty() ? node.constant.rfind('_') : std::string::npos;
    int top = tree.add(prose(node.variable >= 0 ? nameOfVariable(node.variable) : node.constant.substr(0, label)),
                       children);
    for (const int binder : std::views::reverse(node.binders))
        top = tree.add(prose("λ" + nameOfVariable(binder)), {top});
    return top;
}

/// The values of a rule's variables, as far as its facts tell. A free variable of a fact is negative.
class RuleValues {
public:
    explicit RuleValues(const datalog::Rule& rule) : values(rule.names.size(), -1) {}

    void learn(const datalog::Atom& atom, const datalog::Atom& fact) {
        for (std::size_t place = 0; place < atom.arguments.size(); ++place)
            if (const int variable = ~atom.arguments[place]; variable >= 0)
                values[variable] = std::max(values[variable], fact.arguments[place]);
    }

    /// `atom` with the known values filled in. `found` is the arguments of the fact that was derived for it; places
    /// that share a free variable there get one value.
    datalog::Atom instanceOf(datalog::Atom atom, const std::vector<int>& found) const {
        for (int& argument : atom.arguments)
            argument = argument >= 0 ? argument : values[~argument];
        for (std::size_t a = 0; a < found.size(); ++a)
            for (std::size_t b = 0; b < found.size(); ++b)
                atom.arguments[a] =
                    std::max({atom.arguments[a], found[a], found[a] == found[b] ? atom.arguments[b] : -1});
        return atom;
    }

    std::vector<int> values;
};

} // namespace

Tree treeOf(const LongForm& form, const Side& side) {
    Tree tree{.title = side.shape == Side::Shape::Trees ? "Derived tree" : side.name};
    addLongNode(form, 0, side.shape == Side::Shape::Trees, tree);
    return tree;
}

Results::Item itemOf(const LongForm& form, const Side& side, bool asString) {
    std::optional<std::vector<std::string>> words = asString ? form.words() : std::nullopt;
    if (side.shape == Side::Shape::Yields) {
        words.emplace();
        for (const LongForm::Node& node : form.nodes)
            if (node.constant != joining && node.constant != emptiness)
                words->push_back(node.constant);
    }
    const Term term = form.term();
    const std::optional<std::string> written = toString(term);
    if (!written)
        throw Stopped("a result is too large to write");
    if (words || side.shape == Side::Shape::Trees) {
        const std::string text = !words           ? bracketsOf(treeOf(form, side))
                                 : words->empty() ? emptiness
                                                  : joined(*words, " ");
        return {sentenceText(text), text, {{"term", *written}, {"text", text}}};
    }
    const std::string text = toString(term, MeaningStyle::Logic);
    return {logicText(term), text, {{"term", *written}, {"text", text}}};
}

Term Shown::termWith(const std::function<Term(int rule)>& termOfRule) const {
    std::vector<std::optional<Term>> terms;
    for (const datalog::Derivation::Node& each : std::span(derivation_.nodes).first(root() + 1)) {
        std::optional<Term> term = each.rule < 0 ? std::nullopt : std::optional(termOfRule(inGrammar(each.rule)));
        for (const int child : each.children)
            term = terms[child] ? Term::application(*term, *terms[child]) : term;
        if (term && term->depth() > 30'000)
            throw Stopped("a derivation is more than 30,000 deep");
        terms.push_back(std::move(term));
    }
    return terms.back().value();
}

LongForm Shown::valueOn(const Side& side, Budget& budget) const {
    return {termWith([&](int rule) { return side.terms[rule]; }),
            side.types[derivation_.nodes[root()].fact.predicate], side.signature, budget};
}

Term Shown::abstractTerm() const {
    return termWith([this](int rule) { return Term::constant(grammar_->rules[rule].name); });
}

int Shown::addPhrase(int node, Tree& tree) const {
    const Synchronous::Rule& rule = grammar_->rules[inGrammar(derivation_.nodes[node].rule)];
    std::vector<int> children;
    for (std::size_t next = 0;
         const std::string& word : rule.phrase.value_or(std::vector<std::string>(rule.body.size())))
        children.push_back(word.empty() ? addPhrase(derivation_.nodes[node].children[next++], tree)
                                        : tree.add(prose(word)));
    if (rule.phrase && children.empty())
        children.push_back(tree.add(prose(emptiness)));
    return tree.add(prose(rule.phrase ? grammar_->nonterminals[rule.head] : rule.name), children);
}

Tree Shown::grammarTree() const {
    Tree tree{.title = "Derivation in the grammar"};
    addPhrase(root(), tree);
    return tree;
}

std::string Shown::brackets() const {
    return bracketsOf(grammarTree());
}

Tree Shown::datalogTree(const datalog::Program& program) const {
    // madeSafe() dropped the free arguments of facts. Their values are recovered here, from the root down, from the
    // rule that uses each fact.
    std::vector<datalog::Atom> facts(derivation_.nodes.size());
    for (std::size_t node = facts.size(); node-- > 0;) {
        const datalog::Derivation::Node& at = derivation_.nodes[node];
        if (at.rule < 0 || node + 1 == facts.size())
            facts[node] = at.fact;
        if (at.rule < 0)
            continue;
        const datalog::Rule& rule = program.rules[at.rule];
        RuleValues known(rule);
        known.learn(rule.head, facts[node]);
        std::vector<int> before;
        do {
            before = known.values;
            for (std::size_t place = 0; const int child : at.children) {
                facts[child] = known.instanceOf(rule.body[place], derivation_.nodes[child].fact.arguments);
                known.learn(rule.body[place++], facts[child]);
            }
        } while (before != known.values);
    }
    Tree tree{.title = "Derivation in Datalog"};
    for (int node = 0; node <= root(); ++node)
        tree.nodes.push_back({prose(program.text(facts[node])), derivation_.nodes[node].children,
                              derivation_.nodes[node].rule < 0 ? Ink::Accent : Ink::Main});
    return tree;
}

} // namespace lambent::acg
