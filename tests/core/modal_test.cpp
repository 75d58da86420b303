#include "core/engines/rewriting/rewriting_replay.h"
#include "core/figure/proof_tree.h"
#include "core/lexicon/diagnosis.h"
#include "core/logic/postulates.h"
#include "core/logic/print.h"
#include "core/net/modal_derivation.h"
#include "core/net/sequentialise.h"
#include "core/rules/examples.h"
#include "core/session/editing.h"
#include "core/session/switches.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/modal_oracle.h"
#include "tests/support/oracle.h"

namespace modal_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string medialGap = R"((n\n)/(s/◇□np), np, (np\s)/np, (np\s)\(np\s) => n\n)";

Frame modalFrame(const std::string& text) {
    return Frame(parseSequent(text, Notation::Lambek, Dialect::Modal));
}

Answer answerTo(const std::string& text) {
    Budget budget(20);
    return prove(modalFrame(text), Calculus::Modal, {}, budget);
}

std::set<Links> proofsOf(const Frame& frame, Engine engine = Engine::Auto) {
    Budget budget;
    std::set<Links> proofs;
    const Answer answer = prove(frame, Calculus::Modal, {engine, 100'000}, budget,
                                [&](const Proof& proof) { proofs.insert(proof.links()); });
    return answer.count == Count(proofs.size()) ? proofs : std::set<Links>{{}}; // which no sequent has
}

std::string rulesIn(const ProofTree& tree) {
    std::string rules;
    for (const ProofTree::Node& node : tree.nodes)
        rules += toString(node.rule) + " ";
    return rules;
}

Session sampleSession(const std::string& name) {
    return Session({.calculus = Calculus::Modal, .grammar = readTextFile(SOURCE_DIR "/samples/" + name)});
}

} // namespace

class ModalTest : public QObject {
    Q_OBJECT

private slots:
    void everySpellingReadsAlike() {
        for (const char* text : {"◇_i □a *_b c => c", "dia_i box a *_b c => c",
                                 R"($\Diamond_{i}\Box a \bullet_b c \vdash c$)", "◊_i □↓a •_b c ⊢ c"})
            COMPARE_TEXT(toString(modalFrame(text).sequent()), "◇_i □a*_b c => c");
        QCOMPARE(parseSequent("◇□a => a").defaultCalculus(), Calculus::Modal);
        QCOMPARE(parseSequent("a => a; postulate commutativity").defaultCalculus(), Calculus::Modal);
    }

    void whatHadAMeaningKeepsIt() {
        QCOMPARE(parseSequent("dia box a => a").antecedent.size(), 3UL);
        COMPARE_TEXT(toString(parseSequent(R"(a, a\Box => Box)")), R"(a, a\Box => Box)");
        COMPARE_TEXT(toString(parseSequent("a *_b c => c")), "a*_b, c => c");
        COMPARE_TEXT(toString(modalFrame("box, in a => dia").sequent()), "box, in, a => dia");
    }

    void badPostulatesAreRefused() {
        for (const auto& [clause, message] : {std::pair{"postulate A*B -> A", "B is missing on the right"},
                                              {"postulate A -> A*A", "A stands more than once on the right"},
                                              {"postulate A/B -> B", "cannot hold A/B"},
                                              {"postulate □A -> A", "cannot hold □A"},
                                              {"postulate A*B", "packages associativity"},
                                              {"postulate A, B -> A*B", "between two formulas"},
                                              {"postulate two words: A -> A", "one word"},
                                              {"postulate associativity ◇i", "no place for the mode"},
                                              {"external a-b", "is no mode"},
                                              {"external a; associative a", "A clause begins"},
                                              {"off P9", "no postulate P9"}})
            VERIFY_CONTAINS(refusalOf([text = std::string("a => a; ") + clause] { parseSequent(text); }).what(),
                            message);
        QCOMPARE(refusalOf([] { parseSequent("◇a => a; postulate P: A*B -> B*%"); }).column(), 32UL);
        VERIFY_CONTAINS(refusalOf([] { checkFits(parseSequent("◇a => a"), Calculus::L); }).what(),
                        "calculus modal");
        VERIFY_CONTAINS(refusalOf([] { checkFits(parseSequent("a↑b => a"), Calculus::Modal); }).what(), "↑");
    }

