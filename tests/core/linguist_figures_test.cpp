#include "core/figure/categorial_figure.h"
#include "core/net/dependencies.h"
#include "core/net/sequentialise.h"
#include "core/proof/detours.h"
#include "core/support/text.h"
#include "tests/support/checks.h"
#include "tests/support/exports.h"
#include "tests/support/figures.h"
#include "tests/support/oracle.h"

namespace linguist_figures_test {

using namespace lambent;
using namespace lambent::test;

namespace {

Document proved(const std::string& sequent, const std::string& words, Calculus calculus = Calculus::L) {
    return {.sequent = sequent,
            .calculus = calculus,
            .links = *oracleProofs(parseSequent(sequent), calculus).begin(),
            .words = splitAtSpaces(words)};
}

/// As "saw>Ada"; a gap has "~".
std::string arrowsIn(const Document& document) {
    std::vector<std::string> arrows;
    for (const Dependency& each : dependenciesOf(Frame(sequentOf(document)), document.links))
        arrows.push_back((each.from == 0 ? "" : document.words[each.from - 1]) + (each.gap ? "~" : ">") +
                         document.words[each.to - 1]);
    std::ranges::sort(arrows);
    return joined(arrows, " ");
}

ProofTree categorialOf(const Document& document) {
    const Frame frame(sequentOf(document));
    return categorialTree(frame.sequent(), vouchFor(frame, document.calculus, document.links), {});
}

/// Whether each step follows from its premises by the rule that it names.
bool isSound(const Sequent& sequent, const std::vector<NaturalStep>& steps) {
    const auto same = [&](FormulaId a, FormulaId b) { return toString(sequent, a) == toString(sequent, b); };
    return std::ranges::all_of(steps, [&](const NaturalStep& step) {
        if (step.premises.empty() || sequent.formulas[step.principal].connective == Connective::Product)
            return true;
        const Formula& rule = sequent.formulas[step.principal];
        if (step.kind == NaturalStep::Kind::Introduction)
            return same(steps[step.premises[0]].formula, rule.result()) &&
                   same(steps[step.discharged[0]].formula, rule.argument());
        const int function = rule.connective == Connective::Over ? 0 : 1;
        return same(steps[step.premises[function]].formula, step.principal) &&
               same(steps[step.premises[1 - function]].formula, rule.argument()) &&
               same(step.formula, rule.result());
    });
}

} // namespace

class LinguistFiguresTest : public QObject {
    Q_OBJECT

private slots:
    void aWordPointsAtTheHeadsOfItsArguments() {
        COMPARE_TEXT(arrowsIn(proved(R"(np, (np\s)/np, np/n, n => s)", "Ada saw a dog")),
                     ">saw a>dog saw>Ada saw>a");
        COMPARE_TEXT(arrowsIn(proved(R"(s/(np*pp), np, pp => s)", "put it down")), ">put put>down put>it");
    }

    void aModifierPassesOnTheHead() {
        COMPARE_TEXT(arrowsIn(proved(R"(np/n, (n/n)/(n/n), n/n, n => np)", "a very old dog")),
                     ">a a>dog old>dog very>old");
        COMPARE_TEXT(arrowsIn(proved(R"(np, np\s, ((np\s)\(np\s))/np, np => s)", "Ada sang in Rome")),
                     ">sang in>Rome in>sang sang>Ada");
    }

    void aModifierThatIsAnArgumentIsItsOwnHead() {
        COMPARE_TEXT(arrowsIn(proved(R"(np, (np\s)/(n/n), (n/n)/(n/n), n/n => s)", "Ada is very old")),
                     ">is is>Ada is>old old~is very>old");
    }

    void aGapPointsAtItsBinder() {
        COMPARE_TEXT(arrowsIn(proved(R"(n, (n\n)/(s/np), np, (np\s)/np => n)", "dog that Ada saw")),
                     ">dog saw>Ada saw~that that>dog that>saw");
        COMPARE_TEXT(arrowsIn(proved(R"((np\s)/np, np => np\s)", "saw Ada")), ">saw saw>Ada");
    }

    void theCategorialDerivationHasItsWordsOnceAlongTheTop() {
        const Document document = proved(R"(n, (n\n)/(s/np), np, (np\s)/np => n)", "dog that Ada saw");
        const Figure figure = categorialFigure(categorialOf(document), {}, roughWidth);
        COMPARE_TEXT(textIn(figure),
                     R"(n dog (n\n)/(s/np) that np Ada (np\s)/np saw [np]¹ np\s /E s \E s/np /I¹ n\n /E n \E )");
        for (int word = 1; word < 4; ++word) {
            const Box before = figure.boundsOf({Tag::Kind::Word, word - 1});
            const Box own = figure.boundsOf({Tag::Kind::Word, word});
            QVERIFY(own.top == figure.bounds().top && before.right < own.left);
        }
    }

    void inLpItFollowsTheOrderOfTheWordsWhereItCan() {
        const Figure figure =
            categorialFigure(categorialOf(proved("a -o b, a => b", "one two", Calculus::LP)), {}, roughWidth);
        QVERIFY(figure.boundsOf({Tag::Kind::Word, 0}).right < figure.boundsOf({Tag::Kind::Word, 1}).left);
    }

    void aCutDerivationHasEveryStepOnceAndCitesOnlyWhatIsDerived() {
        for (unsigned seed = 0; seed < 30; ++seed) {
            const ProofTree tree = categorialOf(randomProof(seed, 30));
            const Figure figure = categorialFigure(tree, {450}, roughWidth);
            std::set<std::string> derived;
            std::multiset<std::string> cited;
            for (const Label& label : figure.labels) {
                const std::string first = label.text.front().text;
                if (!label.plate.tag && label.align == Align::Right)
                    derived.insert(first);
                else if (!label.plate.tag)
                    QVERIFY(derived.contains(*cited.insert(first)));
            }
            QVERIFY(derived.size() > 2 && cited.size() + 1 == derived.size());
            QCOMPARE(
                std::ranges::count(figure.labels, Role::Badge, &Label::role),
                std::ranges::count_if(tree.nodes, [](const ProofTree::Node& node) { return !node.rule.empty(); }));
        }
    }

    void withoutItsDetoursADeductionIsSoundAndHasAllItsLinks() {
        RandomSequents random(21, true);
        std::size_t removed = 0;
        for (int i = 0; i < 400; ++i) {
            const Frame frame = frameOf(random.next(6));
            const Calculus calculus = i % 2 == 0 ? Calculus::LStar : Calculus::LP;
            for (const Links& links : oracleProofs(frame.sequent(), calculus)) {
                const Proof proof = vouchFor(frame, calculus, links);
                std::vector<NaturalStep> steps = naturalDeduction(proof);
                removed += steps.size();
                removeDetours(frame.sequent(), steps);
                removed -= steps.size();
                QVERIFY(isSound(frame.sequent(), steps));
                COMPARE_TEXT(toString(frame.sequent(), steps.back().formula),
                             toString(frame.sequent(), frame.goal()));
                QCOMPARE(steps.back().words.items().size(), frame.sequent().antecedent.size());
                const ProofTree tree = categorialTree(frame.sequent(), proof, {.strings = true});
                QCOMPARE(tree.linksAbove(static_cast<int>(tree.nodes.size()) - 1), links);
            }
        }
        QVERIFY(removed > 100);
    }
};

TEST_SUITE(LinguistFiguresTest);

} // namespace linguist_figures_test

#include "linguist_figures_test.moc"
