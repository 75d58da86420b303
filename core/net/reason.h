#pragma once

#include "core/net/balance.h"
#include "core/net/connectedness.h"
#include "core/net/danos_regnier.h"
#include "core/net/lamarche.h"
#include "core/net/matrices.h"
#include "core/proof/checker.h"

#include <optional>
#include <string>

namespace lambent {

/// Why some links are in no proof: a sentence, and the part of the net to blame.
struct Reason {
    enum class Kind {
        Taken,
        Crossing,
        Cycle,
        Escape,
        CutOff,
        EmptyAntecedent,
        NoPartner,
        Unbalanced,
        Bracketing,
        Label,      ///< an equation between prosodic labels has no solution
        Exhausted,  ///< nothing local is wrong, but every way to go on fails
        Constraint, ///< the user has forbidden a link or a phrase, or demanded a phrase
        Clash,      ///< two features do not unify
        Stuck       ///< the postulates cannot rewrite the net's tree to one over the antecedent
    };

    Kind kind = Kind::Exhausted;
    std::string text;
    std::vector<NodeId> nodes; ///< the formulas at fault
    std::vector<Arrow> path;   ///< arrows of the essential net, other than axiom links
    Links links;               ///< the links involved: made, asked about, or forced as a result
    std::optional<Span> stretch;
    ModalTree tree;                     ///< for Stuck: the tree at which the rewriting ends
    std::optional<Switching> switching; ///< in a classical calculus: one that shows the fault
};

/// Given links that no proof under the user's constraints holds, says why, if the constraints are to blame.
using Objector = std::function<std::optional<Reason>(const Links&, Budget&)>;

std::string_view nameOf(Reason::Kind kind);

/// Each function below builds the Reason for one kind of fault.
namespace reasons {

Reason taken(const Frame& frame, const Partners& partners, Link cell);
Reason forbidden(const Frame& frame, Link link);
Reason crossing(Calculus calculus, Link link, Link crossed);
/// The same, naming the frame's words.
Reason crossing(const Frame& frame, Calculus calculus, Link link, Link crossed);
Reason badPath(const Frame& frame, const BadPath& bad);
Reason cutOff(const Frame& frame, const Partners& partners, CutOff cut);
Reason emptyAntecedent(const Frame& frame, const Partners& partners, Calculus calculus, NodeId formula);
Reason unbalanced(const Frame& frame, const std::vector<Imbalance>& imbalances);
/// The atoms under `link` (all the atoms, if no link is given) cannot be paired up without a crossing.
Reason unpairable(const Frame& frame, Calculus calculus, std::optional<Link> link);
/// `atom` has no possible partner left. `former` lists the partners that it had before the forced links were made.
Reason noPartner(const PartialNet& net, AtomId atom, const std::vector<AtomId>& former, bool byConnectedness);
/// `links` cover every atom, and the checker has found them to need associativity.
Reason bracketing(const Frame& frame, const Links& links, const Objection& objection,
                  Calculus calculus = Calculus::NL);
Reason exhausted(const Frame& frame, AtomId atom, const std::vector<AtomId>& partners);
/// Says first that the links `forced` had to be made before the fault appeared.
Reason afterForced(const Frame& frame, Reason reason, const Links& forced);

/// A general reason, from the state of an excluded cell alone, for when there is no time to locate the fault.
Reason inBrief(Link cell, CellState state);

} // namespace reasons
} // namespace lambent
