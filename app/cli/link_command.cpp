#include "app/cli/choice_report.h"
#include "app/cli/commands.h"
#include "app/cli/listing.h"
#include "core/engines/moot/proof_search.h"
#include "core/session/proof_sequence.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent::cli {
namespace {

/// Answers `lambent-cli link`: the state of each possible link, why a link is excluded, and what is left to choose.
class LinkCommand {
public:
    LinkCommand(const Session& session, const Options& options, const Readings* readings)
        : session_(&session), readings_(readings), frame_(&session.frame()), options_(&options),
          budget_(options.timeout), pruned_(prune()), explainer_(session.explainer()),
          listing_(session.frame(), options.json) {}

    Report run() {
        if (pruned_.verdict == Verdict::Underivable) {
            reason_ = explainer_.whyNoProof(budget_);
            diagnosis_ = readings_ != nullptr ? readings_->diagnosis
                                              : diagnose(*frame_, session_->document().calculus, budget_);
        }
        if (readings_ != nullptr)
            entries_ = entryChoicesOf(*readings_);
        try {
            if (pruned_.count)
                choices_ = choicesOf(session_->net()->pruner, session_->links(), &pruned_, budget_);
            listProofs();
        } catch (...) {
            stopped_ = whyStopped();
        }
        if (!pruned_.stopped.empty())
            stopped_ = pruned_.stopped;
        return {statusOf(pruned_.verdict), options_->json ? asJson() : asText()};
    }

private:
    Pruning level() const { return options_->pruning.value_or(Pruning::Exact); }

    Pruned prune() {
        Budget most = budget_.withShare(limits::shareOfPruning); // the rest is for proofs and reasons
        return session_->prune(level(), most);
    }

    void listProofs() {
        Budget part = budget_.withShare(limits::shareOfListing);
        if (pruned_.verdict == Verdict::Derivable)
            ProofSequence{session_->net(), session_->links(), options_->order()}.list(
                0, options_->limit, part, [&](const Proof& proof) { listing_.add(proof, part); });
        if (options_->trace)
            ProofSearch(*frame_, session_->document().calculus, session_->links(), &trace_).next(part);
    }

    /// Calls `write` on each cell in order, while time and memory last. `write` returns how many bytes it wrote.
    /// Returns whether every cell was written.
    template <class Write>
    bool writeCells(const Write& write) {
        Overtime overtime(budget_, limits::cellsAlwaysWritten);
        std::size_t bytes = 0;
        for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom) {
            for (const AtomId other : pruned_.matrices.counterparts(atom)) {
                if (other < atom)
                    continue;
                if (bytes > mostBytesOfPart || !overtime.allows()) {
                    stopped_ = bytes > mostBytesOfPart ? "the memory limit was reached" : overtime.reason();
                    return false;
                }
                bytes += write(Link{atom, other});
            }
        }
        return true;
    }

    Reason whyNot(Link cell) {
        const CellState state = pruned_.matrices.state(cell);
        if (state == CellState::Undecided)
            return {.text = "No proof with this link was found or ruled out before the search was stopped."};
        if (state == CellState::Taken || explaining_.allows(static_cast<std::uint64_t>(frame_->atomCount())))
            return explainer_.whyExcluded(cell, state, budget_);
        stopped_ = stopped_.empty() ? explaining_.reason() : stopped_;
        return reasons::inBrief(cell, state);
    }

    bool isOffered(Link cell) const {
        return pruned_.matrices.state(cell) == CellState::Open || pruned_.matrices.state(cell) == CellState::Made;
    }

    std::string spansJson(const std::vector<NodeId>& nodes) const {
        json::Array array;
        for (const NodeId node : nodes)
            array.add(json::link({(*frame_)[node].atoms.first, (*frame_)[node].atoms.last}));
        return array.text();
    }

    std::optional<Switching> switching() const { return reason_ ? session_->failingSwitching() : std::nullopt; }

