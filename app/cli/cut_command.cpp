#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/figure/cut_figure.h"
#include "core/logic/parse.h"
#include "core/session/cutting.h"
#include "core/session/editing.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/saving.h"
#include "core/support/text.h"

namespace lambent::cli {
namespace {

/// A side of the cut, in the calculus that is named or else in its own. `classical` says that the other side needs
/// a classical calculus.
Session sideOfCut(const std::string& input, const Options& options, bool classical) {
    if (!hasSequentArrow(input)) {
        const Session stored(loadDocument(input));
        return options.calculus ? stored.with(withCalculus(stored, *options.calculus)) : stored;
    }
    Item item{.document = {.sequent = input, .notation = options.notation}};
    try {
        item.readSequent(
            {options.notation, classical ? options.calculus.value_or(Calculus::MLL) : options.calculus});
    } catch (const InputError& error) {
        throw InputError("In " + quotedText(shortened(input, 60)) +
                         (error.column() > 0 ? ", column " + std::to_string(error.column()) : "") + ": " +
                         error.what());
    }
    return {std::move(item.document), std::move(*item.sequent)};
}

/// Answers `lambent-cli cut`: each proof of the left side is cut against each of the right.
class CutCommand {
public:
    explicit CutCommand(const Options& options) : options_(&options), budget_(options.timeout) {
        const bool classical = hasClassicalSigns(options.input) || hasClassicalSigns(options.right);
        left_ = sideOfCut(options.input, options, classical);
        right_ = sideOfCut(options.right, options, classical || left_.frame().isClassical());
        if (right_.frame().isClassical() && !left_.frame().isClassical())
            left_ = sideOfCut(options.input, options, true);
        calculus_ = calculusOfCut(left_.document().calculus, right_.document().calculus);
        for (Session* side : {&left_, &right_})
            *side = side->with(withCalculus(*side, calculus_));
        place_ = placeOfCut(left_.frame().sequent(), right_.frame().sequent(), options.at);
    }

    Report run() {
        try {
            answer();
        } catch (...) {
            stopped_ = whyStopped();
        }
        Report report{statusOf(verdict_), options_->json ? asJson() : asText()};
        if (!options_->output.empty() && first_)
            report.err = warning(options_->output, saveOutput(options_->output, writeDocument(*first_)));
        return report;
    }

private:
    /// Lists up to the limit, and at least one, of the proofs that hold the side's links.
    std::vector<Links> proofsOf(const Session& side, const std::string& name) {
        std::vector<Links> proofs;
        side.net()->pruner.list(
            side.links(), 0, std::max<std::uint64_t>(options_->limit, 1), budget_, [&](const Proof& proof) {
                proofs.push_back(proof.links());
                budget_.hold(proofs.size() * (sizeof(Links) + sizeof(Link) * proof.links().size()));
            });
        if (proofs.empty() && why_.empty()) {
            verdict_ = Verdict::Underivable;
            count_ = 0;
            why_ = "The " + name + " side has no proof. " + side.explainer().whyNoProof(budget_).text;
        }
        return proofs;
    }

    std::optional<Count> countOf(const Session& side) {
        if (side.net()->isComplete(side.links()))
            return 1;
        Budget part = budget_.withShare(limits::shareOfListing);
        const std::optional<Count> packed = side.net()->pruner.quickCount(side.links(), part);
        return packed ? packed : side.prune(Pruning::Exact, part).count;
    }

    void answer() {
        const std::vector<Links> lefts = proofsOf(left_, "left");
        const std::vector<Links> rights = lefts.empty() ? lefts : proofsOf(right_, "right");
        if (rights.empty())
            return;
        const auto cutsOf = [&](const Links& left, const Links& right) {
            return documentOf(
                {cutPartOf(right_.frame().sequent(), right), {cutPartOf(left_.frame().sequent(), left, place_)}},
                calculus_);
        };
        first_ = cutsOf(lefts.front(), rights.front());
        verdict_ = Verdict::Derivable;
        if (const auto left = countOf(left_), right = countOf(right_); left && right)
            count_ = *left * *right;
        else
            stopped_ = "the proofs could not be counted in time";
        Overtime overtime(budget_, limits::resultsAlwaysWritten);
        for (; listed_ < options_->limit && listed_ / rights.size() < lefts.size(); ++listed_) {
            if (!overtime.allows())
                throw Stopped(overtime.reason());
            budget_.hold(4 * results_.size());
            write(cutsOf(lefts[listed_ / rights.size()], rights[listed_ % rights.size()]));
        }
    }

    void write(const Document& result) {
        const Cuts& cuts = result.cuts.value();
        const CutNet net(cuts, calculus_);
        Reduction state(net);
        const auto term = [&] {
            return net.frame().isClassical() ? std::nullopt : std::optional(toString(termTextOf(state)));
        };
        const auto termLine = [&] { return term() ? "        " + *term() + "\n" : ""; };
        json::Object object;
        object.add("left", json::links(cuts.parts.front().links))
            .add("right", json::links(cuts.host.links))
            .add("links", json::links(result.links))
            .add("term", json::stringOrNull(term()));
        std::string text = "  " + std::to_string(listed_ + 1) + ". " + linksText(cuts.parts.front().links) +
                           " cut against " + linksText(cuts.host.links) + " gives " +
                           (result.links.empty() ? "no links" : linksText(result.links)) + "\n" + termLine();
        json::Array steps;
        while (!state.cuts().empty()) {
            const CutStep step = state.stepAt(state.nextCut());
            state.reduce(state.nextCut());
            if (options_->json)
                steps.add(json::Object()
                              .add("rule", json::string(step.rule))
                              .add("text", json::string(step.text))
                              .add("term", json::stringOrNull(term()))
                              .text());
            else
                text += "     " + std::string(step.rule) + ": " + step.text + "\n" +
                        (step.rule == "axiom" ? "" : termLine());
        }
        results_ += options_->json ? (listed_ > 0 ? "," : "") + object.add("steps", steps.text()).text() : text;
    }

    std::string asJson() const {
        json::Object object;
        object.add("verdict", json::string(nameOf(verdict_)))
            .add("sequent", json::stringOrNull(first_ ? std::optional(first_->sequent) : std::nullopt))
            .add("calculus", json::string(nameOf(calculus_)))
            .add("count", json::count(count_));
        if (!stopped_.empty())
            object.add("stopped", json::string(stopped_));
        if (!why_.empty())
            object.add("why", json::string(why_));
        return object.add("results", "[" + results_ + "]").text() + "\n";
    }

    std::string asText() const {
        const bool counts = first_ && count_;
        return (first_ ? first_->sequent + "\n" : "") + std::string(nameOf(verdict_)) + " in " +
               std::string(nameOf(calculus_)) + (counts ? ": " + counted(*count_, "pair") + " of proofs" : "") +
               (stopped_.empty() ? "\n" : " (stopped: " + stopped_ + ")\n") +
               (why_.empty() ? results_ : "  " + why_ + "\n") +
               (counts && listed_ > 0 && *count_ > listed_ ? "  and " + withCommas(*count_ - listed_) + " more\n"
                                                           : "");
    }

    const Options* options_;
    Budget budget_;
    Session left_;
    Session right_;
    Calculus calculus_ = Calculus::L;
    int place_ = 0;

    Verdict verdict_ = Verdict::Undecided;
    std::optional<Count> count_;
    std::optional<Document> first_;
    std::uint64_t listed_ = 0;
    std::string results_;
    std::string why_;
    std::string stopped_;
};

} // namespace

Report runCut(const Options& options) {
    return CutCommand(options).run();
}

} // namespace lambent::cli
