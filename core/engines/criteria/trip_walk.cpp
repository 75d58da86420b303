// Girard's criterion. A trip passes through formulas, upwards or downwards. At a conclusion it turns round, and at
// an axiom it crosses to the other atom. A par lets it through to the premise that its switch names, and turns it
// round at the other. A tensor sends it on to the next of its three formulas, one way round or the other. A
// structure is a net when, for all switches, the trip is long: it passes every formula both ways. A ⊥ counts as a
// further conclusion of the axiom that it jumps to.

#include "core/engines/criteria/switches.h"
#include "core/engines/criteria/walks.h"
#include "core/support/text.h"

#include <numeric>

namespace lambent {
namespace {

class TripWalk final : public NetWalk {
public:
    TripWalk(WalkedNet net, const WalkChoices& choices)
        : NetWalk(std::move(net)), switches_(frame_, choices.switches, fault_),
          around_(static_cast<std::size_t>(frame_.nodeCount())) {
        std::iota(around_.begin(), around_.end(), 0);
        for (const Link link : links_)
            std::swap(around_[frame_.nodeOf(link.low)], around_[frame_.nodeOf(link.high)]);
        for (NodeId node = 0; node < std::ssize(jumps_); ++node)
            if (jumps_[node] >= 0)
                std::swap(around_[node], around_[jumps_[node]]);
        trip_.push_back(start());
        while (trip_.size() == 1 || trip_.back() != trip_.front())
            trip_.push_back(after(trip_.back()));
    }

    std::size_t steps() const override { return trip_.size() - 1; }
    std::string invitation() const override { return "Click a par or a tensor to flip its switch."; }

    std::string sentence(std::size_t position) const override {
        const Passage now = trip_[position];
        if (position == steps())
            return outcome();
        const std::string formula = frame_.describe(now.node);
        if (position == 0)
            return std::string("The trip starts ") + (now.up ? "up " : "down ") + formula + ".";
        const Passage before = trip_[position - 1];
        const NodeId parent = frame_[now.node].parent;
        if (before.node == now.node)
            return !now.up      ? formula + " is joined to nothing, so the trip turns round."
                   : parent < 0 ? formula + " is a conclusion, so the trip turns round."
                                : "The par is switched away from " + formula + ", so the trip turns round.";
        if (before.up && frame_[before.node].isLeaf())
            return (frame_[before.node].isAtom() && frame_[now.node].isAtom() ? "Across the link, and down "
                                                                              : "Along a jump, and down ") +
                   formula + ".";
        const NodeId through = now.up ? parent : now.node;
        return std::string("Through the ") + (frame_[through].isPar() ? "par" : "tensor") + ", which is set to " +
               (switches_.isRight(through) ? "R, and " : "L, and ") + (now.up ? "up " : "down ") + formula + ".";
    }

    Figure figure(std::size_t position, const Setting& setting) const override {
        constexpr std::array inks{Ink::Faint, Ink::Orange, Ink::Orange, Ink::Green};
        constexpr std::array signs{"", "↑", "↓", "↕"};
        const std::vector<unsigned> ways = waysUpTo(position);
        NetMarks marks{.litNodes = {trip_[position].node}, .switching = Switching{switches_.dropped()}};
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            paint(marks.paint, node, inks.at(ways[node]));
            marks.paint.nodes[node] = ways[node] == 0 ? Ink::Muted : inks.at(ways[node]);
        }
        for (const Link link : links_) // a link has been crossed when the trip comes down from it
            marks.paint.links[link] =
                inks.at((ways[frame_.nodeOf(link.low)] & down) / 2 + (ways[frame_.nodeOf(link.high)] & down));
        NetDrawing drawing = drawn(std::move(marks), setting);
        const auto boxOf = [&](NodeId node) {
            const Label& label = setting.layout.nodes[node];
            // A conclusion has no room beside it, so its signs stand where its edges meet.
            return (label.role == Role::Formula ? Box::around(label.box().north() - Point{0, 9}, 22, 0)
                                                : label.box())
                .moved({0, drawing.baselines[setting.layout.placeOf(node).line]});
        };
        std::vector<Label>& labels = drawing.figure.labels;
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            const Point at{boxOf(node).left - 4,
                           boxOf(node).centre().y + (setting.layout.nodes[node].role == Role::Formula ? 0 : 4)};
            if (!frame_[node].isLeaf())
                labels.push_back(inked(labelAt(prose(switches_.isRight(node) ? "R" : "L"), Role::Badge, at,
                                               setting.measure, Align::Right),
                                       Ink::Muted));
        }
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            const bool now = node == trip_[position].node;
            const unsigned way = !now ? ways[node] : trip_[position].up ? up : down;
            if (way == 0)
                continue;
            Label sign = signBeside(node, boxOf(node), signs.at(way), setting.measure);
            // Where the hubs stand too close for a sign, their inks must do.
            if (now || std::ranges::none_of(labels, [&](const Label& other) {
                    return other.role == Role::Badge && other.box().meets(sign.box());
                }))
                labels.push_back(inked(std::move(sign), now ? Ink::Accent : inks.at(way)));
        }
        return std::move(drawing.figure);
    }

