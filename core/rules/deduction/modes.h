#pragma once

#include "core/rules/deduction/earley.h"

namespace lambent::prolog {

/// A report for the user: whether the program is well moded and nicely moded (Aarts, section 5.6), and where it is
/// not. Then, for each clause and place, the variables in the bound of section 5.7, and, unless `run` is null, how
/// many items that run made there.
std::string modeReport(const Program& program, const Earley* run);

} // namespace lambent::prolog
