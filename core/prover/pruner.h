#pragma once

#include "core/forest/forest.h"
#include "core/net/constraints.h"
#include "core/net/pruned.h"
#include "core/prover/explainer.h"
#include "core/prover/prove.h"
#include "core/prover/ranking.h"

#include <functional>
#include <mutex>

namespace lambent {

/// The order in which proofs are numbered. Only in Quickest can a proof be reached without finding those before it.
enum class Order { Quickest, Lightest };

/// Answers questions about one sequent as its links change: which cells can still be linked, and which proofs
/// remain. Several threads may ask at once. The links that are passed in must be validated().
class Pruner {
public:
    /// Receives interim results, which still have undecided cells or no count, while the work goes on.
    using Progress = std::function<void(const Pruned&)>;

    /// The frame must outlive the pruner.
    Pruner(const Frame& frame, Calculus calculus) : frame_(&frame), calculus_(calculus) {}
    /// A pruner that knows only the proofs which meet the constraints. They must be validated(). `plain` must have
    /// none itself, and outlive this one, which starts from its packed proofs.
    Pruner(Pruner& plain, Constraints constraints);

    const Frame& frame() const { return *frame_; }
    Calculus calculus() const { return calculus_; }
    const Constraints& constraints() const { return constraints_; }
    /// For an Explainer of what this pruner rules out, which must then not outlive the pruner.
    Explainer::Objector objector();
    /// All the proofs, packed on first use; null if they cannot be packed, or not within the budget.
    const Forest* forest(const Budget& budget);

    /// Works out the state of each cell, given the links. When the budget runs out, the result says what is left
    /// undecided. Throws InputError if the matrices are too large.
    Pruned prune(const Links& links, Pruning level, Budget& budget, const Progress& progress = {});

    /// Passes on up to `most` of the proofs that hold the links, from number `first` (counted from 0). Throws
    /// Stopped.
    void list(const Links& links, const Count& first, std::uint64_t most, Budget& budget, const ProofSink& sink,
              Order order = Order::Quickest);
    /// The proofs that hold the links, lightest first. The ranking must not outlive the pruner.
    Ranking ranking(const Links& links, const Budget& budget);
    /// Whether some proof holds the links. Throws Stopped.
    bool hasProof(const Links& links, Budget& budget);
    /// How many proofs hold the links, by one pass over the forest or by a brief count. Nothing if neither will do.
    std::optional<Count> quickCount(const Links& links, const Budget& budget);
    /// The number that list() gives to `proof`, or nothing if list() would not give that proof. Throws Stopped.
    std::optional<Count> indexOf(const Links& links, const Links& proof, Budget& budget,
                                 Order order = Order::Quickest);

private:
    /// A forest that is packed on first use, and never changes after that.
    struct OnDemand {
        std::optional<Forest> forest;
        bool hopeless = false;

        bool isWanted() const { return !forest && !hopeless; }
        const Forest* get() const { return forest ? &*forest : nullptr; }
        /// `part` is of `whole`. If only the part runs out, there is no second try.
        void pack(const Budget& whole, Budget part, const std::function<Forest(Budget&)>& make);
    };

    void enumerate(const Links& links, Order order, Budget& budget, const std::function<bool(const Proof&)>& take);
    bool isPacked();
    const Forest* derivations(const Budget& budget);
    bool decideByDerivations(Pruned& pruned, const Links& links, const Budget& budget);
    bool decideBySurvey(Pruned& pruned, const Links& links, const Budget& budget);
    const Forest* countable(const Budget& budget);
    void pruneUnpacked(Pruned& pruned, const Links& links, Budget& budget, const Progress& progress);
    std::optional<Reason> objection(const Links& links, Budget& budget);

    const Frame* frame_;
    Calculus calculus_;
    Constraints constraints_;
    Pruner* plain_ = nullptr;                      // null unless there are constraints
    std::vector<std::unique_ptr<Pruner>> singles_; // one for each of several constraints, to find which is to blame
    std::mutex packing_;                           // guards the members below
    OnDemand proofs_;
    OnDemand derivations_;         // of a sequent of MLL, where one proof may have several
    OnDemand hosted_;              // see packInHost()
    std::optional<bool> tooLarge_; // for a forest, once that is known
};

} // namespace lambent
