#pragma once

#include "app/workbench/open_document.h"
#include "core/draw/text.h"
#include "core/net/danos_regnier.h"
#include "core/net/reason.h"
#include "core/prover/resolved_marks.h"

namespace lambent {

/// What is known of one set of links. All its parts belong together, so the window draws from one of these and
/// never mixes it with the document.
struct Analysis {
    std::shared_ptr<Subject> subject; ///< none in an empty document
    Links links;
    Pruning level = Pruning::Exact;

    /// At `level`. None before the first result, or if the matrices are too large.
    std::shared_ptr<const Pruned> cells;
    std::shared_ptr<const Pruned> exact;
    std::string whyNoCells;

    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    bool finished = false;
    std::string stopped; ///< why it finished without a count
    double progress = 0; ///< the share of the cells that are decided

    std::optional<Reason> why;          ///< if no proof holds the links
    std::optional<Switching> switching; ///< one that shows it, if there is one
    std::optional<Proof> proof;         ///< if the links are one

    Text reading; ///< of that proof

    bool concealed = false; ///< it is of an exercise, and gives nothing away

    Marks marks; ///< the document's, as is the next
    Links compared;
    ResolvedMarks resolved; ///< once it is finished

    const Frame& frame() const { return *subject->frame; }
};

/// Works out all of an analysis whose subject, links, level and marks are set. `report` gets it as it grows, and
/// last when it is finished.
void analyse(Analysis analysis, Budget budget, const std::function<void(const Analysis&)>& report);

/// For the status line.
std::string summaryOf(const Analysis& analysis);

} // namespace lambent
