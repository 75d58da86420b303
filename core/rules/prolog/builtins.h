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

/// The built-in with this indicator, such as "is/2", or null.
const Builtin* builtinNamed(const std::string& indicator);
/// Whether the indicator names a built-in of Prolog that is refused here, as having no meaning under tabling or as
/// touching the world outside.
bool isUnsupported(const std::string& indicator);

} // namespace lambent::prolog
