#include "core/proof/reading.h"
#include "core/prover/packing.h"
#include "core/session/editing.h"
#include "core/session/settling.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/process.h"
#include "tests/support/sentences.h"

namespace constraints_test {

using namespace lambent;
using namespace lambent::test;

namespace {

const std::string settledPath = SOURCE_DIR "/tests/data/format-2-settled.lambent";

std::set<Links> listedBy(Pruner& pruner, const Links& links, Order order = Order::Quickest) {
    std::set<Links> all;
    Budget budget;
    pruner.list(links, 0, 100'000, budget, [&](const Proof& proof) { all.insert(proof.links()); }, order);
    return all;
}

/// Returns the words of a term, and adds to `stretches` those of each subterm that has no hole.
std::set<int> collectStretches(const Term& term, std::set<Span>& stretches) {
    std::set<int> words;
    if (term.kind() == Term::Kind::Constant)
        words = {std::stoi(term.name().substr(1))};
    if (term.kind() == Term::Kind::Application || term.kind() == Term::Kind::Abstraction)
        words = collectStretches(term.part(0), stretches);
    if (term.kind() == Term::Kind::Application)
        words.merge(collectStretches(term.part(1), stretches));
    if (!words.empty() && *words.rbegin() - *words.begin() + 1 == std::ssize(words))
        stretches.insert({*words.begin(), *words.rbegin()});
    return words;
}

Constraints someConstraints(RandomSequents& random, const Frame& frame, const Links& proof) {
    const int words = static_cast<int>(frame.sequent().antecedent.size());
    Constraints constraints;
    for (int left = 1 + random.below(2); left > 0; --left) {
        const int first = 1 + random.below(std::max(words, 1));
        if (const int kind = words == 0 ? 0 : random.below(3); kind == 0)
            constraints.forbidden.push_back(proof.at(random.below(static_cast<int>(proof.size()))));
        else
            (kind == 1 ? constraints.phrases : constraints.nonPhrases)
                .push_back({first, first + random.below(words - first + 1)});
    }
    return validated(frame, constraints);
}

} // namespace

class ConstraintsTest : public QObject {
    Q_OBJECT

private slots:
    void aPhraseIsASubtermOfTheProofsTerm() {
        RandomSentences sentences(20);
        int divided = 0;
        for (int round = 0; round < 60; ++round) {
            const int words = 8 + round % 10;
            const std::string text = sentences.sequent(words);
            const Frame frame = frameOf(text);
            Pruner plain(frame, Calculus::L);
            std::map<Links, std::set<Span>> stretchesOf;
            Budget budget;
            plain.list({}, 0, 100'000, budget,
                       [&](const Proof& proof) { collectStretches(termOf(proof), stretchesOf[proof.links()]); });
            for (Span span{1, 1}; span.first <= words; span = span.last < words
                                                                  ? Span{span.first, span.last + 1}
                                                                  : Span{span.first + 1, span.first + 1}) {
                std::array<std::set<Links>, 2> expected;
                for (const auto& [links, stretches] : stretchesOf)
                    expected.at(stretches.contains(span) ? 1 : 0).insert(links);
                Pruner banning(plain, {.nonPhrases = {span}});
                Pruner demanding(plain, {.phrases = {span}});
                const std::string name = text + ", words " + toString(Link{span.first, span.last});
                QVERIFY2(listedBy(banning, {}) == expected[0] && listedBy(demanding, {}) == expected[1],
                         name.c_str());
                divided += !expected[0].empty() && !expected[1].empty() ? 1 : 0;
            }
        }
        QVERIFY(divided > 100);
    }

    void wordsThatFillAProductOrTheGoalAreAPhrase() {
        for (const auto& [text, words, count] : {std::tuple{"s/(np*np), np, np => s", Span{2, 3}, 1},
                                                 {"s/(np*np), np, np => s", {1, 2}, 0},
                                                 {"a/a, a, a\\a, b => a*b", {1, 4}, 2},
                                                 {"a/a, a, a\\a, b => a*b", {3, 4}, 0},
                                                 {"a, b, c => a*(b*c)", {2, 3}, 1},
                                                 {"a, b, c => a*(b*c)", {1, 2}, 0}}) {
            const Frame frame = frameOf(text);
            Pruner plain(frame, Calculus::L);
            QVERIFY2(Pruner(plain, {.phrases = {words}}).quickCount({}, {}) == Count(count), text);
        }
    }

