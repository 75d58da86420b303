#include "core/engines/aarts/replays.h"
#include "core/lexicon/nl_compiler.h"
#include "core/lexicon/parser.h"
#include "core/prover/pruner.h"
#include "core/prover/replays.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <algorithm>
#include <map>
#include <set>

namespace aarts_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::multiset<Links> linkingsBy(Engine engine, const Frame& frame, Calculus calculus) {
    Budget budget;
    std::multiset<Links> found;
    prove(frame, calculus, {engine, 100'000}, budget, [&](const Proof& proof) { found.insert(proof.links()); });
    return found;
}

/// A random sequent's types for the words w0, w1 …, and for some of them the types of other words too.
std::pair<Grammar, std::string> ambiguous(RandomSequents& random) {
    const Sequent sequent = parseSequent(random.next(7));
    const int size = static_cast<int>(sequent.antecedent.size());
    std::string text = "@goal " + toString(sequent, sequent.goal) + "\n";
    std::string sentence;
    for (int word = 0; word < size; ++word) {
        const std::string name = "w" + std::to_string(word);
        const std::string type = toString(sequent, sequent.antecedent[word]);
        sentence += name + " ";
        text.append(name).append(" : ").append(type).append("\n");
        text.append(name).append(" : ").append(toString(sequent, sequent.antecedent[random.below(size)]));
        text.append(" @ ").append(std::to_string(random.below(4))).append("\n");
    }
    return {readGrammar(text + "w0 w1 : a\n"), sentence};
}

} // namespace

class AartsTest : public QObject {
    Q_OBJECT

private slots:
    void bothChartsListTheProofsOfTheNetEngine() {
        RandomSequents random(71, false);
        std::map<Engine, int> ambiguities;
        for (int round = 0; round < 3000; ++round) {
            const Frame frame = frameOf(random.next(9));
            for (const auto& [engine, calculus] :
                 {std::pair{Engine::Nl, Calculus::NL}, {Engine::L2, Calculus::L}}) {
                if (whyNotApplicable(engine, frame, calculus))
                    continue;
                const auto expected = linkingsBy(Engine::Net, frame, calculus);
                QVERIFY2(linkingsBy(engine, frame, calculus) == expected,
                         caseOf(toString(frame.sequent()), calculus).c_str());
                ambiguities[engine] += expected.size() > 1 ? 1 : 0;
            }
        }
        QVERIFY(ambiguities[Engine::Nl] > 10 && ambiguities[Engine::L2] > 10);
    }

    void bothChartsRankTheReadingsOfAnAmbiguousLexicon() {
        RandomSequents random(72, false);
        int ranked = 0;
        for (int round = 0; round < 500; ++round) {
            const auto [grammar, sentence] = ambiguous(random);
            if (sentence.empty())
                continue;
            const Lattice lattice = latticeOf(grammar, sentence);
            for (const auto& [engine, calculus] :
                 {std::pair{Engine::Nl, Calculus::NL}, {Engine::L2, Calculus::L}}) {
                Budget budget;
                const auto weightsBy = [&, in = calculus](Engine by) {
                    std::vector<long long> weights;
                    const Parse parse = parseLattice(lattice, in, {.limit = 40, .engine = by}, budget);
                    std::ranges::transform(parse.readings, std::back_inserter(weights), &Reading::weight);
                    return std::pair(parse.count, weights);
                };
                if (QString(refusalOf([&, by = engine] { weightsBy(by); }).what()).contains("has order"))
                    continue;
                const auto expected = weightsBy(Engine::Net);
                QVERIFY2(weightsBy(engine) == expected, caseOf(std::to_string(round), calculus).c_str());
                ranked += expected.second.size() > 2 ? 1 : 0;
            }
        }
        QVERIFY(ranked > 50);
    }

    void aLongSentenceIsPrunedExactlyInNl() {
        const Frame frame = frameOf("np" + repeated(R"(, (np\np)/np, np)", 40) + " => np");
        Budget budget;
        const Pruned pruned = Pruner(frame, Calculus::NL).prune({}, Pruning::Exact, budget);
        COMPARE_TEXT(pruned.count.value().toString(), "2622127042276492108820"); // the 40th Catalan number
    }

    void aTypeOfHigherOrderIsRefusedByName() {
        const Frame frame = frameOf(R"(c\b, (c\b)\b, ((c\c)\b)\b => b)"); // section 3.7
        VERIFY_CONTAINS(whyNotApplicable(Engine::L2, frame, Calculus::L).value(), R"(((c\c)\b)\b has order 3)");
        VERIFY_CONTAINS(whyNotApplicable(Engine::L2, frameOf(R"(a => b/(a\b))"), Calculus::L).value(), "The goal");
    }

    void anNlLexiconCompilesToItsRules() {
        Budget budget;
        const std::string text = contextFreeGrammarOf(
            readGrammar("ada : np\nsaw : (np\\s)/np\nit : s/(np\\s)\nso : ((s/(np\\s))\\s)/s"), budget);
        VERIFY_CONTAINS(text, "S -> <s>\n");
        VERIFY_CONTAINS(text, "<np\\s> -> <(np\\s)/np> <np>\n");
        VERIFY_CONTAINS(text, "<s> -> <np> <(s/(np\\s))\\s>\n"); // by lifting
        VERIFY_CONTAINS(text, "<np> -> \"ada\"\n");
        QVERIFY(text.find("<s/(np\\s)> <np\\s>\n") != std::string::npos &&
                text.find("<s/(np\\s)> <np>") == std::string::npos);
    }

    void everyStepHasADrawingWithoutOverlaps() {
        const Frame frame = frameOf(R"(s/(np\s), (np\s)/np, np, (np\np)/np, np => s)");
        for (const auto& [engine, calculus] : {std::pair{Engine::Nl, Calculus::NL}, {Engine::L2, Calculus::L}}) {
            Budget budget;
            const auto replay = replayOf(engine, frame, calculus, budget);
            for (std::size_t position = 0; position <= replay->end(); ++position) {
                COMPARE_TEXT(overlapIn(replay->state({position}, roughWidth)), "");
                COMPARE_TEXT(overlapIn(replay->detail({position}, roughWidth)), "");
                QVERIFY(!replay->sentence(position).empty());
            }
            std::size_t proved = replay->trace().size();
            while (replay->trace()[proved - 1].outcome != Step::Outcome::Proved)
                --proved;
            const Links links = replay->links({proved});
            QVERIFY(linkingsBy(Engine::Net, frame, calculus).contains(links));
        }
    }
};

TEST_SUITE(AartsTest);

} // namespace aarts_test

#include "aarts_test.moc"
