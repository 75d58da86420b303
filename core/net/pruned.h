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

/// What is known of the proofs that hold some links.
struct Pruned {
    Matrices matrices;
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;    ///< exact pruning only, and only if counting was not stopped
    std::map<Link, Count> through; ///< with a count: the links that those proofs hold, and how many hold each
    std::string stopped;           ///< why there is no count, if exact pruning was stopped

    /// How many of the proofs hold this cell too, where that is known.
    std::optional<Count> proofs(Link cell) const;
    /// The open cells that are the last one of an atom. After exact pruning, every remaining proof holds them.
    Links forced() const;
};

} // namespace lambent
