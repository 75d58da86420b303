#include "core/engines/morrill/resolution.h"
#include "core/engines/morrill/resolution_figure.h"
#include "core/figure/proof_tree.h"
#include "core/lexicon/parser.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/prover/pruner.h"
#include "core/rules/examples.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/label_oracle.h"
#include "tests/support/oracle.h"
#include "tests/support/tampering.h"

namespace clausal_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// A random sequent with random modes and bracket operators, and no labels.
Sequent decorated(RandomSequents& random, const std::vector<std::string>& modes, bool brackets) {
    Sequent sequent = parseSequent(random.next(5));
    sequent.groups.clear();
    sequent.modes = modes;
    sequent.associative = {"i"};
    for (Formula& formula : sequent.formulas) {
        if (formula.connective != Connective::Atom)
            formula.mode = random.below(static_cast<int>(modes.size()) + 1) - 1;
        formula.brackets = brackets && random.below(5) == 0 ? (random.below(4) == 0 ? 1 : -1) : 0;
    }
    return sequent;
}

Frame labelledAs(const Sequent& sequent, const std::string& label) {
    std::vector<std::string> items;
    items.reserve(sequent.antecedent.size());
    for (const FormulaId word : sequent.antecedent)
        items.push_back("w" + std::to_string(items.size() + 1) + " : " + toString(sequent, word));
    return frameOf(joined(items, ", ") + " => " + label + " : " + toString(sequent, sequent.goal) +
                   "; associative i");
}

std::multiset<Links> proofsBy(Engine engine, const Frame& frame, Calculus calculus) {
    Budget budget;
    std::multiset<Links> found;
    prove(frame, calculus, {engine, 1000}, budget, [&](const Proof& proof) { found.insert(proof.links()); });
    return found;
}

std::size_t proofsByPlainResolution(const Frame& frame, Calculus calculus) {
    Budget budget;
    Trace trace;
    const auto resolution = std::make_shared<Resolution>(frame, calculus);
    resolution->search(trace, budget);
    return resolution->proofs().size();
}

Grammar sampleGrammar(const std::string& name) {
    return readGrammar(readTextFile(SOURCE_DIR "/samples/" + name));
}

std::string readingsIn(const Grammar& grammar, const std::string& sentence) {
    Budget budget;
    return parseLattice(latticeOf(grammar, sentence), grammar.calculus, {}, budget).count.value().toString();
}

const std::string everyone = R"(john : n, likes : (n\s)/n, everyone : (s↑n)↓s => john likes everyone : s)";

} // namespace

class ClausalTest : public QObject {
    Q_OBJECT

private slots:
    void everyEngineListsTheProofsThatHaveTheLabel_data() {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("modes");
        QTest::addColumn<bool>("brackets");
        QTest::newRow("modes") << "multimodal" << "i j ," << true;
        QTest::newRow("wrap") << "discontinuity" << "W W ," << false;
        QTest::newRow("heads") << "headed" << "l r h W" << true;
        QTest::newRow("all") << "discontinuity" << "l r h W , i" << true;
    }

    void everyEngineListsTheProofsThatHaveTheLabel() {
        QFETCH(const QString, name);
        QFETCH(const QString, modes);
        QFETCH(const bool, brackets);
        const Calculus calculus = calculusNamed(name.toStdString());
        RandomSequents random(61, false);
        int derivable = 0;
        for (int round = 0; round < 1500; ++round) {
            const Sequent sequent = decorated(random, splitAtSpaces(modes.toStdString()), brackets);
            const auto labels = oracleLabels(sequent, calculus);
            if (labels.empty() || sequent.antecedent.empty())
                continue;
            const std::string label =
                std::next(labels.begin(), random.below(static_cast<int>(labels.size())))->second;
            std::multiset<Links> expected;
            for (const auto& [links, own] : labels)
                if (own == label)
                    expected.insert(links);
            const Frame frame = labelledAs(sequent, label);
            const std::string text = toString(frame.sequent());
            QVERIFY2(proofsBy(Engine::Clausal, frame, calculus) == expected, text.c_str());
            QVERIFY2(proofsBy(Engine::Net, frame, calculus) == expected, text.c_str());
            QVERIFY2(proofsByPlainResolution(frame, calculus) == expected.size(), text.c_str());
            COMPARE_TEXT(toString(parseSequent(text)), text);
            const Proof proof = vouchFor(frame, calculus, *expected.begin());
            QCOMPARE(fitchLines(frame.sequent(), proof, {}).size(),
                     naturalTree(frame.sequent(), proof, {}).nodes.size());
            ++derivable;
        }
        QVERIFY2(derivable > 300, std::to_string(derivable).c_str());
    }

