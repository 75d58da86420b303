#include "app/cli/commands.h"
#include "core/engine/explainer.h"
#include "core/support/text.h"

namespace lambent::cli {

Report runProve(const Problem& problem, const Options& options) {
    const Frame& frame = problem.frame;
    Budget budget(options.timeout);
    Trace trace;
    Listing listing(frame, options.json);
    const Answer answer =
        prove(frame, problem.document.calculus,
              {options.engine(), options.limit, options.decide, options.trace ? &trace : nullptr, options.ranked},
              budget, [&](const Proof& proof) { listing.add(proof, budget); });
    std::optional<Reason> reason;
    if (answer.verdict == Verdict::Underivable)
        reason = Explainer(frame, problem.document.calculus, {}).whyNoProof(budget);

    if (options.json) {
        json::Object object = headingObject(problem, answer.verdict, answer.count);
        object.add("engine", json::string(nameOf(answer.engine)));
        if (!answer.stopped.empty())
            object.add("stopped", json::string(answer.stopped));
        if (reason)
            addReason(object, frame, *reason);
        object.add("proofs", listing.text());
        if (options.trace)
            addTrace(object, trace);
        return {statusOf(answer.verdict), object.text() + "\n"};
    }
    std::string text = traceText(trace) + headingText(problem, answer.verdict, answer.count, answer.stopped);
    text += reason ? "  " + reason->text + "\n" : listing.text();
    if (answer.count && listing.size() > 0 && *answer.count > listing.size())
        text += "  and " + withCommas(*answer.count - listing.size()) + " more\n";
    return {statusOf(answer.verdict), text};
}

} // namespace lambent::cli
