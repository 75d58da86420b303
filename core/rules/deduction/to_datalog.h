#pragma once

#include "core/rules/deduction/datalog.h"
#include "core/rules/prolog/program.h"

#include <memory>

namespace lambent::prolog {

/// The part of a program that its query reaches, as Datalog. A constant is a ground term, and the arguments of an
/// answer are the variables of the query.
struct AsDatalog {
    /// Throws InputError, which says why it is not Datalog. Call it within withTermStack().
    explicit AsDatalog(const std::shared_ptr<Program>& source);

    datalog::Program program;
    std::vector<datalog::Atom> database;
    bool hasConstants = false; ///< the query is more than a call with distinct variables, so magic sets may help
};

} // namespace lambent::prolog
