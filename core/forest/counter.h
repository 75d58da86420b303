#pragma once

#include "core/forest/forest.h"

namespace lambent {

/// Counts the proofs of a sequent that contain some given links, perhaps without a forest, which can be far larger
/// than a count needs. Every function throws Stopped, and may then be called again.
class ProofCounter {
public:
    ProofCounter() = default;
    ProofCounter(const ProofCounter&) = delete;
    ProofCounter& operator=(const ProofCounter&) = delete;
    virtual ~ProofCounter() = default;

    virtual Count count(Budget& budget) = 0;
    /// For each link of some proof, how many contain it.
    virtual std::map<Link, Count> through(Budget& budget) = 0;
    /// The proof with this number, from 0. Requires index < count().
    virtual Links at(const Count& index, Budget& budget) = 0;
};

} // namespace lambent
