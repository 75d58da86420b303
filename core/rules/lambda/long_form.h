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
    /// The subterm "λ binders. head arguments", whose body has an atomic type. The head is `variable`, or
    /// `constant` if that is -1.
    struct Node {
        std::vector<int> binders;
        int variable = -1;
        std::string constant;
        std::vector<int> arguments;
        int firstInner = 0; ///< the variables that are bound in its arguments are numbered from here
    };

    /// Normalises `term`, which must be closed and have the type `type`. Throws Stopped.
    LongForm(const Term& term, const Type& type, const Signature& signature, Budget& budget);

    /// The form as a Term, with its variables named by their depth. The first `premises` outermost binders are left
    /// off, and their variables are named X1, X2 …
    Term term(std::size_t premises = 0) const;
    /// The words a, b, … if the form is a string, λz. a (b (… z)); otherwise nothing.
    std::optional<std::vector<std::string>> words() const;

    std::vector<Node> nodes;        ///< the root first, and a node before its arguments
    std::vector<std::string> names; ///< of the variables, as they were written
};

} // namespace lambent::acg
