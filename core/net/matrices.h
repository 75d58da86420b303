#pragma once

#include "core/net/proof_structure.h"
#include "core/support/budget.h"
#include "core/support/count.h"

#include <algorithm>
#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

namespace lambent {

/// The state of a cell, that is, of a possible link. Where several states apply, the cell has the first listed,
/// except that Forbidden, which is the user's doing, ranks just after Taken.
enum class CellState : std::uint8_t {
    Made,
    Taken,
    Crossing,
    Cyclic,
    Disconnected,
    Dead,
    Undecided,
    Open,
    Forbidden
};

std::string_view nameOf(CellState state);

constexpr bool isExcluded(CellState state) {
    return state != CellState::Made && state != CellState::Undecided && state != CellState::Open;
}

/// The axiom-linking matrices (Moot, figure 2): a cell for each pair of atoms that match.
class Matrices {
public:
    static constexpr std::size_t maxCells = 4'000'000;

    struct Block {
        NameId name = -1;
        std::vector<AtomId> rows;    ///< negative atoms
        std::vector<AtomId> columns; ///< positive atoms
    };

    /// Each cell starts as Made (it is in `links`), Taken (one of its atoms has another link) or Open. Throws
    /// InputError if there would be more than maxCells.
    Matrices(const ProofStructure& structure, const Links& links);

    /// One matrix for each atom name, in the order of the sequent's names.
    const std::vector<Block>& blocks() const { return blocks_; }
    CellState state(Link cell) const { return states_[indexOf(cell)]; }
    void setState(Link cell, CellState state) { states_[indexOf(cell)] = state; }
    void replace(CellState from, CellState to) { std::ranges::replace(states_, from, to); }
    /// The atoms that match `atom`, in ascending order.
    const std::vector<AtomId>& counterparts(AtomId atom) const;

    template <class Visit>
    void forEachCell(const Visit& visit) const {
        for (const Block& block : blocks_)
            for (const AtomId row : block.rows)
                for (const AtomId column : block.columns)
                    visit(Link::between(row, column));
    }

private:
    struct Place {
        NameId block = -1;
        bool positive = false;
        std::size_t offset = 0; // a cell's index is the sum of its atoms' offsets
    };
    std::size_t indexOf(Link cell) const { return places_[cell.low].offset + places_[cell.high].offset; }

    std::vector<Block> blocks_;
    std::vector<Place> places_;
    std::vector<CellState> states_;
};

} // namespace lambent
