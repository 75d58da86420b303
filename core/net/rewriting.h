#pragma once

#include "core/logic/verdict.h"
#include "core/net/rewriter.h"

namespace lambent {

/// One use of a rule of rewriteRulesOf(), at a place of the tree as it then is.
struct Move {
    int rule = 0;
    int place = 0;
    bool operator==(const Move&) const = default;
};

/// The steps from the tree of a net to a tree over its antecedent, or else to one that comes nearest to that.
struct Rewriting {
    std::vector<RewriteRule> rules;
    ModalTree start;
    std::vector<Move> moves;
    ModalTree end;
    Verdict verdict = Verdict::Undecided; ///< whether the net is a proof, features aside
    int distance = 0;                     ///< grows with what is wrong with `end`; 0 for a proof
};

/// The links must cover every atom. Throws Stopped.
Rewriting rewriteNet(const Frame& frame, const Links& links, Budget& budget);

/// Makes a move, which must fit.
void play(Move move, const std::vector<RewriteRule>& rules, ModalTree& tree);
/// Every move that fits the tree as it stands: the contractions, and then the postulates.
std::vector<Move> movesOn(const ModalTree& tree, const std::vector<RewriteRule>& rules);

} // namespace lambent