    void agreesWithPlainSequentSearchUnderRandomPostulates() {
        Dice dice(21);
        std::array<int, 3> seen{}; // with no proof, one, and more
        for (int round = 0; round < 1200; ++round) {
            const std::string text = randomModalSequent(dice, randomPostulates(dice), 1 + round % 4);
            const Frame frame = modalFrame(text);
            if (frame.nodeCount() > 19)
                continue;
            const std::set<Links> expected = modalOracleProofs(frame.sequent());
            QVERIFY2(proofsOf(frame) == expected, text.c_str());
            QVERIFY2(proofsOf(modalFrame(toString(frame.sequent())), Engine::Net) == expected, text.c_str());
            ++seen.at(std::min<std::size_t>(expected.size(), 2));
        }
        QVERIFY2(seen[0] > 30 && seen[1] > 200 && seen[2] > 10,
                 qPrintable(QString("%1 %2 %3").arg(seen[0]).arg(seen[1]).arg(seen[2])));
    }

    /// Net search has none of the chart's tests of word order, and so checks them on sequents too large for the
    /// oracle.
    void theChartLosesNoProofOfLargerSequents() {
        Dice dice(22);
        for (int round = 0; round < 250; ++round) {
            const std::string text = randomModalSequent(dice, randomPostulates(dice), 5 + round % 2);
            const Frame frame = modalFrame(text + (round % 5 == 0 ? "; external ◇" : ""));
            QVERIFY2(proofsOf(frame) == proofsOf(frame, Engine::Net), text.c_str());
        }
    }

    void isLOrNlOrLpUnderTheirPostulates() {
        RandomSequents random(23, true);
        for (int round = 0; round < 300; ++round) {
            const std::string text = random.next(4);
            const Sequent plain = parseSequent(text);
            QVERIFY2(proofsOf(modalFrame(text)) == oracleProofs(plain, Calculus::NL), text.c_str());
            QVERIFY2(proofsOf(modalFrame(text + "; postulate associativity")) == oracleProofs(plain, Calculus::L),
                     text.c_str());
            std::set<Links> ofLp = oracleProofs(plain, Calculus::LP); // which allows empty antecedents
            const Frame frame = modalFrame(text + "; postulate associativity; postulate commutativity");
            std::erase_if(ofLp, [&](const Links& links) {
                return std::ranges::any_of(links, [&](Link link) {
                    return emptyAntecedentAround(frame, partnersOf(links, frame.atomCount()), link).has_value();
                });
            });
            QVERIFY2(proofsOf(frame) == ofLp, text.c_str());
        }
    }

    void everyCellIsExactAndEveryRefusalHasAReason() {
        Dice dice(24);
        for (int round = 0; round < 120; ++round) {
            const std::string text = randomModalSequent(dice, randomPostulates(dice), 2 + round % 4);
            const Session session({.sequent = text, .calculus = Calculus::Modal});
            const std::set<Links> proofs = proofsOf(session.frame(), Engine::Net);
            Budget budget;
            const Pruned pruned = session.prune(Pruning::Exact, budget);
            pruned.matrices.forEachCell([&](Link cell) {
                const bool possible = std::ranges::any_of(
                    proofs, [&](const Links& proof) { return std::ranges::count(proof, cell) > 0; });
                const CellState state = pruned.matrices.state(cell);
                QVERIFY2(possible ? state == CellState::Open : isExcluded(state), text.c_str());
                if (!possible)
                    QVERIFY2(session.explainer().whyExcluded(cell, state, budget).text.find("The tree is stuck.") ==
                                 std::string::npos,
                             text.c_str());
            });
            session.prove({.limit = 2}, budget, [&](const Proof& proof) {
                for (const bool structural : {false, true}) {
                    const Lettering lettering{.terms = true, .longest = round % 4, .structural = structural};
                    for (const auto make : {sequentTree, naturalTree, shortNaturalTree, categorialTree}) {
                        const ProofTree tree = make(session.frame().sequent(), proof, lettering);
                        QVERIFY2(tree.linksAbove(static_cast<int>(tree.nodes.size()) - 1) == proof.links(),
                                 text.c_str());
                    }
                }
            });
        }
    }

