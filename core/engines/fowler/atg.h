#pragma once

#include "core/engines/fowler/base_atg.h"

#include <cstdint>
#include <span>
#include <tuple>

/// One way in which the abstract term graph (ATG) of an arc differs from the base ATG. "Inside" and "outside" refer
/// to the arc, and a border atom is a negative atom inside that has a child outside.
namespace lambent {

struct Fact {
    enum class Kind : std::uint8_t {
        Hangs, ///< `target` is the nearest outside ancestor of the border atom `key`
        Below, ///< the border atom `member` is below `key`, a source inside with a destination outside
        /// The labelled edge number `key`, whose destination is inside, still needs a path to `target` from
        /// `member`: from its own source outside, or from any child outside of a border atom.
        Owes,
        /// For L. The arc's atoms up to `key` are linked among themselves, and a positive formula that begins
        /// before the arc ends there.
        Closed
    };

    Kind kind = Kind::Hangs;
    std::uint16_t key = 0;
    std::uint16_t target = 0;
    std::uint16_t member = 0;
    /// For Owes: the destination that names the edge. Equivalence ignores it (section 4.3).
    std::uint16_t label = 0;

    auto identity() const { return std::tie(kind, key, target, member); }
    bool operator==(const Fact& other) const { return identity() == other.identity(); }
};

/// The facts of an ATG, in a canonical order, so that equivalent ATGs of one entry are equal.
using Atg = std::span<const Fact>;

/// Why bracketing or adjoining failed.
struct Violation {
    enum class Kind : std::uint16_t {
        Names,          ///< the two atoms differ in name
        Polarities,     ///< the two atoms have the same polarity
        Cycle,          ///< `vertices` is the cycle, each the parent of the next
        Stranded,       ///< τ has no open atom left below it
        NoSource,       ///< the labelled edge to `vertices[0]` has no source left
        SourceBelow,    ///< all sources of that edge hang below its destination, now `vertices[1]`
        HangsFromTau,   ///< the destination of the labelled edge to `vertices[0]` hangs from τ
        EmptyAntecedent ///< the positive `formula` has all its atoms linked among themselves
    };

    Kind kind = Kind::Names;
    std::vector<AtomId> vertices;
    NodeId formula = -1;
};

std::string_view nameOf(Violation::Kind kind);

/// Computes the ATG that results from bracketing or adjoining, or the violation that prevents it.
class AtgCombiner {
public:
    AtgCombiner(const Frame& frame, const BaseAtg& base, Calculus calculus);

    /// bracket() and adjoin() return false on a violation. `span` is the span of the result, and `whole` says
    /// whether it covers the whole row of atoms.
    bool bracket(Atg inner, Span span, bool whole);
    bool adjoin(Atg left, Atg right, Span span, bool whole);

    /// result() and violation() are valid until the next bracket() or adjoin().
    Atg result() const { return result_; }
    const Violation& violation() const { return violation_; }

private:
    /// A labelled edge that is not yet satisfied, before it is numbered and written as Owes facts.
    struct Debt {
        AtomId target;
        std::size_t first; // its members are members_[first, end)
        std::size_t end;
        AtomId label;
    };

    bool combine(Atg first, Atg second, bool nested, bool whole);
    bool fail(Violation::Kind kind, std::initializer_list<AtomId> vertices = {});
    bool findAncestors();
    void failWithCycle(AtomId atom);
    AtomId outermost(AtomId vertex) const { return span_.contains(vertex) ? top_[vertex] : vertex; }
    void mark(Atg facts);
    bool isBelowMark(AtomId vertex) const;
    bool carryBelow(Atg facts);
    bool carryDebt(Atg facts, Atg other);
    void addDebts();
    bool carryClosed(Atg facts);

    const Frame* frame_;
    const BaseAtg* base_;
    std::vector<std::vector<NodeId>> startingAt_; // for L: the positive formulas, by first atom
    std::vector<AtomId> earliestStart_; // for L, by atom: the earliest start of a positive formula that ends there

    Span span_;
    std::vector<Fact> link_;
    std::vector<AtomId> hanging_; // the border atoms of both parts
    std::vector<AtomId> up_;      // by border atom: its nearest ancestor outside its own part
    std::vector<AtomId> top_;     // by border atom: its nearest ancestor outside `span_`
    std::vector<std::uint64_t> marks_;
    std::uint64_t stamp_ = 0;
    std::vector<Debt> debts_;
    std::vector<AtomId> members_;
    std::vector<Fact> result_;
    Violation violation_;
};

} // namespace lambent
