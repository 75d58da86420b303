#pragma once

#include <string>
#include <vector>

namespace lambent {

/// What the user has chosen in a NetWalk.
struct WalkChoices {
    /// L or R for each par from left to right, and then for each tensor if the trip is to have other switches than
    /// L. If it is empty, the switches show a fault wherever there is one.
    std::string switches;
    /// The nodes of the first steps of a contraction or a sequentialisation. The walk chooses the later ones.
    std::vector<int> picks;

    bool operator==(const WalkChoices&) const = default;
};

} // namespace lambent
