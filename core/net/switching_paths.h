#pragma once

#include "core/net/assembly.h"
#include "core/net/danos_regnier.h"
#include "core/support/bits.h"

/// What some switching of a partly linked structure does, found without going through the switchings.
namespace lambent {

/// Which free atoms are connected in some switching, so that a link between them would close a cycle.
class SwitchingPaths {
public:
    /// `assembly` is that of assembleLoosely(). The structure must outlive this object.
    SwitchingPaths(const ProofStructure& structure, const Partners& partners, Assembly assembly);
    static std::size_t bytesFor(const ProofStructure& structure);

    bool connects(Link cell) const { return bits::has(paths_[portOf(cell.low)], portOf(cell.high)); }
    /// The dropped premises of a switching that connects the two atoms. Requires connects().
    std::vector<NodeId> droppedToConnect(Link cell) const;

private:
    int portOf(AtomId free) const { return structure_->nodeCount() + free; }

    const ProofStructure* structure_;
    std::vector<NodeId> order_;
    bits::Matrix paths_;
};

/// A switching that has a cycle, if there is one.
std::optional<Switching> findCyclicSwitching(const ProofStructure& structure, const Links& links);

/// For links that close no cycle: a switching that leaves a part without free atoms apart from the rest, so that no
/// further link can connect it. That part is its `cutOff`. Nothing for a structure with a ⊥, whose jump might.
std::optional<Switching> findClosedPart(const ProofStructure& structure, const Partners& partners);

/// The first of those two faults that the calculus does not allow.
std::optional<Switching> findClassicalFault(const ProofStructure& structure, const Links& links, Calculus calculus);

} // namespace lambent
