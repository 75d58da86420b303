// The abstract term graph (ATG) of an arc keeps what the atoms outside the arc can still see of the links inside
// (Fowler, section 4.2). It is stored as a sorted list of facts: its difference from the base ATG, in terms of the
// arc's border, the negative atoms inside that have a child outside. Border atoms belong to the two words that the
// arc cuts, so at bounded order an ATG has bounded size, and an entry a bounded number of ATGs (section 6.1).
//
// Bracketing and adjoining are one operation here: put the facts of two sets of links together, and forget what is
// no longer on the border. In bracketing, one set is the new link alone. The operation fails when no further links
// could make a proof: there is a cycle, τ has no open atom below it, a labelled edge can no longer get a path from
// its source to its destination, or in L a positive formula has all its atoms linked among themselves.

#include "core/engines/fowler/atg.h"

#include "core/logic/parse.h"
#include "core/support/assertion.h"

#include <algorithm>
#include <limits>

namespace lambent {
namespace {

static_assert(maxAtoms < std::numeric_limits<std::uint16_t>::max());

Fact factOf(Fact::Kind kind, int key, AtomId target = 0, AtomId member = 0, AtomId label = 0) {
    const auto narrow = [](int value) { return static_cast<std::uint16_t>(value); };
    return {kind, narrow(key), narrow(target), narrow(member), narrow(label)};
}

/// Calls `visit` on each run of facts that have this kind and share a key. Stops and returns false if `visit` does.
template <class Visit>
bool allGroups(Atg atg, Fact::Kind kind, const Visit& visit) {
    for (std::size_t first = 0, end = 0; first < atg.size(); first = end) {
        while (end < atg.size() && atg[end].kind == atg[first].kind && atg[end].key == atg[first].key)
            ++end;
        if (atg[first].kind == kind && !visit(atg.subspan(first, end - first)))
            return false;
    }
    return true;
}

} // namespace

std::string_view nameOf(Violation::Kind kind) {
    switch (kind) {
    case Violation::Kind::Names: return "different names";
    case Violation::Kind::Polarities: return "same polarity";
    case Violation::Kind::Cycle: return "cycle";
    case Violation::Kind::Stranded: return "stranded goal";
    case Violation::Kind::NoSource: return "no source";
    case Violation::Kind::SourceBelow: return "source below destination";
    case Violation::Kind::HangsFromTau: return "escaped destination";
    case Violation::Kind::EmptyAntecedent: return "empty antecedent";
    }
    return {};
}

AtgCombiner::AtgCombiner(const Frame& frame, const BaseAtg& base, Calculus calculus)
    : frame_(&frame), base_(&base), startingAt_(base.vertices.size()),
      earliestStart_(base.vertices.size(), frame.atomCount()), up_(base.vertices.size()), top_(up_.size()),
      marks_(up_.size()) {
    if (allowsEmpty(calculus))
        return;
    for (const NodeId binder : frame.binders()) {
        const Span atoms = frame[binder].atoms;
        startingAt_[atoms.first].push_back(binder);
        earliestStart_[atoms.last] = std::min(earliestStart_[atoms.last], atoms.first);
    }
}

bool AtgCombiner::fail(Violation::Kind kind, std::initializer_list<AtomId> vertices) {
    violation_.kind = kind;
    violation_.vertices = vertices;
    return false;
}

bool AtgCombiner::bracket(Atg inner, Span span, bool whole) {
    const Link link{span.first, span.last};
    if (frame_->nameId(link.low) != frame_->nameId(link.high))
        return fail(Violation::Kind::Names);
    if (!frame_->match(link.low, link.high))
        return fail(Violation::Kind::Polarities);
    const AtomId negative = frame_->negativeEnd(link);
    const AtomId positive = link.other(negative);
    const AtomId parent = (*base_)[positive].parent;
    const AtomId source = (*base_)[negative].source;

    link_.assign(1, factOf(Fact::Kind::Hangs, negative, parent));
    if (!(*base_)[positive].destinations.empty())
        link_.push_back(factOf(Fact::Kind::Below, positive, 0, negative));
    if (source != 0 && source != positive)
        link_.push_back(factOf(Fact::Kind::Owes, 0, parent, source, negative));
    link_.push_back(factOf(Fact::Kind::Closed, span.last));
    span_ = span;
    if (combine(link_, inner, true, whole))
        return true;
    if (violation_.kind == Violation::Kind::Cycle) // report the cycle as the inner ATG shows it, by the link's ends
        violation_.vertices = {negative, positive};
    return false;
}

bool AtgCombiner::adjoin(Atg left, Atg right, Span span, bool whole) {
    span_ = span;
    return combine(left, right, false, whole);
}

bool AtgCombiner::combine(Atg first, Atg second, bool nested, bool whole) {
    result_.clear();
    hanging_.clear();
    debts_.clear();
    members_.clear();
    for (const Atg part : {first, second}) {
        for (const Fact& fact : part) {
            if (fact.kind == Fact::Kind::Hangs) {
                hanging_.push_back(fact.key);
                up_[fact.key] = fact.target;
            }
        }
    }
    std::ranges::sort(hanging_);
    LAMBENT_ASSERT(std::ranges::adjacent_find(hanging_) == hanging_.end());
    const auto below = [this](Atg facts) { return carryBelow(facts); };
    if (!findAncestors() ||
        !allGroups(first, Fact::Kind::Owes, [&](Atg facts) { return carryDebt(facts, second); }) ||
        !allGroups(second, Fact::Kind::Owes, [&](Atg facts) { return carryDebt(facts, first); }) ||
        !allGroups(first, Fact::Kind::Below, below) || !allGroups(second, Fact::Kind::Below, below) ||
        !carryClosed(first) || (!nested && !carryClosed(second)))
        return false;

    const bool goalInside = span_.contains((*base_)[BaseAtg::tau].children.front());
    const auto fromTau = [](const Fact& fact) {
        return fact.kind == Fact::Kind::Hangs && fact.target == BaseAtg::tau;
    };
    if (goalInside && !whole && std::ranges::none_of(result_, fromTau))
        return fail(Violation::Kind::Stranded);
    addDebts();
    std::ranges::sort(result_, {}, &Fact::identity);
    return true;
}

/// Follows each border atom of the two parts up to its nearest ancestor outside `span_`, and adds the result's
/// Hangs facts. False on a violation.
bool AtgCombiner::findAncestors() {
    for (const AtomId atom : hanging_) {
        AtomId ancestor = atom;
        for (std::size_t steps = 0; span_.contains(ancestor); ancestor = up_[ancestor]) {
            if (++steps > hanging_.size()) {
                failWithCycle(ancestor);
                return false;
            }
        }
        top_[atom] = ancestor;
        if (anyOutside((*base_)[atom].children, span_))
            result_.push_back(factOf(Fact::Kind::Hangs, atom, ancestor));
    }
    // A labelled edge that lies wholly outside fails too, if its source has come to hang from its destination.
    for (const Fact& fact : result_) {
        const AtomId source = (*base_)[fact.target].source;
        if (source != 0 && !span_.contains(source) && (*base_)[source].parent == fact.key)
            return fail(Violation::Kind::SourceBelow, {fact.target, fact.target});
    }
    return true;
}

void AtgCombiner::failWithCycle(AtomId atom) {
    fail(Violation::Kind::Cycle, {atom});
    for (AtomId next = up_[atom]; next != atom; next = up_[next])
        violation_.vertices.push_back(next);
    std::ranges::reverse(violation_.vertices);
}

void AtgCombiner::mark(Atg facts) {
    ++stamp_;
    for (const Fact& fact : facts)
        marks_[fact.member] = stamp_;
}

/// Whether `vertex`, or an ancestor of it inside `span_`, is a member of the facts last given to mark().
bool AtgCombiner::isBelowMark(AtomId vertex) const {
    for (; span_.contains(vertex); vertex = up_[vertex])
        if (marks_[vertex] == stamp_)
            return true;
    return false;
}

/// Restates the Below facts of one source for the new border, if it still has a destination outside. False on a
/// violation.
bool AtgCombiner::carryBelow(Atg facts) {
    const AtomId source = facts.front().key;
    const auto& destinations = (*base_)[source].destinations;
    if (!anyOutside(destinations, span_))
        return true;
    mark(facts);
    const std::size_t before = result_.size();
    for (const AtomId atom : hanging_)
        if (anyOutside((*base_)[atom].children, span_) && isBelowMark(atom))
            result_.push_back(factOf(Fact::Kind::Below, source, 0, atom));
    if (result_.size() == before)
        return fail(Violation::Kind::NoSource,
                    {destinations.front() < span_.first ? destinations.front() : destinations.back()});
    // All atoms below one source have the same nearest outside ancestor, so testing one member decides for all.
    const AtomId ancestor = top_[facts.front().member];
    return (*base_)[ancestor].source != source || fail(Violation::Kind::SourceBelow, {ancestor, ancestor});
}

/// Takes the Owes facts of one labelled edge. Drops the edge if it now has its path, and otherwise restates it for
/// the new border in `debts_`. `other` is the other part's ATG. False on a violation.
bool AtgCombiner::carryDebt(Atg facts, Atg other) {
    const Fact edge = facts.front();
    const AtomId target = outermost(edge.target);
    const std::size_t first = members_.size();
    AtomId above = 0; // the nearest outside ancestor of the edge's sources
    if (!span_.contains(edge.member)) {
        members_.push_back(edge.member);
        above = outermost((*base_)[edge.member].parent);
    } else {
        if (frame_->isPositive(edge.member)) // the source is in the other part: use that part's Below facts
            allGroups(other, Fact::Kind::Below,
                      [&](Atg group) { return (facts = group).front().key != edge.member; });
        mark(facts);
        if (isBelowMark(edge.target))
            return true;
        for (const AtomId atom : hanging_)
            if (anyOutside((*base_)[atom].children, span_) && isBelowMark(atom))
                members_.push_back(atom);
        above = top_[facts.front().member];
    }
    if (members_.size() == first)
        return fail(Violation::Kind::NoSource, {edge.label});
    if (target == BaseAtg::tau)
        return fail(Violation::Kind::HangsFromTau, {edge.label});
    if (above == target)
        return fail(Violation::Kind::SourceBelow, {edge.label, target});
    debts_.push_back({target, first, members_.size(), edge.label});
    return true;
}

/// Writes `debts_` to the result as Owes facts, numbered in a canonical order. Edges with the same target and
/// members are written once.
void AtgCombiner::addDebts() {
    const auto membersOf = [&](const Debt& debt) {
        return std::span(members_).subspan(debt.first, debt.end - debt.first);
    };
    const auto before = [&](const Debt& a, const Debt& b) {
        return a.target != b.target ? a.target < b.target
                                    : std::ranges::lexicographical_compare(membersOf(a), membersOf(b));
    };
    std::ranges::sort(debts_, before);
    int number = 0;
    for (std::size_t i = 0; i < debts_.size(); ++i) {
        if (i > 0 && !before(debts_[i - 1], debts_[i]))
            continue;
        for (const AtomId member : membersOf(debts_[i]))
            result_.push_back(factOf(Fact::Kind::Owes, number, debts_[i].target, member, debts_[i].label));
        ++number;
    }
}

/// For L: fails if a positive formula has all its atoms linked among themselves. Such a formula can span several
/// brackets side by side, so a Closed fact is kept until the arc reaches the formula's first atom.
bool AtgCombiner::carryClosed(Atg facts) {
    for (const Fact& fact : facts) {
        if (fact.kind != Fact::Kind::Closed)
            continue;
        for (const NodeId formula : startingAt_[span_.first]) {
            if ((*frame_)[formula].atoms.last == fact.key) {
                violation_.formula = formula;
                return fail(Violation::Kind::EmptyAntecedent);
            }
        }
        if (earliestStart_[fact.key] < span_.first)
            result_.push_back(fact);
    }
    return true;
}

} // namespace lambent
