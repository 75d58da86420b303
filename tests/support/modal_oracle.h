#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"
#include "tests/support/random.h"

#include <set>

namespace lambent::test {

/// The linkings of all cut-free proofs in the modal calculus, found backwards by trying every rule and every
/// postulate at every place. Both sides of each postulate must be of one size. It is only fit for ten atoms or so.
std::set<Links> modalOracleProofs(const Sequent& sequent);

/// Up to three random postulates in the modes plain and `a`, as clauses.
std::string randomPostulates(Dice& dice);
/// A sequent with so many links that comes from a derivation under the clauses, and is then perhaps damaged.
std::string randomModalSequent(Dice& dice, const std::string& clauses, int links);

} // namespace lambent::test
