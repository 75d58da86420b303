#include "tests/support/exports.h"

#include "tests/support/figures.h"
#include "tests/support/sentences.h"

namespace lambent::test {

Document randomProof(unsigned seed, int words, Calculus calculus) {
    RandomSentences random(seed);
    Document document{.sequent = random.sequent(words), .calculus = calculus};
    for (int word = 0; word < words; ++word)
        document.words.push_back(std::string(static_cast<std::size_t>(random.below(9)), 'm') + "x" +
                                 std::to_string(word + 1) + "y");
    const Frame frame(sequentOf(document));
    Budget budget;
    Pruner(frame, calculus).list({}, 0, 1 + seed % 5, budget, [&](const Proof& proof) {
        document.links = proof.links();
    });
    return document;
}

ComposedFigure composedOf(const Document& document, const ExportOptions& options) {
    const Frame frame(sequentOf(document));
    Pruner pruner(frame, document.calculus);
    Budget budget;
    return composeFigure(frame, pruner, document, {}, options, roughWidth, budget);
}

std::string textIn(const Figure& figure) {
    std::string text;
    for (const Label& label : figure.labels)
        text += toString(label.text) + " ";
    return text;
}

} // namespace lambent::test
