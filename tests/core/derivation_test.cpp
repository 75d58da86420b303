#include "core/figure/proof_figure.h"
#include "core/proof/natural.h"
#include "core/proof/reading.h"
#include "core/prover/prove.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"

#include <numeric>

namespace derivation_test {

using namespace lambent;
using namespace lambent::test;

namespace {

void forEachProof(const Frame& frame, Calculus calculus, std::uint64_t most, const ProofSink& sink) {
    Budget budget;
    prove(frame, calculus, {.limit = most}, budget, sink);
}

Proof firstProof(const Frame& frame, Calculus calculus) {
    std::optional<Proof> first;
    forEachProof(frame, calculus, 1, [&](const Proof& proof) { first = proof; });
    return first.value();
}

/// Checks a natural deduction by its own rules, on printed formulas and on the order of its open leaves.
class Referee {
public:
    Referee(const Sequent& sequent, const Proof& proof)
        : sequent_(&sequent), calculus_(proof.calculus()), steps_(naturalDeduction(proof)) {}

    bool accepts() {
        std::vector<int> words(sequent_->antecedent.size());
        std::iota(words.begin(), words.end(), 0);
        const int root = static_cast<int>(steps_.size()) - 1;
        expect(root, sequent_->goal);
        return same(leavesOf(root), words) && right_;
    }

private:
    bool same(std::vector<int> a, const std::vector<int>& b) const {
        return isPlanar(calculus_) ? a == b : std::ranges::is_permutation(a, b);
    }
    void expect(int step, FormulaId formula) {
        right_ = right_ && toString(*sequent_, steps_[step].formula) == toString(*sequent_, formula);
    }

    std::vector<int> leavesOf(int index) {
        const NaturalStep& step = steps_[index];
        if (step.premises.empty())
            return {index};
        const Formula& principal = sequent_->formulas[step.principal];
        const auto [left, right] = principal.operands;
        const bool over = principal.connective == Connective::Over;
        const bool product = principal.connective == Connective::Product;
        std::vector<int> leaves = leavesOf(step.premises.back());
        const std::vector<int> first = step.premises.size() > 1 ? leavesOf(step.premises[0]) : std::vector<int>();
        if (step.discharged.empty()) {
            expect(step.premises[0], over ? step.principal : left);
            expect(step.premises[1], over || product ? right : step.principal);
            expect(index, product ? step.principal : over ? left : right);
            leaves.insert(leaves.begin(), first.begin(), first.end());
        } else if (product) {
            expect(step.premises[0], step.principal);
            expect(step.discharged[0], left);
            expect(step.discharged[1], right);
            expect(index, steps_[step.premises[1]].formula);
            right_ = right_ && (!isPlanar(calculus_) || !std::ranges::search(leaves, step.discharged).empty());
            leaves.insert(std::ranges::find(leaves, step.discharged[0]), first.begin(), first.end());
        } else {
            expect(step.discharged[0], over ? right : left);
            expect(step.premises[0], over ? left : right);
            expect(index, step.principal);
            right_ =
                right_ && (!isPlanar(calculus_) || (over ? leaves.back() : leaves.front()) == step.discharged[0]);
        }
        for (const int hypothesis : step.discharged)
            right_ = std::erase(leaves, hypothesis) == 1 && right_;
        right_ = right_ && (allowsEmpty(calculus_) || !leaves.empty()) && same(step.words.items(), leaves);
        return leaves;
    }

