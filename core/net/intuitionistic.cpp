#include "core/net/intuitionistic.h"

#include <algorithm>

namespace lambent {

std::optional<Frame> intuitionisticFrame(const Frame& classical) {
    const Sequent& source = classical.sequent();
    Sequent sequent{.names = source.names, .antecedent = source.antecedent, .goal = source.goal};
    sequent.formulas.reserve(source.formulas.size());
    std::vector<char> outputs(source.formulas.size());
    for (NodeId id = 0; id < classical.nodeCount(); ++id) {
        const Frame::Node& node = classical[id];
        if (node.isAtom()) {
            outputs[id] = static_cast<char>(node.positive);
            sequent.formulas.push_back({.name = source.formulas[id].name});
            continue;
        }
        const auto [left, right] = node.premises;
        // A tensor of two inputs would have no result, and a par of two outputs would have two.
        const int output = node.isLeaf() ? -1 : outputs[left] + outputs[right] - (node.isPar() ? 0 : 1);
        if (output != 0 && output != 1)
            return std::nullopt;
        outputs[id] = static_cast<char>(output);
        const std::array operands = output == 1 ? std::array{right, left} : std::array{left, right};
        sequent.formulas.push_back({outputs[left] == outputs[right]  ? Connective::Product
                                    : outputs[operands[0]] == output ? Connective::Over
                                                                     : Connective::Under,
                                    operands});
    }
    if (outputs[source.goal] == 0 || std::ranges::any_of(source.antecedent, [&](NodeId id) { return outputs[id]; }))
        return std::nullopt;
    return Frame(std::move(sequent));
}

} // namespace lambent
