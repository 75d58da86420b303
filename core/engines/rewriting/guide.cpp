#include "core/engines/rewriting/guide.h"

#include "core/engines/rewriting/tree_chart.h"
#include "core/forest/k_best.h"
#include "core/logic/parse.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// A formula without features and modes, and with no unary connective but the ◇□ of a gap.
std::string looseFormula(const Sequent& sequent, FormulaId id) {
    const Formula& formula = sequent.formulas[id];
    if (formula.connective == Connective::Atom)
        return "a" + std::to_string(formula.name);
    const std::string first = looseFormula(sequent, formula.operands[0]);
    if (formula.isUnary()) {
        const bool gap = formula.connective == Connective::Diamond &&
                         sequent.formulas[formula.operands[0]].connective == Connective::Box;
        return gap ? "◇□" + first : first;
    }
    const char* sign = formula.connective == Connective::Over    ? "/"
                       : formula.connective == Connective::Under ? "\\"
                                                                 : "*";
    return "(" + first + sign + looseFormula(sequent, formula.operands[1]) + ")";
}

/// Its atoms are numbered as those of the sequent.
Frame looseFrame(const Sequent& sequent) {
    std::string text;
    withStack(sequent.formulas.size(), [&] {
        for (const FormulaId word : sequent.antecedent)
            text += (text.empty() ? "" : ", ") + looseFormula(sequent, word);
        text += " => " + looseFormula(sequent, sequent.goal);
    });
    return Frame(parseSequent(text + "; postulate right-extraction; postulate left-extraction", Notation::Lambek,
                              Dialect::Modal));
}

} // namespace

Guide::Guide(const Frame& frame, const Budget& budget) {
    Budget brief = budget.withShare(limits::shareOfGuide).withSteps(limits::stepsOfGuide);
    try {
        proofs_ = modalProofs(frame, brief, nullptr).forest;
        if (proofs_.root() == Forest::none)
            proofs_ = modalProofs(looseFrame(frame.sequent()), brief, nullptr).forest;
    } catch (const Stopped&) {
        proofs_ = {};
    } catch (const InputError&) { // the loose sequent is beyond the limits of one
        proofs_ = {};
    }
}

Links Guide::nearestTo(const Links& links, Budget& budget) const {
    constexpr KBest::Weight ofAnother = KBest::Weight{1} << 30; // outweighs the lengths of all links
    const auto weightOf = [&](Link link) {
        return (std::ranges::count(links, link) > 0 ? 0 : ofAnother) + link.high - link.low;
    };
    const std::optional<KBest::Found> found = weighLinks(proofs_, {}, weightOf).next(budget);
    return found ? found->links : Links();
}

} // namespace lambent
