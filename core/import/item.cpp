#include "core/import/item.h"

#include "core/engine/explainer.h"
#include "core/engine/prove.h"
#include "core/grammar/parser.h"
#include "core/logic/parse.h"
#include "core/net/sequentialise.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

void Item::readSequent(const ListOptions& options) {
    sequent = parseSequent(document.sequent, document.notation, isLabelled(options.calculus.value_or(Calculus::L)));
    document.calculus = options.calculus.value_or(sequent->defaultCalculus());
    checkFits(*sequent, document.calculus);
}

std::string Item::remark() const {
    std::vector<std::string> parts;
    if (!erased.empty())
        parts.push_back("Erased: " + listed({erased.begin(), erased.end()}) + ".");
    if (!pushed.empty())
        parts.push_back("Pushed into the words: " + listed({pushed.begin(), pushed.end()}) + ".");
    return joined(parts, " ");
}

Document Item::opened() const {
    Document result = document;
    result.title = id;
    result.note = remark();
    if (sequent && result.words.empty()) {
        try {
            result.words = wordsIn(text, sequent->antecedent.size());
        } catch (const InputError&) { // the words of a table need not match its formulas
            result.note = text;
        }
    }
    return result;
}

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
