// The plain search, the matrices, exact pruning and the drawing of a net must serve a logic that they have never
// seen. Here that is classical linear logic, with many conclusions, cuts, a unit and unary connectives.

#include "core/figure/net_figure.h"
#include "core/figure/net_shape.h"
#include "core/net/exact_pruning.h"
#include "core/net/search.h"
#include "core/prover/prove.h"
#include "tests/support/checks.h"
#include "tests/support/figures.h"
#include "tests/support/random.h"

#include <numeric>
#include <set>

namespace criterion_test {

using namespace lambent;
using namespace lambent::test;

namespace {

/// Danos and Regnier's, with nothing but what a criterion must have.
class ContractionCriterion : public Criterion {
public:
    explicit ContractionCriterion(const ProofStructure& structure) : structure_(&structure) {}

    const ProofStructure& structure() const override { return *structure_; }
    const Links& links() const override { return links_; }
    void link(Link link) override { links_.push_back(link); }
    void undoTo(std::size_t count) override { links_.resize(count); }

    Choice choose(Budget& /*budget*/) override {
        const Partners partners = partnersOf(links_, structure_->atomCount());
        Choice choice{static_cast<AtomId>(std::find(partners.begin() + 1, partners.end(), 0) - partners.begin())};
        for (AtomId other = 1; other <= structure_->atomCount(); ++other)
            if (partners[other] == 0 && structure_->match(choice.atom, other))
                choice.partners.push_back(other);
        return choice;
    }

    std::optional<Fault> judge(const Budget& /*budget*/) override {
        return isCorrectByContraction(*structure_, partnersOf(links_, structure_->atomCount()))
                   ? std::nullopt
                   : std::optional(Fault::NoNet);
    }

private:
    const ProofStructure* structure_;
    Links links_;
};

ProofStructure randomStructure(Dice& dice) {
    std::vector<std::pair<NameId, bool>> atoms;
    for (std::size_t pairs = 1 + dice.below(4); pairs > 0; --pairs) {
        const auto name = static_cast<NameId>(dice.below(2));
        for (const bool positive : {false, true})
            atoms.insert(atoms.begin() + static_cast<int>(dice.below(atoms.size() + 1)), {name, positive});
    }
    // A tree that joins so many axioms needs one tensor fewer.
    std::size_t tensors = atoms.size() / 2 - 1;
    ProofStructure structure;
    int open = 0; // the roots since the last cut
    for (const auto& [name, positive] : atoms) {
        structure.addAtom(name, positive);
        ++open;
        if (dice.oneIn(8)) {
            structure.addTensor(0);
            structure.addTensor(2);
        }
        if (dice.oneIn(6))
            dice.oneIn(2) ? structure.addTensor(1) : structure.addPar(1);
        for (; open >= 2 && !dice.oneIn(3); --open) {
            if (tensors == 0 || dice.oneIn(3)) {
                structure.addPar(2);
                continue;
            }
            --tensors;
            if (dice.oneIn(4)) {
                structure.addCut();
                open = 1;
            } else {
                structure.addTensor(2);
            }
        }
    }
    return structure;
}

/// By the definition: every way to drop one premise of each par leaves a tree.
bool everySwitchingIsATree(const ProofStructure& structure, const Links& links) {
    std::vector<NodeId> pars;
    for (NodeId node = 0; node < structure.nodeCount(); ++node)
        if (structure[node].isPar() && structure.premisesOf(node).size() == 2)
            pars.push_back(node);
    for (unsigned switching = 0; switching < 1U << pars.size(); ++switching) {
        std::set<NodeId> dropped;
        for (std::size_t par = 0; par < pars.size(); ++par)
            dropped.insert(structure[pars[par]].premises[switching >> par & 1U]);
        std::vector<int> component(static_cast<std::size_t>(structure.nodeCount()));
        std::iota(component.begin(), component.end(), 0);
        int edges = 0;
        const auto join = [&](NodeId a, NodeId b) {
            ++edges;
            std::ranges::replace(component, int{component[a]}, int{component[b]});
        };
        for (NodeId node = 0; node < structure.nodeCount(); ++node)
            if (structure[node].parent >= 0 && !dropped.contains(node))
                join(node, structure[node].parent);
        for (const Link link : links)
            join(structure.nodeOf(link.low), structure.nodeOf(link.high));
        if (edges != structure.nodeCount() - 1 ||
            std::ranges::count(component, component[0]) != std::ssize(component))
            return false;
    }
    return true;
}

std::set<Links> netsByDefinition(const ProofStructure& structure) {
    std::vector<AtomId> negative;
    std::vector<AtomId> positive;
    for (AtomId atom = 1; atom <= structure.atomCount(); ++atom)
        (structure.isPositive(atom) ? positive : negative).push_back(atom);
    std::set<Links> nets;
    do {
        Links links;
        for (std::size_t pair = 0; pair < negative.size(); ++pair)
            if (structure.match(negative[pair], positive[pair]))
                links.push_back(Link::between(negative[pair], positive[pair]));
        std::ranges::sort(links);
        if (links.size() == negative.size() && everySwitchingIsATree(structure, links))
            nets.insert(links);
    } while (std::ranges::next_permutation(positive).found);
    return nets;
}

std::multiset<Links> netsBySearch(const ProofStructure& structure) {
    ContractionCriterion criterion(structure);
    Budget budget;
    std::multiset<Links> nets;
    for (NetSearch search(criterion); search.next(budget);)
        nets.insert(validated(structure, criterion.links(), [](AtomId atom) { return std::to_string(atom); }));
    return nets;
}

/// ⊢ a⁻ ⊗ ◇b⁻, a ⊗ 1, a cut between b and c, and c⁻. Nothing here knows that the two sides of a cut should be dual.
ProofStructure example() {
    ProofStructure structure;
    structure.addAtom(0, false);
    structure.addAtom(1, false);
    structure.addTensor(1);
    structure.addTensor(2);
    structure.addAtom(0, true);
    structure.addTensor(0);
    structure.addTensor(2);
    structure.addAtom(1, true);
    structure.addAtom(2, true);
    structure.addCut();
    structure.addAtom(2, false);
    return structure;
}

} // namespace

class CriterionTest : public QObject {
    Q_OBJECT

private slots:
    void theSearchFindsEachNetOfAnotherLogicOnce() {
        Dice dice(1);
        int nets = 0;
        int netsWithCuts = 0;
        for (int round = 0; round < 3000; ++round) {
            const ProofStructure structure = randomStructure(dice);
            const std::set<Links> expected = netsByDefinition(structure);
            QVERIFY2(std::ranges::equal(netsBySearch(structure), expected), qPrintable(QString::number(round)));
            const bool cut =
                std::ranges::any_of(structure.roots(), [&](NodeId root) { return structure.isCut(root); });
            nets += static_cast<int>(expected.size());
            netsWithCuts += cut ? static_cast<int>(expected.size()) : 0;
        }
        QVERIFY(nets > 1000 && netsWithCuts > 100);
    }

