#include "core/logic/print.h"
#include "core/net/bindings.h"
#include "core/session/session.h"
#include "tests/support/checks.h"
#include "tests/support/oracle.h"
#include "tests/support/random.h"

namespace features_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// Gives each atom of a sequent two random arguments.
std::string withFeatures(const std::string& plain, Dice& dice) {
    std::string text;
    for (std::size_t at = 0; at < plain.size(); ++at) {
        text += plain[at];
        if (std::isalnum(plain[at]) != 0 && std::isalnum(plain[at + 1]) == 0)
            text += "[" + dice.among({"?x", "?x", "?y", "?", "sg", "pl"}) + "," +
                    dice.among({"?x", "?y", "?z", "?", "?", "sg"}) + "]";
    }
    return text;
}

/// Gathers the arguments that must be equal, and looks for both constants in one class.
bool hasSolution(const Frame& frame, const Links& links) {
    std::vector<std::set<std::string>> classes;
    const auto argument = [&](AtomId atom, int place) {
        const std::string& text = frame.name(atom);
        const std::size_t comma = text.find(',');
        const std::string name = place == 0 ? text.substr(text.find('[') + 1, comma - text.find('[') - 1)
                                            : text.substr(comma + 1, text.size() - comma - 2);
        const auto word =
            std::ranges::find_if(frame.roots(), [&](NodeId root) { return frame[root].atoms.contains(atom); });
        return name == "?"      ? name + std::to_string(2 * atom + place)
               : name[0] == '?' ? name + std::to_string(*word)
                                : name;
    };
    for (const Link link : links) {
        for (const int place : {0, 1}) {
            std::set<std::string> joined{argument(link.low, place), argument(link.high, place)};
            const std::set<std::string> ends = joined;
            for (std::set<std::string>& other : classes)
                if (std::ranges::any_of(ends, [&](const std::string& end) { return other.contains(end); }))
                    joined.merge(std::exchange(other, {}));
            classes.push_back(joined);
        }
    }
    return std::ranges::none_of(classes,
                                [](const auto& each) { return each.contains("sg") && each.contains("pl"); });
}

} // namespace

class FeaturesTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithTheOracleInEveryCalculus() {
        RandomSequents random(31, true);
        Dice dice(31);
        int narrowed = 0;
        for (int round = 0; round < 250; ++round) {
            const std::string plain = random.next(5);
            const std::string text = withFeatures(plain, dice);
            const Frame frame = frameOf(text);
            COMPARE_TEXT(toString(frameOf(toString(frame.sequent())).sequent()), toString(frame.sequent()));
            for (const Calculus calculus :
                 {Calculus::L, Calculus::LStar, Calculus::NL, Calculus::LP, Calculus::Modal}) {
                std::set<Links> expected =
                    oracleProofs(parseSequent(plain), hasPostulates(calculus) ? Calculus::NL : calculus);
                narrowed +=
                    std::erase_if(expected, [&](const Links& links) { return !hasSolution(frame, links); }) > 0 ? 1
                                                                                                                : 0;
                for (const ProveOptions options :
                     {ProveOptions{Engine::Auto, 1000}, {Engine::Net, 1000}, {.limit = 1000, .ranked = true}}) {
                    Budget budget;
                    std::set<Links> found;
                    const Answer answer = prove(frame, calculus, options, budget,
                                                [&](const Proof& proof) { found.insert(proof.links()); });
                    QVERIFY2(found == expected && answer.count == Count(expected.size()),
                             caseOf(text, calculus).c_str());
                }
                Budget budget;
                QCOMPARE(prove(frame, calculus, {.decide = true}, budget).verdict == Verdict::Derivable,
                         !expected.empty());
                QCOMPARE(Pruner(frame, calculus).prune({}, Pruning::Exact, budget).count, Count(expected.size()));
            }
        }
        QVERIFY(narrowed > 100);
    }

    void holdsInALabelledCalculus() {
        for (const auto& [number, proofs] : {std::pair{"sg", 1}, {"pl", 0}}) {
            Budget budget;
            const Frame frame =
                frameOf(std::string("it : n[") + number + R"(,?], walks : n[sg,?]\s => it walks : s)");
            QCOMPARE(prove(frame, Calculus::Multimodal, {}, budget).count, Count(proofs));
        }
    }

    void variablesAreSeparateBetweenFormulas() {
        Budget budget;
        QCOMPARE(prove(frameOf(R"(a[?x], a[sg]\b[?x] => b[pl])"), Calculus::L, {}, budget).count, Count(1));
        QCOMPARE(prove(frameOf(R"(a[sg], a[?x]\b[?x] => b[pl])"), Calculus::L, {}, budget).count, Count(0));
        QCOMPARE(prove(frameOf("s[?x] => s"), Calculus::L, {}, budget).count, Count(0));
        QVERIFY(!frameOf("s[dcl] => s[b]").hasFeatures());
        for (const char* text : {"a[b,] => a", "a[,b] => a", "a[?x?y] => a"})
            VERIFY_CONTAINS(refusalOf([&] { frameOf(text); }).what(), "np[?case,sg]");
    }

    void aClashIsAReason() {
        const Session session({.sequent = R"(np[?n]/n[?n], n[pl], np[sg]\s => s)",
                               .links = {{2, 3}},
                               .words = {"the", "dogs", "sleeps"}});
        Budget budget;
        const Reason reason = session.explainer().whyNoProof(budget);
        QCOMPARE(reason.kind, Reason::Kind::Clash);
        VERIFY_CONTAINS(reason.text, "pl is not sg, given the link “the”–“dogs”");
        QCOMPARE(session.prune(Pruning::Exact, budget).matrices.state({1, 4}), CellState::Dead);
    }

    void bindingsSpreadAlongTheLinks() {
        const Frame frame = frameOf(R"(np[?c,?n]/n[?n], n[pl], np[nom,?]\s => s)");
        COMPARE_TEXT(bindingTexts(frame, {}).at(1), "");
        COMPARE_TEXT(bindingTexts(frame, {{2, 3}}).at(1), "[?c,pl]");
        COMPARE_TEXT(bindingTexts(frame, {{1, 4}, {2, 3}}).at(4), "[nom,pl]");
    }

    void aLongChainIsCountedWithoutListing() {
        const Frame frame = frameOf(R"(np[nom,sg], (np[nom,?]\s)/np[acc,?], np[?,pl])" +
                                    repeated(R"(, (np[?c,?n]\np[?c,?n])/np[acc,?], np[?,sg])", 20) + " => s");
        Budget budget = Budget().withSteps(500'000'000);
        QCOMPARE(prove(frame, Calculus::L, {}, budget).count, Count(6'564'120'420));
    }
};

TEST_SUITE(FeaturesTest);

} // namespace features_test

#include "features_test.moc"
