#include "core/rules/acsg/acsg.h"
#include "core/rules/rulebook.h"
#include "core/support/text.h"
#include "core/support/text_file.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <algorithm>
#include <set>
#include <span>

namespace acsg_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Grammar acsgSample(const std::string& name, Acsg* rules = nullptr) {
    return readAcsg(readTextFile(SOURCE_DIR "/samples/" + name + ".acsg"), rules);
}

Results resultsFor(const Grammar& grammar, const std::string& sentence) {
    Budget budget;
    return grammar.rules->ask({sentence}, budget);
}

/// The strings of terminals up to a length, by rewriting the start symbol in every way.
std::set<std::vector<int>> languageOf(const Acsg& grammar, std::size_t longest) {
    std::set<std::vector<int>> forms{{grammar.start}};
    for (std::vector<std::vector<int>> open{{grammar.start}}; !open.empty();) {
        const std::vector<int> form = open.back();
        open.pop_back();
        for (const Acsg::Rule& rule : grammar.rules) {
            for (auto at = form.begin(); form.end() - at >= std::ssize(rule.left); ++at) {
                if (!std::ranges::equal(std::span(at, rule.left.size()), rule.left, {}, {},
                                        &Acsg::Rule::Member::symbol))
                    continue;
                std::vector<int> next(form.begin(), at);
                std::ranges::transform(rule.right, std::back_inserter(next), &Acsg::Rule::Member::symbol);
                next.insert(next.end(), at + std::ssize(rule.left), form.end());
                if (next.size() <= longest && forms.insert(next).second)
                    open.push_back(next);
            }
        }
    }
    return forms;
}

std::string randomAcsg(RandomSequents& random) {
    std::string text = "S -> A B\nA -> a\nB -> b\n";
    const auto symbol = [&] { return std::string(1, "SABab"[random.below(5)]); };
    for (int rule = 0; rule < 4; ++rule) {
        std::vector<std::string> left{std::string(1, "SAB"[random.below(3)])};
        std::vector<std::string> right{symbol()};
        if (random.below(3) > 0)
            right.push_back(symbol());
        for (int label = random.below(3); label > 0; --label) {
            const std::string context = symbol() + "_" + std::to_string(label);
            for (auto* side : {&left, &right})
                side->insert(side->begin() + random.below(static_cast<int>(side->size()) + 1), context);
        }
        text += joined(left, " ") + " -> " + joined(right, " ") + "\n";
    }
    return text;
}

} // namespace

class AcsgTest : public QObject {
    Q_OBJECT

private slots:
    void recognitionAgreesWithRewriting() {
        RandomSequents random(73, false);
        int sentences = 0;
        for (int round = 0; round < 150; ++round) {
            const std::string text = randomAcsg(random);
            Acsg rules;
            const Grammar grammar = readAcsg(text, &rules);
            const auto language = languageOf(rules, 5);
            const std::vector<int> terminals = rules.terminals();
            for (unsigned bits = 2; bits < 64; ++bits) {
                std::vector<int> form;
                std::string sentence;
                for (unsigned rest = bits; rest > 1; rest /= 2) {
                    form.push_back(terminals.at(rest % 2));
                    sentence += rules.symbols[form.back()] + " ";
                }
                const Results results = resultsFor(grammar, sentence);
                QVERIFY2((results.verdict == Verdict::Derivable) == language.contains(form),
                         (text + sentence).c_str());
                std::set<std::string> trees;
                for (std::size_t index = 0; index < results.items.size(); ++index) {
                    Budget budget;
                    QVERIFY(trees.insert(results.items[index].plain).second);
                    COMPARE_TEXT(overlapIn(treesSideBySide(results.trees(index, budget), roughWidth)), "");
                }
                sentences += language.contains(form) ? 1 : 0;
            }
            const std::vector<int> weights = weightsOf(rules);
            for (const Acsg::Rule& rule : rules.rules) {
                int gain = -weights[rule.head()];
                for (const int symbol : rule.body())
                    gain += weights[symbol];
                QVERIFY2(gain > 0, text.c_str());
            }
        }
        QVERIFY(sentences > 500);
    }