    const Sequent* sequent_;
    Calculus calculus_;
    std::vector<NaturalStep> steps_;
    bool right_ = true;
};

std::string listing(const std::vector<FitchLine>& lines) {
    std::string text;
    for (const FitchLine& line : lines)
        text += std::string(static_cast<std::size_t>(line.depth), '|') + toString(line.text) + "  " +
                toString(line.reason) + "\n";
    return text;
}

} // namespace

class DerivationTest : public QObject {
    Q_OBJECT

private slots:
    void everyProofReadsAsACorrectDeductionWithItsTermAndLinks() {
        RandomSequents random(31, true);
        int checked = 0;
        for (int round = 0; round < 500; ++round) {
            const std::string text = random.next(7);
            const Frame frame = frameOf(text);
            for (const Calculus calculus : plainCalculi) {
                forEachProof(frame, calculus, 3, [&](const Proof& proof) {
                    ++checked;
                    const std::string label = caseOf(text, calculus, proof.links());
                    QVERIFY2(Referee(frame.sequent(), proof).accepts(), label.c_str());
                    QVERIFY2(toString(naturalDeduction(proof).back().term) == toString(termOf(proof)),
                             label.c_str());
                    for (const ProofTree& tree :
                         {sequentTree(frame.sequent(), proof, {}),
                          naturalTree(frame.sequent(), proof, {.terms = true, .strings = true})}) {
                        QVERIFY2(tree.linksAbove(static_cast<int>(tree.nodes.size()) - 1) == proof.links(),
                                 label.c_str());
                        COMPARE_TEXT(overlapIn(treesFigure(lemmasOf(tree, {}), roughWidth)), "");
                    }
                });
            }
        }
        QVERIFY(checked > 1000);
    }

    void aSequentProofEndsInItsSequent() {
        RandomSequents random(32, true);
        for (int round = 0; round < 300; ++round) {
            const Frame frame = frameOf(random.next(6));
            Sequent flat = frame.sequent();
            flat.groups.clear();
            for (const Calculus calculus : {Calculus::L, Calculus::LStar, Calculus::LP})
                forEachProof(frame, calculus, 2, [&](const Proof& proof) {
                    COMPARE_TEXT(toString(sequentTree(flat, proof, {}).nodes.back().text),
                                 toString(flat, Alphabet::Unicode));
                });
        }
    }

    void inNLTheBracketsAreShown() {
        const Frame frame = frameOf(R"(np, (np\s)/np, np => s)");
        const Proof proof = firstProof(frame, Calculus::NL);
        COMPARE_TEXT(toString(sequentTree(frame.sequent(), proof, {}).nodes.back().text),
                     R"(np, ((np\s)/np, np) ⊢ s)");
        COMPARE_TEXT(toString(naturalTree(frame.sequent(), proof, {.strings = true}).nodes.back().text),
                     "w₁+(w₂+w₃) : s");
    }

    void fitchStyleFollowsMorrill() {
        Sequent sequent = parseSequent(R"((CN\CN)/(S/N), N, (N\S)/PP, PP/N => CN\CN)");
        sequent.words = {"which", "John", "talked", "about"};
        const Frame frame(sequent);
        const std::string lines =
            listing(fitchLines(sequent, firstProof(frame, Calculus::L), {.terms = true, .strings = true}));
        VERIFY_CONTAINS(lines, "||b – y : N  H\n"
                               "||about+b – about y : PP  4, 6 E/\n"
                               "||talked+about+b – talked (about y) : N\\S  3, 7 E/\n"
                               "||John+talked+about+b – talked (about y) John : S  2, 8 E\\\n"
                               "|John+talked+about – λy. talked (about y) John : S/N  6, 9 I/\n");
    }

    void foldingFitsAWidthAndLosesNoRule() {
        const Frame frame = frameOf(attachmentChain(12));
        const ProofTree tree = naturalTree(frame.sequent(), firstProof(frame, Calculus::L), {});
        const std::vector<ProofTree> trees = lemmasOf(tree, foldedToWidth(tree, {}, 600, roughWidth));
        QVERIFY(treesFigure(lemmasOf(tree, {}), roughWidth).bounds().width() > 2000);
        QVERIFY(treesFigure(trees, roughWidth).bounds().width() <= 600);
        std::size_t nodes = 0;
        for (const ProofTree& part : trees)
            nodes += part.nodes.size();
        QCOMPARE(nodes,
                 tree.nodes.size() + 2 * (trees.size() - 1)); // a lemma is cited by its name and its conclusion
    }
};

TEST_SUITE(DerivationTest);

} // namespace derivation_test

#include "derivation_test.moc"
