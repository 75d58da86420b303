#pragma once

#include "core/net/essential.h"

#include <optional>

/// What counting alone says of a row of atoms.
namespace lambent {

/// The atoms of one name, where the positive and the negative ones differ in number.
struct Imbalance {
    NameId name = -1;
    std::vector<AtomId> positive;
    std::vector<AtomId> negative;
};

/// The names that have more atoms of one polarity than of the other within `span`.
std::vector<Imbalance> imbalances(const Frame& frame, Span span);

/// A sum over the atoms of a formula. Each counts as a large odd number, a hash of its name, signed by its
/// polarity. The charges of a derivable sequent add up to 0, and those of one whose atoms do not pair up almost
/// never do.
std::uint64_t chargeOf(const Frame& frame, NodeId formula, bool featuresAside = false);

/// The atoms of `span` that are left when neighbours that match are cancelled again and again. The stretch can be
/// linked without crossings exactly when none is left.
std::vector<AtomId> uncancelled(const Frame& frame, Span span);

/// Entry i identifies what remains of the atoms 1..i after cancelling, so the atoms i+1..j cancel completely
/// exactly when entries i and j are equal. (An entry stands for the prefix's value in the free group.)
std::vector<int> cancelledPrefixes(const Frame& frame);

/// A positive formula around `link` whose atoms are all linked among themselves: it would be proved from an empty
/// antecedent.
std::optional<NodeId> emptyAntecedentAround(const Frame& frame, const Partners& partners, Link link);

} // namespace lambent
