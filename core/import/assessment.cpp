#include "core/import/assessment.h"

#include "core/lexicon/parser.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/prover/prove.h"
#include "core/support/text.h"

namespace lambent {

std::optional<std::string> faultOfGold(const Item& item, Budget& budget) {
    const Document& document = item.document;
    if (document.links.empty())
        return std::nullopt;
    const Frame frame(item.sequent.value());
    if (const auto open = frame.atomCount() - 2 * std::ssize(document.links); open > 0)
        return "It leaves " + counted(open, "atom") + " without a link.";
    if (std::holds_alternative<Proof>(certify(frame, document.calculus, document.links)))
        return std::nullopt;
    return Explainer(frame, document.calculus, document.links).whyNoProof(budget).text;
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

} // namespace lambent
