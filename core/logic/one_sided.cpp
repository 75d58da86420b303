#include "core/logic/one_sided.h"

#include "core/logic/print.h"

#include <ranges>

namespace lambent {
namespace {

/// Copies formulas into a new classical sequent, with pars in place of implications.
class ClassicalCopier {
public:
    enum class Way {
        KeepingNegations,
        PushingNegations,
        Mirrored ///< pushing negations, and with the operands of every connective the other way round
    };

    ClassicalCopier(const Sequent& source, Way way) : source_(&source), way_(way) {
        copy_.names = source.names;
        copy_.classical = true;
        copy_.formulas.reserve(source.formulas.size());
    }

    FormulaId copy(FormulaId id, bool negated) {
        if (negated && way_ == Way::KeepingNegations)
            return add({Connective::Negation, {copy(id, false), -1}});
        const Formula& formula = source_->formulas[id];
        if (formula.connective == Connective::Atom)
            return add({.name = formula.name, .negated = negated != formula.negated});
        if (formula.connective == Connective::Negation)
            return copy(formula.operands[0], !negated);
        if (formula.isUnit())
            return add({(formula.connective == Connective::One) != negated ? Connective::One : Connective::Bottom});
        const auto operand = [&](int place) {
            const bool argument = formula.connective == (place == 0 ? Connective::Under : Connective::Over);
            return copy(formula.operands.at(place), negated != argument);
        };
        const int first = negated != (way_ == Way::Mirrored) ? 1 : 0;
        const FormulaId left = operand(first);
        const FormulaId right = operand(1 - first);
        const bool tensor = (formula.connective == Connective::Product) != negated;
        return add({tensor ? Connective::Product : Connective::Par, {left, right}});
    }

    /// Copies the formulas of the left side, negated and from the last, and then those of the right.
    std::vector<FormulaId> copyAcross(const TwoSided& written) {
        std::vector<FormulaId> conclusions;
        conclusions.reserve(written.sequent.antecedent.size() + written.goals.size());
        for (const FormulaId formula : std::views::reverse(written.sequent.antecedent))
            conclusions.push_back(copy(formula, true));
        for (const FormulaId formula : written.goals)
            conclusions.push_back(copy(formula, false));
        return conclusions;
    }

    Sequent concluding(std::vector<FormulaId> conclusions) {
        if (conclusions.empty())
            conclusions.push_back(add({Connective::Bottom}));
        copy_.goal = conclusions.back();
        conclusions.pop_back();
        copy_.antecedent = std::move(conclusions);
        return std::move(copy_);
    }

    TwoSided withSides(std::vector<FormulaId> left, std::vector<FormulaId> right) {
        copy_.antecedent = std::move(left);
        return {std::move(copy_), std::move(right)};
    }

private:
    FormulaId add(const Formula& formula) {
        copy_.formulas.push_back(formula);
        return static_cast<FormulaId>(copy_.formulas.size()) - 1;
    }

    const Sequent* source_;
    Way way_;
    Sequent copy_;
};

TwoSided withoutImplications(const TwoSided& written) {
    ClassicalCopier copier(written.sequent, ClassicalCopier::Way::KeepingNegations);
    std::array sides{written.sequent.antecedent, written.goals};
    for (std::vector<FormulaId>& side : sides)
        for (FormulaId& formula : side)
            formula = copier.copy(formula, false);
    return copier.withSides(std::move(sides[0]), std::move(sides[1]));
}

TwoSided movedAcross(const TwoSided& written, ClassicalCopier::Way way) {
    ClassicalCopier copier(written.sequent, way);
    return copier.withSides({}, copier.copyAcross(written));
}

} // namespace

Sequent oneSided(const TwoSided& written) {
    ClassicalCopier copier(written.sequent, ClassicalCopier::Way::PushingNegations);
    Sequent sequent = copier.concluding(copier.copyAcross(written));
    sequent.moved = static_cast<int>(written.sequent.antecedent.size());
    sequent.notation = written.sequent.notation;
    return sequent;
}

Sequent mirroredClassical(const Sequent& sequent) {
    ClassicalCopier copier(sequent, ClassicalCopier::Way::Mirrored);
    std::vector<FormulaId> conclusions;
    conclusions.reserve(sequent.antecedent.size() + 1);
    for (const FormulaId formula : sequent.antecedent)
        conclusions.push_back(copier.copy(formula, true));
    conclusions.push_back(copier.copy(sequent.goal, false));
    Sequent classical = copier.concluding(std::move(conclusions));
    classical.words = sequent.words;
    return classical;
}

std::vector<TranslationStep> stepsToOneSided(const TwoSided& written) {
    std::vector<TranslationStep> steps{{written, "as written"}};
    const auto take = [&](TwoSided result, std::string_view reason) {
        if (toString(result) != toString(steps.back().result))
            steps.push_back({std::move(result), reason});
    };
    take(withoutImplications(written), "an implication is a par whose argument is negated");
    take(movedAcross(written, ClassicalCopier::Way::KeepingNegations),
         "the left side moves across, negated and in reverse order");
    take(movedAcross(written, ClassicalCopier::Way::PushingNegations),
         "negation goes down to the atoms, and turns the operands round");
    return steps;
}

std::string toString(const TwoSided& sequent) {
    const auto listOf = [&](const std::vector<FormulaId>& side) {
        std::string text;
        for (const FormulaId formula : side)
            text += (text.empty() ? "" : ", ") + toString(sequent.sequent, formula);
        return text;
    };
    const std::string left = listOf(sequent.sequent.antecedent);
    const std::string right = listOf(sequent.goals);
    return left + (left.empty() ? "|-" : " |-") + (right.empty() ? "" : " ") + right;
}

} // namespace lambent
