#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <set>

namespace lambent::test {

/// The linkings of all cut-free sequent proofs, found by trying every rule at every place. It shares nothing with
/// the engines but the parsed sequent, and is only fit for a dozen atoms or so.
std::set<Links> oracleProofs(const Sequent& sequent, Calculus calculus);

} // namespace lambent::test
