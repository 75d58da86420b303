#pragma once

#include "core/net/frame.h"
#include "core/support/budget.h"

#include <array>
#include <cstdint>

/// The contexts of LP as multisets. Internal to this folder.
namespace lambent::focus {

/// A multiset of inputs: a field of bits for each kind holds how many of it there are.
struct Bag {
    static constexpr int words = 4;
    std::array<std::uint64_t, words> fields{};

    bool operator==(const Bag&) const = default;
    /// No field overflows or borrows, so whole words can be added.
    Bag operator+(const Bag& other) const {
        Bag sum;
        for (std::size_t at = 0; at < words; ++at)
            sum.fields[at] = fields[at] + other.fields[at];
        return sum;
    }
    Bag operator-(const Bag& other) const {
        Bag rest;
        for (std::size_t at = 0; at < words; ++at)
            rest.fields[at] = fields[at] - other.fields[at];
        return rest;
    }
};

/// Sorts the formulas of a frame into those that can change places in a proof, and divides bags of them. Direction
/// is ignored.
class InputKinds {
public:
    enum Likeness {
        ByType, ///< equal formulas are alike; this is enough for a count
        ByRole  ///< only those at one place of equal words are; the count through a link needs this
    };

    struct Kind {
        NodeId formula = -1;
        int head = 0; ///< the name of its head
        Bag one;
        std::size_t word = 0; ///< its field of a bag
        int shift = 0;
        std::uint64_t mask = 0;

        int countIn(const Bag& bag) const { return static_cast<int>(bag.fields[word] >> shift & mask); }
    };

    InputKinds(const Frame& frame, const Links& given, Likeness likeness);

    /// Whether the kinds fit a bag. If not, nothing else may be called.
    bool fit() const { return fit_; }
    /// Whether each name has as many positive atoms as negative ones.
    bool balances() const;

    /// The first node that is like this one. It stands for them all.
    NodeId first(NodeId node) const { return first_[node]; }
    /// By role: the same, but it does not set the first copy of a word apart. See rolesOfNodes().
    NodeId firstTwin(NodeId node) const { return twins_[node]; }
    int nameOf(NodeId atom) const { return names_[(*frame_)[atom].atoms.first]; }
    const std::vector<Kind>& kinds() const { return kinds_; }
    const Kind& kindOf(NodeId input) const { return kinds_[kindOf_[input]]; }
    /// The indices of the kinds whose head has this name.
    const std::vector<int>& withHead(int name) const { return withHead_[name]; }
    /// The inputs that a hypothesis adds: itself, or the factors of a product.
    const std::vector<NodeId>& factorsOf(NodeId hypothesis) const { return factors_[hypothesis]; }
    /// The inputs that the words give, in order.
    const std::vector<NodeId>& words() const { return words_; }

    Bag bagOf(const std::vector<NodeId>& inputs) const;

    /// Appends to `parts` each part of the bag that may prove `goal`, while the remainder may prove `rest`, or the
    /// arguments of `rest` if that is negative. The bag must balance the two.
    void divide(const Bag& bag, NodeId goal, NodeId rest, std::vector<Bag>& parts, Budget& budget);

private:
    using Balance = std::vector<std::pair<int, int>>; // names, each with its negative atoms less its positive ones
    using Names = std::uint64_t;                      // a bit for each name, modulo 64

    /// What a division knows of one of its sides.
    struct Side {
        Names heads = 0;
        Names opened = 0;
    };
    struct Level {
        const Kind* kind;
        int count;
        Names openedLater;
    };
    /// How much of a name the part still needs, and the least and the most that the undecided kinds can give.
    struct Need {
        int wanted = 0;
        int least = 0;
        int most = 0;
    };

    std::vector<int> typesOfNodes() const;
    std::vector<int> rolesOfNodes(const std::vector<int>& types, bool setApart) const;
    bool mayLinkToItself(NodeId node) const;
    void describeNodes();
    void addKinds();
    void orderKinds();
    void widen(const Level& level, int sign);
    void descend(std::size_t depth, Bag part, Side in, Side out, std::vector<Bag>& parts, Budget& budget);

    const Frame* frame_;
    std::vector<int> names_; // by atom
    int nameCount_;
    bool fit_ = true;
    std::vector<Kind> kinds_;
    std::vector<std::vector<int>> withHead_;
    std::vector<NodeId> words_;

    // By node.
    std::vector<NodeId> first_;
    std::vector<NodeId> twins_;
    std::vector<int> kindOf_;
    std::vector<std::vector<NodeId>> factors_;
    std::vector<Balance> balances_;
    std::vector<Names> opened_;    // the names of its goals, except where a goal serves a head of the same name
    std::vector<Names> arguments_; // of an input: the same, without that exception for its own head

    // Of the division in progress.
    std::vector<Level> levels_;
    std::vector<Need> needs_; // by name
};

} // namespace lambent::focus
