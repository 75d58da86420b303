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
    const std::vector<AtomId> open = contested();
    Links links;
    matrices.forEachCell([&](Link cell) {
        if (matrices.state(cell) == CellState::Open &&
            (!std::ranges::binary_search(open, cell.low) || !std::ranges::binary_search(open, cell.high)))
            links.push_back(cell);
    });
    std::ranges::sort(links);
    return links;
}

std::vector<AtomId> Pruned::contested() const {
    std::map<AtomId, int> options;
    matrices.forEachCell([&](Link cell) {
        if (isExcluded(matrices.state(cell)))
            return;
        ++options[cell.low];
        ++options[cell.high];
    });
    std::vector<AtomId> atoms;
    for (const auto& [atom, partners] : options)
        if (partners > 1)
            atoms.push_back(atom);
    return atoms;
}

} // namespace lambent
