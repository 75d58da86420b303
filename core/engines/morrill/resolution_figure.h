#pragma once

#include "core/draw/table.h"
#include "core/engines/replay.h"

namespace lambent {

/// The listing of Morrill's (66): each formula with its unfolding, the clauses numbered, and then the agenda after
/// each step. Beside an agenda stand the clause that resolves its first goal, and the unifier. The links must be a
/// proof of a sequent that whyNoClauses() accepts. Throws Stopped, and InputError if it is too long to write out.
Table resolutionListing(const Frame& frame, Calculus calculus, const Links& proof, Budget& budget);

/// A replay of the resolution search. Its state lists the agendas of the current branch, and its detail the
/// clauses.
std::shared_ptr<const Replay> resolutionReplay(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