private:
    /// A leaf has its neighbours beside it, so its sign stands above, on the side that its link does not take.
    Label signBeside(NodeId node, const Box& box, const char* sign, const Measure& measure) const {
        const AtomId atom = frame_[node].atoms.first;
        const bool onLeft = frame_[node].isAtom() && partners_[atom] > atom;
        const Point at = frame_[node].isLeaf() ? box.north() + Point{onLeft ? -3.0 : 3.0, -8}
                                               : Point{box.right + 4, box.centre().y};
        return labelAt(symbols(sign), Role::Badge, at, measure, onLeft ? Align::Right : Align::Left);
    }

    struct Passage {
        NodeId node = -1;
        bool up = true;
        bool operator==(const Passage&) const = default;
    };
    static constexpr unsigned up = 1;
    static constexpr unsigned down = 2;

    /// On the cycle, if there is one, and in its direction.
    Passage start() const {
        for (std::size_t at = 1; fault_ && at < fault_->cycle.size(); ++at)
            if (frame_[fault_->cycle[at]].parent == fault_->cycle[at - 1])
                return {fault_->cycle[at], true};
        return {frame_.roots().front(), true};
    }

    Passage after(Passage now) const {
        const Frame::Node& node = frame_[now.node];
        if (now.up && node.isLeaf())
            return {around_[now.node], false};
        if (now.up)
            return {node.premises.at(switches_.isRight(now.node) == node.isPar() ? 1 : 0), true};
        if (node.parent < 0)
            return {now.node, true};
        const Frame::Node& parent = frame_[node.parent];
        const NodeId leading = parent.premises.at(switches_.isRight(node.parent) ? 1 : 0); // it leads down
        return now.node == leading ? Passage{node.parent, false}
                                   : Passage{parent.isPar() ? now.node : leading, true};
    }

    /// By node: in which directions the trip has passed it.
    std::vector<unsigned> waysUpTo(std::size_t position) const {
        std::vector<unsigned> ways(around_.size());
        for (std::size_t at = 0; at <= position; ++at)
            ways[trip_[at].node] |= trip_[at].up ? up : down;
        return ways;
    }

    std::string outcome() const {
        const std::vector<unsigned> ways = waysUpTo(steps());
        const std::string start = "The trip is back after " + counted(steps(), "step");
        if (steps() == 2 * ways.size())
            return start + ". It is long: it has passed every formula both ways.";
        const auto oneWay = std::ranges::find_if(ways, [](unsigned way) { return way == up || way == down; });
        if (oneWay != ways.end())
            return start + ". It is short: it has passed " +
                   frame_.describe(static_cast<NodeId>(oneWay - ways.begin())) + " one way only.";
        return start + ", and has missed " + counted(ways.size() - steps() / 2, "formula") +
               (mustConnect()       ? ". It is short."
                : hasMix(calculus_) ? ". With mix that is allowed."
                                    : ", which later links may reach.");
    }

    Reply chose(NodeId node, std::size_t position) const override {
        if (frame_[node].isLeaf())
            return {.refusal = "Only a par or a tensor has a switch."};
        Switches switches = switches_;
        switches.flip(node);
        return {WalkChoices{switches.letters(true)},
                position == steps() ? std::numeric_limits<std::size_t>::max() : 0};
    }

    Switches switches_;
    std::vector<NodeId> around_; // by leaf: the next conclusion of its axiom
    std::vector<Passage> trip_;  // it ends where it began
};

} // namespace

std::unique_ptr<NetWalk> tripWalk(WalkedNet net, const WalkChoices& choices) {
    return std::make_unique<TripWalk>(std::move(net), choices);
}

} // namespace lambent
