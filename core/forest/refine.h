#pragma once

#include "core/forest/forest.h"
#include "core/support/bits.h"

namespace lambent {

/// Some of a forest's proofs, picked by a test that reads their links in any order. The test has `candidates`
/// numbered from 0, and `allowed` has for each of the forest's links the set of those that it leaves. With `some`,
/// the result has the proofs whose links all leave one candidate; otherwise it has the other proofs. Throws
/// Stopped.
Forest refined(const Forest& forest, int candidates, const std::vector<bits::Set>& allowed, bool some,
               Budget& budget);

} // namespace lambent