    void associativityAndCommutativityTogetherAreNoCliff() {
        Budget budget = Budget().withSteps(300'000'000);
        const Frame frame =
            modalFrame(repeated("a/a, ", 7) + "a => a; postulate associativity; postulate commutativity");
        QCOMPARE(prove(frame, Calculus::Modal, {.limit = 50}, budget).count, Count(5040));
    }

    void noOneOrderOfContractionsIsEnough() {
        QCOMPARE(answerTo("□◇a => □◇a").count, Count(1));
        QCOMPARE(answerTo("◇□◇a => ◇a").count, Count(1));
        QCOMPARE(answerTo("□◇a => a").count, Count(0));
    }

    void externalModesAndGroupsShapeTheAntecedent() {
        QCOMPARE(answerTo("a/_i b, b => a").count, Count(0));
        QCOMPARE(answerTo("a/_i b, b => a; external i").count, Count(1));
        QCOMPARE(answerTo("□_i a => a").count, Count(0));
        QCOMPARE(answerTo("□_i a => a; external ◇i").count, Count(1));
        QCOMPARE(answerTo("(a/b, b/c), c => a").count, Count(0));
        QCOMPARE(answerTo("(a/b, b/c), c => a; postulate associativity").count, Count(1));
        QCOMPARE(answerTo(medialGap + "; off RC; postulate right-extraction").count, Count(0));
    }

    void anEndlessSearchIsUndecided() {
        QCOMPARE(answerTo("◇◇a => ◇a; postulate ◇◇A -> ◇A").count, Count(1));
        QCOMPARE(answerTo("◇a => a; postulate ◇A -> A").verdict, Verdict::Derivable);
        const std::string endless = R"(□b, ◇b\a => a; postulate ◇◇A -> ◇A)";
        QCOMPARE(answerTo(endless).verdict, Verdict::Undecided);
        const Session session({.sequent = endless, .calculus = Calculus::Modal, .links = {{1, 2}, {3, 4}}});
        Budget budget(5);
        for (const Pruning level : {Pruning::Off, Pruning::Paper})
            QCOMPARE(session.prune(level, budget).verdict, Verdict::Undecided);
        budget = Budget().withSteps(1'000'000);
        QCOMPARE(session.prune(Pruning::Exact, budget).verdict, Verdict::Undecided);
    }

    void aGrowingPostulateWorksAtAnyDepthAndUnderExternalBrackets() {
        for (const char* text :
             {"◇a => a; postulate ◇A -> A; external ◇", "◇(a*b) => a*b; postulate ◇(A*B) -> A*B; external ◇",
              "◇(a*◇b) => a*b; postulate ◇(A*◇B) -> A*B", "a*(b*◇c) => a*(b*c); postulate A*(B*◇C) -> A*(B*C)"}) {
            for (const Engine engine : {Engine::Auto, Engine::Net}) {
                Budget budget;
                QVERIFY2(prove(modalFrame(text), Calculus::Modal, {engine}, budget).verdict == Verdict::Derivable,
                         text);
            }
        }
        QVERIFY(answerTo("b, a => a*b; postulate ◇(A*◇B) -> A*B").verdict != Verdict::Derivable);
        const Session swapped(
            {.sequent = "b, a => a*b; postulate ◇A -> A", .calculus = Calculus::Modal, .links = {{1, 3}, {2, 4}}});
        Budget budget;
        QCOMPARE(swapped.explainer().whyNoProof(budget).kind, Reason::Kind::Stuck);
    }

