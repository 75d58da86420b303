#pragma once

#include "core/draw/text.h"

namespace lambent {

/// As sentenceText(), with the atoms in italics, as they are in a net. An atom is a name outside quotation marks
/// that has a number or a ⊥, or stands next to a connective.
Text captionText(std::string_view sentence);

} // namespace lambent
