#pragma once

#include "core/net/essential.h"
#include "core/support/budget.h"

#include <optional>

/// Sequentialisation of classical nets. The structures here have no unary nodes.
namespace lambent {

/// By node: for a ⊥, the atom or the 1 that its jump leads to; otherwise -1. Empty if there are no jumps.
using Jumps = std::vector<NodeId>;

/// How the rules of the sequent calculus can put a net together, from its axioms down.
struct Assembly {
    std::vector<NodeId> order; ///< every tensor, par and ⊥, in the order in which they are added
    Jumps jumps;               ///< with mix, a ⊥ may have none
};

/// Nothing unless the links are a proof in the classical calculus. They must cover every atom. The time is close to
/// linear, unless mix is needed or a tensor has a ⊥ for a premise; only then may it throw Stopped.
std::optional<Assembly> assemble(const ProofStructure& structure, const Partners& partners, Calculus calculus,
                                 Budget& budget);
/// An assembly with mix, in which a free atom is an axiom by itself. There is one exactly when no switching has a
/// cycle.
std::optional<Assembly> assembleLoosely(const ProofStructure& structure, const Partners& partners);

/// The axioms of a proof and its units 1, less its tensors. Every switching without a cycle has so many parts, once
/// each ⊥ has its jump; so a proof without mix needs the number to be 1.
int partsOfSwitchings(const ProofStructure& structure);

} // namespace lambent
