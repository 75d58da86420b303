#pragma once

#include "core/forest/counter.h"
#include "core/prover/packing.h"

#include <memory>

/// Ways to count proofs that are not numbered by a forest of their own.
namespace lambent {

/// Whether counterOf() can take the sequent: it is of L, L* or LP, has no features, and no input yields a product.
bool hasCounter(const Frame& frame, Calculus calculus);
/// The frame must outlive the counter.
std::unique_ptr<ProofCounter> counterOf(const Frame& frame, Calculus calculus, const Links& given = {});

/// What a search for the open links of a long sequent of L or L* has found.
struct Survey {
    std::optional<Links> open; ///< nothing if it is no such sequent, or is better left to a chart
    bool tooLarge = false;     ///< for a forest
};
/// Finds the links of the proofs that hold the given ones.
Survey survey(const Frame& frame, Calculus calculus, const Links& given, const Budget& budget);

/// Whether packInHost() can take the sequent: it is of LP or NL, has no features, and an input yields a product.
bool hasHost(const Frame& frame, Calculus calculus);
/// Packs the proofs in a larger calculus that has just the same ones: MLL for LP, and the modal calculus for NL.
/// They are listed by net search all the same, so this forest must not be used to number them. Throws Stopped.
Packed packInHost(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
