#include "core/lexicon/sentence_replay.h"

#include "core/lexicon/lattice_chart.h"

namespace lambent {
namespace {

/// All the entries of the document's sentence as the input of a chart, with the atoms of the chosen path numbered
/// as in the net. Nothing if the net is not from a sentence, or if the engine cannot take the entries.
std::optional<ChartInput> inputOfSentence(Engine engine, const Document& document) {
    if (document.sentence.empty() || !document.grammar)
        return std::nullopt;
    const Grammar grammar = readGrammar(*document.grammar);
    if (dialectOf(grammar.calculus) != Dialect::Plain)
        return std::nullopt;
    const Lattice lattice = latticeOf(grammar, document.sentence).pinned(document.pins);
    const auto path = lattice.pathOf(document);
    if (!path)
        return std::nullopt;
    ChartInput input{frameOfAll(lattice), stretchesOf(lattice)};
    if (whyNotApplicable(engine, input.frame, document.calculus))
        return std::nullopt;
    input.shown.resize(static_cast<std::size_t>(input.frame.atomCount()) + 1);
    AtomId number = 0;
    const auto show = [&](NodeId formula) {
        for (AtomId atom = input.frame[formula].atoms.first; atom <= input.frame[formula].atoms.last; ++atom)
            input.shown[atom] = ++number;
    };
    for (const int edge : *path)
        show(input.frame.sequent().antecedent[edge]);
    show(input.frame.goal());
    return input;
}

} // namespace

std::shared_ptr<const Replay> replayOfNet(Engine engine, const Document& document, const Frame& frame,
                                          Budget& budget) {
    const auto overEntries = rowOf(engine).replayOverEntries;
    if (auto input = overEntries != nullptr ? inputOfSentence(engine, document) : std::nullopt)
        return overEntries(std::move(*input), budget);
    if (rowOf(engine).replayOfLinks != nullptr && !whyNotApplicable(engine, frame, document.calculus))
        return rowOf(engine).replayOfLinks(frame, document.links, budget);
    return replayOf(engine, frame, document.calculus, budget);
}

} // namespace lambent
