#include "core/net/variables.h"

namespace lambent {
namespace {

class VariableLabeller {
public:
    explicit VariableLabeller(const Frame& frame)
        : frame_(&frame), labels_(static_cast<std::size_t>(frame.nodeCount())) {}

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

std::vector<std::vector<std::string>> frameLabels(const Frame& frame) {
    return VariableLabeller(frame).run();
}

std::vector<std::string> surfaceVariables(const Frame& frame) {
    const auto labels = frameLabels(frame);
    std::vector<std::string> variables{"τ"};
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        variables.push_back(labels[frame.nodeOf(atom)].front());
    return variables;
}

} // namespace lambent
