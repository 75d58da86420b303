// Danos's criterion. Every node begins as a point. A link, a jump or the two edges of a tensor contract if their
// ends are different points, and the two edges of a par contract once they lead to one point. A structure is a net
// when it contracts to a single point, and the order of the steps does not matter. With mix, a par may also draw
// its two premises together; that is only safe in the order of an assembly.
//
// A step is named by a node: a link by its first atom, a jump by its ⊥.

#include "core/engines/criteria/point_graph.h"
#include "core/engines/criteria/walks.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

class ContractionWalk final : public NetWalk {
public:
    ContractionWalk(WalkedNet net, const WalkChoices& choices) : NetWalk(std::move(net)) {
        std::vector<NodeId> pending;
        for (NodeId node = 0; node < frame_.nodeCount(); ++node)
            if (!endsOf(node).empty())
                pending.push_back(node);
        std::ranges::stable_partition(pending, [&](NodeId node) { return frame_[node].isLeaf(); });
        const std::optional<Assembly> loose = assembly_ ? assembly_ : assembleLoosely(frame_, partners_);
        Components points(frame_.nodeCount());
        for (;;) {
            auto next = std::ranges::find_if(pending, [&](NodeId node) { return contracts(node, points); });
            const bool mixes = next == pending.end() && hasMix(calculus_) && loose;
            if (mixes)
                if (const auto par = std::ranges::find_first_of(loose->order, pending); par != loose->order.end())
                    next = std::ranges::find(pending, *par);
            if (order_.size() < choices.picks.size() && !mixes) {
                next = std::ranges::find(pending, choices.picks[order_.size()]);
                if (next == pending.end() || !contracts(*next, points))
                    throw InputError("A step that was picked does not contract.");
            }
            if (next == pending.end())
                break;
            order_.push_back(*next);
            mixed_.push_back(mixes);
            merge(*next, points);
            pending.erase(next);
        }
        stuck_ = std::move(pending);
        points_ = points.count();
    }

    std::size_t steps() const override { return order_.size(); }
    std::string invitation() const override { return "Click a link or a connective to contract it."; }

    std::optional<bool> passes() const override {
        if (!isComplete() || (!assembly_ && jumps_.empty() && !fault_)) // a ⊥ lacks its jump
            return NetWalk::passes();
        return stuck_.empty() && (points_ == 1 || hasMix(calculus_));
    }

    std::string sentence(std::size_t position) const override {
        const std::string step = position == 0 ? "Every formula is a point." : stepText(position - 1);
        return position < steps() ? step : step + " " + outcome();
    }

    Figure figure(std::size_t position, const Setting& setting) const override {
        Components points = pointsAt(position);
        NetMarks marks;
        std::vector<PointEdge> edges;
        std::vector<bool> done(static_cast<std::size_t>(frame_.nodeCount()));
        for (std::size_t step = 0; step < position; ++step)
            done[order_[step]] = true;
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            const bool blamed = position == steps() && !done[node] && (isComplete() || isLoop(node, points));
            const Ink ink = position > 0 && order_[position - 1] == node ? Ink::Green
                            : done[node]                                 ? Ink::Faint
                            : blamed                                     ? Ink::Blame
                                                                         : Ink::None;
            for (int side = 0; const NodeId end : endsOf(node)) {
                if (!done[node])
                    edges.push_back({node, end, side++, blamed});
                if (ink != Ink::None)
                    paintEdge(marks.paint, node, end, ink);
            }
        }
        Figure figure = drawn(std::move(marks), setting).figure;
        const Box net = figure.bounds();
        constexpr double gap = 30;
        const bool beside = 2 * net.width() + gap <= setting.width.value_or(Box::far);
        figure.add(pointGraph(frame_, points, edges, net.width()),
                   beside ? Point{net.right + gap, -roomForPointArcs} : Point{net.left, net.bottom + 14});
        return figure;
    }

