#pragma once

#include "core/engines/aarts/arrows.h"
#include "core/engines/stretch.h"
#include "core/logic/trace.h"

#include <map>
#include <memory>
#include <optional>
#include <unordered_map>

namespace lambent {

/// Why Aarts's chart for NL cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoNlChart(const Frame& frame, Calculus calculus);

/// A chart for NL over words without brackets (Aarts, section 2.2). An item is a stretch of words with a result of
/// one of their types. By rule R5, w/y and a neighbour x make w if x → y. The two are then in one bracket, and a
/// net has one bracketing, so each proof is built in exactly one way.
///
/// In its trace, `inputs` are the functor (-1 for the goal) and the argument, and `result` is an item.
class NlChart : public std::enable_shared_from_this<NlChart> {
public:
    struct Item {
        Stretch words;
        NodeId node = -1;
        Forest::Node ways = Forest::none;
        std::array<int, 2> parts{-1, -1}; ///< the functor and the argument that first made it
        std::uint32_t bornAt = 0;         ///< the number of steps in the trace with which it is there
        bool inProof = false;             ///< known once the chart is full
    };

    struct Cell {
        std::vector<int> items;
        std::array<std::vector<int>, 2> functors;            ///< those that look to the left, and to the right
        std::vector<std::pair<NodeId, Forest::Node>> offers; ///< the proofs of the arguments that were asked for
    };

    /// Requires a sequent that whyNoNlChart() accepts.
    NlChart(Frame frame, Stretches stretches);
    NlChart(const NlChart&) = delete;
    NlChart& operator=(const NlChart&) = delete;

    /// Call it once; with a trace, on a chart that a shared_ptr owns. Throws Stopped, and then keeps its items.
    Forest fill(Budget& budget, Trace* trace = nullptr);

    const Frame& frame() const { return frame_; }
    const Stretches& stretches() const { return stretches_; }
    int length() const { return static_cast<int>(byEnd_.size()) - 1; }
    const std::vector<Item>& items() const { return items_; }
    /// Those that end at a position, by where they begin, from the shortest.
    const std::map<int, Cell, std::greater<>>& cellsTo(int end) const { return byEnd_[end]; }
    /// The item, or -1.
    int find(Stretch words, NodeId node) const;

    /// The linking by which an item was first made.
    Links linksOf(int item) const;
    /// Its words with the brackets of that linking.
    std::string bracketingOf(int item) const;
    /// What a step asks of the arrow relation.
    Arrows::Pair arrowOf(const Step& step) const {
        return {items_[step.inputs[1]].node,
                step.inputs[0] < 0 ? frame_.goal() : frame_[items_[step.inputs[0]].node].argument};
    }

private:
    std::uint64_t itemKey(Stretch words, NodeId node) const {
        return keyOf(words.from * (length() + 1) + words.to, node);
    }
    bool breaksGroup(Stretch words) const;
    int itemFor(Stretch words, NodeId node);
    void combine(int functor, Cell& arguments, Stretch words);
    Forest::Node offer(Cell& cell, NodeId wanted);
    void record(int functor, const Cell& arguments, int result, bool fresh);
    std::string narrate(const Step& step) const;

    Frame frame_;
    Stretches stretches_;
    Arrows arrows_{frame_};
    std::vector<std::map<int, Cell, std::greater<>>> byEnd_;
    std::vector<Item> items_;
    std::unordered_map<std::uint64_t, int> index_;
    std::vector<Stretch> within_; // by position: the innermost group that has it strictly inside
    Forest::Builder builder_;
    Budget* budget_ = nullptr;
    Trace* trace_ = nullptr;
};

/// The proofs of a sequent that whyNoNlChart() accepts. Throws Stopped.
Forest nlForest(const Frame& frame, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
