#pragma once

#include "core/logic/verdict.h"
#include "core/net/matrices.h"

#include <map>
#include <optional>
#include <string>

namespace lambent {

enum class Pruning {
    Exact, ///< a cell is open only if a proof holds it
    Paper, ///< Moot's two filters, and planarity
    Off    ///< every pair of free atoms that match is open
};

std::string_view nameOf(Pruning pruning);
Pruning pruningNamed(std::string_view name);

/// The result of pruning: the state of each cell, and what is known of the proofs that contain the links made.
struct Pruned {
    Matrices matrices;
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;    ///< exact pruning only, and only if counting was not stopped
    std::map<Link, Count> through; ///< set with `count`: for each link, the number of proofs that contain it
    std::string stopped;           ///< why there is no count, if exact pruning was stopped

    /// How many of the proofs also contain `cell`; nothing if that is unknown.
    std::optional<Count> proofs(Link cell) const;
    /// The open cells that are the only possibility left for one of their atoms. After exact pruning, every
    /// remaining proof contains them.
    Links forced() const;
    /// The atoms that have several possible partners, in ascending order. With `onlyKnown`, an undecided cell is no
    /// possibility.
    std::vector<AtomId> contested(bool onlyKnown = false) const;
};

} // namespace lambent