    void theCheckerAcceptsOnlyWhatHasTheLabel_data() { everyEngineListsTheProofsThatHaveTheLabel_data(); }

    void theCheckerAcceptsOnlyWhatHasTheLabel() {
        QFETCH(const QString, name);
        QFETCH(const QString, modes);
        QFETCH(const bool, brackets);
        const Calculus calculus = calculusNamed(name.toStdString());
        RandomSequents random(62, false);
        std::array<int, 2> outcomes{};
        for (int round = 0; round < 1500; ++round) {
            const Sequent sequent = decorated(random, splitAtSpaces(modes.toStdString()), brackets);
            const auto labels = oracleLabels(sequent, calculus);
            if (labels.empty() || sequent.antecedent.empty())
                continue;
            const std::string label = labels.rbegin()->second;
            const Frame frame = labelledAs(sequent, label);
            const auto isProof = [&](const Links& links) {
                return labels.contains(links) && labels.at(links) == label;
            };
            for (const Links& links : allLinkings(frame)) {
                const Checked checked = certify(frame, calculus, links);
                QVERIFY2(std::holds_alternative<Proof>(checked) == isProof(links),
                         caseOf(toString(frame.sequent()), calculus, links).c_str());
                ++outcomes.at(isProof(links) ? 1 : 0);
                const Checked changed =
                    check(frame.sequent(), calculus, tampered(sequentialise(frame, links).derivation, random));
                QVERIFY(!std::holds_alternative<Proof>(changed) || isProof(std::get<Proof>(changed).links()));
            }
        }
        QVERIFY(outcomes[0] > 200 && outcomes[1] > 100);
    }

    void wordsSideBySideHaveAnyStructure() {
        RandomSequents random(62, false);
        int derivable = 0;
        for (int round = 0; round < 1500; ++round) {
            const Sequent sequent = decorated(random, {"i", "j"}, false);
            std::multiset<Links> expected;
            for (const auto& [links, label] : oracleLabels(sequent, Calculus::Multimodal)) {
                const Prosody term = parseProsody(label);
                if (std::ranges::is_sorted(term.words(), {}, &Prosody::text))
                    expected.insert(links);
            }
            derivable += expected.empty() ? 0 : 1;
            QVERIFY2(proofsBy(Engine::Clausal, Frame(sequent), Calculus::Multimodal) == expected,
                     toString(sequent).c_str());
            QVERIFY2(proofsBy(Engine::Net, Frame(sequent), Calculus::Multimodal) == expected,
                     toString(sequent).c_str());
        }
        QVERIFY(derivable > 100);
    }

    void theLabelledCalculiExtendL() {
        RandomSequents random(63, false);
        for (int round = 0; round < 300; ++round) {
            const Frame frame = frameOf(random.next(6));
            for (const Calculus calculus : {Calculus::Multimodal, Calculus::Discontinuity, Calculus::Headed})
                QVERIFY2(std::ranges::equal(proofsBy(Engine::Auto, frame, calculus),
                                            oracleProofs(frame.sequent(), Calculus::L)),
                         caseOf(toString(frame.sequent()), calculus).c_str());
        }
    }

