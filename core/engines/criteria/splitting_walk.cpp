// Sequentialisation, by Girard's splitting theorem. A par or a ⊥ among the conclusions can always be removed. A net
// that has neither is an axiom, or has a splitting tensor: one whose removal leaves its two premises in separate
// nets. The removals, read backwards, are a sequent proof, and the checker is asked about it.

#include "core/engines/criteria/walks.h"
#include "core/figure/classical_tree.h"
#include "core/figure/proof_fit.h"
#include "core/logic/one_sided.h"
#include "core/net/bridges.h"
#include "core/net/classical_derivation.h"
#include "core/net/intuitionistic.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <ranges>

namespace lambent {
namespace {

/// The derivation of a larger net would push the net itself out of view.
constexpr int mostNodesWithDerivation = 48;

WalkedNet asClassical(WalkedNet net) {
    if (net.frame.isClassical())
        return net;
    return {Frame(mirroredClassical(net.frame.sequent())), classicalHostOf(net.calculus), std::move(net.links)};
}

class SplittingWalk final : public NetWalk {
public:
    SplittingWalk(WalkedNet net, const WalkChoices& choices) : NetWalk(asClassical(std::move(net))) {
        Removed removed(static_cast<std::size_t>(frame_.nodeCount()));
        for (std::vector<NodeId> open; !(open = removable(removed)).empty(); removed[order_.back()] = true) {
            const auto par = std::ranges::find_if(open, [&](NodeId node) { return frame_[node].isPar(); });
            const bool picked = order_.size() < choices.picks.size();
            order_.push_back(picked ? choices.picks[order_.size()] : par != open.end() ? *par : open.front());
            if (std::ranges::count(open, order_.back()) == 0)
                throw InputError("A formula that was picked cannot be removed.");
        }
        stuck_ = conclusions(removed);
        if (!stuck_.empty() || !isComplete())
            return;
        const Jumps jumps = jumps_.empty() ? Jumps(removed.size(), -1) : jumps_;
        derivation_ = derivationOf(frame_, partners_, {{order_.rbegin(), order_.rend()}, jumps});
        accepted_ = std::holds_alternative<Proof>(check(frame_.sequent(), calculus_, derivation_));
    }

    std::size_t steps() const override { return order_.size(); }
    std::string invitation() const override {
        return "Click a marked formula to remove it. A green tensor splits the net.";
    }

    std::optional<bool> passes() const override {
        return NetWalk::passes() && isComplete() ? std::optional(accepted_) : NetWalk::passes();
    }

    std::string verdict() const override {
        const std::string calculus(nameOf(calculus_));
        if (accepted_)
            return "The checker accepts the derivation in " + calculus + ".";
        if (derivation_.steps.empty() || !NetWalk::passes() || (!assembly_ && (!fault_ || !jumps_.empty())))
            return NetWalk::verdict();
        return "The checker refuses the derivation, since it needs " + std::string(assembly_ ? "exchange" : "mix") +
               ", which " + calculus + " lacks.";
    }

    std::string sentence(std::size_t position) const override {
        std::string step = "A proof is read off the net from its conclusions up.";
        if (position > 0) {
            const NodeId node = order_[position - 1];
            step = frame_[node].isLeaf() ? "The ⊥ goes, with its jump."
                   : frame_[node].isPar()
                       ? "The par of " + frame_.describe(node) + " goes, and its premises are conclusions."
                       : "The tensor of " + frame_.describe(node) + " splits the net in two.";
        }
        if (position < steps())
            return step;
        return step + (stuck_.empty()
                           ? isComplete() ? " Only axioms are left." : " Only atoms are left."
                           : " Here it sticks: no tensor splits, since the premises of each stay connected.");
    }

    Figure figure(std::size_t position, const Setting& setting) const override {
        const Removed removed = removedAt(position);
        NetMarks marks;
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            if (!removed[node])
                continue;
            marks.paint.nodes[node] = marks.paint.jumps[node] = Ink::Faint;
            for (const NodeId premise : frame_.premisesOf(node))
                marks.paint.edges[premise] = Ink::Faint;
        }
        marks.litNodes = removable(removed);
        for (const NodeId node : marks.litNodes)
            marks.paint.nodes[node] = frame_[node].isPar() ? Ink::Accent : Ink::Green;
        if (position == steps() && !stuck_.empty())
            marks.blame = Reason{.nodes = stuck_};
        Figure figure = drawn(std::move(marks), setting).figure;
        if (!derivation_.steps.empty() && frame_.nodeCount() <= mostNodesWithDerivation)
            addDerivation(figure, removed, setting);
        return figure;
    }

private:
    using Removed = std::vector<bool>; // by node

