#include "core/api/lambent/linking.h"

#include "core/support/error.h"

#include <algorithm>

namespace lambent {

std::map<Link, Count> possibleLinks(const Session& session, Budget& budget) {
    Pruned pruned = session.prune(Pruning::Exact, budget);
    if (!pruned.count)
        throw Stopped(pruned.stopped);
    for (const Link made : session.links())
        pruned.through.erase(made);
    return std::move(pruned.through);
}

LinkAttempt tryLink(const Session& session, Link link, Budget& budget) {
    link = Link::between(link.low, link.high);
    Links links = session.links();
    if (std::ranges::binary_search(links, link))
        throw InputError(toString(link) + " is made already.");
    links.push_back(link);
    Session linked = session.with(withLinks(session, std::move(links)));
    try {
        if (linked.hasProof(budget))
            return {Verdict::Derivable, std::move(linked)};
    } catch (const Stopped& stop) {
        return {.why = stop.what()};
    }
    return {.verdict = Verdict::Underivable, .why = linked.explainer().whyNoProof(budget).text};
}

} // namespace lambent
