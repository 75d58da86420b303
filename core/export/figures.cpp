#include "core/export/figures.h"

#include "core/support/names.h"

namespace lambent {

std::optional<std::string> whyNoFigure(FigureKind kind, Calculus calculus) {
    const std::string name(rowOf(kind).name);
    if (rowOf(kind).ofNet == nullptr)
        return "A net has no " + name + ", but has a derivation: see the figures natural and sequent.";
    if (has(kind, FigureTrait::Modal) && !hasPostulates(calculus))
        return "The figure " + name + " is for the calculus modal.";
    if (has(kind, FigureTrait::OneGoal) && isClassical(calculus))
        return "The figure " + name +
               " needs inputs and one goal, which a classical sequent does not have. See the figures net and "
               "sequent.";
    if (has(kind, FigureTrait::Plain) && !hasPlainNets(calculus))
        return "The figure " + name + " is for L, L*, LP and the classical calculi.";
    return std::nullopt;
}

std::string_view nameOf(FigureKind kind) {
    return rowOf(kind).name;
}

FigureKind figureKindNamed(std::string_view name) {
    return choiceNamed(name, allFigureKinds, "figure");
}

std::string figuresWith(unsigned traits) {
    std::vector<std::string> names;
    for (const FigureRow& row : figureRows)
        if (has(row.kind, traits))
            names.emplace_back(row.name);
    return listed(names, names.size());
}

} // namespace lambent
