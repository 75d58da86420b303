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

/// Aarts's chart for product-free NL. An item is a stretch of words with a type that they derive.
///
/// In its trace, `inputs` are the functor (-1 for the goal) and the argument, and `result` is an item.
class NlChart : public std::enable_shared_from_this<NlChart> {
public:
    struct Item {
        Stretch words;
        NodeId node = -1;
        Forest::Node ways = Forest::none;
        std::array<int, 2> parts{-1, -1}; ///< the functor and the argument that first made it
        std::uint32_t bornAt = 0;         ///< the first position of the trace at which the item exists
        bool inProof = false;             ///< known once the chart is full
    };

    /// The items over one stretch of words.
    struct Cell {
        std::vector<int> items;
        /// The items that seek an argument: [0] leftwards, [1] rightwards.
        std::array<std::vector<int>, 2> functors;
        /// The results of offer(), by the type that was wanted.
        std::vector<std::pair<NodeId, Forest::Node>> offers;
    };

    /// Requires a sequent that whyNoNlChart() accepts.
    NlChart(Frame frame, Stretches stretches);
    NlChart(const NlChart&) = delete;
    NlChart& operator=(const NlChart&) = delete;

    /// Fills the chart and returns its proofs. Call it once; with a trace, a shared_ptr must own the chart. Throws
    /// Stopped, and then keeps the items made so far.
    Forest fill(Budget& budget, Trace* trace = nullptr);

    const Frame& frame() const { return frame_; }
    const Stretches& stretches() const { return stretches_; }
    int length() const { return static_cast<int>(byEnd_.size()) - 1; }
    const std::vector<Item>& items() const { return items_; }
    /// The cells that end at a position, keyed by where they begin, shortest first.
    const std::map<int, Cell, std::greater<>>& cellsTo(int end) const { return byEnd_[end]; }
    /// The index of the item with these words and this node, or -1.
    int find(Stretch words, NodeId node) const;

    /// The linking by which an item was first made.
    Links linksOf(int item) const;
    /// An item's words, bracketed as in the linking by which it was first made.
    std::string bracketingOf(int item) const;
    /// The arrow that a step tests: from the argument's type to the type that the functor or the goal wants.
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