private:
    /// The nodes that the edges of a step lead to from `node`; none if there is no such step.
    std::vector<NodeId> endsOf(NodeId node) const {
        if (const AtomId atom = frame_[node].atoms.first; frame_[node].isAtom() && partners_[atom] > atom)
            return {frame_.nodeOf(partners_[atom])};
        if (!jumps_.empty() && jumps_[node] >= 0)
            return {jumps_[node]};
        return {frame_.premisesOf(node).begin(), frame_.premisesOf(node).end()};
    }

    bool isLoop(NodeId node, Components& points) const {
        const std::vector<NodeId> ends = endsOf(node);
        return std::ranges::any_of(ends, [&](NodeId end) { return points.together(node, end); }) ||
               (ends.size() == 2 && !frame_[node].isPar() && points.together(ends[0], ends[1]));
    }

    bool contracts(NodeId node, Components& points) const {
        const auto [left, right] = frame_[node].premises;
        return !isLoop(node, points) && (left < 0 || !frame_[node].isPar() || points.together(left, right));
    }

    void merge(NodeId node, Components& points) const {
        for (const NodeId end : endsOf(node))
            points.join(end, node);
    }

    Components pointsAt(std::size_t position) const {
        Components points(frame_.nodeCount());
        for (std::size_t step = 0; step < position; ++step)
            merge(order_[step], points);
        return points;
    }

    void paintEdge(NetPaint& paint, NodeId node, NodeId end, Ink ink) const {
        if (frame_[node].isAtom())
            paint.links[{frame_[node].atoms.first, frame_[end].atoms.first}] = ink;
        else if (frame_[node].isLeaf())
            paint.jumps[node] = ink;
        else
            paint.nodes[node] = paint.edges[end] = ink;
    }

    std::string nameOfStep(NodeId node) const {
        if (frame_[node].isAtom())
            return "link " + toString(Link{frame_[node].atoms.first, partners_[frame_[node].atoms.first]});
        return frame_[node].isLeaf() ? "jump to " + frame_.describe(jumps_[node])
                                     : (frame_[node].isPar() ? "par of " : "tensor of ") + frame_.describe(node);
    }

    std::string stepText(std::size_t step) const {
        const NodeId node = order_[step];
        return "The " + nameOfStep(node) + " contracts" +
               (mixed_[step]                                     ? ", once a mix has drawn its premises together."
                : !frame_[node].isLeaf() && frame_[node].isPar() ? ", since its premises have become one point."
                                                                 : ".");
    }

    std::string obstacle(NodeId node, Components& points) const {
        return isLoop(node, points) ? "the " + nameOfStep(node) + " has become a loop"
                                    : "the premises of the " + nameOfStep(node) + " are two points";
    }

    std::string outcome() const {
        if (stuck_.empty())
            return points_ == 1 ? "One point is left."
                                : counted(points_, "point") + " are left, and no edge" +
                                      (hasMix(calculus_) ? ". With mix that is allowed." : ".");
        Components points = pointsAt(steps());
        const auto loop = std::ranges::find_if(stuck_, [&](NodeId node) { return isLoop(node, points); });
        return "Here it sticks: " + obstacle(loop == stuck_.end() ? stuck_.front() : *loop, points) + ".";
    }

    Reply chose(NodeId node, std::size_t position) const override {
        if (const AtomId atom = frame_[node].atoms.first; frame_[node].isAtom() && partners_[atom] != 0)
            node = frame_.nodeOf(std::min(atom, partners_[atom]));
        std::vector<NodeId> picks(order_.begin(), order_.begin() + static_cast<std::ptrdiff_t>(position));
        Components points = pointsAt(position);
        if (endsOf(node).empty() || std::ranges::count(picks, node) > 0)
            return {.refusal = "There is nothing left to contract there."};
        if (!contracts(node, points) && (position == steps() || order_[position] != node))
            return {.refusal = "That does not contract: " + obstacle(node, points) + "."};
        picks.push_back(node);
        return {WalkChoices{.picks = std::move(picks)}, position + 1};
    }

    std::vector<NodeId> order_;
    std::vector<bool> mixed_; // by step
    std::vector<NodeId> stuck_;
    int points_ = 0; // at the end
};

} // namespace

std::unique_ptr<NetWalk> contractionWalk(WalkedNet net, const WalkChoices& choices) {
    return std::make_unique<ContractionWalk>(std::move(net), choices);
}

} // namespace lambent
