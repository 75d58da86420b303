#include "core/prover/hint.h"

#include "core/net/mentions.h"
#include "core/prover/explainer.h"
#include "core/support/text.h"

namespace lambent {

std::optional<Hint> suggestLink(const Frame& frame, const Pruned& exact) {
    Hint best;
    std::size_t fewest = 0;
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        std::size_t options = 0;
        std::optional<Link> likeliest;
        for (const AtomId other : exact.matrices.counterparts(atom)) {
            const Link cell = Link::between(atom, other);
            const CellState state = exact.matrices.state(cell);
            options += isExcluded(state) ? 0 : 1;
            if (state == CellState::Open && (!likeliest || exact.proofs(cell) > exact.proofs(*likeliest)))
                likeliest = cell;
        }
        if (likeliest && (best.atom == 0 || options < fewest)) {
            best = {*likeliest, atom};
            fewest = options;
        }
    }
    if (best.atom == 0)
        return std::nullopt;
    const std::string atom = mentionOfAtom(frame, best.atom);
    const std::string partner = mentionOfAtom(frame, best.link.other(best.atom));
    const auto proofs = exact.proofs(best.link);
    best.text = fewest == 1 ? atom + " has only one possible partner: " + partner + "."
                            : "No atom has fewer possible partners than " + atom + ", with " +
                                  std::to_string(fewest) + ". Linking it to " + partner + " keeps " +
                                  (proofs ? counted(*proofs, "proof") : "a proof") + ".";
    return best;
}

Hint suggestRemoval(const Frame& frame, Pruner& pruner, const Links& links, Budget& budget) {

    try {
        if (!pruner.hasProof({}, budget))
            return {.text = pruner.constraints().empty()
                                ? "The sequent has no proof in this calculus, whatever the links."
                                : "No proof meets the constraints on phrases and links, whichever links are made."};
        // Keep each link if a proof still remains. None of the links that are left out can then be put back.
        Links kept;
        Links wrong;
        for (const Link link : links) {
            budget.check();
            kept.push_back(link);
            if (!pruner.hasProof(kept, budget)) {
                kept.pop_back();
                wrong.push_back(link);
            }
        }
        const Link first = wrong.at(0);
        const std::string start =
            "Remove the link " + (hasWords(frame) ? mentionOfLink(frame, first)
                                                  : frame.label(first.low) + "–" + frame.label(first.high));
        return {first, 0,
                wrong.size() == 1 ? start + ", and there is a proof again."
                                  : start + ". With " + counted(wrong.size() - 1, "more link") +
                                        " gone, there is a proof again."};
    } catch (const Stopped&) {
        return {.text = "No link to blame was found in time. Undo goes back to where there was a proof."};
    }
}

Adoption adoptLinks(const Frame& frame, Calculus calculus, Pruner& pruner, const Links& made, const Links& wanted,
                    Pruning level, Budget& budget) {
    const Partners partners = partnersOf(wanted, frame.atomCount());
    Links both = wanted;
    std::ranges::copy_if(made, std::back_inserter(both),
                         [&](Link link) { return partners[link.low] == 0 && partners[link.high] == 0; });
    try {
        if (level == Pruning::Off || pruner.hasProof(both, budget))
            return {both};
        if (pruner.hasProof(wanted, budget))
            return {
                wanted,
                "No proof holds these links together with yours, so yours were removed. Undo brings them back."};
        return {{},
                "The links were not adopted, since no proof holds them. " +
                    Explainer(frame, calculus, wanted, pruner.objector()).whyNoProof(budget).text};
    } catch (const Stopped&) {
        return {
            {},
            "The links were not adopted, since no proof of them was found in time. With pruning off they can be."};
    }
}

} // namespace lambent
