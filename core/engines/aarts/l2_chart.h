#pragma once

#include "core/engines/stretch.h"
#include "core/forest/forest.h"
#include "core/logic/trace.h"
#include "core/net/frame.h"
#include "core/support/budget.h"

#include <functional>
#include <map>
#include <memory>
#include <optional>

namespace lambent {

/// Why Aarts's chart for second-order L cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoL2Chart(const Frame& frame, Calculus calculus);

/// Aarts's chart for the second-order fragment of L. l2_chart.cpp explains its symbols, pending edges and ε-arcs.
///
/// In its trace, `inputs` are a pending edge and either a symbol (action Link) or an arc (action Adjoin). `result`
/// is a pending edge, or an arc if the reason is Closed.
class L2Chart : public std::enable_shared_from_this<L2Chart> {
public:
    enum class Arrow : std::uint8_t { Left, Up, Right };
    enum Reason : std::uint16_t { Grown, Closed };

    /// An edge of the initial chart. Vertices are numbered from left to right.
    struct Symbol {
        int from = 0;
        int to = 0;
        NodeId node = -1;
        Arrow arrow = Arrow::Up;
        int word = 0; ///< the index of its antecedent formula; for the goal, one past the last
    };

    /// A pending edge or an arc, with the step that first made it.
    struct Item {
        int from = 0;
        int to = 0;
        int argument = -1; ///< the symbol to cancel; -1 for the pending edge that crosses the chart on arcs alone
        int matched = 0;   ///< how many of the argument's atoms are matched
        Forest::Node ways = Forest::none;
        int before = -1; ///< the pending edge that this item extends, by `arc` or by `link`
        int arc = -1;
        Link link;
        std::uint32_t bornAt = 0;
        bool inProof = false;
    };

    /// Requires a sequent that whyNoL2Chart() accepts.
    L2Chart(Frame frame, Stretches stretches);

    /// Fills the chart and returns its proofs. Call it once; with a trace, a shared_ptr must own the chart. Throws
    /// Stopped, and then keeps the arcs made so far.
    Forest fill(Budget& budget, Trace* trace = nullptr);

    const Frame& frame() const { return frame_; }
    const Stretches& stretches() const { return stretches_; }
    int vertexCount() const { return static_cast<int>(entering_.size()); }
    /// The vertex at each position between words (drawn as a square), and last the vertex after the goal.
    const std::vector<int>& squares() const { return squares_; }
    const std::vector<Symbol>& symbols() const { return symbols_; }
    const std::vector<Item>& arcs() const { return arcs_; }
    const std::vector<Item>& pending() const { return pending_; }

    /// What an argument needs next, once `matched` of its atoms are matched: the next of its own atoms, and the
    /// arrow that the symbol which matches it must have.
    std::pair<AtomId, Arrow> wanted(const Symbol& argument, int matched) const;
    /// The linking by which an item was first made.
    Links linksOf(const Item& item) const;
    /// For messages: the arrow, and the type in the paper's flat form.
    std::string describe(const Symbol& symbol) const;

private:
    /// The pending edges at one vertex, by argument and progress.
    using Frontier = std::map<std::pair<int, int>, int>;

    void addPath(NodeId formula, int word, int from, int& vertices);
    void growLeftwards(int argument);
    void growRightwards(int end);
    void match(int edge, int symbol, Frontier& next);
    void skip(int edge, int arc, Frontier& next);
    void add(Step step, Item item, Frontier& next);
    std::string narrate(const Step& step) const;

    Frame frame_;
    Stretches stretches_;
    std::vector<int> squares_;
    std::vector<Symbol> symbols_;
    std::vector<std::vector<int>> entering_; // by vertex: the symbols that end there
    std::vector<std::map<int, int>> arcsTo_; // by end vertex: a map from start vertex to arc
    std::vector<Frontier> rightwards_;
    std::vector<Item> arcs_;
    std::vector<Item> pending_;
    Forest::Builder builder_;
    Budget* budget_ = nullptr;
    Trace* trace_ = nullptr;
};

/// A type with its arguments in lists, as (a, b ⇒ c ⇐ d, e), where a and e are the nearest (section 3.2).
void printFlat(const Frame& frame, NodeId type, const std::function<void(bool isName, std::string_view)>& sink);

/// The proofs of a sequent that whyNoL2Chart() accepts. Throws Stopped.
Forest l2Forest(const Frame& frame, Budget& budget, Trace* trace = nullptr);

} // namespace lambent
