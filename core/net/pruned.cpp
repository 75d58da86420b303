#include "core/net/pruned.h"

#include "core/support/names.h"

namespace lambent {

std::string_view nameOf(Pruning pruning) {
    switch (pruning) {
    case Pruning::Exact: return "exact";
    case Pruning::Paper: return "paper";
    case Pruning::Off: return "off";
    }
    return {};
}

Pruning pruningNamed(std::string_view name) {
    return choiceNamed(name, std::array{Pruning::Exact, Pruning::Paper, Pruning::Off}, "pruning level");
}

std::optional<Count> Pruned::proofs(Link cell) const {
    if (count) {
        const auto entry = through.find(cell);
        return entry == through.end() ? Count() : entry->second;
    }
    if (!stopped.empty() && isExcluded(matrices.state(cell)))
        return Count();
    return std::nullopt;
}

Links Pruned::forced() const {
    std::map<AtomId, int> options;
    Links open;
    matrices.forEachCell([&](Link cell) {
        if (isExcluded(matrices.state(cell)))
            return;
        ++options[cell.low];
        ++options[cell.high];
        if (matrices.state(cell) == CellState::Open)
            open.push_back(cell);
    });
    std::erase_if(open, [&](Link cell) { return options[cell.low] > 1 && options[cell.high] > 1; });
    std::ranges::sort(open);
    return open;
}

} // namespace lambent