    /// A proof under some postulates stays one when a growing postulate is added, unless the search is stopped.
    void aGrowingPostulateLosesNoProof() {
        Dice dice(25);
        int proved = 0;
        for (int round = 0; round < 150; ++round) {
            const std::string text = randomModalSequent(dice, randomPostulates(dice), 1 + round % 3);
            if (answerTo(text).verdict != Verdict::Derivable)
                continue;
            const std::string more = text + (round % 2 == 0 ? "; external ◇" : "") + "; postulate Grow: " +
                                     dice.among({"◇A -> A", "◇(A*B) -> A*B", "◇(A*◇B) -> A*B", "A*◇B -> A*B",
                                                 "A*(B*◇C) -> A*(B*C)", "◇A*◇B -> ◇(A*B)"});
            for (const Engine engine : {Engine::Auto, Engine::Net}) {
                Budget budget = Budget().withSteps(3'000'000);
                const Verdict verdict = prove(modalFrame(more), Calculus::Modal, {engine, 2}, budget).verdict;
                QVERIFY2(verdict != Verdict::Underivable, more.c_str());
                proved += verdict == Verdict::Derivable ? 1 : 0;
            }
        }
        QVERIFY2(proved > 100, qPrintable(QString::number(proved)));
    }

    void rewritingOneNetEndsWithTheBudget() {
        const Frame frame = modalFrame(medialGap + "; postulate right-extraction");
        const Checked checked = certify(frame, Calculus::Modal, *proofsOf(frame).begin(), Budget().withSteps(50));
        QCOMPARE(std::get<Objection>(checked).kind, Objection::Kind::Undecided);
    }

    void anySpellingOfAModalityMakesAGrammarModal() {
        for (const std::string type : {"◊◻np", R"(\Diamond\Box np)", "⋄np", "□↓np"}) {
            const Grammar grammar = readGrammar("x : " + type + "\n");
            QVERIFY2(grammar.calculus == Calculus::Modal && grammar.faults.empty(), type.c_str());
            QCOMPARE(readGrammar("@type gap = " + type).calculus, Calculus::Modal);
        }
        QCOMPARE(readGrammar(R"(x : a\Box)").calculus, Calculus::L);
    }

    void theCheckerRefusesEveryTamperedDerivation() {
        const Frame frame =
            modalFrame(medialGap + "; postulate right-extraction; postulate Unused: A *_a B -> B *_a A");
        const Links links = *proofsOf(frame).begin();
        Budget budget;
        const Derivation right = derivationOf(frame, links, rewriteNet(frame, links, budget));
        const auto accepts = [&](const Derivation& derivation, const Sequent& sequent) {
            return std::holds_alternative<Proof>(check(sequent, Calculus::Modal, derivation));
        };
        QVERIFY(accepts(right, frame.sequent()));
        QVERIFY(!accepts(right, modalFrame(toString(frame.sequent()) + "; off RC").sequent()));
        for (std::size_t line = 0; line < right.inferences.size(); ++line) {
            std::vector<Derivation> wrong(4, right);
            wrong[0].inferences.erase(wrong[0].inferences.begin() + static_cast<std::ptrdiff_t>(line));
            const Rule rule = right.inferences[line].rule;
            ++(rule == Rule::Axiom ? wrong[1].inferences[line].name : wrong[1].inferences[line].mode);
            wrong[2].inferences[line].rule = rule == Rule::BoxLeft ? Rule::DiamondLeft : Rule::BoxLeft;
            if (rule == Rule::Structural)
                wrong[3].inferences[line].place += 1;
            else
                std::swap(wrong[3].antecedent[0], wrong[3].antecedent[1 + line % 3]);
            for (const Derivation& each : wrong)
                QVERIFY2(!accepts(each, frame.sequent()), qPrintable(QString::number(line)));
        }
    }

