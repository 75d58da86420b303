#include "core/figure/logic_text.h"
#include "core/net/danos_regnier.h"
#include "core/net/lamarche.h"
#include "core/net/sequentialise.h"
#include "core/proof/reading.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/tampering.h"

/// A class of this name has no more right to make a Proof than any other.
namespace lambent {
class Checker {
    template <class Made>
    static constexpr bool canMake = requires { Made(); };
    static_assert(!canMake<Proof>);
};
} // namespace lambent

namespace checker_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::optional<Objection::Kind> objectionTo(const std::string& sequent, Calculus calculus, const Links& links) {
    const Checked checked = certify(frameOf(sequent), calculus, links);
    return std::holds_alternative<Proof>(checked) ? std::nullopt : std::optional(std::get<Objection>(checked).kind);
}

std::string termText(const std::string& sequent, const Links& links) {
    return toString(termOf(vouchFor(frameOf(sequent), Calculus::LP, links))).value();
}

/// Whether consecutive nodes of the cycle are joined in the correction graph.
bool isCycleOf(const Frame& frame, const Partners& partners, const Switching& switching) {
    const auto& cycle = switching.cycle;
    const auto below = [&](NodeId a, NodeId b) {
        return frame[a].parent == b && std::ranges::count(switching.dropped, a) == 0;
    };
    const auto apart = [&](NodeId a, NodeId b) {
        const bool linked =
            frame[a].isAtom() && frame[b].isAtom() && partners[frame[a].atoms.first] == frame[b].atoms.first;
        return !linked && !below(a, b) && !below(b, a);
    };
    return cycle.size() > 3 && cycle.front() == cycle.back() &&
           std::set(cycle.begin(), cycle.end()).size() + 1 == cycle.size() &&
           std::ranges::adjacent_find(cycle, apart) == cycle.end();
}

} // namespace

class CheckerTest : public QObject {
    Q_OBJECT

private slots:
    void acceptsExactlyTheOraclesLinkings() {
        RandomSequents random(2, true);
        for (int round = 0; round < 400; ++round) {
            const std::string text = random.next(5);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : plainCalculi) {
                const auto proofs = oracleProofs(frame.sequent(), calculus);
                for (const Links& links : allLinkings(frame))
                    QVERIFY2(std::holds_alternative<Proof>(certify(frame, calculus, links)) ==
                                 proofs.contains(links),
                             caseOf(text, calculus, links).c_str());
            }
        }
    }

    void bothCriteriaAgreeWithTheOracle() {
        RandomSequents random(3, true);
        for (int round = 0; round < 400; ++round) {
            const std::string text = random.next(5);
            const Frame frame = frameOf(text);
            const auto proofs = oracleProofs(frame.sequent(), Calculus::LP);
            for (const Links& links : allLinkings(frame)) {
                const std::string label = caseOf(text, Calculus::LP, links);
                const Partners partners = partnersOf(links, frame.atomCount());
                const auto switching = findFailingSwitching(frame, partners);
                QVERIFY2(findBadPath(frame, partners).has_value() != proofs.contains(links), label.c_str());
                QVERIFY2(isCorrectByContraction(frame, partners) == proofs.contains(links), label.c_str());
                QVERIFY2(switching.has_value() != proofs.contains(links), label.c_str());
                if (switching)
                    QVERIFY2(isCycleOf(frame, partners, *switching) && !switching->cutOff.empty(), label.c_str());
            }
        }
    }

    void aTamperedDerivationNeverProvesSomethingFalse() {
        RandomSequents random(4, true);
        int rejected = 0;
        for (int round = 0; round < 300; ++round) {
            const Frame frame = frameOf(random.next(5));
            const Calculus calculus = plainCalculi.at(random.below(4));
            const auto proofs = oracleProofs(frame.sequent(), calculus);
            for (const Links& links : oracleProofs(frame.sequent(), Calculus::LP)) {
                for (int trial = 0; trial < 12; ++trial) {
                    const Derivation derivation = tampered(sequentialise(frame, links).derivation, random);
                    const Checked checked = check(frame.sequent(), calculus, derivation);
                    if (const auto* proof = std::get_if<Proof>(&checked))
                        QVERIFY(proofs.contains(proof->links()));
                    else
                        ++rejected;
                }
            }
        }
        QVERIFY(rejected > 1000);
    }

    void aRuleThatIsNoneIsRefused() {
        const Frame frame = frameOf(R"(a => (b/a)\b)");
        Derivation derivation =
            sequentialise(frame, *oracleProofs(frame.sequent(), Calculus::L).begin()).derivation;
        QVERIFY(derivation.inferences.back().rule == Rule::UnderRight);
        for (const int number : {7, -1, 1000}) {
            derivation.inferences.back().rule = static_cast<Rule>(number);
            const Checked checked = check(frame.sequent(), Calculus::L, derivation);
            QCOMPARE(std::get<Objection>(checked).kind, Objection::Kind::Malformed);
        }
    }

    void namesTheStructuralRuleThatIsMissing() {
        using Kind = Objection::Kind;
        QCOMPARE(objectionTo("b, a/b => a", Calculus::LStar, {{1, 3}, {2, 4}}), Kind::Order);
        QCOMPARE(objectionTo("b/(a/a) => b", Calculus::L, {{1, 4}, {2, 3}}), Kind::EmptyAntecedent);
        QCOMPARE(objectionTo("a/b, b/c => a/c", Calculus::NL, {{1, 6}, {2, 3}, {4, 5}}), Kind::Bracketing);
        QCOMPARE(objectionTo("a/a, a => a", Calculus::LP, {{1, 2}, {3, 4}}), Kind::Malformed);
        QCOMPARE(objectionTo("a/a, a => a", Calculus::LP, {{1, 4}}), Kind::Malformed);
    }

    void readsTerms() {
        COMPARE_TEXT(termText(R"(np, np\s => s)", {{1, 2}, {3, 4}}), "w2 w1");
        COMPARE_TEXT(termText(R"(s/(np\s), (np\s)/np, np => s)", {{1, 8}, {2, 5}, {3, 4}, {6, 7}}),
                     R"(w1 (\x. w2 w3 x))");
        COMPARE_TEXT(termText("a*b => b*a", {{1, 3}, {2, 4}}), "<snd w1, fst w1>");
        COMPARE_TEXT(termText("=> ((a*b)/b)/a", {{1, 4}, {2, 3}}), R"(\x y. <x, y>)");
        COMPARE_TEXT(termText("((b/a)*a)/c, c => b", {{1, 6}, {2, 3}, {4, 5}}), "fst (w1 w2) (snd (w1 w2))");
    }

    void doesNotPrintAnExponentialTerm() {
        Term term = Term::constant("p");
        for (int i = 0; i < 200; ++i)
            term = Term::pair(Term::second(term), Term::first(term));
        QVERIFY(!toString(term));
    }

    void weighsLinksAsMootDoes() {
        const Frame frame = frameOf(R"(s/(np\s), (np\s)/np, (s/np)\s => s)");
        QCOMPARE(weightOf(frame, {{1, 10}, {2, 9}, {3, 4}, {5, 8}, {6, 7}}), 13);
        QCOMPARE(weightOf(frame, {{1, 8}, {2, 5}, {3, 4}, {6, 7}, {9, 10}}), 21);
    }
};

TEST_SUITE(CheckerTest);

} // namespace checker_test

#include "checker_test.moc"
