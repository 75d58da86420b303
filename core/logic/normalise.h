#pragma once

#include "core/logic/term.h"

#include <vector>

namespace lambent {

/// The βη-normal form of an untyped term whose constants w1, w2 … stand for `words`, which must be closed. What a
/// quantifier applies to stays an abstraction. Variables are named by their place, so two terms mean the same
/// exactly when their normal forms print the same. Nothing if there is no normal form within a limit of steps.
std::optional<Term> normalised(const Term& term, const std::vector<Term>& words = {});

} // namespace lambent
