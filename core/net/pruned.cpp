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

namespace {

/// Visits the cells that are not excluded. Once the proofs are counted, the others need not be looked at.
template <class Visit>
void forEachPossibleCell(const Pruned& pruned, const Visit& visit) {
    if (pruned.count) {
        for (const auto& [link, proofs] : pruned.through)
            visit(link);
        return;
    }
    pruned.matrices.forEachCell([&](Link cell) {
        if (!isExcluded(pruned.matrices.state(cell)))
            visit(cell);
    });
}

} // namespace

Links Pruned::forced() const {
    const std::vector<AtomId> open = contested();
    Links links;
    forEachPossibleCell(*this, [&](Link cell) {
        if (matrices.state(cell) == CellState::Open &&
            (!std::ranges::binary_search(open, cell.low) || !std::ranges::binary_search(open, cell.high)))
            links.push_back(cell);
    });
    std::ranges::sort(links);
    return links;
}

std::vector<AtomId> Pruned::contested(bool onlyKnown) const {
    std::vector<int> partners;
    std::vector<AtomId> atoms;
    forEachPossibleCell(*this, [&](Link cell) {
        if (onlyKnown && matrices.state(cell) == CellState::Undecided)
            return;
        partners.resize(std::max(partners.size(), static_cast<std::size_t>(cell.high) + 1));
        for (const AtomId atom : {cell.low, cell.high})
            if (++partners[atom] == 2)
                atoms.push_back(atom);
    });
    std::ranges::sort(atoms);
    return atoms;
}

} // namespace lambent
