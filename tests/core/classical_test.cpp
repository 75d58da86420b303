#include "core/api/lambent/reading.h"
#include "core/import/formats.h"
#include "core/logic/print.h"
#include "core/net/classical_derivation.h"
#include "core/net/sequentialise.h"
#include "core/session/editing.h"
#include "tests/support/checks.h"
#include "tests/support/classical.h"

namespace classical_test {

using namespace lambent;
using namespace lambent::test;

namespace {

std::string oneSidedText(const std::string& text) {
    return toString(classicalFrame(text).sequent());
}

/// A third have units, and half are spoilt.
std::string someSequent(Dice& dice, int links) {
    return randomClassical(dice, {1 + static_cast<int>(dice.below(links)), 1 + static_cast<int>(dice.below(2)),
                                  classicalCalculi.at(dice.below(3)), dice.oneIn(3), dice.oneIn(2)})
        .sequent;
}

std::set<Links> listedBy(Engine engine, const Frame& frame, Calculus calculus, Count& count) {
    Budget budget;
    std::set<Links> found;
    count = prove(frame, calculus, {engine, 1'000'000}, budget, [&](const Proof& proof) {
                found.insert(proof.links());
            }).count.value();
    return found;
}

bool holds(const Links& proof, const Links& links) {
    return std::ranges::includes(proof, links);
}

} // namespace

class ClassicalTest : public QObject {
    Q_OBJECT

private slots:
    void everySpellingIsRead() {
        for (const char* text :
             {"|- a^ | b^, b * a", "⊢ a^⊥ ⅋ b^⊥, b ⊗ a", R"($\vdash a^\bot \parr b^{\perp}, b \otimes a$)",
              "|- ~a par ~b, b * a", "b * a |- b * a", "|- (b * a)^, b^^ * a", "|- a -o b^, b * a",
              R"(|- a\b^, (a^/b)^)"}) {
            QVERIFY2(hasClassicalSigns(text) || std::string(text) == "b * a |- b * a", text);
            COMPARE_TEXT(oneSidedText(text), "|- a^ | b^, b * a");
        }
        COMPARE_TEXT(oneSidedText(R"(1, a * ⊥ |- \bot, bot^)"), "|- 1 | a^, bot, bot, 1");
        COMPARE_TEXT(oneSidedText("|-"), "|- bot");
        QVERIFY(hasClassicalSigns("|- a par b"));
        for (const char* text : {"a par b => par", "1, bot => a", "[]^-1 a => a", R"(np\parrot => s)"})
            QVERIFY2(!hasClassicalSigns(text), text);
    }

    void whatIsNotMultiplicativeIsRefusedByName() {
        const auto refusal = [](const char* text) {
            return std::string(refusalOf([&] { sessionOfSequent(text); }).what());
        };
        COMPARE_TEXT(refusal("|- a * b | c"), "This is ambiguous. Write (a * b) | c or a * (b | c).");
        VERIFY_CONTAINS(refusal("|- !a, a^"), "\"of course\"");
        VERIFY_CONTAINS(refusal("|- ?a"), "\"why not\"");
        VERIFY_CONTAINS(refusal("a & b => a"), "\"with\"");
        VERIFY_CONTAINS(refusal("|- a ⊕ a^"), "\"plus\"");
        VERIFY_CONTAINS(refusal("a => a, a"), "MLL");
        VERIFY_CONTAINS(refusal("a =>"), "MLL");
        VERIFY_CONTAINS(refusal("|- ◇a, a^"), "no ◇");
        VERIFY_CONTAINS(refusal("|- a[?x], a[b]^"), "no variables");
        VERIFY_CONTAINS(refusalOf([] { sessionOfSequent("|- a, a^", Calculus::L); }).what(),
                        "need the calculus MLL");
    }

    void theStepsToOneSideEndInTheSequent() {
        const TwoSided written = parseTwoSided("a, a -o b |- b | c", Notation::Lambek);
        std::vector<std::string> steps;
        for (const TranslationStep& step : stepsToOneSided(written))
            steps.push_back(toString(step.result));
        QCOMPARE(steps, (std::vector<std::string>{"a, a -o b |- b | c", "a, a^ | b |- b | c",
                                                  "|- (a^ | b)^, a^, b | c", toString(oneSided(written))}));
    }

