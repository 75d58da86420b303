#pragma once

#include "core/draw/tree.h"

namespace lambent {

/// As treesSideBySide(), but no wider than `width`. The trees first move one below the other. Then subtrees are set
/// apart under numbers; a tree whose branches cross is cut into strips; and one whose labels are too long for that
/// becomes an indented outline.
Figure treesWithin(const std::vector<Tree>& trees, std::optional<double> width, const Measure& measure);

} // namespace lambent
