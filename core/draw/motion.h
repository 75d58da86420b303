#pragma once

#include "core/draw/figure.h"

#include <utility>

namespace lambent {

/// Pairs of a tag in one figure and a tag in the next, whose shapes grow out of those of the first.
using Heirs = std::vector<std::pair<Tag, Tag>>;

/// The picture at `share`, from 0 to 1, of the way from one figure to another. A shape that both have, by its tag
/// and its names, slides to its new place. The others fade out or in.
Figure between(const Figure& from, const Figure& to, double share, const Heirs& heirs = {});

} // namespace lambent
