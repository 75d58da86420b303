#pragma once

#include "core/prover/choices.h"
#include "core/session/session.h"

/// Narrowing the proofs down to one, by answers and constraints. Each function takes the links that the user `held`
/// on to. They are the session's own, unless its net is complete: then they are those from which it was reached.
/// Each throws Stopped.
namespace lambent {

struct Settled {
    Document document; ///< with the links of `held` or, if only one proof holds them, with that proof
    Links held;
};

/// The links of the document's decisions, and `others`, sorted.
Links withDecided(const Document& document, Links others);

/// Changes nothing but the links.
Settled completed(const Session& session, Links held, Budget& budget);
Settled withAnswer(const Session& session, Links held, const OpenChoice& choice, std::size_t option,
                   Budget& budget);
/// Takes back the decision at this index, and the links that were made only as its consequences.
Settled withoutAnswer(const Session& session, Links held, std::size_t decision, Budget& budget);
/// A link that becomes forbidden is no longer held. Unless pruning is off, throws InputError with the reason if the
/// constraints rule out the last proof.
Settled withConstraints(const Session& session, Links held, const Constraints& constraints, Budget& budget);

} // namespace lambent
