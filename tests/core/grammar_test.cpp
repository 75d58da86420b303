#include "core/lexicon/meanings.h"
#include "core/net/balance.h"
#include "core/rules/examples.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"

namespace grammar_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const Grammar& english() {
    static const Grammar grammar = readGrammar(readTextFile(SOURCE_DIR "/samples/english.tlg"));
    return grammar;
}

Parse parsed(const Grammar& grammar, const std::string& sentence) {
    Budget budget;
    return parseLattice(latticeOf(grammar, sentence), grammar.calculus, {.limit = 100'000, .byEdge = true}, budget);
}

std::string meanings(const Grammar& grammar, const std::string& sentence) {
    std::vector<std::string> texts;
    for (const MeaningGroup& group : groupByMeaning(parsed(grammar, sentence).readings))
        texts.push_back((group.meaning ? toString(*group.meaning, MeaningStyle::Logic) : "stopped") +
                        std::string(group.readings.size() - 1, '+'));
    return joined(texts, "; ");
}

/// The words of a random sequent, each with rivals from other sequents, some of which span two words.
std::pair<std::string, std::string> randomLexicon(RandomSequents& random) {
    const Sequent sequent = parseSequent(random.next(4));
    std::string text = "@goal " + toString(sequent, sequent.goal) + "\n";
    std::string sentence;
    for (std::size_t i = 0; i < sequent.antecedent.size(); ++i) {
        const std::string word = "w" + std::to_string(i);
        sentence += word + " ";
        text += word + " : " + toString(sequent, sequent.antecedent[i]) + " @ " + std::to_string(random.below(3)) +
                ".5\n";
        for (int rivals = random.below(3); rivals > 0; --rivals) {
            const std::string own = "(" + toString(sequent, sequent.antecedent[i]) + ")";
            const std::string other = toString(sequent, random.below(static_cast<int>(sequent.formulas.size())));
            const std::array types{other, own + R"(/(a/a))", R"((a\a)\)" + own, own};
            text += word + (random.below(4) == 0 ? " w" + std::to_string(i + 1) : "") + " : " +
                    types.at(random.below(4)) + "\n";
        }
    }
    return {text, sentence};
}

using Readings = std::multiset<std::tuple<long long, Lattice::Path, Links>>;

/// Multiplies the choices out, and asks the plain sequent prover of each.
void addReadings(const Lattice& lattice, Calculus calculus, const Lattice::Path& path, Readings& readings) {
    const int at = path.empty() ? 0 : lattice.edges[path.back()].to;
    for (int edge = 0; edge < std::ssize(lattice.edges); ++edge) {
        Lattice::Path longer = path;
        longer.push_back(edge);
        if (lattice.edges[edge].from == at)
            addReadings(lattice, calculus, longer, readings);
    }
    if (at < lattice.length)
        return;
    const Frame frame(lattice.sequentOf(path));
    long long entries = 0;
    for (const int edge : path)
        entries += lattice.edges[edge].entry.weight;
    if (imbalances(frame, {1, frame.atomCount()}).empty())
        for (const Links& proof : oracleProofs(frame.sequent(), calculus))
            readings.emplace(entries + weightUnit * weightOf(frame, proof), path, proof);
}

} // namespace

class GrammarTest : public QObject {
    Q_OBJECT

private slots:
    void theSampleHasNoFaultAndPassesItsExamples() {
        QVERIFY(english().faults.empty() && english().examples.size() > 10);
        for (const Example& example : english().examples) {
            Budget budget;
            QVERIFY2(tryExample(english(), Calculus::L, example, budget).outcome == ExampleResult::Outcome::Passed,
                     example.sentence.c_str());
        }
    }

    void someoneLovesEveryoneWeighsThirteenAndTwentyOne() {
        const Parse parse = parsed(english(), "someone loves everyone");
        COMPARE_TEXT(weightText(parse.readings.at(0).weight) + " " + weightText(parse.readings.at(1).weight),
                     "13 21");
        COMPARE_TEXT(meanings(english(), "someone loves everyone"), "∃x. ∀y. love(y, x); ∀x. ∃y. love(x, y)");
    }

    void theLatticeHasTheReadingsOfAllChoicesInOrderOfWeight() {
        int ambiguous = 0;
        for (const bool products : {false, true}) {
            RandomSequents random(61, products);
            for (int round = 0; round < 150; ++round) {
                const auto [text, sentence] = randomLexicon(random);
                Grammar grammar = readGrammar(text);
                if (sentence.empty())
                    continue;
                const Lattice lattice = latticeOf(grammar, sentence);
                for (const Calculus calculus : plainCalculi) {
                    if (calculus == Calculus::LP && round % 10 != 0)
                        continue;
                    grammar.calculus = calculus;
                    const Parse parse = parsed(grammar, sentence);
                    Readings expected;
                    addReadings(lattice, calculus, {}, expected);
                    Readings found;
                    std::vector<Count> byEdge(lattice.edges.size());
                    for (const Reading& reading : parse.readings) {
                        found.emplace(reading.weight, reading.path, reading.proof.links());
                        for (const int edge : reading.path)
                            byEdge[edge] += 1;
                    }
                    ambiguous += expected.size() > 2 ? 1 : 0;
                    QVERIFY2(found == expected && parse.count == expected.size() && parse.byEdge == byEdge &&
                                 std::ranges::is_sorted(parse.readings, {}, &Reading::weight),
                             caseOf(text, calculus).c_str());
                }
            }
        }
        QVERIFY(ambiguous > 100);
    }

    void reportsEveryFaultWithItsPlace() {
        const Grammar grammar =
            readGrammar("@calculus X\n@type a = b/n\n@type b = a\nok : np\nno colon\né : np/ = x\nb : n = \\x\n"
                        "c : n = (\\x. x x) (\\x. x x)\nd : n @ heavy\n@exmaple a\n@example * ok = 2\n@goal "
                        "s\n@goal n\n\xff : n\n");
        std::string places;
        for (const GrammarFault& fault : grammar.faults)
            places += std::to_string(fault.line) + ":" + std::to_string(fault.column) + " ";
        COMPARE_TEXT(places, "1:11 3:11 5:1 6:8 7:11 8:9 9:9 10:1 11:17 13:1 14:1 ");
        QCOMPARE(grammar.entries.size(), 1UL);
    }

    void abbreviationsHoldAnywhereAndInEitherNotation() {
        const Grammar grammar =
            readGrammar("x : tv # a remark\r\n@type tv = vp/NP[case=acc]\r\n@notation ccg\r\n@type vp = S\\NP\r\n");
        QVERIFY(grammar.faults.empty());
        COMPARE_TEXT(grammar.entries.at(0).type, R"((S\NP)/NP[case=acc])");
        QVERIFY(readGrammar("\u00A0@goal\u00A0np\u00A0# pasted").faults.empty());
        QCOMPARE(readGrammar("f : a -o s").calculus, Calculus::LP);
    }

    void anExactEntryWinsOverCaseAndPunctuation() {
        const Grammar grammar =
            readGrammar("Bill : np = william\nbill : np = invoice @ 1\nnew york : np\nMr. : np/np "
                        "= mr\nsleeps : np\\s\n? : s\\s = ask");
        COMPARE_TEXT(meanings(grammar, "Bill sleeps."), "sleeps(william)");
        COMPARE_TEXT(meanings(grammar, "BILL Sleeps !"), "sleeps(william); sleeps(invoice)");
        COMPARE_TEXT(meanings(grammar, "Mr. bill sleeps?"), "ask(sleeps(mr(invoice)))");
        COMPARE_TEXT(meanings(grammar, "New York : np"), "new_york");
    }

    void wordsMayHaveColonsAndPoints() {
        const Grammar grammar =
            readGrammar("3:30 : NP\nMr. Smith: NP\nmet : NP\\S/NP\n@example Mr. Smith met 3:30");
        QVERIFY(grammar.faults.empty());
        COMPARE_TEXT(meanings(grammar, "Mr. Smith met 3:30."), "met(3_30, Mr_Smith)");
        COMPARE_TEXT(meanings(grammar, "3:30 : NP"), "3_30");
    }

    void anUnknownWordGetsTheNearestSpellings() {
        const InputError error = refusalOf([] { latticeOf(english(), "Ada slepes"); });
        VERIFY_CONTAINS(error.what(), "The nearest is \"sleeps\"");
        QCOMPARE(error.column(), 5UL);
        COMPARE_TEXT(refusalOf([] { latticeOf(readGrammar("cat : s"), "man"); }).what(),
                     "The grammar has no entry for \"man\".");
        VERIFY_CONTAINS(refusalOf([] { latticeOf(readGrammar("a : s\nman n = man"), "Man"); }).what(),
                        "on line 2 has a fault");
        VERIFY_CONTAINS(refusalOf([] { latticeOf(english(), "York sleeps"); }).what(), "\"New York\"");
    }

    void readingsThatMeanTheSameAreGroupedAndAnEndlessOneIsStopped() {
        COMPARE_TEXT(meanings(readGrammar(R"(a : np
                                             a : s/(np\s) = \P. P a
                                             b : np\s)"),
                              "a b"),
                     "b(a)+");
        COMPARE_TEXT(meanings(readGrammar("a : s/s = \\x. x x\nb : s = \\x. x x"), "a b"), "stopped");
    }

    void opensAStoredSentenceOfFormatOneWhole() {
        const Document expected{.sequent = R"(np, np\s => s)",
                                .links = {{1, 2}, {3, 4}},
                                .words = {"Zoë", "sleeps"},
                                .meanings = {"zoe", "sleep"},
                                .sentence = "Zoë sleeps.",
                                .pins = {{0, 1, "np", "zoe"}},
                                .grammar = "Zoë : np = zoe\nZoë : n\nsleeps : np\\s = sleep @ 1.5\n",
                                .grammarFile = "small.tlg"};
        QCOMPARE(readDocument(readTextFile(SOURCE_DIR "/tests/data/format-1-sentence.lambent")), expected);
    }

    void aDocumentKeepsItsGrammarAndChoices() {
        Document document{
            .sentence = "Ada saw a duck", .pins = {{3, 4, "n", "duck"}}, .grammar = "a : b\n\n\"q\" : c\n"};
        const Lattice lattice = latticeOf(english(), document.sentence).pinned(document.pins);
        const Reading reading = parsed(english(), document.sentence).readings.at(0);
        latticeOf(english(), document.sentence).describe(reading.path, document);
        QCOMPARE(readDocument(writeDocument(document)), document);
        QVERIFY(lattice.pathOf(document) && lattice.paths() == 4);
    }
};

TEST_SUITE(GrammarTest);

} // namespace grammar_test

#include "grammar_test.moc"