    void countsCellsAndReasonsAgreeWithTheOracle() {
        RandomSequents random(21, true);
        int searched = 0;
        int blamed = 0;
        for (int round = 0; round < 1200; ++round) {
            const std::string text = random.next(5);
            const Calculus calculus = plainCalculi.at(round % plainCalculi.size());
            const Frame frame = frameOf(text);
            const std::set<Links> all = oracleProofs(frame.sequent(), calculus);
            if (all.empty())
                continue;
            const Constraints constraints = someConstraints(random, frame, *all.begin());
            std::set<Links> expected = all;
            std::erase_if(expected, [&](const Links& proof) {
                return brokenConstraint(frame, constraints, proof).has_value();
            });
            const std::string name = caseOf(text, calculus, constraints.forbidden);

            Pruner plain(frame, calculus);
            Pruner pruner(plain, constraints);
            Budget budget;
            const Pruned pruned = pruner.prune({}, Pruning::Exact, budget);
            QVERIFY2(pruned.count == Count(expected.size()), name.c_str());
            QVERIFY2(listedBy(pruner, {}) == expected && listedBy(pruner, {}, Order::Lightest) == expected,
                     name.c_str());
            searched += isPackable(frame, calculus) ? 0 : 1;
            Explainer explainer(frame, calculus, {}, pruner.objector());
            pruned.matrices.forEachCell([&](Link cell) {
                const auto holds = [&](const Links& proof) { return std::ranges::count(proof, cell) > 0; };
                QVERIFY2(pruned.proofs(cell) == Count(std::ranges::count_if(expected, holds)), name.c_str());
                const CellState state = pruned.matrices.state(cell);
                if (!isExcluded(state))
                    return;
                const bool byConstraint =
                    explainer.whyExcluded(cell, state, budget).kind == Reason::Kind::Constraint;
                QVERIFY2(byConstraint == std::ranges::any_of(all, holds), name.c_str());
                blamed += byConstraint ? 1 : 0;
            });
        }
        QVERIFY(searched > 10 && blamed > 300);
    }

    void aStoredDocumentOpensWholeAndIsWrittenAsItWas() {
        const std::string stored = contentsOf(qt(settledPath)).toStdString();
        const Document document = readDocument(stored);
        QCOMPARE(document.constraints, (Constraints{{{9, 10}}, {{3, 5}}, {{6, 7}}}));
        COMPARE_TEXT(document.decisions.at(0).answer, "hills");
        COMPARE_TEXT(writeDocument(document), stored);
        Budget budget;
        QCOMPARE(Session(document).prune(Pruning::Exact, budget).count, Count(1));
        for (const auto& [part, damage, message] : {std::tuple{"[[3,5]]", "[[3,15]]", "no words 3 to 15"},
                                                    {"[[9,10]]", "[[9,13]]", "not a link"},
                                                    {"\"link\":[13,14]", "\"link\":[1,2]", "not made"},
                                                    {"[[6,7]]", "[6,7]", "pairs of word numbers"}})
            VERIFY_CONTAINS(refusalOf([&, from = part, to = damage] {
                                readDocument(qt(stored).replace(from, to).toStdString());
                            }).what(),
                            message);
    }

    void constraintsGoWithTheirSequentAndAnswersWithTheirLinks() {
        const Session session(readDocument(contentsOf(qt(settledPath)).toStdString()));
        QVERIFY(session.with(withInput(session, "a => a", Notation::Lambek, false)).document().constraints.empty());
        const Session cleared = session.with(withLinks(session, {}));
        QVERIFY(cleared.document().decisions.empty() && cleared.net() == session.net());
        const Session other = session.with(withCalculus(session, Calculus::NL));
        QCOMPARE(other.net()->pruner.constraints(), session.document().constraints);
        QCOMPARE(other.plainNet()->calculus, Calculus::NL);
    }

    void aConstraintThatLeavesNoProofIsRefusedWithItsReason() {
        Document document = readDocument(contentsOf(qt(settledPath)).toStdString());
        document.constraints = {};
        const Session session(document);
        Budget budget;
        VERIFY_CONTAINS(
            refusalOf([&] { withConstraints(session, session.links(), {.phrases = {{3, 4}}}, budget); }).what(),
            "breaks up “stars with”, which must be a phrase");
        const Settled settled = withConstraints(session, session.links(), {.forbidden = {{13, 14}}}, budget);
        QVERIFY(settled.held.empty() && settled.document.decisions.empty());
    }
};

TEST_SUITE(ConstraintsTest);

} // namespace constraints_test

#include "constraints_test.moc"
