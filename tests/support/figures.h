#pragma once

#include "core/draw/figure.h"

namespace lambent::test {

/// A Measure that needs no fonts.
double roughWidth(Face face, std::string_view text);

/// Two labels that overlap, or "".
std::string overlapIn(const Figure& figure);
/// A label that a link or an arrow between words runs through, or "".
std::string linkThroughLabelIn(const Figure& figure);
/// How many pairs of strokes cross, away from their ends.
int crossingsIn(const Figure& figure);

} // namespace lambent::test
