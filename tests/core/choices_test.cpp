#include "core/prover/wording.h"
#include "core/session/editing.h"
#include "core/session/entry_choices.h"
#include "core/session/settling.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/sentences.h"

namespace choices_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Session sessionOf(const std::string& sequent, const std::string& words, Calculus calculus = Calculus::L) {
    return Session({.sequent = sequent, .calculus = calculus, .words = splitAtSpaces(words)});
}

std::vector<OpenChoice> choicesIn(const Session& session) {
    Budget budget;
    const Pruned exact = session.prune(Pruning::Exact, budget);
    return choicesOf(session.net()->pruner, session.links(), &exact, budget).value().choices;
}

std::string textOf(const OpenChoice& choice) {
    std::string text = choice.text;
    for (const OpenChoice::Option& option : choice.options)
        text += " | " + option.text + " " + option.proofs.toString();
    return text;
}

std::set<Links> holding(std::set<Links> proofs, const Links& links) {
    std::erase_if(proofs, [&](const Links& proof) { return !std::ranges::includes(proof, links); });
    return proofs;
}

const std::string lexicon = R"(
Ada : np = ada
the : np/n = the
old : n/n = old
duck : n = duck
duck : np\s = duck_v
her : np = her
her : np/n = her_d
sleeps : np\s = sleep
saw : (np\s)/np = see
saw : ((np\s)/(np\s))/np = see_v
)";

Readings readingsFor(const std::string& sentence, const std::vector<Pin>& pins = {}) {
    const Session session({.sentence = sentence, .pins = pins, .grammar = lexicon});
    Budget budget;
    return readingsOf(session, latticeOf(session), {.byEdge = true}, budget);
}

} // namespace

class ChoicesTest : public QObject {
    Q_OBJECT

private slots:
    void optionsDivideTheOraclesProofsAndNoQuestionComesTwice() {
        RandomSequents random(22, true);
        int asked = 0;
        for (int round = 0; round < 1500; ++round) {
            const std::string text = random.next(6);
            const Calculus calculus = round % 2 == 0 ? Calculus::LP : Calculus::LStar;
            const Session session =
                sessionOf(text, repeated("w ", static_cast<int>(parseSequent(text).antecedent.size())), calculus);
            const std::set<Links> all = oracleProofs(session.frame().sequent(), calculus);
            const std::vector<OpenChoice> choices = choicesIn(session);
            const std::string name = caseOf(text, calculus);
            QVERIFY2(choices.empty() == (all.size() < 2), name.c_str());
            std::set<std::set<std::set<Links>>> divisions;
            double lastEntropy = 1e9;
            for (const OpenChoice& choice : choices) {
                std::set<std::set<Links>> division;
                std::set<std::string> texts;
                std::size_t total = 0;
                double entropy = 0;
                for (const OpenChoice::Option& option : choice.options) {
                    const std::set<Links> left = holding(all, {option.link});
                    QVERIFY2(option.proofs == left.size() && !left.empty() && texts.insert(option.text).second,
                             name.c_str());
                    for (const Link link : option.links)
                        QVERIFY2(holding(all, {link}) == left, name.c_str());
                    total += left.size();
                    entropy -= 1.0 * left.size() / all.size() * std::log2(1.0 * left.size() / all.size());
                    division.insert(left);
                }
                QVERIFY2(total == all.size() && entropy < std::exchange(lastEntropy, entropy) + 1e-6, name.c_str());
                QVERIFY2(divisions.insert(division).second || session.net()->pruner.forest({}) == nullptr,
                         name.c_str());
                ++asked;
            }
        }
        QVERIFY(asked > 500);
    }

