#pragma once

#include "core/rules/prolog/terms.h"
#include "core/support/budget.h"

namespace lambent::prolog {

/// A term whose variable n is slot `frame` + n.
struct Ref {
    Id term = -1;
    int frame = 0;
};

/// The values of variables, under unification with the occur check. No binding is ever undone, so call clear()
/// after a failure. Its functions throw Stopped.
class Bindings {
public:
    Bindings(Terms& terms, Budget& budget) : terms_(&terms), budget_(&budget) {}

    void clear() { slots_.clear(); }
    /// Adds a frame of this many unbound variables, and returns its first slot.
    int open(int variables);
    /// The term in a new frame, so that it shares no variable with any other.
    Ref fresh(Id term) { return {term, open(terms_->variables(term))}; }
    /// Binds a slot without any check. The slot must be new: unbound, and not occurring in `value`.
    void assign(int slot, Ref value) { slots_[slot] = value; }
    Ref resolve(Ref ref) const;
    Ref argument(Ref ref, int index) const { return resolve({terms_->argument(ref.term, index), ref.frame}); }
    bool unify(Ref a, Ref b, int depth = 0);
    /// The term as it is now bound, with its variables numbered by first occurrence.
    Id copy(Ref ref);
    /// As copy(), but the numbering goes on from the last copy, so that the two terms can share variables.
    Id copyMore(Ref ref, int depth = 0);
    Terms& terms() const { return *terms_; }
    /// Charges the budget for one step into a term, and throws Stopped if `depth` is beyond mostDepth.
    void descend(int depth) const;

private:
    int slotOf(Ref variable) const { return variable.frame + terms_->number(variable.term); }
    bool match(Ref pattern, Id ground, int depth);
    bool occurs(int slot, Ref in, int depth) const;

    Terms* terms_;
    Budget* budget_;
    std::vector<Ref> slots_;
    std::vector<int> numbered_;
    std::vector<Id> parts_;
};

} // namespace lambent::prolog