    void aFormulaHasATreeForEachRowOfItsTruthTable() {
        const Grammar grammar = acsgSample("3-sat");
        QVERIFY(grammar.faults.empty());
        RandomSequents random(74, false);
        int unsatisfiable = 0;
        for (int round = 0; round < 150; ++round) {
            std::string sentence = "ini";
            unsigned rows = 0xff;
            for (int clauses = 1 + random.below(6); clauses > 0; --clauses) {
                unsigned clause = 0;
                for (int literal = 0, choice = 0; literal < 3; ++literal) {
                    choice = literal == 0 || random.below(3) == 0 ? random.below(6) : choice;
                    const unsigned column = std::array{0xaaU, 0xccU, 0xf0U}.at(choice / 2);
                    clause |= choice % 2 == 0 ? column : ~column;
                    sentence += (choice % 2 == 0 ? " u" : " ¬ u") + std::to_string(choice / 2 + 1);
                }
                rows &= clause;
            }
            QVERIFY2(resultsFor(grammar, sentence).count == Count(std::popcount(rows)), sentence.c_str());
            unsatisfiable += rows == 0 ? 1 : 0;
        }
        QVERIFY(unsatisfiable > 10);
    }

    void theParticleCrossesTheObject() {
        const Results results = resultsFor(acsgSample("wake-up"), "Wake your friend up.");
        COMPARE_TEXT(results.items.at(0).plain, "(VP (V (vs 1=wake) (part 4=up)) (NP (det 2=your) (n 3=friend)))");
        QVERIFY(results.count == Count(1));
        VERIFY_CONTAINS(resultsFor(acsgSample("wake-up"), "up your friend wake").why, "begins with \"up\"");
    }

    void aTreeCountsOnceHoweverItIsDerived() {
        QVERIFY(resultsFor(readAcsg("S -> S S | a"), "a a a a a").count == Count(14));
        QVERIFY(resultsFor(readAcsg("S -> A B\nA -> a\nA B_1 -> a B_1\nB -> b"), "a b").count == Count(1));
    }

    void aStoppedSearchIsUndecided() {
        Budget budget = Budget().withSteps(1000);
        QCOMPARE(acsgSample("3-sat").rules->ask({"ini u1 u1 u1 ¬ u1 ¬ u1 ¬ u1"}, budget).verdict,
                 Verdict::Undecided);
    }

    void faultsNameTheirRuleOrCycle() {
        const auto fault = [](const std::string& text) { return readAcsg(text).faults.at(0).message; };
        VERIFY_CONTAINS(fault("A -> B\nB -> C\nX_1 C -> A X_1"), "X₁ C → A X₁ closes the cycle C → A → B → C");
        VERIFY_CONTAINS(fault("A B -> B A"), "2 symbols without a label");
        VERIFY_CONTAINS(fault("A B_1 -> B_1"), "erases A");
        VERIFY_CONTAINS(fault("A B_1 -> a C_1"), "B₁ on one side only");
        VERIFY_CONTAINS(fault("A B_1 C_1 -> a B_1 C_1"), "label 1 twice");
        VERIFY_CONTAINS(fault("A -> a\n@start a"), "one that a rule rewrites");
    }

    void theGrowingGrammarPadsEachSymbolToItsWeight() {
        Acsg rules;
        readAcsg("S -> A\nA -> a a", &rules);
        VERIFY_CONTAINS(growingGrammarOf(rules), "S' -> S ·^3\nS ·^3 -> A ·^4\nA ·^4 -> a ·^3 a ·^3\n");
    }
};

TEST_SUITE(AcsgTest);

} // namespace acsg_test

#include "acsg_test.moc"
