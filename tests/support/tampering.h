#pragma once

#include "core/proof/derivation.h"
#include "tests/support/sequents.h"

#include <algorithm>

namespace lambent::test {

/// With one rule, one consumed formula or one order changed. It may still be a proof.
inline Derivation tampered(Derivation derivation, RandomSequents& random) {
    const int size = static_cast<int>(derivation.inferences.size());
    Inference& victim = derivation.inferences[random.below(size)];
    switch (random.below(4)) {
    case 0: victim.rule = static_cast<Rule>(random.below(9) - 1); break;
    case 1: victim.consumed.at(random.below(2)) = random.below(size + 2) - 1; break;
    case 2: std::swap(victim, derivation.inferences[random.below(size)]); break;
    default: std::ranges::next_permutation(derivation.antecedent);
    }
    return derivation;
}

} // namespace lambent::test
