#include "core/chart/base_atg.h"

#include <algorithm>

namespace lambent {
namespace {

class Labeller {
public:
    explicit Labeller(const Frame& frame) : frame_(&frame), labels_(static_cast<std::size_t>(frame.nodeCount())) {}

    std::vector<std::vector<std::string>> run() {
        for (const NodeId word : frame_->sequent().antecedent)
            labelFresh(word);
        labelFresh(frame_->goal());
        return std::move(labels_);
    }

private:
    void labelFresh(NodeId node) {
        constexpr int letters = 26;
        const std::string round = next_ < letters ? "" : std::to_string(next_ / letters);
        labels_[node] = {static_cast<char>('a' + next_++ % letters) + round};
        decompose(node);
    }

    void decompose(NodeId id) {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom())
            return;
        if (node.positive) {
            labelFresh(node.result);
            labelFresh(node.argument);
            return;
        }
        labelFresh(node.argument);
        labels_[node.result] = labels_[id];
        labels_[node.result].push_back(labels_[node.argument].front());
        decompose(node.result);
    }

    const Frame* frame_;
    std::vector<std::vector<std::string>> labels_;
    int next_ = 0;
};

} // namespace

std::optional<std::string> whyNoChart(const Frame& frame, Calculus calculus) {
    if (calculus != Calculus::L && calculus != Calculus::LStar)
        return "The chart is for L and L*, not " + std::string(nameOf(calculus)) + ".";
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (frame[node].isProduct())
            return "The chart is for sequents without products, and this one has " + frame.describe(node) + ".";
    return std::nullopt;
}

std::vector<std::vector<std::string>> frameLabels(const Frame& frame) {
    return Labeller(frame).run();
}

std::vector<std::string> surfaceVariables(const Frame& frame) {
    const auto labels = frameLabels(frame);
    std::vector<std::string> variables{"τ"};
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        variables.push_back(labels[frame.nodeOf(atom)].front());
    return variables;
}

BaseAtg::BaseAtg(const Frame& frame) : vertices(static_cast<std::size_t>(frame.atomCount()) + 1) {
    std::vector<AtomId> heads(static_cast<std::size_t>(frame.nodeCount()));
    for (NodeId id = 0; id < frame.nodeCount(); ++id) {
        const Frame::Node& node = frame[id];
        heads[id] = node.isAtom() ? node.atoms.first : heads[node.result];
        if (node.isImplication() && node.positive)
            vertices[heads[node.argument]].source = heads[id];
        else if (node.isImplication())
            vertices[heads[node.argument]].parent = heads[id];
    }
    vertices[heads[frame.goal()]].parent = tau;
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        if (vertices[atom].parent >= 0)
            vertices[vertices[atom].parent].children.push_back(atom);
        if (vertices[atom].source != 0)
            vertices[vertices[atom].source].destinations.push_back(atom);
    }
}

} // namespace lambent
