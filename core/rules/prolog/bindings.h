#pragma once

#include "core/rules/prolog/terms.h"
#include "core/support/budget.h"

namespace lambent::prolog {

/// A term whose variable n is slot `frame` + n.
struct Ref {
    Id term = -1;
    int frame = 0;
};

/// Unification with the occur check. Nothing is undone: after a failure, clear it. Its functions throw Stopped.
class Bindings {
public:
    Bindings(Terms& terms, Budget& budget) : terms_(&terms), budget_(&budget) {}

    void clear() { slots_.clear(); }
    /// A frame of so many new variables.
    int open(int variables);
    /// With new variables.
    Ref fresh(Id term) { return {term, open(terms_->variables(term))}; }
    /// For a slot that is new.
    void assign(int slot, Ref value) { slots_[slot] = value; }
    Ref resolve(Ref ref) const;
    Ref argument(Ref ref, int index) const { return resolve({terms_->argument(ref.term, index), ref.frame}); }
    bool unify(Ref a, Ref b, int depth = 0);
    /// The term as it is now bound, with its variables numbered by first occurrence.
    Id copy(Ref ref);
    /// Likewise, but the numbering goes on from the last copy.
    Id copyMore(Ref ref, int depth = 0);
    Terms& terms() const { return *terms_; }
    /// Counts one step at this depth of a term.
    void descend(int depth) const;

private:
    int slotOf(Ref variable) const { return variable.frame + terms_->number(variable.term); }
    bool occurs(int slot, Ref in, int depth) const;

    Terms* terms_;
    Budget* budget_;
    std::vector<Ref> slots_;
    std::vector<int> numbered_;
    std::vector<Id> parts_;
};

} // namespace lambent::prolog
