#pragma once

#include "core/rules/lambda/types.h"
#include "core/support/budget.h"

#include <functional>
#include <optional>

namespace lambent::acg {

/// Runs `work` with room to recurse along any term that the functions of this folder make.
void withLambdaStack(const std::function<void()>& work);

/// A term in β-normal η-long form, with its definitions spelt out.
struct LongForm {
    /// λ binders. head arguments, whose body has an atomic type.
    struct Node {
        std::vector<int> binders;
        int variable = -1;
        std::string constant;
        std::vector<int> arguments;
        int firstInner = 0; ///< the variables that are bound in its arguments are numbered from here
    };

    /// The term is closed and has this type. Throws Stopped.
    LongForm(const Term& term, const Type& type, const Signature& signature, Budget& budget);

    /// Its variables are named by their depth. Of the outermost binders, so many are left off, and are X1, X2 …
    Term term(std::size_t premises = 0) const;
    /// If it is a string: λz. a (b (… z)).
    std::optional<std::vector<std::string>> words() const;

    std::vector<Node> nodes;        ///< the root first, and a node before its arguments
    std::vector<std::string> names; ///< of the variables, as they were written
};

} // namespace lambent::acg
