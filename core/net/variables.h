#pragma once

#include "core/net/frame.h"

namespace lambent {

/// The labels of a product-free proof frame (Fowler, section 4.1.1), by node. A label is a variable applied to
/// others; that of an atom begins with its surface variable. The variables are a … z, a1 … z1, and so on.
std::vector<std::vector<std::string>> frameLabels(const Frame& frame);
/// By atom; entry 0 is τ.
std::vector<std::string> surfaceVariables(const Frame& frame);

} // namespace lambent
