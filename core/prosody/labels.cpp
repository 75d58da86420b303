#include "core/prosody/labels.h"

#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace lambent {

Labels::Labels(Algebra algebra) : algebra_(std::move(algebra)) {
    std::map<std::string, LabelId> variables;
    const auto variableOf = [&](const Prosody& word) {
        if (!variables.contains(word.text))
            variables[word.text] = addLeaf(Kind::Variable, {Kind::Variable, word.text});
        return variables[word.text];
    };
    for (const Algebra::Equation& equation : algebra_.equations)
        rules_.push_back({read(equation.left, variableOf), read(equation.right, variableOf)});
    ruleVariables_ = variables.size();
}

LabelId Labels::addLeaf(Kind kind, Prosody name, std::uint64_t weight) {
    nodes_.push_back({kind, leafCount(), {}, weight, kind == Kind::Word});
    leaves_.push_back(std::move(name));
    return static_cast<LabelId>(nodes_.size()) - 1;
}

LabelId Labels::make(Kind kind, int index, std::vector<LabelId> parts) {
    if (kind == Kind::Adjunction && algebra_.adjunctions[index].associative) {
        std::vector<LabelId> flat;
        flat.reserve(parts.size());
        for (const LabelId part : parts) {
            if (const Node& node = nodes_[part]; node.kind == kind && node.index == index)
                flat.insert(flat.end(), node.parts.begin(), node.parts.end());
            else
                flat.push_back(part);
        }
        parts = std::move(flat);
    }
    if ((kind == Kind::Adjunction || kind == Kind::Row) && parts.size() < 2)
        return parts.empty() ? empty : parts.front();

    Node node{kind, index, std::move(parts), 0, true, kind == Kind::Row};
    std::uint64_t hash = static_cast<std::uint64_t>(kind) + 8 * static_cast<std::uint64_t>(index);
    for (const LabelId part : node.parts)
        hash = (hash ^ static_cast<std::uint64_t>(part)) * 0x9E3779B97F4A7C15U + (hash >> 32);
    for (auto [each, end] = byHash_.equal_range(hash); each != end; ++each)
        if (const Node& known = nodes_[each->second];
            known.kind == kind && known.index == index && known.parts == node.parts)
            return each->second;
    for (const LabelId part : node.parts) {
        node.weight += nodes_[part].weight;
        node.ground = node.ground && nodes_[part].ground;
        node.loose = node.loose || nodes_[part].loose;
    }
    bytes_ += 2 * sizeof(Node) + sizeof(LabelId) * node.parts.size();
    nodes_.push_back(std::move(node));
    return byHash_.emplace(hash, static_cast<LabelId>(nodes_.size()) - 1)->second;
}

LabelId Labels::read(const Prosody& term, const std::function<LabelId(const Prosody&)>& wordOf) {
    if (term.parts.empty())
        return term.kind == Kind::Empty ? empty : wordOf(term);
    std::vector<LabelId> parts;
    parts.reserve(term.parts.size());
    for (const Prosody& part : term.parts)
        parts.push_back(read(part, wordOf));
    const bool adjoined = term.kind == Kind::Adjunction || term.kind == Kind::Row;
    return make(adjoined ? Kind::Adjunction : term.kind, adjoined ? algebra_.find(term.text) : 0, std::move(parts));
}

LabelId Labels::bracketed(LabelId label, int times) {
    for (int done = 0; done < std::abs(times); ++done)
        label = make(times > 0 ? Kind::Bracket : Kind::Unbracket, 0, {label});
    return label;
}

bool Labels::instantiates(LabelId pattern, LabelId label, Bindings& bindings) const {
    const Node& wanted = nodes_[pattern];
    const Node& given = nodes_[label];
    if (wanted.kind == Kind::Variable) {
        bindings[wanted.index] = label;
        return true;
    }
    return wanted.kind == given.kind && wanted.index == given.index &&
           std::ranges::equal(wanted.parts, given.parts,
                              [&](LabelId a, LabelId b) { return instantiates(a, b, bindings); });
}

LabelId Labels::apply(Kind kind, int index, std::vector<LabelId> parts) {
    if (kind == Kind::Adjunction && algebra_.adjunctions[index].unital)
        std::erase(parts, empty);
    for (const Rule& rule : rules_) {
        const Node& left = nodes_[rule.left];
        if (left.kind != kind || left.index != index)
            continue;
        Bindings bindings(ruleVariables_, none);
        if (std::ranges::equal(left.parts, parts,
                               [&](LabelId a, LabelId b) { return instantiates(a, b, bindings); }))
            return evaluate(rule.right, bindings);
    }
    return make(kind, index, std::move(parts));
}

LabelId Labels::evaluate(LabelId term, const Bindings& bindings) {
    const Node& node = nodes_[term];
    if (node.parts.empty())
        return node.kind == Kind::Variable ? bindings[node.index] : term;
    std::vector<LabelId> parts = node.parts;
    for (LabelId& part : parts)
        part = evaluate(part, bindings);
    return apply(node.kind, node.index, std::move(parts));
}

LabelId Labels::substitute(LabelId term, const Bindings& bindings) {
    const Node& node = nodes_[term];
    if (node.ground)
        return term;
    if (node.kind == Kind::Variable)
        return node.index < std::ssize(bindings) && bindings[node.index] != none ? bindings[node.index] : term;
    std::vector<LabelId> parts = node.parts;
    for (LabelId& part : parts)
        part = substitute(part, bindings);
    return make(node.kind, node.index, std::move(parts));
}

Prosody Labels::written(LabelId label) const {
    const Node& node = nodes_[label];
    if (node.kind == Kind::Word || node.kind == Kind::Variable)
        return leaves_[node.index];
    Prosody term{node.kind, node.kind == Kind::Adjunction ? algebra_.adjunctions[node.index].mode : ""};
    for (const LabelId part : node.parts)
        term.parts.push_back(written(part));
    return term;
}

std::string Labels::describe(LabelId label) const {
    return shortened(lambent::describe(written(label)), 120);
}

void Labels::leavesOf(LabelId label, std::vector<LabelId>& leaves) const {
    if (nodes_[label].parts.empty() && label != empty)
        leaves.push_back(label);
    for (const LabelId part : nodes_[label].parts)
        leavesOf(part, leaves);
}

} // namespace lambent
