#pragma once

#include "core/forest/forest.h"
#include "core/net/clauses.h"

namespace lambent {

/// Resolution that solves each ground goal once, and packs the proofs into a forest.
class TabledResolution {
public:
    /// Finds only the proofs that contain the given links. The clauses and the budget must outlive this object.
    TabledResolution(Clauses& clauses, const Links& given, Budget& budget);

    /// Whether the given links permit linking `goal` to `head`: they link the two, or touch neither.
    bool allows(AtomId goal, AtomId head) const {
        return partners_[goal] == head || (partners_[goal] == 0 && partners_[head] == 0);
    }
    /// The node for all proofs of `goal`, or Forest::none. The recursion is as deep as a proof. Throws Stopped.
    Forest::Node solve(Clauses::Goal goal);
    Forest finish(Forest::Node root) && { return std::move(builder_).finish(root); }

private:
    Clauses* clauses_;
    Budget* budget_;
    std::vector<AtomId> partners_;
    Forest::Builder builder_;
    std::unordered_map<std::uint64_t, Forest::Node> solved_;
};

/// The proofs of a sequent that whyNoClauses() accepts. Throws Stopped.
Forest clausalForest(const Frame& frame, Calculus calculus, Budget& budget);

} // namespace lambent
