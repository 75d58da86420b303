#include "core/session/settling.h"

#include "core/support/error.h"

namespace lambent {
namespace {

Settled settledOn(const Session& session, Document document, Links held, Budget& budget) {
    document.links = validated(session.frame(), std::move(held));
    const Session next = session.with(std::move(document));
    std::vector<Links> proofs;
    next.net()->pruner.list(next.links(), 0, 2, budget,
                            [&](const Proof& proof) { proofs.push_back(proof.links()); });
    Settled settled{next.document(), next.links()};
    if (proofs.size() == 1)
        settled.document.links = proofs.front();
    return settled;
}

/// The links that every proof with `links` holds, as far as the forest says.
Links consequencesOf(const Session& session, const Links& links, Budget& budget) {
    Links all = links;
    if (const Forest* forest = session.net()->pruner.forest(budget)) {
        const Tally tally(*forest, links, &budget);
        for (const auto& [link, proofs] : tally.through())
            if (proofs == tally.count())
                all.push_back(link);
    }
    std::ranges::sort(all);
    return all;
}

} // namespace

Links withDecided(const Document& document, Links others) {
    for (const Decision& decision : document.decisions)
        others.push_back(decision.link);
    std::ranges::sort(others);
    others.erase(std::ranges::unique(others).begin(), others.end());
    return others;
}

Settled completed(const Session& session, Links held, Budget& budget) {
    return settledOn(session, session.document(), std::move(held), budget);
}

Settled withAnswer(const Session& session, Links held, const OpenChoice& choice, std::size_t option,
                   Budget& budget) {
    const OpenChoice::Option& chosen = choice.options.at(option);
    Document document = session.document();
    document.decisions.push_back({chosen.link, choice.text, chosen.text});
    held.push_back(chosen.link);
    return settledOn(session, std::move(document), std::move(held), budget);
}

Settled withoutAnswer(const Session& session, Links held, std::size_t decision, Budget& budget) {
    Document document = session.document();
    const Link own = document.decisions.at(decision).link;
    const Links before = consequencesOf(session, withDecided(document, {}), budget);
    document.decisions.erase(document.decisions.begin() + static_cast<std::ptrdiff_t>(decision));
    const Links after = consequencesOf(session, withDecided(document, {}), budget);
    std::erase_if(held, [&](Link link) {
        return link == own ||
               (std::ranges::binary_search(before, link) && !std::ranges::binary_search(after, link));
    });
    return settledOn(session, std::move(document), std::move(held), budget);
}

Settled withConstraints(const Session& session, Links held, const Constraints& constraints, Budget& budget) {
    Document document = session.document();
    document.constraints = validated(session.frame(), constraints);
    std::erase_if(held,
                  [&](Link link) { return std::ranges::binary_search(document.constraints.forbidden, link); });
    document.links = held;
    const Session next = session.with(document);
    if (document.pruning != Pruning::Off && !next.hasProof(budget) && session.net()->pruner.hasProof(held, budget))
        throw InputError(next.explainer().whyNoProof(budget).text);
    return settledOn(next, std::move(document), std::move(held), budget);
}

} // namespace lambent
