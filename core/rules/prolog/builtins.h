#pragma once

#include "core/rules/prolog/bindings.h"

#include <functional>

namespace lambent::prolog {

/// A predicate that has at most one solution and needs no clauses.
struct Builtin {
    std::string mode; ///< "+", "-" or "?" for each argument
    /// Throws InputError for arguments that it cannot take.
    std::function<bool(Bindings&, Ref goal)> run;
};

/// By its indicator, or null.
const Builtin* builtinNamed(const std::string& indicator);
/// Whether it is a built-in of Prolog that has no meaning for a table, or touches the world outside.
bool isUnsupported(const std::string& indicator);

} // namespace lambent::prolog
