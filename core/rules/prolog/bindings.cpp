#include "core/rules/prolog/bindings.h"

#include <algorithm>
#include <span>

namespace lambent::prolog {

int Bindings::open(int variables) {
    const auto frame = static_cast<int>(slots_.size());
    for (int slot = 0; slot < variables; ++slot)
        slots_.emplace_back();
    return frame;
}

void Bindings::descend(int depth) const {
    budget_->spend(4);
    if (depth > mostDepth)
        throw Stopped("a term is more than 50,000 deep");
}

Ref Bindings::resolve(Ref ref) const {
    while (terms_->isVariable(ref.term) && slots_[slotOf(ref)].term >= 0)
        ref = slots_[slotOf(ref)];
    return ref;
}

/// Unifies the arguments of two terms with one functor. The second is ground, as most are, and needs no occur
/// check.
bool Bindings::match(Ref pattern, Id ground, int depth) {
    descend(depth);
    for (int index = 0, arity = terms_->arity(pattern.term); index < arity; ++index) {
        const Id part = terms_->argument(pattern.term, index);
        const Id value = terms_->argument(ground, index);
        if (terms_->isVariable(part) && slots_[pattern.frame + terms_->number(part)].term < 0)
            slots_[pattern.frame + terms_->number(part)] = {value};
        else if (!unify({part, pattern.frame}, {value}, depth + 1))
            return false;
    }
    return true;
}

bool Bindings::occurs(int slot, Ref in, int depth) const {
    descend(depth);
    if (terms_->isVariable(in.term))
        return slotOf(in) == slot;
    for (int index = 0; !terms_->isGround(in.term) && index < terms_->arity(in.term); ++index)
        if (occurs(slot, argument(in, index), depth + 1))
            return true;
    return false;
}

bool Bindings::unify(Ref a, Ref b, int depth) {
    descend(depth);
    a = resolve(a);
    b = resolve(b);
    if (terms_->isGround(a.term) && terms_->isGround(b.term))
        return a.term == b.term;
    if (terms_->isVariable(b.term))
        std::swap(a, b);
    if (terms_->isVariable(a.term)) {
        if (occurs(slotOf(a), b, depth))
            return terms_->isVariable(b.term);
        slots_[slotOf(a)] = b;
        return true;
    }
    if (terms_->functor(a.term) != terms_->functor(b.term) || terms_->arity(a.term) != terms_->arity(b.term))
        return false;
    if (terms_->isGround(b.term))
        return match(a, b.term, depth);
    for (int index = 0; index < terms_->arity(a.term); ++index)
        if (!unify(argument(a, index), argument(b, index), depth + 1))
            return false;
    return true;
}

Id Bindings::copy(Ref ref) {
    numbered_.clear();
    parts_.clear();
    return copyMore(ref);
}

Id Bindings::copyMore(Ref ref, int depth) {
    descend(depth);
    ref = resolve(ref);
    if (terms_->isGround(ref.term))
        return ref.term;
    if (terms_->isVariable(ref.term)) {
        const auto number = std::ranges::find(numbered_, slotOf(ref)) - numbered_.begin();
        budget_->spend(number);
        if (number == std::ssize(numbered_))
            numbered_.push_back(slotOf(ref));
        return terms_->variable(static_cast<int>(number));
    }
    const std::size_t first = parts_.size();
    for (int index = 0, arity = terms_->arity(ref.term); index < arity; ++index) {
        const Ref part = argument(ref, index);
        const Id copied = terms_->isGround(part.term) ? part.term : copyMore(part, depth + 1);
        parts_.push_back(copied);
    }
    const Id made = terms_->make(terms_->functor(ref.term), std::span(parts_).subspan(first));
    parts_.resize(first);
    return made;
}

} // namespace lambent::prolog
