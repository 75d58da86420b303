#pragma once

#include "core/draw/text.h"

namespace lambent {

/// A Measure that needs no fonts. It knows the widths that Latin Modern gives to ASCII, ignores kerning, and takes
/// any other character for a symbol of the usual width.
double estimatedWidth(Face face, std::string_view text);

} // namespace lambent