    void questionsAreInTheSentencesWords() {
        const std::string chain = R"(np, (np\s)/np, np/n, n, (n\n)/np, np/n, n, (n\n)/np, np/n, n => s)";
        const Session session = sessionOf(chain, "Ada saw the man in the park with a telescope");
        QCOMPARE(choicesIn(session).size(), 1UL);
        COMPARE_TEXT(textOf(choicesIn(session)[0]),
                     "What does “with a telescope” modify? | man [in the park] 1 | park 1");
        VERIFY_CONTAINS(textOf(choicesIn(sessionOf(chain, "Ada saw the man with a man with a man"))[0]),
                        "“with a man” (after “a man”) modify? | man [with a man] (after “the”) 1 | man (word 7");
        COMPARE_TEXT(
            textOf(choicesIn(sessionOf(R"(s/(np\s), (np\s)/np, (s/np)\s => s)", "someone loves everyone"))[0]),
            "What heads the sentence, or has the widest scope? | someone 1 | everyone 1");
        COMPARE_TEXT(textOf(choicesIn(sessionOf("a/a, a, a\\a => a", ""))[0]),
                     "Where does a₂ link to? | a₃ 1 | a₅ 1");

        std::vector<Links> proofs;
        Budget budget;
        session.net()->pruner.list(
            {}, 0, 2, budget, [&](const Proof& proof) { proofs.push_back(proof.links()); }, Order::Lightest);
        COMPARE_TEXT(differenceText(session.frame(), Calculus::L, proofs[0], proofs[1]),
                     "“with a telescope” modifies “park”");
    }

    void countsBeyondAnyDoubleStillRankTheQuestions() {
        const Count huge = Count::parse("3" + repeated("0", 400)).value();
        QCOMPARE(huge.shareOf(huge * 4), 0.25);
        // 70 independent ambiguities: sums modulo a power of two would confuse their links.
        const Session session = sessionOf("s" + repeated(R"(, (s\s)/n, n/n, n, n\n)", 70) + " => s", "");
        const std::vector<OpenChoice> choices = choicesIn(session);
        QCOMPARE(choices.size(), 20UL);
        for (const OpenChoice& choice : choices)
            QVERIFY(choice.options.size() == 2 && choice.options[0].links.size() == 3);
    }

    void answersLeadToEveryProofAndCanBeTakenBack() {
        RandomSentences sentences(23);
        Budget budget;
        for (int round = 0; round < 30; ++round) {
            const Session start = sessionOf(sentences.sequent(18), repeated("w ", 18));
            const Count total = start.prune(Pruning::Exact, budget).count.value();
            Links wanted;
            start.net()->pruner.list({}, sentences.below(static_cast<int>(total.atMost(1'000'000))), 1, budget,
                                     [&](const Proof& proof) { wanted = proof.links(); });
            Settled settled = completed(start, {}, budget);
            while (!start.net()->isComplete(settled.document.links)) {
                const Session now = start.with(settled.document);
                const OpenChoice choice = choicesIn(now).at(0);
                const auto right = std::ranges::find_if(choice.options, [&](const auto& option) {
                    return std::ranges::includes(wanted, option.links);
                });
                settled = withAnswer(now, settled.held, choice, right - choice.options.begin(), budget);
            }
            QCOMPARE(settled.document.links, wanted);
            QCOMPARE(settled.held.size(), settled.document.decisions.size());
            settled.held = wanted; // as if the user had made the forced links too
            while (!settled.document.decisions.empty())
                settled = withoutAnswer(start.with(settled.document), settled.held, 0, budget);
            QCOMPARE(start.net()->pruner.quickCount(settled.held, budget), total);
        }
    }

    void entriesAreChosenByTheirReadings() {
        const Readings readings = readingsFor("Ada saw her duck");
        const std::vector<EntryChoice> choices = entryChoicesOf(readings);
        QCOMPARE(choices.size(), 3UL);
        COMPARE_TEXT(choices[0].text, "Which entry does “saw” have?");
        for (const EntryChoice& choice : choices) {
            for (const EntryChoice::Option& option : choice.options) {
                QCOMPARE(pinNumbered(readings.all, choice.word, option.number), option.pin);
                const Readings left = readingsFor("Ada saw her duck", {option.pin});
                QVERIFY(left.parse.count == option.readings && entryChoicesOf(left).empty());
            }
        }
        VERIFY_CONTAINS(refusalOf([&] { pinNumbered(readings.all, 2, 3); }).what(), "but only 2");
    }

    void whereLinksMayCrossAModifiedPhraseIsNamedByItsModifier() {
        const Session session =
            sessionOf(R"(n/n, n, n\n => n; postulate associativity)", "old report here", Calculus::Modal);
        VERIFY_CONTAINS(textOf(choicesIn(session).at(0)), "report 1 | the phrase modified by “here” 1");
    }

    void anAdverbsHypothesisIsNotCalledAGap() {
        const Session session = sessionOf(R"(np, (np\s)/s, np, np\s, (np\s)\(np\s), (np\s)\(np\s) => s)",
                                          "Ada said Kim left today here");
        std::string all;
        for (const OpenChoice& choice : choicesIn(session))
            all += textOf(choice) + "\n";
        VERIFY_CONTAINS(all, "the one that the modifier “today” passes on");
        QVERIFY2(all.find("gap") == std::string::npos, all.c_str());
    }

