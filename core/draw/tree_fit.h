#pragma once

#include "core/draw/tree.h"

#include <optional>

namespace lambent {

/// As treesSideBySide(), but no wider than `width`. The trees first move one below the other. A tree that is still
/// too wide has subtrees set apart under numbers, or is cut into strips if its branches cross. A tree whose labels
/// are too long for subtrees to help becomes an indented outline.
Figure treesWithin(const std::vector<Tree>& trees, std::optional<double> width, const Measure& measure);

/// Clears the names of labels. TikZ needs them to be unique, and figures that are put together would repeat them.
Figure withoutNames(Figure figure);

} // namespace lambent
