#pragma once

#include "core/proof/checker.h"

namespace lambent {

/// For the checker: verifies the steps of a one-sided derivation, and gives its axiom links.
std::variant<Links, Objection> checkClassical(const Sequent& sequent, Calculus calculus,
                                              const std::vector<ClassicalStep>& steps);

} // namespace lambent
