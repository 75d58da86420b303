#include "app/cli/commands.h"
#include "app/cli/typesetting.h"
#include "core/session/proof_sequence.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent::cli {
namespace {

/// The proof with this number, from 1. Throws InputError and Stopped.
Links proofNumbered(const Count& number, const ProofSequence& proofs, Budget& budget) {
    if (auto chosen = proofs.at(number - 1, budget))
        return std::move(*chosen);
    const auto count = proofs.count(budget);
    throw InputError("There is no proof " + withCommas(number) +
                     (count ? ", but only " + counted(*count, "proof") : "") + ".");
}

/// Adds the marks of --mark to the document, after dropping its own under --no-marks. Throws InputError if the
/// figure cannot show a mark.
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

/// Decides whether any proof holds the document's links, and puts the proofs that --proof and --compare ask for
/// into the document.
Verdict chooseLinks(Document& document, const Session& session, const Options& options, Budget budget) {
    const bool refusal = std::ranges::count(document.marks, Mark::On::Refused, &Mark::on) > 0;
    const bool complete =
        options.proof || (document.links.empty() && !options.bare && !refusal && !options.exporting.ambiguity);
    try {
        if (!session.hasProof(budget))
            return Verdict::Underivable;
        const ProofSequence holding{session.net(), session.links(), options.order()};
        const ProofSequence all{session.net(), {}, options.order()};
        if (options.compare) // complete links have only one proof, so compare with any proof of the sequent
            document.compared =
                proofNumbered(*options.compare, session.net()->isComplete(session.links()) ? all : holding, budget);
        if (complete || options.compare)
            document.links = proofNumbered(options.proof.value_or(1), holding, budget);
        return Verdict::Derivable;
    } catch (const Stopped&) {
        return Verdict::Undecided;
    }
}

} // namespace

Report runExport(const Session& session, const Options& options) {
    Budget budget(options.timeout);
    Document document = session.document();
    addMarks(document, session.frame(), options);
    const Verdict verdict = chooseLinks(document, session, options, budget.withShare(limits::shareOfChoosingProof));
    std::string remark;
    if (verdict == Verdict::Underivable)
        remark = (!document.links.empty()        ? "No proof holds these links. "
                  : document.constraints.empty() ? "The sequent is not derivable. "
                                                 : "No proof meets the constraints. ") +
                 session.explainer().whyNoProof(budget).text;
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
                session.with(document).withOrder(options.links).figure(figure, fonts.measure(), budget);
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
        json::Object object = headingObject(session, outcome, std::nullopt);
        object.add("file", json::stringOrNull(written ? std::optional(options.output) : std::nullopt))
            .add("links", json::links(document.links))
            .add("warnings", warned);
        report.out = object.text() + "\n";
    }
    return report;
}

} // namespace lambent::cli
