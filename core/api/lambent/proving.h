#pragma once

#include "core/proof/reading.h"
#include "core/session/proof_sequence.h"
#include "core/session/session.h"

namespace lambent {

/// Deciding a sequent, and counting and listing its proofs. Every Proof has passed the checker. writtenTerm() gives
/// its λ-term, and Proof::links() its axiom links. Session::prove() has more options, and ProofSequence reaches a
/// proof by its number.

struct Proofs {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::vector<Proof> first;
    std::string why; ///< why there is no proof, or why the search was stopped
};

/// With up to `limit` proofs of the session's sequent, whatever its links. Throws InputError if it has no sequent.
Proofs proofsOf(const Session& session, std::uint64_t limit, Budget& budget);

} // namespace lambent
