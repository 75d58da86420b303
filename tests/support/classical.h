#pragma once

#include "core/logic/parse.h"
#include "core/net/frame.h"
#include "tests/support/random.h"

#include <set>

/// Inputs and independent answers for the classical calculi.
namespace lambent::test {

inline constexpr std::array classicalCalculi{Calculus::MLL, Calculus::MLLMix, Calculus::CyMLL};

inline Frame classicalFrame(const std::string& text) {
    return Frame(parseSequent(text, Notation::Lambek, Dialect::Classical));
}

struct ClassicalRecipe {
    int links = 4;
    int names = 2;
    Calculus calculus = Calculus::MLL; ///< whose rules build the sequent
    bool units = false;
    bool spoilt = false; ///< a tensor and a par then change places, or a single connective changes
};

struct ClassicalNet {
    std::string sequent;
    Links links; ///< a proof, unless the sequent is spoilt
};

/// The conclusion of a random derivation.
ClassicalNet randomClassical(Dice& dice, const ClassicalRecipe& recipe);

/// The linkings of all cut-free proofs, found by trying every rule at every place. It shares nothing with the
/// engines but the parsed sequent, and is only fit for a dozen atoms or so.
std::set<Links> classicalOracle(const Sequent& sequent, Calculus calculus);

} // namespace lambent::test