    void matchingFindsEveryUnifierOnce() {
        Labels labels(algebraOf(Calculus::Discontinuity));
        std::map<std::string, LabelId> leaves;
        const auto read = [&](const std::string& text) {
            return labels.read(parseProsody(text), [&](const Prosody& word) {
                if (!leaves.contains(word.text))
                    leaves[word.text] =
                        labels.addLeaf(word.text < "x" ? Prosody::Kind::Word : Prosody::Kind::Variable, word);
                return leaves[word.text];
            });
        };
        std::vector<LabelId> values;
        for (const char* text : {"a", "(0, 0)", "(a, 0)", "(a b, c)", "[0]", "[a]", "[a]^-1", "a +r [b]",
                                 "[a] +l b", "a +r ([b +l c] +l d)", "a b", "a +h b", "(a, b) c"})
            values.push_back(labels.evaluate(read(text)));
        const std::vector variables{read("x"), read("y")};
        Matcher matcher(labels);
        Budget budget;
        for (const char* text : {"x + y", "x +W y", "x +h y", "(x +h k) +h y", "(x, k +W y) +W j", "[x +l y]",
                                 "x +r [y]^-1", "(y +W k) +W x", "(x +r [k]) +h y", "(x +h y) +l k"}) {
            const LabelId pattern = read(text);
            const auto valueFor = [&](const Matcher::Unifier& unifier) {
                Labels::Bindings bindings(static_cast<std::size_t>(labels.leafCount()));
                bindings[labels[variables[0]].index] = unifier[0];
                bindings[labels[variables[1]].index] = unifier[1];
                return labels.evaluate(pattern, bindings);
            };
            for (const LabelId x : values) {
                for (const LabelId y : values) {
                    const LabelId ground = valueFor({x, y});
                    const auto found = matcher.unifiers(pattern, ground, variables, false, budget);
                    const std::string label = text + (" = " + labels.describe(ground));
                    QVERIFY2(std::ranges::count(found, Matcher::Unifier{x, y}) == 1, label.c_str());
                    QVERIFY2(std::ranges::all_of(found, [&](const auto& each) { return valueFor(each) == ground; }),
                             label.c_str());
                }
            }
        }
    }

    void theSamplesGiveThePapersLog() {
        std::size_t examples = 0;
        for (const char* name : {"discontinuity.tlg", "dutch-verbs.tlg"}) {
            const Grammar grammar = sampleGrammar(name);
            QVERIFY(grammar.faults.empty());
            for (const Example& example : grammar.examples) {
                Budget budget;
                QVERIFY2(tryExample(grammar, grammar.calculus, example, budget).outcome ==
                             ExampleResult::Outcome::Passed,
                         example.sentence.c_str());
                ++examples;
            }
        }
        QCOMPARE(examples, 46U);
    }

    void everyPairingOfAnEntrysWordsIsTried() {
        const Grammar grammar = sampleGrammar("discontinuity.tlg");
        COMPARE_TEXT(readingsIn(grammar, "john neither rings mary up nor rings bill up"), "1");
        COMPARE_TEXT(readingsIn(grammar, "either either john walks or mary sings or bill walks"), "1");
        COMPARE_TEXT(readingsIn(grammar, "john gives the man the cold shoulder"), "1");
        COMPARE_TEXT(readingsIn(grammar, "john rings up mary"), "0");
        VERIFY_CONTAINS(refusalOf([&] { latticeOf(grammar, "john rings mary"); }).what(), "(rings, up)");
    }

