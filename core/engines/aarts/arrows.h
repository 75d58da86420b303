#pragma once

#include "core/forest/forest.h"
#include "core/net/frame.h"
#include "core/support/budget.h"
#include "core/support/tuples.h"

#include <unordered_map>

namespace lambent {

/// The relation x → y between two types of NL, by the rules A1, R3 and R4 (Aarts, figure 2.5). It is memoised by
/// type, so it costs O((|x| + |y|)²) once (lemma 2.2.4). With A1 kept to atoms, each linking has one derivation.
///
/// `from` is a negative node of a product-free frame, and `to` a positive one.
class Arrows {
public:
    struct Pair {
        NodeId from = -1;
        NodeId to = -1;
    };

    struct Way {
        const char* rule = "";
        std::array<Pair, 2> premises;
    };

    /// The frame must outlive this object.
    explicit Arrows(const Frame& frame);

    /// A number for the node's formula. Equal formulas get the same number.
    int typeOf(NodeId node) const { return types_[node]; }
    bool holds(Pair arrow);
    /// The rule applications that prove an arrow. Its `to` must not be an atom.
    std::vector<Way> waysOf(Pair arrow);

    /// pack(), addFirstLinking() and linkings() require an arrow that holds. pack() gives the forest node of all
    /// its linkings, and must be given the same builder each time.
    Forest::Node pack(Pair arrow, Forest::Builder& builder, Budget& budget);
    void addFirstLinking(Pair arrow, Links& links);
    /// Every linking of the arrow. Throws Stopped.
    std::vector<Links> linkings(Pair arrow, Budget& budget);

private:
    Link linkOf(Pair atoms) const {
        return Link::between((*frame_)[atoms.from].atoms.first, (*frame_)[atoms.to].atoms.first);
    }
    bool isAxiom(Pair arrow) const { return (*frame_)[arrow.to].isAtom(); }

    const Frame* frame_;
    std::vector<int> types_;
    std::unordered_map<std::uint64_t, bool> known_;
    std::unordered_map<std::uint64_t, Forest::Node> packed_;
};

} // namespace lambent