    void everyEngineAgreesWithTheSequentCalculus() {
        Dice dice(1);
        int derivable = 0;
        for (int round = 0; round < 150; ++round) {
            const std::string text = someSequent(dice, round % 5 == 0 ? 4 : 3);
            const Frame frame = classicalFrame(text);
            COMPARE_TEXT(oneSidedText(toString(frame.sequent())), toString(frame.sequent()));
            for (const Calculus calculus : classicalCalculi) {
                const std::set<Links> expected = classicalOracle(frame.sequent(), calculus);
                derivable += expected.empty() ? 0 : 1;
                for (const EngineRow& row : engineRows()) {
                    Count count;
                    if (!whyNotApplicable(row.engine, frame, calculus))
                        QVERIFY2(listedBy(row.engine, frame, calculus, count) == expected &&
                                     count == expected.size(),
                                 (caseOf(text, calculus) + " by " + std::string(row.name)).c_str());
                }
                for (const Links& links : allLinkings(frame))
                    QVERIFY2(std::holds_alternative<Proof>(certify(frame, calculus, links)) ==
                                 expected.contains(links),
                             caseOf(text, calculus, links).c_str());
            }
        }
        QVERIFY(derivable > 150 && derivable < 400);
    }

    void theEnginesAgreeOnLargerSequents() {
        Dice dice(2);
        for (int round = 0; round < 60; ++round) {
            const Calculus calculus = classicalCalculi.at(round % 3);
            const std::string text =
                randomClassical(dice, {8, isPlanar(calculus) ? 1 : 6, calculus, round % 2 == 0}).sequent;
            const Frame frame = classicalFrame(text);
            std::array<Count, 2> counts;
            QVERIFY2(listedBy(Engine::Auto, frame, calculus, counts[0]) ==
                             listedBy(Engine::Net, frame, calculus, counts[1]) &&
                         counts[0] == counts[1] && counts[0] > 0,
                     caseOf(text, calculus).c_str());
        }
    }

    void unitsAloneAreDecided() {
        Dice dice(3);
        const std::function<std::string(int)> formula = [&](int depth) {
            return depth == 0 || dice.oneIn(3)
                       ? dice.among({"1", "bot"})
                       : "(" + formula(depth - 1).append(dice.among({" * ", " | "})).append(formula(depth - 1)) +
                             ")";
        };
        for (int round = 0; round < 300; ++round) {
            std::string text = "|- " + formula(2);
            for (std::size_t more = dice.below(4); more > 0; --more)
                text += ", " + formula(2);
            const Frame frame = classicalFrame(text);
            for (const Calculus calculus : {Calculus::MLL, Calculus::CyMLL})
                QVERIFY2(std::holds_alternative<Proof>(certify(frame, calculus, {})) ==
                             !classicalOracle(frame.sequent(), calculus).empty(),
                         caseOf(text, calculus).c_str());
            QVERIFY2(std::holds_alternative<Proof>(certify(frame, Calculus::MLLMix, {})), text.c_str());
        }
    }

    void everyCellIsExactAndEveryRefusalHasAReason() {
        Dice dice(4);
        RandomSequents linker(4, false);
        for (int round = 0; round < 300; ++round) {
            const std::string text = someSequent(dice, round % 5 == 0 ? 4 : 3);
            const Calculus calculus = classicalCalculi.at(round % 3);
            const Session bare = sessionOfSequent(text, calculus);
            const Session session = bare.with(withLinks(bare, linker.someLinks(bare.frame(), 2)));
            const std::string name = caseOf(text, calculus, session.links());
            const std::set<Links> proofs = classicalOracle(session.frame().sequent(), calculus);
            Budget budget;
            const Pruned pruned = session.prune(Pruning::Exact, budget);
            Explainer explainer = session.explainer();
            pruned.matrices.forEachCell([&](Link cell) {
                const auto through = std::ranges::count_if(proofs, [&](const Links& proof) {
                    return holds(proof, session.links()) && holds(proof, {cell});
                });
                QVERIFY2(pruned.proofs(cell) == Count(through), name.c_str());
                if (const CellState state = pruned.matrices.state(cell); isExcluded(state))
                    QVERIFY2(!explainer.whyExcluded(cell, state, budget).text.empty(), name.c_str());
            });
            if (pruned.verdict == Verdict::Underivable)
                QVERIFY2(!explainer.whyNoProof(budget).text.starts_with("No way"), name.c_str());
            else
                QVERIFY2(!explainer.fault(), name.c_str());
        }
    }

