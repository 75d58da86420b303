#include "core/session/analysis.h"

#include "core/figure/meaning_text.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

void takeExact(Analysis& analysis, Pruned pruned) {
    std::size_t cells = 0;
    std::size_t decided = 0;
    pruned.matrices.forEachCell([&](Link cell) {
        ++cells;
        decided += pruned.matrices.state(cell) == CellState::Undecided ? 0 : 1;
    });
    analysis.progress = cells == 0 ? 1 : static_cast<double>(decided) / static_cast<double>(cells);
    analysis.verdict = pruned.verdict;
    analysis.count = pruned.count;
    analysis.exact = std::make_shared<Pruned>(std::move(pruned));
    if (analysis.level() == Pruning::Exact)
        analysis.cells = analysis.exact;
}

void prune(Analysis& analysis, Budget& budget, const std::function<void(const Analysis&)>& report) {
    if (analysis.level() != Pruning::Exact)
        analysis.cells = std::make_shared<Pruned>(analysis.session.prune(analysis.level(), budget));
    takeExact(analysis, analysis.session.prune(Pruning::Exact, budget, [&](const Pruned& partial) {
        takeExact(analysis, partial);
        report(analysis);
    }));
    analysis.stopped = analysis.exact->stopped;
}

/// Without matrices there may still be a count.
void countAlone(Analysis& analysis, Budget& budget) {
    analysis.count = analysis.net()->pruner.quickCount(analysis.links(), budget);
    try {
        const bool found = analysis.session.hasProof(budget);
        analysis.verdict = found ? Verdict::Derivable : Verdict::Underivable;
    } catch (...) {
        analysis.stopped = whyStopped();
    }
}

bool isNarrowed(const Analysis& analysis) {
    return !analysis.links().empty() || !analysis.session.document().constraints.empty();
}

std::string countText(const Analysis& analysis) {
    if (analysis.count && !isNarrowed(analysis))
        return counted(*analysis.count, "proof");
    if (analysis.count)
        return counted(*analysis.count, "proof") + (*analysis.count == 1 ? " remains" : " remain");
    const std::string known = analysis.verdict == Verdict::Derivable ? "At least one proof" : "Undecided";
    if (!analysis.finished)
        return analysis.verdict == Verdict::Derivable ? known + "; counting…" : "Searching…";
    return analysis.stopped.empty() ? known : known + " (stopped: " + analysis.stopped + ")";
}

} // namespace

void analyse(Analysis analysis, Budget budget, const std::function<void(const Analysis&)>& report) {
    const Frame& frame = analysis.frame();
    const Calculus calculus = analysis.net()->calculus;
    if (analysis.concealed) {
        analysis.cells = std::make_shared<Pruned>(Pruned{Matrices(frame, analysis.links())});
        analysis.finished = true;
        report(analysis);
        return;
    }
    try {
        prune(analysis, budget, report);
    } catch (const InputError& tooLarge) {
        analysis.whyNoCells = tooLarge.what();
        countAlone(analysis, budget);
    }
    if (analysis.verdict == Verdict::Underivable) {
        analysis.why = analysis.session.explainer().whyNoProof(budget);
        analysis.switching = analysis.session.failingSwitching();
    } else if (analysis.verdict == Verdict::Derivable && analysis.net()->isComplete(analysis.links())) {
        analysis.proof = vouchFor(frame, calculus, analysis.links());
        analysis.reading = readingText(frame.sequent(), *analysis.proof);
    }
    const Document& document = analysis.session.document();
    // Checking a mark of refusal takes the matrices, which may have been too large.
    if (analysis.exact || std::ranges::count(document.marks, Mark::On::Refused, &Mark::on) == 0)
        analysis.resolved = resolveMarks(frame, calculus, document.links, document.marks, document.compared,
                                         analysis.net()->pruner, budget);
    analysis.finished = true;
    report(analysis);
}

std::string summaryOf(const Analysis& analysis) {
    if (!analysis.net())
        return {};
    const std::string in = " in " + std::string(nameOf(analysis.net()->calculus));
    if (analysis.proof)
        return "The net is a proof" + in;
    if (analysis.verdict == Verdict::Underivable && !isNarrowed(analysis))
        return "Not derivable" + in;
    const std::string count = analysis.verdict == Verdict::Underivable ? "No proof remains" : countText(analysis);
    return (analysis.concealed ? "" : count + "  ·  ") + withCommas(analysis.links().size()) + " of " +
           counted(static_cast<std::uint64_t>(analysis.frame().atomCount() / 2), "link") + " made";
}

} // namespace lambent