    std::string cellJson(Link cell) {
        const CellState state = pruned_.matrices.state(cell);
        json::Object object;
        object.add("link", json::link(cell))
            .add("state", json::string(nameOf(state)))
            .add("proofs", json::count(pruned_.proofs(cell)))
            .add("weight", std::to_string(weightOf(*frame_, cell)));
        if (isExcluded(state))
            addReason(object, *frame_, whyNot(cell));
        else
            object.add("why", json::string(isOffered(cell) ? "" : whyNot(cell).text));
        return object.text();
    }

    std::string asJson() {
        json::Array all;
        const bool whole = writeCells([&](Link cell) {
            const std::string text = cellJson(cell);
            all.add(text);
            return text.size();
        });
        json::Object object = headingObject(*session_, pruned_.verdict, pruned_.count);
        object.add("pruning", json::string(nameOf(level())));
        if (!stopped_.empty())
            object.add("stopped", json::string(stopped_));
        if (reason_)
            addReason(object, *frame_, *reason_);
        if (const auto failing = switching()) {
            json::Object shown;
            shown.add("dropped", spansJson(failing->dropped))
                .add("cycle", spansJson(failing->cycle))
                .add("cut_off", spansJson(failing->cutOff));
            object.add("switching", shown.text());
        }
        if (diagnosis_)
            object.add("diagnosis", diagnosisJson(*diagnosis_));
        object.add("choices", choices_ ? choicesJson(choices_->choices) : "null");
        if (readings_ != nullptr)
            object.add("entry_choices", choicesJson(entries_));
        json::Array atoms;
        for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom) {
            json::Object entry;
            entry.add("id", std::to_string(atom))
                .add("name", json::string(frame_->name(atom)))
                .add("polarity", json::string(frame_->isPositive(atom) ? "+" : "-"));
            atoms.add(entry.text());
        }
        object.add("atoms", atoms.text()).add("cells", all.text()).add("proofs", "[" + listing_.text() + "]");
        if (!whole)
            object.add("cells_truncated", "true");
        if (options_->trace)
            addTrace(object, trace_, budget_);
        return object.text() + "\n";
    }

    std::string cellText(Link cell) {
        const auto padded = [](std::string word, std::size_t width) {
            return word.append(width - word.size(), ' ');
        };
        const std::size_t linkWidth = 2 * std::to_string(frame_->atomCount()).size() + 3;
        const auto proofs = pruned_.proofs(cell);
        const std::string state(nameOf(pruned_.matrices.state(cell)));
        const std::string detail = !isOffered(cell) ? whyNot(cell).text : proofs ? counted(*proofs, "proof") : "";
        return "  " + padded(linksText({cell}), linkWidth) + (detail.empty() ? state : padded(state, 14) + detail) +
               "\n";
    }

    std::string asText() {
        std::string cells;
        const bool whole = writeCells([&](Link cell) {
            const std::string line = cellText(cell);
            cells += line;
            return line.size();
        });
        std::string text =
            traceText(trace_, budget_) + headingText(*session_, pruned_.verdict, pruned_.count, stopped_);
        text += reason_ ? "  " + reason_->text + "\n" : listing_.text();
        if (const auto failing = switching())
            text += "  " + describe(*frame_, *failing) + "\n";
        if (diagnosis_)
            text += "  " + diagnosis_->text() + "\n";
        text += choicesText(entries_, choices_.value_or(OpenChoices()).choices) + "atoms:";
        for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom)
            text += " " + frame_->name(atom) + (frame_->isPositive(atom) ? "⁺" : "⁻") + subscript(atom);
        return text + "\n" + cells + (whole ? "" : "The later cells were not listed.\n");
    }

    const Session* session_;
    const Readings* readings_;
    const Frame* frame_;
    const Options* options_;
    Budget budget_;
    Overtime explaining_{budget_,
                         limits::piecesAlwaysWritten}; // counted in atoms, since one reason may visit every atom
    Pruned pruned_;
    Explainer explainer_;
    Listing listing_;
    Trace trace_;
    std::optional<Reason> reason_;
    std::optional<Diagnosis> diagnosis_;
    std::optional<OpenChoices> choices_;
    std::vector<EntryChoice> entries_;
    std::string stopped_;
};

} // namespace

Report runLink(const Session& session, const Options& options, const Readings* readings) {
    return LinkCommand(session, options, readings).run();
}

} // namespace lambent::cli
