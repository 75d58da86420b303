#include "app/cli/commands.h"
#include "app/cli/listing.h"
#include "core/support/text.h"

#include <utility>

namespace lambent::cli {
namespace {

/// Answers `lambent-cli prove`. A long listing is written while it is being made; its heading then goes out first,
/// with the count if that is known by then.
class ProveCommand {
public:
    ProveCommand(const Session& session, const Options& options, const Spill& output)
        : session_(&session), options_(&options), output_(&output),
          budget_(Budget(options.timeout).excusing(waited_)),
          listing_(
              session.frame(), options.json,
              options.trace ? Spill() : [this](std::string_view part) { spill(part); }) {}

    Report run() {
        if (options_->trace)
            trace_.emplace();
        const PackedSink packed = [this](const Count& count, std::uint64_t wanted, const ProofByNumber& proofAt) {
            known_ = count;
            listing_.addAll(wanted, proofAt, budget_);
        };
        answer_ = session_->prove({options_->engine(), options_->limit, options_->decide,
                                   trace_ ? &*trace_ : nullptr, options_->ranked, &packed},
                                  budget_, [this](const Proof& proof) { listing_.add(proof, budget_); });
        const bool onlyCounts = options_->file && !options_->item && options_->limit == 0;
        if (answer_.verdict == Verdict::Underivable && !onlyCounts)
            reason_ = session_->whyUnderivable(budget_);
        return {statusOf(answer_.verdict), options_->json ? asJson() : asText()};
    }

private:
    /// Writes a part of the listing early. Time spent waiting for earlier answers, or for a slow reader, is not
    /// charged to the search.
    void spill(std::string_view part) {
        const auto start = Budget::Clock::now();
        if (!std::exchange(spilt_, true))
            (*output_)(options_->json ? R"({"proofs":[)" : headingText(*session_, Verdict::Derivable, known_, {}));
        (*output_)(part);
        waited_ += Budget::Clock::now() - start;
    }

    std::string asJson() const {
        json::Object object = headingObject(*session_, answer_.verdict, answer_.count);
        object.add("engine", json::string(nameOf(answer_.engine)));
        if (!answer_.stopped.empty())
            object.add("stopped", json::string(answer_.stopped));
        if (reason_)
            addReason(object, session_->frame(), *reason_);
        if (spilt_)
            return listing_.text() + "]," + object.text().substr(1) + "\n";
        object.add("proofs", "[" + listing_.text() + "]");
        if (trace_)
            addTrace(object, *trace_, budget_);
        return object.text() + "\n";
    }

    std::string asText() const {
        const std::string heading = headingText(*session_, answer_.verdict, answer_.count, answer_.stopped);
        std::string text = (trace_ ? traceText(*trace_, budget_) : "") + (spilt_ ? "" : heading);
        text += reason_ ? "  " + reason_->text + "\n" : listing_.text();
        if (answer_.count && listing_.size() > 0 && *answer_.count > listing_.size())
            text += "  and " + withCommas(*answer_.count - listing_.size()) + " more\n";
        return spilt_ && (!known_ || !answer_.stopped.empty()) ? text + heading.substr(heading.find('\n') + 1)
                                                               : text;
    }

    const Session* session_;
    const Options* options_;
    const Spill* output_;
    Budget::Clock::duration waited_{};
    Budget budget_;
    Listing listing_;
    std::optional<Trace> trace_;
    std::optional<Count> known_;
    Answer answer_;
    std::optional<Reason> reason_;
    bool spilt_ = false;
};

} // namespace

Report runProve(const Session& session, const Options& options, const Spill& spill) {
    return ProveCommand(session, options, spill).run();
}

} // namespace lambent::cli
