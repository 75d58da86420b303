#pragma once

#include "core/net/essential.h"

#include <optional>

namespace lambent {

/// A correction graph that is no tree (Moot, definitions 2 and 3). Its edges join a premise to its conclusion, or
/// the two atoms of a link.
struct Switching {
    std::vector<NodeId> dropped; ///< for each par link, the premise that is not chosen
    std::vector<NodeId> cycle;   ///< ends where it began; empty if the graph is only disconnected
    std::vector<NodeId> cutOff;  ///< the nodes not connected to the goal; empty while atoms are still free
    std::vector<int> parts;      ///< from switchingOf() only: by node, the number of its part, from 0
};

/// What the correction graph without the `dropped` premises is like. `jumps` gives, by node, further edges.
Switching switchingOf(const ProofStructure& structure, const Partners& partners, std::vector<NodeId> dropped,
                      const std::vector<NodeId>& jumps = {});

/// The criterion of Danos and Regnier, decided by contraction, for links that cover every atom.
bool isCorrectByContraction(const ProofStructure& structure, const Partners& partners);

/// A switching that shows the links to be no proof of LP. While atoms are free only a cycle counts, and only one
/// that the essential net reveals.
std::optional<Switching> findFailingSwitching(const Frame& frame, const Partners& partners);

/// A sentence that says what is wrong with the switching's correction graph.
std::string describe(const Frame& frame, const Switching& switching);

} // namespace lambent
