#include "core/api/lambent/proving.h"

namespace lambent {

Proofs proofsOf(const Session& session, std::uint64_t limit, Budget& budget) {
    std::vector<Proof> first;
    const Answer answer =
        session.prove({.limit = limit}, budget, [&](const Proof& proof) { first.push_back(proof); });
    return {answer.verdict, answer.count, std::move(first),
            answer.verdict == Verdict::Underivable ? session.whyUnderivable(budget).text : answer.stopped};
}

} // namespace lambent
