#pragma once

#include "core/net/dependencies.h"

#include <functional>

namespace lambent {

/// Two or more words whose links are made, but for the atoms of one result of one of them.
struct Phrase {
    Span words;           ///< from 1
    int head = 0;         ///< that word
    NodeId category = -1; ///< that result
};

/// From left to right, the longest phrases that are `wanted` and do not overlap. A stretch is tried only as long as
/// it `fits`.
std::vector<Phrase> phrasesOf(const Frame& frame, const Partners& partners, const std::function<bool(Span)>& fits,
                              const std::function<bool(const Phrase&)>& wanted);

} // namespace lambent
