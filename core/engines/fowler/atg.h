#pragma once

#include "core/engines/fowler/base_atg.h"

#include <cstdint>
#include <span>
#include <tuple>

/// The ATG of an arc keeps what the atoms outside it can still see of the links inside (Fowler, section 4.2). It is
/// stored as its difference from the base ATG, in terms of the arc's border: the negative atoms inside that have a
/// child outside. Those belong to the two words that the arc cuts, so at bounded order an ATG has bounded size and
/// an entry a bounded number of them (section 6.1).
namespace lambent {

struct Fact {
    enum class Kind : std::uint8_t {
        Hangs, ///< the nearest ancestor outside of the border atom `key` is `target`
        Below, ///< the border atom `member` is below `key`, a source inside with a destination outside
        /// The labelled edge number `key`, whose destination is inside, still needs a path to `target` from
        /// `member`: from its own source outside, or from any child outside of a border atom.
        Owes,
        /// For L. The atoms up to `key` are linked among themselves, and a positive formula that begins before the
        /// arc ends there.
        Closed
    };

    Kind kind = Kind::Hangs;
    std::uint16_t key = 0;
    std::uint16_t target = 0;
    std::uint16_t member = 0;
    std::uint16_t label =
        0; ///< of Owes: the destination that names the edge. Equivalence ignores it (section 4.3).

    auto identity() const { return std::tie(kind, key, target, member); }
    bool operator==(const Fact& other) const { return identity() == other.identity(); }
};

/// In a canonical order, so that equivalent ATGs of one entry are equal.
using Atg = std::span<const Fact>;

struct Violation {
    enum class Kind : std::uint16_t {
        Names,          ///< the two atoms differ in name
        Polarities,     ///< they have one polarity
        Cycle,          ///< `vertices` is the cycle, each the parent of the next
        Stranded,       ///< τ has no open atom left below it
        NoSource,       ///< the labelled edge to `vertices[0]` has no source left
        SourceBelow,    ///< all its sources hang below its destination, now `vertices[1]`
        HangsFromTau,   ///< its destination hangs from τ
        EmptyAntecedent ///< the positive `formula` has all its atoms linked among themselves
    };

    Kind kind = Kind::Names;
    std::vector<AtomId> vertices;
    NodeId formula = -1;
};

std::string_view nameOf(Violation::Kind kind);

/// Bracketing and adjoining. Both put two sets of links together and forget what is no longer on the border; in
/// bracketing, one set is the new link alone.
class AtgCombiner {
public:
    AtgCombiner(const Frame& frame, const BaseAtg& base, Calculus calculus);

    /// Both give whether there was no violation. `span` is that of the result, which may be the `whole` row.
    bool bracket(Atg inner, Span span, bool whole);
    bool adjoin(Atg left, Atg right, Span span, bool whole);

    /// Each is valid until the next operation.
    Atg result() const { return result_; }
    const Violation& violation() const { return violation_; }

private:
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
    std::vector<AtomId> earliestStart_;           // of those that end at an atom

    Span span_;
    std::vector<Fact> link_;
    std::vector<AtomId> hanging_; // the borders of both parts
    std::vector<AtomId> up_;
    std::vector<AtomId> top_;
    std::vector<std::uint64_t> marks_;
    std::uint64_t stamp_ = 0;
    std::vector<Debt> debts_;
    std::vector<AtomId> members_;
    std::vector<Fact> result_;
    Violation violation_;
};

} // namespace lambent
