#pragma once

#include "core/draw/text.h"
#include "core/net/danos_regnier.h"
#include "core/net/reason.h"
#include "core/prover/resolved_marks.h"
#include "core/session/session.h"

namespace lambent {

/// All that is known of a session's links. Its parts belong together, so the window draws from one of these and
/// never from the document, which may have changed since.
struct Analysis {
    Session session;

    /// The cells at the document's level of pruning. Null before the first result, or if the matrices are too
    /// large.
    std::shared_ptr<const Pruned> cells;
    std::shared_ptr<const Pruned> exact; ///< the cells under exact pruning, whatever the level
    std::string whyNoCells;

    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    bool finished = false;
    std::string stopped; ///< why it finished without a count
    double progress = 0; ///< the share of the cells that are decided

    std::optional<Reason> why;          ///< if no proof holds the links
    std::optional<Switching> switching; ///< a switching that shows `why`, if there is one
    std::optional<Proof> proof;         ///< if the links are a proof

    Text reading; ///< the term or the meaning of `proof`

    bool concealed = false; ///< it is of an exercise, and gives nothing away

    ResolvedMarks resolved; ///< the document's marks, checked once the analysis is finished

    /// Null in a document without a sequent.
    const std::shared_ptr<NetProblem>& net() const { return session.net(); }
    const Frame& frame() const { return session.frame(); }
    const Links& links() const { return session.links(); }
    Pruning level() const { return session.document().pruning; }
};

/// Works out all of an analysis of which only the session and `concealed` are set. `report` gets it as it grows,
/// and last when it is finished.
void analyse(Analysis analysis, Budget budget, const std::function<void(const Analysis&)>& report);

/// For the status line.
std::string summaryOf(const Analysis& analysis);

} // namespace lambent
