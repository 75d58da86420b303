#pragma once

#include "core/import/grail_data.h"
#include "core/lexicon/omission.h"

/// The two sides of a postulate of Grail, which are trees of p(Mode, Left, Right) and zip(Mode, Child).
namespace lambent {

/// Builds the tree for one side of a conversion/4 from its list of Node-Branch edges. Throws InputError if the
/// edges do not form a tree.
prolog::Id treeOfEdges(prolog::Terms& terms, prolog::Id list);

/// The mode, or "*" for any, if the postulate rewrites (A B) C to A (B C).
std::optional<std::string> regroupedMode(GrailData& data, prolog::Id from, prolog::Id to);

/// Calls `use` with each instance of each clause of a predicate, and with its line. A clause for which that throws
/// InputError goes to `omissions`.
void forEachInstance(GrailData& data, const std::string& indicator, std::multimap<std::size_t, Omission>& omissions,
                     const std::function<void(prolog::Id, std::size_t)>& use);

} // namespace lambent
