#pragma once

#include "core/net/dependencies.h"

#include <functional>

namespace lambent {

/// Two or more adjacent words whose atoms are all linked among themselves, except for the atoms of the phrase's
/// category. That category is the formula of one word, the head, or a result within that formula.
struct Phrase {
    Span words;           ///< from 1
    int head = 0;         ///< the head word, from 1
    NodeId category = -1; ///< the node of the category
};

/// From left to right, the longest phrases that are `wanted` and do not overlap. A stretch of words is extended
/// only while `fits` accepts it.
std::vector<Phrase> phrasesOf(const Frame& frame, const Partners& partners, const std::function<bool(Span)>& fits,
                              const std::function<bool(const Phrase&)>& wanted);

} // namespace lambent
