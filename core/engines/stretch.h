#pragma once

#include <cstddef>
#include <vector>

namespace lambent {

/// The words that an antecedent formula stands for, by the positions on either side of them. A frame that holds all
/// the entries of a sentence has one Stretch for each entry, in the order of `from`.
struct Stretch {
    int from = 0;
    int to = 0;
};

using Stretches = std::vector<Stretch>;

/// The stretches of a plain sequent, in which formula i lies between the positions i and i + 1.
inline Stretches inARow(std::size_t formulas) {
    Stretches row;
    for (int at = 0; row.size() < formulas; ++at)
        row.push_back({at, at + 1});
    return row;
}

} // namespace lambent
