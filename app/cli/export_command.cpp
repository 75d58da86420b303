#include "app/cli/commands.h"
#include "app/cli/typesetting.h"
#include "core/engine/explainer.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent::cli {
namespace {

/// Judges the links, and completes them to the proof that is asked for.
Verdict chooseLinks(Document& document, Pruner& pruner, const Options& options, Budget budget) {
    const bool complete = options.proof || (document.links.empty() && !options.bare);
    try {
        if (!pruner.hasProof(document.links, budget))
            return Verdict::Underivable;
        std::optional<Links> chosen;
        if (complete)
            pruner.list(
                document.links, options.proof.value_or(1) - 1, 1, budget,
                [&](const Proof& proof) { chosen = proof.links(); },
                options.ranked ? Order::Lightest : Order::Quickest);
        if (const auto count = complete && !chosen ? pruner.quickCount(document.links, budget) : std::nullopt;
            complete && !chosen)
            throw InputError("There is no proof " + withCommas(*options.proof) +
                             (count ? ", but only " + counted(*count, "proof") : "") + ".");
        document.links = chosen.value_or(document.links);
        return Verdict::Derivable;
    } catch (const Stopped&) {
        return Verdict::Undecided;
    }
}

} // namespace

Report runExport(const Problem& problem, const Options& options) {
    Budget budget(options.timeout);
    Pruner pruner(problem.frame, problem.document.calculus);
    Document document = problem.document;
    const Verdict verdict = chooseLinks(document, pruner, options, budget.withShare(0.6));
    std::string remark;
    if (verdict == Verdict::Underivable)
        remark = (document.links.empty() ? "The sequent is not derivable. " : "No proof holds these links. ") +
                 Explainer(problem.frame, document.calculus, document.links).whyNoProof(budget).text;
    else if (verdict == Verdict::Undecided)
        remark = "The search for a proof was stopped.";

    bool written = verdict == Verdict::Derivable || (!options.proof && !needsProof(options.exporting.figure));
    try {
        if (written) {
            const Typesetting fonts;
            ExportOptions figure = options.exporting;
            figure.engine = options.engine();
            fonts.save(
                composeSheet(problem.frame, pruner, document, options.links, figure, fonts.measure(), budget),
                figure, options.output);
        }
    } catch (const Stopped& stop) {
        written = false;
        remark = "The export was stopped: " + std::string(stop.what()) + ".";
    }
    const Verdict outcome = written || verdict == Verdict::Underivable ? verdict : Verdict::Undecided;
    Report report{statusOf(outcome)};
    if (!remark.empty())
        report.err = "lambent-cli: " + remark +
                     (written ? " The figure was written without a proof.\n" : " Nothing was written.\n");
    if (options.json) {
        json::Object object = headingObject(problem, outcome, std::nullopt);
        object.add("file", json::stringOrNull(written ? std::optional(options.output) : std::nullopt))
            .add("links", json::links(document.links));
        report.out = object.text() + "\n";
    }
    return report;
}

} // namespace lambent::cli
