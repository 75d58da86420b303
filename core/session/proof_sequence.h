#pragma once

#include "core/session/session.h"

namespace lambent {

/// The proofs of a net that hold some links, numbered from 0 in one order. The window and the command line both
/// number proofs through this, so that proof 7 is the same proof in each. Its functions throw Stopped.
struct ProofSequence {
    std::shared_ptr<NetProblem> net;
    Links held;
    Order order = Order::Quickest;

    /// How many there are, if the proofs are packed so that this is quick.
    std::optional<Count> count(const Budget& budget) const { return net->pruner.quickCount(held, budget); }
    /// Passes on up to `most` of them.
    void list(const Count& first, std::uint64_t most, Budget& budget, const ProofSink& sink) const {
        net->pruner.list(held, first, most, budget, sink, order);
    }
    std::optional<Links> at(const Count& index, Budget& budget) const;
    /// Nothing if the links are none of them. Where the proofs are not packed, one far down the list counts as
    /// none.
    std::optional<Count> indexOf(const Links& links, const Budget& budget) const;
    /// The proof after these links, or with a `step` below 0 the one before. It goes round at the ends, and from
    /// links that are none of the proofs it goes to the first.
    std::optional<Links> neighbour(const Links& links, int step, Budget& budget) const;
};

} // namespace lambent
