#pragma once

#include "core/net/matrices.h"

#include <optional>

namespace lambent {

/// A free atom and every partner that it can still have in a proof, nearest first.
struct Choice {
    AtomId atom = 0;
    std::vector<AtomId> partners;
    bool byConnectedness = false; ///< the connectedness filter was needed to rule out other partners
    bool byMatching = false;      ///< the matching filter ruled out some candidates
};

/// Which linkings of one proof structure are proofs. It holds some links, which are made and undone in stack order,
/// so that it can keep tables of them. The plain search and pruning know a logic only through this class.
///
/// Only judge() has to be exact. The other tests may let through what leads to no proof, which costs time; but they
/// must never rule out a link of a proof that extends the current links.
class Criterion {
public:
    /// Why links that cover every atom are no proof.
    enum class Fault : std::uint8_t { NoNet, Bracketing, Labels, Constraint, Features, Stuck };

    Criterion() = default;
    Criterion(const Criterion&) = delete;
    Criterion& operator=(const Criterion&) = delete;
    virtual ~Criterion() = default;

    virtual const ProofStructure& structure() const = 0;
    /// The current links, oldest first.
    virtual const Links& links() const = 0;
    bool complete() const { return 2 * std::ssize(links()) == structure().atomCount(); }

    /// Both atoms must be free and match.
    virtual void link(Link link) = 0;
    /// Undoes the latest links until `count` are left.
    virtual void undoTo(std::size_t count) = 0;

    /// The atom to link next, ideally the one with the fewest possible partners. Some atom must be free. Throws
    /// Stopped.
    virtual Choice choose(Budget& budget) = 0;
    /// The fault of the current links, which must cover every atom; nothing if they are a proof. May throw
    /// Stopped.
    virtual std::optional<Fault> judge(const Budget& budget) = 0;

    /// False if the atoms cannot all be linked, whatever is tried.
    virtual bool balances() { return true; }
    /// False if this link between free atoms is plainly in no proof.
    virtual bool offers(Link /*link*/) { return true; }
    /// False if the link that was made last is plainly in no proof.
    virtual bool admitsLast() { return true; }
    /// Marks each open cell that can be ruled out without a search with the state that says why. If the budget runs
    /// out, the cells that were not yet judged become undecided.
    virtual void filter(Matrices& /*matrices*/, Budget& /*budget*/) {}
    /// From now on any one proof will do, so choose() may leave out a partner that is interchangeable with another.
    virtual void settleForOne() {}
};

} // namespace lambent
