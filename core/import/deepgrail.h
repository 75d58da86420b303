#pragma once

#include "core/import/category.h"

#include <set>

namespace lambent {

/// Reads dr(0,np,n) and its like. Modes, features and the unary connectives go, and are named in `erased`. Throws
/// InputError.
Category parseDeepGrail(std::string_view text, std::set<std::string>& erased);

} // namespace lambent
