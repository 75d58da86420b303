#pragma once

#include "core/logic/calculus.h"
#include "core/logic/verdict.h"
#include "core/net/frame.h"
#include "core/support/budget.h"

#include <string>

namespace lambent {

/// What makes a document an exercise: its links are the student's answer, made without pruning.
struct Exercise {
    std::string reading;        ///< the meaning or the term that the proof must have; any will do if it is empty
    bool claimsNoProof = false; ///< the student's answer in place of links

    bool operator==(const Exercise&) const = default;
};

struct Marking {
    bool right = false;
    /// Whether the net may show what is wrong or right with it, without giving the answer away.
    bool telling = false;
    Verdict verdict = Verdict::Undecided; ///< on the sequent
    std::string text;
};

/// Throws Stopped, and InputError for a reading that is no term.
Marking mark(const Exercise& exercise, const Frame& frame, Calculus calculus, const Links& links, Budget& budget);

} // namespace lambent
