#pragma once

#include "core/net/frame.h"

namespace lambent {

/// The label of each node of a product-free proof frame (Fowler, section 4.1.1). A label is a variable followed by
/// the variables that it is applied to; an atom's surface variable is the first of its label. The variables are a …
/// z, a1 … z1, and so on.
std::vector<std::vector<std::string>> frameLabels(const Frame& frame);
/// The surface variable of each atom. Entry 0 is τ.
std::vector<std::string> surfaceVariables(const Frame& frame);

} // namespace lambent