    Removed removedAt(std::size_t position) const {
        Removed removed(static_cast<std::size_t>(frame_.nodeCount()));
        for (std::size_t step = 0; step < position; ++step)
            removed[order_[step]] = true;
        return removed;
    }

    /// The tensors, pars and ⊥s that are conclusions by now.
    std::vector<NodeId> conclusions(const Removed& removed) const {
        std::vector<NodeId> nodes;
        for (NodeId id = 0; id < frame_.nodeCount(); ++id)
            if (const Frame::Node& node = frame_[id];
                !removed[id] && (!node.isLeaf() || node.isBottom()) && (node.parent < 0 || removed[node.parent]))
                nodes.push_back(id);
        return nodes;
    }

    std::vector<NodeId> removable(const Removed& removed) const {
        std::vector<Bridges::Edge> edges;
        std::vector<int> lastEdges(removed.size()); // by connective
        for (NodeId node = 0; node < frame_.nodeCount(); ++node) {
            for (const NodeId premise : removed[node] ? std::span<const NodeId>() : frame_.premisesOf(node))
                edges.push_back({premise, node});
            lastEdges[node] = static_cast<int>(edges.size()) - 1;
            if (!removed[node] && !jumps_.empty() && jumps_[node] >= 0)
                edges.push_back({node, jumps_[node]});
        }
        for (const Link link : links_)
            edges.push_back({frame_.nodeOf(link.low), frame_.nodeOf(link.high)});
        const Bridges bridges(frame_.nodeCount(), std::move(edges));
        std::vector<NodeId> nodes = conclusions(removed);
        std::erase_if(nodes,
                      [&](NodeId node) { return !frame_[node].isPar() && !bridges.isBridge(lastEdges[node]); });
        return nodes;
    }

    /// The derivation grows upwards, so its end sequent is put where that of the whole derivation will be.
    void addDerivation(Figure& figure, const Removed& removed, const Setting& setting) const {
        Lettering lettering;
        const auto drawnTree = [&](const std::function<bool(FormulaId)>& isTaken) {
            const ProofTree tree = classicalTree(frame_.sequent(), derivation_.steps, lettering, isTaken);
            Figure drawing =
                setting.width
                    ? treeRowsFigure(treeRowsWithin(tree, {}, *setting.width, setting.measure), setting.measure)
                    : treesFigure({tree}, setting.measure);
            for (Label& label : drawing.labels)
                label.plate.tag = {};
            return drawing;
        };
        Box whole = drawnTree({}).bounds();
        while (whole.width() > setting.width.value_or(Box::far) && lettering.longest != 2) {
            lettering.longest = lettering.longest == 0 ? 6 : lettering.longest - 2;
            whole = drawnTree({}).bounds();
        }
        Figure part = drawnTree([&](FormulaId formula) { return removed[formula]; });
        constexpr double gap = 30;
        const Box net = figure.bounds();
        const double height = std::max(whole.height(), part.bounds().height());
        const Point foot = net.width() + gap + whole.width() <= setting.width.value_or(0)
                               ? Point{net.right + gap + whole.width() / 2, std::max(net.bottom, net.top + height)}
                               : net.south() + Point{0, 18 + height};
        const Point shift = foot - part.bounds().south();
        figure.add(std::move(part), shift);
    }

    Reply chose(NodeId node, std::size_t position) const override {
        const Removed removed = removedAt(position);
        if (std::ranges::count(conclusions(removed), node) == 0)
            return {.refusal = "Only a par, a tensor or a ⊥ that is a conclusion by now can be removed."};
        if (std::ranges::count(removable(removed), node) == 0)
            return {.refusal = "The tensor of " + frame_.describe(node) +
                               " does not split the net: without it, its premises are still connected."};
        std::vector<NodeId> picks(order_.begin(), order_.begin() + static_cast<std::ptrdiff_t>(position));
        picks.push_back(node);
        return {WalkChoices{.picks = std::move(picks)}, position + 1};
    }

    std::vector<NodeId> order_;
    std::vector<NodeId> stuck_; // the tensors that are conclusions at the end
    Derivation derivation_;     // empty unless the whole net comes apart
    bool accepted_ = false;
};

} // namespace

std::unique_ptr<NetWalk> splittingWalk(WalkedNet net, const WalkChoices& choices) {
    return std::make_unique<SplittingWalk>(std::move(net), choices);
}

} // namespace lambent
