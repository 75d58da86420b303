#pragma once

#include "core/forest/forest.h"

namespace lambent {

/// For each link of the forest, a number that stands for the set of the proofs which hold it and the given links.
/// Links that are in the same proofs have the same number. Any two others have it with a chance of less than one in
/// 10¹⁴. Throws Stopped.
std::vector<std::uint64_t> signaturesOf(const Forest& forest, const Links& given, Budget& budget);

} // namespace lambent