    void aCellIsOpenJustIfANetHoldsIt() {
        Dice dice(2);
        int dead = 0;
        for (int round = 0; round < 1500; ++round) {
            const ProofStructure structure = randomStructure(dice);
            std::set<Links> nets = netsByDefinition(structure);
            const Links made = nets.empty() || dice.oneIn(2) ? Links() : Links{nets.begin()->back()};
            std::erase_if(nets, [&](const Links& net) { return !std::ranges::includes(net, made); });
            Pruned pruned{Matrices(structure, made)};
            pruned.matrices.replace(CellState::Open, CellState::Undecided);
            Budget budget;
            pruneExactly(pruned, {[&] { return std::make_unique<ContractionCriterion>(structure); }}, made, budget);
            QCOMPARE(pruned.count, std::optional<Count>(nets.size()));
            pruned.matrices.forEachCell([&](Link cell) {
                const auto holding = std::ranges::count_if(
                    nets, [&](const Links& net) { return std::ranges::count(net, cell) > 0; });
                QCOMPARE(isExcluded(pruned.matrices.state(cell)), holding == 0);
                QCOMPARE(pruned.proofs(cell), std::optional<Count>(holding));
                dead += !nets.empty() && pruned.matrices.state(cell) == CellState::Dead ? 1 : 0;
            });
        }
        QVERIFY(dead > 100);
    }

    void onAFrameItAgreesWithTheCriterionOfLP() {
        RandomSequents random(3, true);
        for (int round = 0; round < 300; ++round) {
            const Frame frame = frameOf(random.next(6));
            Budget budget;
            QCOMPARE(std::optional<Count>(netsBySearch(frame).size()),
                     prove(frame, Calculus::LP, {.engine = Engine::Net, .limit = 0}, budget).count);
        }
    }

    void linksAreHeldToTheAtomsOfTheStructure() {
        const auto refusal = [](Link link) {
            return std::string(refusalOf([&] {
                                   validated(example(), {link},
                                             [](AtomId atom) { return "#" + std::to_string(atom); });
                               }).what());
        };
        COMPARE_TEXT(refusal({1, 3}), "accepted");
        COMPARE_TEXT(refusal({1, 4}), "1–4 is not a link: #1 and #4 have different names.");
    }

    void aStructureWithACutIsDrawnWhole() {
        const ProofStructure structure = example();
        QCOMPARE(structure.roots().size(), 4U);
        const std::multiset<Links> nets = netsBySearch(structure);
        QCOMPARE(nets, (std::multiset<Links>{{{1, 3}, {2, 4}, {5, 6}}}));

        const auto label = [](Role role) { return labelAt(symbols("x"), role, {}, roughWidth); };
        std::vector<ShapeNode> nodes;
        for (NodeId node = 0; node < structure.nodeCount(); ++node) {
            const auto premises = structure.premisesOf(node);
            nodes.push_back(
                {label(premises.empty() ? Role::Atom : Role::Connective), {premises.begin(), premises.end()}});
        }
        std::vector<ShapePart> parts;
        for (const NodeId root : structure.roots())
            parts.push_back({.root = root, .formula = label(Role::Formula)});
        const Figure figure =
            drawNet(structure, layOutShape(nodes, parts, {}, roughWidth), {*nets.begin()}, roughWidth).figure;
        COMPARE_TEXT(overlapIn(figure), "");
        QCOMPARE(std::ranges::count(figure.strokes, Pen::Tensor, &Stroke::pen), 7);
        for (const Link link : *nets.begin())
            QVERIFY(!figure.boundsOf(Tag::link(link)).empty());
    }
};

TEST_SUITE(CriterionTest);

} // namespace criterion_test

#include "criterion_test.moc"