    void lStarAndLpArePartsOfThem() {
        RandomSequents sequents(5, true);
        for (int round = 0; round < 150; ++round) {
            const std::string text = sequents.next(6);
            for (const auto& [part, host] :
                 {std::pair{Calculus::LStar, Calculus::CyMLL}, {Calculus::LP, Calculus::MLL}}) {
                const Session plain = sessionOfSequent(text, part);
                Count count;
                const std::set<Links> proofs = listedBy(Engine::Auto, plain.frame(), part, count);
                for (const Engine engine : {Engine::Auto, Engine::Sequents})
                    QVERIFY2(listedBy(engine, Frame(mirroredClassical(plain.frame().sequent())), host, count) ==
                                 proofs,
                             text.c_str());
                if (proofs.empty())
                    continue;
                const Session linked = plain.with(withLinks(plain, *proofs.begin()));
                const Session classical = linked.with(withCalculus(linked, host));
                QVERIFY2(std::holds_alternative<Proof>(certify(classical.frame(), host, classical.links())),
                         text.c_str());
                QCOMPARE(withCalculus(classical, part), linked.document());
            }
        }
    }

    void theCheckerRefusesWhatIsTamperedWith() {
        Dice dice(6);
        int refused = 0;
        for (int round = 0; round < 600; ++round) {
            const Calculus own = classicalCalculi.at(round % 3);
            const ClassicalNet net = randomClassical(dice, {3, 1, own, dice.oneIn(3)});
            const Frame frame = classicalFrame(net.sequent);
            Derivation derivation{.steps = vouchFor(frame, own, net.links).steps()};
            ClassicalStep& step = derivation.steps[dice.below(derivation.steps.size())];
            const int number = static_cast<int>(dice.below(frame.nodeCount() + 2)) - 1;
            const std::array<int*, 4> fields{step.premises.data(), &step.premises[1], &step.formula, &step.other};
            if (const std::size_t which = dice.below(6); which < fields.size())
                *fields.at(which) = number;
            else if (which == fields.size())
                step.rule = static_cast<ClassicalRule>(dice.below(7));
            const Calculus asked = classicalCalculi.at(dice.below(3));
            const Checked checked = check(frame.sequent(), asked, derivation);
            if (const auto* proof = std::get_if<Proof>(&checked))
                QVERIFY2(classicalOracle(frame.sequent(), asked).contains(proof->links()),
                         caseOf(net.sequent, asked).c_str());
            else
                ++refused;
        }
        QVERIFY(refused > 280);
    }

    void aNetOfThousandsOfAtomsIsChecked() {
        Dice dice(7);
        for (const Calculus calculus : classicalCalculi) {
            ClassicalNet net = randomClassical(dice, {3000, 1, calculus});
            const Frame frame = classicalFrame(net.sequent);
            QCOMPARE(vouchFor(frame, calculus, net.links).links(), net.links);
        }
    }

    void lltpProblemsMayBeClassical() {
        const Item item = readLltp("fof(a, axiom, (A * B)^). fof(c, conjecture, (B^ | A^) * 1).", {});
        QCOMPARE(item.document.calculus, Calculus::MLL);
        COMPARE_TEXT(toString(item.sequent.value()), "|- A * B, (B^ | A^) * 1");
        VERIFY_CONTAINS(
            refusalOf([] { readLltp("fof(c, conjecture, A -o A * 1).", {.calculus = Calculus::LP}); }).what(),
            "needs MLL");
    }
};

TEST_SUITE(ClassicalTest);

} // namespace classical_test

#include "classical_test.moc"
