#include "core/import/assessment.h"

#include "core/lexicon/parser.h"
#include "core/prover/judgement.h"
#include "core/prover/prove.h"
#include "core/support/text.h"

namespace lambent {

std::optional<std::string> faultOfGold(const Item& item, Budget& budget) {
    const Document& document = item.document;
    if (document.links.empty() || !item.sequent)
        return std::nullopt;
    const auto [free, proof, why] =
        judgeLinking(Frame(item.sequent.value()), document.calculus, document.links, budget);
    if (free > 0)
        return "It leaves " + counted(free, "atom") + " without a link.";
    return proof ? std::nullopt : std::optional(why);
}

Assessment assess(const Item& item, Budget& budget) {
    const Document& document = item.document;
    if (item.sequent) {
        const Answer answer = prove(Frame(*item.sequent), document.calculus, {.limit = 0}, budget);
        return {answer.verdict, answer.count, answer.stopped};
    }
    const Lattice lattice = latticeOf(readGrammar(document.grammar.value()), document.sentence);
    const Parse parse = parseLattice(lattice, document.calculus, {.limit = 0}, budget);
    return {parse.verdict, parse.count, parse.stopped};
}

Item withOnlyProof(Item item, Budget& budget) {
    if (!item.sequent || !item.document.links.empty() || !item.document.constraints.empty())
        return item;
    Links first;
    const Answer answer = prove(Frame(*item.sequent), item.document.calculus, {.limit = 1}, budget,
                                [&](const Proof& proof) { first = proof.links(); });
    if (answer.count == Count(1))
        item.document.links = std::move(first);
    return item;
}

} // namespace lambent
