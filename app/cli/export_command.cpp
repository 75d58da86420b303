#include "app/cli/commands.h"
#include "app/cli/typesetting.h"
#include "core/prover/explainer.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent::cli {
namespace {

/// The proof with this number, from 1, among those that hold the links. Throws InputError and Stopped.
Links proofNumbered(const Count& number, const Links& links, Pruner& pruner, const Options& options,
                    Budget& budget) {
    std::optional<Links> chosen;
    pruner.list(
        links, number - 1, 1, budget, [&](const Proof& proof) { chosen = proof.links(); },
        options.ranked ? Order::Lightest : Order::Quickest);
    if (chosen)
        return *chosen;
    const auto count = pruner.quickCount(links, budget);
    throw InputError("There is no proof " + withCommas(number) +
                     (count ? ", but only " + counted(*count, "proof") : "") + ".");
}

/// Adds the marks of the command line to those of the document that are wanted.
void addMarks(Document& document, const Frame& frame, const Options& options) {
    const ExportOptions& figure = options.exporting;
    const auto isShown = [&](const Mark& mark) {
        return has(figure.figure, mark.isOnWords()               ? FigureTrait::WordMarks
                                  : mark.on == Mark::On::Refused ? FigureTrait::Refusal
                                                                 : FigureTrait::LinkMarks) &&
               (mark.label.empty() || has(figure.figure, FigureTrait::MarkLabels));
    };
    for (const Mark& mark : options.marks)
        if (figure.format == Format::Dot || !isShown(mark))
            throw InputError("This figure, in this format, cannot show the mark on the " + targetText(mark) +
                             ". The figure net shows every mark, except in DOT.");
    checkMarks(options.marks, frame);
    if (!figure.marks) {
        document.marks.clear();
        document.compared.clear();
    }
    for (const Mark& mark : options.marks)
        setMark(document.marks, mark);
}

/// Judges the links, and completes them to the proof that is asked for.
Verdict chooseLinks(Document& document, const Frame& frame, Pruner& pruner, const Options& options, Budget budget) {
    const bool refusal = std::ranges::count(document.marks, Mark::On::Refused, &Mark::on) > 0;
    const bool complete = options.proof || (document.links.empty() && !options.bare && !refusal);
    try {
        if (!pruner.hasProof(document.links, budget))
            return Verdict::Underivable;
        const bool whole = 2 * std::ssize(document.links) == frame.atomCount(); // then no other proof holds them
        if (options.compare)
            document.compared =
                proofNumbered(*options.compare, whole ? Links() : document.links, pruner, options, budget);
        if (complete || options.compare)
            document.links = proofNumbered(options.proof.value_or(1), document.links, pruner, options, budget);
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
    addMarks(document, problem.frame, options);
    const Verdict verdict =
        chooseLinks(document, problem.frame, pruner, options, budget.withShare(limits::shareOfChoosingProof));
    std::string remark;
    if (verdict == Verdict::Underivable)
        remark = (document.links.empty() ? "The sequent is not derivable. " : "No proof holds these links. ") +
                 Explainer(problem.frame, document.calculus, document.links).whyNoProof(budget).text;
    else if (verdict == Verdict::Undecided)
        remark = "The search for a proof was stopped.";

    bool written = verdict == Verdict::Derivable ||
                   (!options.proof && !options.compare && !has(options.exporting.figure, FigureTrait::OfProof));
    std::vector<std::string> warnings;
    try {
        if (written) {
            const Typesetting fonts;
            ExportOptions figure = options.exporting;
            figure.engine = options.engine();
            figure.marks = true;
            const ComposedFigure composed =
                composeFigure(problem.frame, pruner, document, options.links, figure, fonts.measure(), budget);
            warnings = fonts.save(composed, figure, options.output);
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
    const std::string warned = reportWarnings(warnings, report);
    if (options.json) {
        json::Object object = headingObject(problem, outcome, std::nullopt);
        object.add("file", json::stringOrNull(written ? std::optional(options.output) : std::nullopt))
            .add("links", json::links(document.links))
            .add("warnings", warned);
        report.out = object.text() + "\n";
    }
    return report;
}

} // namespace lambent::cli
