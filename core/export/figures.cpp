#include "core/export/figures.h"

#include "core/support/names.h"

namespace lambent {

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
