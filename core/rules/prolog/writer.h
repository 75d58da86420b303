#pragma once

#include "core/rules/prolog/operators.h"
#include "core/rules/prolog/terms.h"

namespace lambent::prolog {

/// The term as writeq/1 writes it. A variable without a name in `names` is _A, _B and so on. Past a million bytes
/// the text ends in an ellipsis. Call it within withTermStack().
std::string written(const Terms& terms, const Operators& operators, Id term,
                    const std::vector<std::string>& names = {});

} // namespace lambent::prolog
