#pragma once

#include "core/rules/deduction/earley.h"

namespace lambent::prolog {

/// Whether the program is well moded and nicely moded (Aarts, section 5.6) and where it is not; then for each
/// clause and place the variables of the bound in section 5.7, with the items that `run` made, if there is one.
std::string modeReport(const Program& program, const Earley* run);

} // namespace lambent::prolog
