#include "core/prover/resolved_marks.h"

#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"

namespace lambent {

ResolvedMarks resolveMarks(const Frame& frame, Calculus calculus, const Links& links, const Marks& marks,
                           const Links& compared, Pruner& pruner, Budget& budget) {
    ResolvedMarks resolved;
    const auto omit = [&](const Mark& mark, const std::string& why) {
        resolved.warnings.push_back("The mark on the " + targetText(mark) + " is not drawn: " + why + ".");
    };
    for (const Mark& mark : marks) {
        if (mark.on == Mark::On::Link && std::ranges::count(links, mark.link()) == 0)
            omit(mark, "that link is not made");
        if (mark.on != Mark::On::Refused)
            continue;
        const CellState state = pruner.prune(links, Pruning::Exact, budget).matrices.state(mark.link());
        if (!isExcluded(state)) {
            omit(mark, state == CellState::Undecided ? "the search was stopped before it had refused that link"
                       : state == CellState::Made    ? "that link is made"
                                                     : "a proof holds that link");
            continue;
        }
        if (resolved.refusal) {
            omit(mark, "a figure shows only one refusal");
            continue;
        }
        resolved.refusal =
            Explainer(frame, calculus, links, pruner.objector()).whyExcluded(mark.link(), state, budget);
        if (std::ranges::count(resolved.refusal->links, mark.link()) == 0)
            resolved.refusal->links.push_back(mark.link());
    }
    if (!compared.empty() && compared == links)
        resolved.warnings.emplace_back("The proof is compared with itself, so nothing differs.");
    else if (2 * std::ssize(compared) == frame.atomCount() &&
             std::holds_alternative<Proof>(certify(frame, calculus, compared)))
        resolved.compared = compared;
    else if (!compared.empty())
        resolved.warnings.push_back("The links to compare with are no proof in " + std::string(nameOf(calculus)) +
                                    ", and are not drawn.");
    return resolved;
}

} // namespace lambent
