#pragma once

#include "core/rules/prolog/operators.h"
#include "core/rules/prolog/terms.h"

namespace lambent::prolog {

/// As writeq/1 writes it. A variable without a name is _A, _B and so on. Past a million bytes it ends in an
/// ellipsis. Call it within withTermStack().
std::string written(const Terms& terms, const Operators& operators, Id term,
                    const std::vector<std::string>& names = {});

} // namespace lambent::prolog