    void derivationsNameThePostulatesOrHideThem() {
        const Frame frame = modalFrame(medialGap + "; postulate right-extraction");
        const Proof proof = vouchFor(frame, Calculus::Modal, *proofsOf(frame).begin());
        for (const auto make : {sequentTree, naturalTree}) {
            const std::string shown = rulesIn(make(frame.sequent(), proof, {}));
            QVERIFY2(shown.find("RC") < shown.find("RA") && shown.find("RA") != std::string::npos, shown.c_str());
            QVERIFY(rulesIn(make(frame.sequent(), proof, {.structural = false})).find("RC") == std::string::npos);
        }
        COMPARE_TEXT(toString(sequentTree(frame.sequent(), proof, {.structural = false}).nodes.back().text),
                     R"((n\n)/(s/◇□np), (np, ((np\s)/np, (np\s)\(np\s))) ⊢ n\n)");
    }

    void associativeBracketsMoveOnlyWhenTheyMust() {
        Budget budget;
        const Frame applied = modalFrame(R"(np/n, n, (np\s)/np, np => s; postulate associativity)");
        QVERIFY(rewriteNet(applied, *proofsOf(applied).begin(), budget).moves.empty());
        const Frame composed = modalFrame("a/b, b/c => a/c; postulate associativity");
        QCOMPARE(rewriteNet(composed, *proofsOf(composed).begin(), budget).moves.size(), 2UL);
    }

    void aRefusalNamesTheParLinkAndItsTree() {
        const Session session({.sequent = medialGap + "; postulate right-extraction; off RC",
                               .calculus = Calculus::Modal,
                               .words = {"that", "Kim", "read", "yesterday"}});
        Budget budget;
        const Reason reason = session.whyUnderivable(budget);
        QCOMPARE(reason.kind, Reason::Kind::Stuck);
        VERIFY_CONTAINS(reason.text, "The par link of s/◇□np of “that” cannot contract");
        QVERIFY(reason.tree.size() > 0);
        const auto replay = rewritingReplay(session.frame(), {}, budget);
        VERIFY_CONTAINS(replay->sentence(replay->end()), "cannot contract");
    }

    void aRefusalIsExplainedOnTheNetThatWasMeant() {
        const auto sentence = [](const std::string& adverb, const Links& links) {
            return Session(
                {.sequent =
                     R"(np, (np\s)/np, np/n, n, (n\n)/(s/◇□np), np, (np\s)/s, np, np\s, )" + adverb +
                     R"(((np\s)\(np\s))/s, np/n, n, (np\s)/np => s; postulate right-extraction; external ◇i)",
                 .calculus = Calculus::Modal,
                 .links = links,
                 .words = splitAtSpaces("Ada found the letter that Bo said Kim slept because an editor wrote")});
        };
        Budget budget;
        const Reason island = sentence("□_i ", {}).whyUnderivable(budget);
        VERIFY_CONTAINS(island.text, "The par link of s/◇□np of “that” cannot contract");
        VERIFY_CONTAINS(island.text, "⟨((because, ((an, editor), wrote)), x)⟩_i");

        const Session open = sentence("", {});
        std::vector<AtomId> nouns;
        for (AtomId atom = 1; atom <= open.frame().atomCount(); ++atom)
            if (open.frame().name(atom) == "n" && !open.frame().isPositive(atom))
                nouns.push_back(atom);
        const Link swapped = Link::between(nouns.front(), nouns.back() - 1); // “letter” is the noun of “an”
        const Reason order = sentence("", {swapped}).explainer().whyNoProof(budget);
        VERIFY_CONTAINS(order.text, "Every par link contracts, but “editor” comes before “letter”");
    }

    void aSentenceIsDiagnosedUnderItsPostulates() {
        const Session session(
            {.sequent =
                 R"(np, (np\s)/np, n, (n\n)/(s/◇□np), np, (np\s)/np, (np\s)\(np\s) => s; postulate right-extraction)",
             .calculus = Calculus::Modal,
             .words = {"Ada", "found", "book", "that", "Kim", "read", "yesterday"}});
        const Diagnosis diagnosis = diagnose(session.frame(), Calculus::Modal, Budget()).value();
        VERIFY_CONTAINS(diagnosis.text(), "“book that Kim read yesterday” as n");
        QVERIFY(!diagnosis.repairs.empty());
    }

