#include "core/net/matrices.h"

#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

std::string_view nameOf(CellState state) {
    switch (state) {
    case CellState::Made: return "made";
    case CellState::Taken: return "taken";
    case CellState::Crossing: return "crossing";
    case CellState::Cyclic: return "cyclic";
    case CellState::Disconnected: return "disconnected";
    case CellState::Dead: return "dead";
    case CellState::Undecided: return "undecided";
    case CellState::Open: return "open";
    case CellState::Forbidden: return "forbidden";
    }
    return {};
}

Matrices::Matrices(const ProofStructure& structure, const Links& links)
    : blocks_(static_cast<std::size_t>(structure.nameCount())),
      places_(static_cast<std::size_t>(structure.atomCount()) + 1) {
    for (AtomId atom = 1; atom <= structure.atomCount(); ++atom) {
        Block& block = blocks_[structure.nameId(atom)];
        block.name = structure.nameId(atom);
        (structure.isPositive(atom) ? block.columns : block.rows).push_back(atom);
    }
    std::size_t cells = 0;
    for (const Block& block : blocks_) {
        for (std::size_t i = 0; i < block.columns.size(); ++i)
            places_[block.columns[i]] = {block.name, true, i};
        for (const AtomId row : block.rows) {
            places_[row] = {block.name, false, cells};
            cells += block.columns.size();
        }
    }
    if (cells > maxCells)
        throw InputError("The matrices would have " + withCommas(cells) + " cells, and the limit for linking is " +
                         withCommas(maxCells) + ". \"lambent-cli prove\" has no such limit.");
    states_.assign(cells, CellState::Open);
    for (const Link link : links) {
        for (const AtomId end : {link.low, link.high})
            for (const AtomId other : counterparts(end))
                setState(Link::between(end, other), CellState::Taken);
        setState(link, CellState::Made);
    }
}

const std::vector<AtomId>& Matrices::counterparts(AtomId atom) const {
    const Block& block = blocks_[places_[atom].block];
    return places_[atom].positive ? block.rows : block.columns;
}

} // namespace lambent
