// Danos and Regnier's criterion. A switching keeps one premise of each par, and a structure is a net when every
// switching leaves a tree. The walk goes through switchings in Gray code order, so that a step flips one par. That
// is only for show: the verdict does not rest on it.

#include "core/engines/criteria/switches.h"
#include "core/engines/criteria/walks.h"
#include "core/support/text.h"

namespace lambent {
namespace {

class SwitchingWalk final : public NetWalk {
public:
    SwitchingWalk(WalkedNet net, const WalkChoices& choices)
        : NetWalk(std::move(net)), first_(frame_, choices.switches, fault_) {}

    std::size_t steps() const override { return (std::size_t{1} << flippedPars()) - 1; }
    std::size_t telling() const override { return 0; }
    std::string invitation() const override { return first_.pars().empty() ? "" : "Click a par to flip it."; }

    std::string sentence(std::size_t position) const override {
        const Switches switches = switchesAt(position);
        const Switching switching = switchingOf(frame_, partners_, switches.dropped(), jumps_);
        const int parts = std::ranges::max(switching.parts) + 1;
        std::vector<std::string> facts;
        if (!switching.cycle.empty())
            facts.push_back("has a cycle through " + leavesText(switching.cycle));
        if (parts > 1)
            facts.push_back(std::string(facts.empty() ? "has no cycle, but " : "") + "falls into " +
                            counted(parts, "part"));
        return (switches.pars().empty() ? "There is no par, so the only switching "
                                        : "The switching " + shortened(switches.letters(false), 40) + " ") +
               (facts.empty() ? "is a tree" : joined(facts, ", and ")) + ".";
    }

    Figure figure(std::size_t position, const Setting& setting) const override {
        constexpr std::array inks{Ink::Accent, Ink::Green, Ink::Orange, Ink::Purple};
        NetMarks marks{.switching = switchingOf(frame_, partners_, switchesAt(position).dropped(), jumps_)};
        marks.switching->cutOff.clear();
        const std::vector<int>& parts = marks.switching->parts;
        const bool apart = std::ranges::max(parts) > 0;
        for (NodeId node = 0; apart && node < frame_.nodeCount(); ++node)
            paint(marks.paint, node, inks.at(static_cast<std::size_t>(parts[node]) % inks.size()));
        for (const NodeId premise : marks.switching->dropped)
            marks.paint.edges[premise] = Ink::Faint;
        return drawn(std::move(marks), setting).figure;
    }

private:
    /// Beyond 2⁸ switchings, nobody would watch them all.
    std::size_t flippedPars() const { return std::min<std::size_t>(first_.pars().size(), 8); }

    Switches switchesAt(std::size_t position) const {
        Switches switches = first_;
        for (std::size_t par = 0; par < flippedPars(); ++par)
            if (((position ^ (position >> 1U)) >> par & 1U) != 0)
                switches.flip(first_.pars()[par]);
        return switches;
    }

    Reply chose(NodeId node, std::size_t position) const override {
        if (frame_[node].isLeaf() || !frame_[node].isPar())
            return {.refusal = "Only a par has a switch. Its edges are dotted."};
        Switches switches = switchesAt(position);
        switches.flip(node);
        return {WalkChoices{switches.letters(false)}};
    }

    Switches first_;
};

} // namespace

std::unique_ptr<NetWalk> switchingWalk(WalkedNet net, const WalkChoices& choices) {
    return std::make_unique<SwitchingWalk>(std::move(net), choices);
}

} // namespace lambent