    void aGrammarDeclaresItsModes() {
        const std::string entries =
            "that : r/_j (s/_i n)\nada : n\nsaw : (n\\_i s)/_i n\n@goal r\n@mode j non-associative\n";
        COMPARE_TEXT(readingsIn(readGrammar(entries + "@mode i associative"), "that ada saw"), "1");
        COMPARE_TEXT(readingsIn(readGrammar(entries + "@mode i associative"), "that +j (ada +i saw)"), "1");
        COMPARE_TEXT(readingsIn(readGrammar(entries + "@mode i associative"), "that +i ada +i saw"), "0");
        COMPARE_TEXT(readingsIn(readGrammar(entries + "@mode i non-associative"), "that ada saw"), "0");
        VERIFY_CONTAINS(readGrammar(entries).faults.at(0).message, "no mode i");
        VERIFY_CONTAINS(readGrammar("a : s↑n").faults.at(0).message, "needs the calculus discontinuity");
    }

    void aRefusedLinkNamesItsEquation() {
        const Frame frame = frameOf(everyone);
        Budget budget;
        const Pruned pruned = Pruner(frame, Calculus::Discontinuity).prune({}, Pruning::Exact, budget);
        QCOMPARE(pruned.matrices.state({1, 4}), CellState::Dead);
        Explainer explainer(frame, Calculus::Discontinuity, {});
        VERIFY_CONTAINS(explainer.whyExcluded({1, 4}, CellState::Dead, budget).text, "needs k₁ = john");
        const Links wrong{{1, 4}, {2, 5}, {3, 6}, {7, 8}};
        QCOMPARE(std::get<Objection>(certify(frame, Calculus::Discontinuity, wrong)).kind, Objection::Kind::Labels);
        QCOMPARE(Explainer(frame, Calculus::Discontinuity, wrong).fault().value().kind, Reason::Kind::Label);
    }

    void derivationsAndListingsAreThePapers() {
        const Frame frame = frameOf(everyone);
        const Links links{{1, 2}, {3, 6}, {4, 5}, {7, 8}};
        std::vector<std::string> lines;
        for (const FitchLine& line :
             fitchLines(frame.sequent(), vouchFor(frame, Calculus::Discontinuity, links), {}))
            lines.push_back(toString(line.text) + " | " + toString(line.reason));
        COMPARE_TEXT(lines.at(7), "(john+likes, ε) : s↑n | 4, 7 I↑"); // line 9 of its (25)
        COMPARE_TEXT(lines.back(), "john+likes+everyone : s | = 9");
        Budget budget;
        const Table table = resolutionListing(frame, Calculus::Discontinuity, links, budget); // its (73)
        COMPARE_TEXT(toString(table.rows.at(4).cells[1]), "b+likes+a : s⁻₃ ⅋ b : n⁺₂ ⅋ a : n⁺₄");
        COMPARE_TEXT(toString(table.rows.at(9).cells[2]), "4, c = (john+likes, ε)");
    }

    void badLabelsAreRefused() {
        const auto refusal = [](const std::string& text, Calculus calculus = Calculus::Discontinuity) {
            return std::string(
                refusalOf([&] { checkFits(parseSequent(text, Notation::Lambek, true), calculus); }).what());
        };
        VERIFY_CONTAINS(refusal("a : n => b : n"), "no \"a\" left");
        VERIFY_CONTAINS(refusal("a : n => a b : n"), "has this \"b\"");
        VERIFY_CONTAINS(refusal("a : n, n => a : n"), "all need one");
        VERIFY_CONTAINS(refusal("a +l b +r c : n => a b c : n"), "ambiguous");
        VERIFY_CONTAINS(refusal("a +l b +l c : n => a b c : n"), "not associative");
        VERIFY_CONTAINS(refusal("(a, b, c) : n => a b c : n"), "two parts");
        VERIFY_CONTAINS(refusal("a*b => a*b"), "no product");
        VERIFY_CONTAINS(refusal("s wr n => s wr n", Calculus::Multimodal), "Wrapping");
        VERIFY_CONTAINS(refusal("[]a => a", Calculus::L), "multimodal");
        QCOMPARE(parseSequent(R"(a in b a\_l b => c)").antecedent.size(), 5U);
    }
};

TEST_SUITE(ClausalTest);

} // namespace clausal_test

#include "clausal_test.moc"
