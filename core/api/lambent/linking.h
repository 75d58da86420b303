#pragma once

#include "core/session/editing.h"
#include "core/session/session.h"

namespace lambent {

/// Making axiom links one at a time. Atoms count from 1, from left to right; session.frame() describes them, and
/// session.prune() gives the state of every cell at once.

/// The links that some proof holds together with the session's, each with the number of those proofs. Throws
/// Stopped.
std::map<Link, Count> possibleLinks(const Session& session, Budget& budget);

struct LinkAttempt {
    Verdict verdict = Verdict::Undecided; ///< on the session's links with the new one
    std::optional<Session> linked;        ///< only if a proof holds them
    std::string why;                      ///< otherwise the reason, or why the search was stopped
};

/// Throws InputError unless the link joins two free atoms that match.
LinkAttempt tryLink(const Session& session, Link link, Budget& budget);

} // namespace lambent