    void theReplayPlaysEachStep() {
        const Session session({.sequent = medialGap + "; postulate right-extraction",
                               .calculus = Calculus::Modal,
                               .words = {"that", "Kim", "read", "yesterday"}});
        Budget budget;
        const auto replay = session.replay(Engine::Rewriting, budget);
        std::string told;
        for (std::size_t position = 1; position < replay->end(); ++position)
            told += replay->sentence(position) + "\n";
        VERIFY_CONTAINS(told, "RC: ((read, ⟨y⟩), yesterday) becomes ((read, yesterday), ⟨y⟩).");
        VERIFY_CONTAINS(told, "Contract ◇□np of “that”: ⟨y⟩ becomes x.");
        VERIFY_CONTAINS(replay->sentence(replay->end()), "so the net is a proof");
    }

    void theSamplesPassTheirExamples() {
        for (const char* name : {"extraction.tlg", "verb-clusters.tlg", "agreement.tlg", "donkey.tlg"}) {
            const Grammar grammar = readGrammar(readTextFile(std::string(SOURCE_DIR "/samples/") + name));
            QVERIFY(grammar.faults.empty() && !grammar.examples.empty());
            for (Budget budget; const Example& example : grammar.examples)
                QVERIFY2(tryExample(grammar, grammar.calculus, example, budget).outcome ==
                             ExampleResult::Outcome::Passed,
                         example.sentence.c_str());
        }
    }

    void aFaultyDirectiveAddsNothing() {
        const Grammar grammar =
            readGrammar("@postulate A*B -> A\n@postulate commutativity\n@off Nothing\nw : ◇a\n");
        QCOMPARE(grammar.calculus, Calculus::Modal);
        QCOMPARE(grammar.faults.size(), 2UL);
        COMPARE_TEXT(grammar.clauses, "; postulate commutativity");
        VERIFY_CONTAINS(readGrammar("@calculus L\n@postulate commutativity\n").faults.at(0).message,
                        "@calculus modal");
    }

    void aSwitchShowsWhichExamplesNeedThePostulate() {
        const Session on = sampleSession("extraction.tlg");
        const Session off({.calculus = Calculus::Modal, .grammar = textWithSwitch(on, "RC", false)});
        QVERIFY(!postulatesOf(off).postulates.at(1).on);
        COMPARE_TEXT(textWithSwitch(off, "RC", true), on.grammar()->text());
        Budget budget;
        const std::vector<std::string> needing = examplesNeeding(off, "RC", budget);
        QCOMPARE(std::ranges::count(needing, "book that Kim sent to Ada : n"), 1);
        QCOMPARE(std::ranges::count(needing, "Ada found the book that Kim read"), 0);

        const Session typed = on.with(withInput(on, medialGap, Notation::Lambek, false));
        QCOMPARE(typed.prove({}, budget).count, Count(1));
        const Session switched({.sequent = textWithSwitch(typed, "RA", false), .calculus = Calculus::Modal});
        COMPARE_TEXT(textWithSwitch(switched, "RA", true), typed.document().sequent);
    }

    void aStoredDocumentOpensWhole() {
        const std::string text = readTextFile(SOURCE_DIR "/tests/data/format-2-modal.lambent");
        const Document document = readDocument(text);
        COMPARE_TEXT(writeDocument(document), text);
        const Sequent sequent = sequentOf(document);
        QCOMPARE(std::ranges::count(sequent.postulates, true, &Postulate::on), 2);
        QCOMPARE(sequent.featured.size(), 2UL);
    }
};

TEST_SUITE(ModalTest);

} // namespace modal_test

#include "modal_test.moc"
