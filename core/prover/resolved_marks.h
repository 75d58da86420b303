#pragma once

#include "core/figure/marks.h"
#include "core/net/reason.h"
#include "core/prover/pruner.h"

namespace lambent {

/// The marks that make a claim about a net, once the engine has checked them.
struct ResolvedMarks {
    std::optional<Reason> refusal;     ///< why the link that is marked as refused cannot be made
    Links compared;                    ///< the links to compare with, if they are another proof
    std::vector<std::string> warnings; ///< a sentence for each mark that is not drawn
};

/// Checks the marks and the `compared` proof against `links`, the links that are made. A refusal that cannot be
/// confirmed within the budget is not drawn.
ResolvedMarks resolveMarks(const Frame& frame, Calculus calculus, const Links& links, const Marks& marks,
                           const Links& compared, Pruner& pruner, Budget& budget);

} // namespace lambent