    void aVerbThatLacksAnArgumentIsGivenOne() {
        const Session session = sessionOf(R"(np/n, n, np\s, np/n, n => s)", "the dog chased a cat");
        const Diagnosis::Repair repair = diagnose(session.frame(), Calculus::L, {}).value().repairs.at(0);
        COMPARE_TEXT(repair.text + " : " + repair.category, R"(chased : (np\s)/np)");
    }

    void aGapInTheMiddleOfAClauseIsPointedOut() {
        const auto adviceOn = [](const std::string& that, const std::string& verb, Calculus calculus) {
            const Session session = sessionOf("n, " + that + ", np, " + verb + R"(, (np\s)\(np\s) => n)",
                                              "report that Kim filed today", calculus);
            return diagnose(session.frame(), calculus, {}).value().advice;
        };
        VERIFY_CONTAINS(adviceOn(R"((n\n)/(s/np))", R"((np\s)/np)", Calculus::L),
                        "If the gap of “that” is not at the end");
        VERIFY_CONTAINS(adviceOn(R"((n\n)/(s/◇□np))", R"((np\s)/np)", Calculus::Modal),
                        "add the postulate right-extraction");
        COMPARE_TEXT(adviceOn(R"((n\n)/(s/np))", R"(np\s)", Calculus::L), "");
    }

    void anUnderivableSentenceSaysWhereItBreaks() {
        const Diagnosis diagnosis = readingsFor("the old Ada sleeps").diagnosis.value();
        COMPARE_TEXT(diagnosis.text(),
                     "The largest stretches that derive something are “the old” as np/n and “Ada sleeps” as s. It "
                     "breaks at “Ada”, after “the old”. It is derivable with “Ada” as n.");
        QVERIFY(!readingsFor("the old duck sleeps").diagnosis);
        const Session brackets = sessionOf(R"((np, (np\s)/np), np => s)", "Ada saw Grace", Calculus::NL);
        QVERIFY(!diagnose(brackets.frame(), Calculus::NL, {}));
        QVERIFY(!diagnose(sessionOf("np, np => s", "a b").frame(), Calculus::L, Budget(1e-9)));
    }

    void everyStretchAndEveryRepairIsDerivableByTheOracle() {
        RandomSentences sentences(24);
        const auto derives = [](const std::vector<std::string>& types, const std::string& goal) {
            return !oracleProofs(parseSequent(joined(types, ", ") + " => " + goal), Calculus::L).empty();
        };
        int diagnosed = 0;
        for (int round = 0; round < 120; ++round) {
            std::vector<std::string> types = sentences.types(5);
            types[sentences.below(5)] = sentences.types(8)[sentences.below(8)];
            if (derives(types, "s"))
                continue;
            const std::string name = joined(types, ", ") + " => s";
            const Diagnosis diagnosis = diagnose(sessionOf(name, "a b c d e").frame(), Calculus::L, {}).value();
            int next = 1;
            for (const Diagnosis::Fragment& fragment : diagnosis.fragments) {
                QCOMPARE(fragment.words.first, std::exchange(next, fragment.words.last + 1));
                QVERIFY2(derives({types.begin() + fragment.words.first - 1, types.begin() + fragment.words.last},
                                 fragment.category),
                         name.c_str());
            }
            QVERIFY2(next == 6 && !diagnosis.repairs.empty(), name.c_str());
            for (const Diagnosis::Repair& repair : diagnosis.repairs) {
                std::vector<std::string> mended = types;
                mended[repair.word - 1] = repair.category;
                QVERIFY2(derives(mended, "s"), name.c_str());
            }
            ++diagnosed;
        }
        QVERIFY(diagnosed > 60);
    }

    void reasonsNameTheWords() {
        const Session session = sessionOf(R"(np, (np\s)/np, np => s)", "Ada admires Grace");
        Budget budget;
        const Pruned exact = session.prune(Pruning::Exact, budget);
        for (const Link cell : {Link{1, 4}, Link{2, 5}})
            VERIFY_CONTAINS(session.explainer().whyExcluded(cell, exact.matrices.state(cell), budget).text,
                            "“admires”");
    }
};

TEST_SUITE(ChoicesTest);

} // namespace choices_test

#include "choices_test.moc"
