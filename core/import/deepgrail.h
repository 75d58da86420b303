#pragma once

#include "core/import/category.h"

#include <set>

namespace lambent {

/// Reads a formula such as dr(0,np,n). Modes, features and unary connectives are dropped, and noted in `erased`.
/// Throws InputError.
Category parseDeepGrail(std::string_view text, std::set<std::string>& erased);

} // namespace lambent
