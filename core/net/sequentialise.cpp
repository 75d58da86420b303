#include "core/net/sequentialise.h"

#include "core/net/classical_derivation.h"
#include "core/net/modal_derivation.h"
#include "core/support/assertion.h"
#include "core/support/limits.h"
#include "core/support/stack.h"

#include <algorithm>
#include <queue>
#include <stdexcept>
#include <utility>

namespace lambent {
namespace {

/// Follows the essential net back from the goal. A product on the left is closed at the first positive node whose
/// subproof holds both its parts. No later place would do better in any calculus: parts that are not neighbours
/// (or sisters) there never become so.
class Sequentialiser {
public:
    Sequentialiser(const Frame& frame, const Links& links)
        : frame_(&frame), partners_(partnersOf(links, frame.atomCount())),
          introducedBy_(static_cast<std::size_t>(frame.nodeCount()), -1) {}

    Sequentialised run() {
        out_.nodes.reserve(introducedBy_.size());
        out_.derivation.inferences.reserve(introducedBy_.size());
        out_.derivation.antecedent.reserve(frame_->sequent().antecedent.size());
        withStack(partners_.size(), [&] { prove(frame_->goal()); });
        for (const NodeId word : frame_->sequent().antecedent)
            out_.derivation.antecedent.push_back(introducedBy_[word]);
        return std::move(out_);
    }

private:
    int next() const { return static_cast<int>(out_.nodes.size()); }

    void emit(NodeId node, Inference inference) {
        introducedBy_[node] = next();
        out_.nodes.push_back(node);
        out_.derivation.inferences.push_back(inference);
    }

    /// Emits the subproof of a positive node, and then closes the negative products that lie wholly within it.
    void prove(NodeId id) {
        const Frame::Node& node = (*frame_)[id];
        const int start = next();
        if (node.isAtom()) {
            const AtomId partner = partners_[node.atoms.first];
            emit(frame_->nodeOf(partner), {.rule = Rule::Axiom, .name = frame_->nameId(partner)});
            descend(frame_->nodeOf(partner));
        } else if (node.isProduct()) {
            for (const NodeId operand : frame_->sequent().formulas[id].operands)
                prove(operand);
            emit(id, {Rule::ProductRight});
        } else {
            prove(node.result);
            const Rule rule = node.connective == Connective::Over ? Rule::OverRight : Rule::UnderRight;
            emit(id, {rule, {introducedBy_[node.argument], -1}});
        }
        while (!ready_.empty() && ready_.top().first >= start) {
            const NodeId product = ready_.top().second;
            ready_.pop();
            const auto [left, right] = (*frame_)[product].premises;
            emit(product, {Rule::ProductLeft, {introducedBy_[left], introducedBy_[right]}});
            descend(product);
        }
    }

    /// Applies left rules from a negative node that was just introduced, down to an input or a product.
    void descend(NodeId id) {
        for (NodeId below = (*frame_)[id].parent; below >= 0; id = std::exchange(below, (*frame_)[below].parent)) {
            const Frame::Node& node = (*frame_)[below];
            if (node.positive)
                return;
            if (node.isProduct()) {
                const int earlier = std::min(introducedBy_[node.premises[0]], introducedBy_[node.premises[1]]);
                if (earlier >= 0)
                    ready_.emplace(earlier, below);
                return;
            }
            prove(node.argument);
            const Rule rule = node.connective == Connective::Over ? Rule::OverLeft : Rule::UnderLeft;
            emit(below, {rule, {introducedBy_[id], -1}});
        }
    }

    const Frame* frame_;
    std::vector<AtomId> partners_;
    std::vector<int> introducedBy_;
    // Negative products whose two parts are both introduced, keyed by the earlier part's inference.
    std::priority_queue<std::pair<int, NodeId>> ready_;
    Sequentialised out_;
};

constexpr std::string_view rejectedProof =
    "The checker rejected an engine's proof. This is a fault in Lambent: please report it.";

Checked checkByRewriting(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget) {
    try {
        Budget brief = budget.withSteps(limits::stepsToRewriteNet);
        const Rewriting rewriting = rewriteNet(frame, links, brief);
        if (rewriting.verdict != Verdict::Derivable)
            return Objection{rewriting.verdict == Verdict::Undecided ? Objection::Kind::Undecided
                                                                     : Objection::Kind::Structure};
        Checked checked = check(frame.sequent(), calculus, derivationOf(frame, links, rewriting));
        if (const auto* objection = std::get_if<Objection>(&checked);
            objection && objection->kind == Objection::Kind::Structure) // it must not pass for a stuck net
            throw std::logic_error(std::string(rejectedProof));
        return checked;
    } catch (const Stopped&) {
        return Objection{Objection::Kind::Undecided};
    }
}

Checked checkByAssembling(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget) {
    try {
        const Partners partners = partnersOf(links, frame.atomCount());
        Budget bounded = hasMix(calculus) ? budget : budget.withSteps(limits::stepsToPlaceJumps);
        const std::optional<Assembly> assembly = assemble(frame, partners, calculus, bounded);
        return assembly ? check(frame.sequent(), calculus, derivationOf(frame, partners, *assembly)) : Objection{};
    } catch (const Stopped&) {
        return Objection{Objection::Kind::Undecided};
    }
}

} // namespace

Sequentialised sequentialise(const Frame& frame, const Links& links) {
    LAMBENT_ASSERT(2 * std::ssize(links) == frame.atomCount());
    return Sequentialiser(frame, links).run();
}

Checked certify(const Frame& frame, Calculus calculus, const Links& links) {
    return certify(frame, calculus, links, Budget());
}

Checked certify(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget) {
    if (2 * std::ssize(links) != frame.atomCount())
        return Objection{};
    Checked checked = isClassical(calculus) ? checkByAssembling(frame, calculus, links, budget)
                      : hasPostulates(calculus)
                          ? checkByRewriting(frame, calculus, links, budget)
                          : check(frame.sequent(), calculus, sequentialise(frame, links).derivation);
    if (const auto* proof = std::get_if<Proof>(&checked)) {
        const auto partners = partnersOf(links, frame.atomCount());
        if (!std::ranges::all_of(proof->links(), [&](Link link) { return partners[link.low] == link.high; }))
            return Objection{};
    }
    return checked;
}

Checked certifyOrStop(const Frame& frame, Calculus calculus, const Links& links, const Budget& budget) {
    Checked checked = certify(frame, calculus, links, budget);
    if (const auto* objection = std::get_if<Objection>(&checked);
        objection && objection->kind == Objection::Kind::Undecided) {
        Budget(budget).check(); // gives its own reason, if it has run out
        throw Stopped(isClassical(calculus) ? "there are too many ways to place the jumps"
                                            : std::string(endlessRewriting));
    }
    return checked;
}

Proof vouchFor(const Frame& frame, Calculus calculus, const Links& links) {
    Checked checked = certifyOrStop(frame, calculus, links);
    if (auto* proof = std::get_if<Proof>(&checked))
        return std::move(*proof);
    throw std::logic_error(std::string(rejectedProof));
}

} // namespace lambent
