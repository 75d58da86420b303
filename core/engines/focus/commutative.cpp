// Focused sequent search in LP. Order does not matter, so a context is a set of inputs (words and hypotheses), one
// bit for each. A compound goal is taken apart by its right rule. For an atomic goal the search picks an input
// whose head matches, links the two, and divides the rest of the context among that input's arguments. Each proof
// net is found in one way, and results are memoised by formula and context, so the proofs share one forest.
//
// Both sides of a derivable sequent have the same count of each atom. The counts are hashed into one number, the
// weight, and a context is only split where weights agree; a false agreement costs time, never a wrong answer.

#include "core/engines/focus/packer.h"

#include <bit>
#include <random>
#include <unordered_map>

namespace lambent::focus {
namespace {

using Node = Forest::Node;
using Inputs = std::uint64_t;

class CommutativeSearch {
public:
    explicit CommutativeSearch(Packer& packer)
        : packer_(&packer), frame_(&packer.frame()), memo_(static_cast<std::size_t>(frame_->nodeCount())) {
        std::mt19937_64 random; // the same on every run
        std::vector<std::uint64_t> ofName(frame_->sequent().names.size());
        for (std::uint64_t& weight : ofName)
            weight = random();
        for (NodeId id = 0; id < frame_->nodeCount(); ++id) {
            const Frame::Node& node = (*frame_)[id];
            weights_.push_back(node.isAtom()      ? ofName[frame_->nameId(node.atoms.first)]
                               : node.isProduct() ? weights_[node.premises[0]] + weights_[node.premises[1]]
                                                  : weights_[node.result] - weights_[node.argument]);
        }
        contextOf_.resize(weights_.size());
        for (const NodeId binder : frame_->binders())
            contextOf_[binder] = number((*frame_)[binder].argument);
    }

    Node run() {
        Inputs words = 0;
        std::uint64_t weight = 0;
        for (const NodeId word : frame_->sequent().antecedent) {
            words |= number(word);
            weight += weights_[word];
        }
        return weight == weights_[frame_->goal()] ? prove(frame_->goal(), words) : Forest::none;
    }

private:
    struct Input {
        NodeId formula;
        AtomId head;
    };

    /// Assigns a new bit to an input, or one to each factor if it is a product. Returns the set of those bits.
    Inputs number(NodeId input) {
        if ((*frame_)[input].isProduct()) {
            const Inputs left = number((*frame_)[input].premises[0]);
            return left | number((*frame_)[input].premises[1]);
        }
        inputs_.push_back({input, (*frame_)[frame_->head(input)].atoms.first});
        return Inputs{1} << (inputs_.size() - 1);
    }

    template <class Solve>
    Node memoised(NodeId node, Inputs context, const Solve& solve) {
        packer_->spend(20);
        const auto [entry, fresh] = memo_[node].try_emplace(context, Forest::none);
        Node& result = entry->second;
        if (fresh) {
            packer_->remember(48);
            result = solve();
        }
        return result;
    }

    /// The ways to prove `goal` from a subset of the context, and call `rest` on the remaining inputs. Subsets come
    /// in Gray code order, so that each costs one addition.
    template <class Rest>
    Node splits(NodeId goal, Inputs context, const Rest& rest) {
        std::vector<int> members;
        for (Inputs left = context; left != 0; left &= left - 1)
            members.push_back(std::countr_zero(left));
        Node node = Forest::none;
        Inputs subset = 0;
        std::uint64_t weight = 0;
        for (std::uint64_t turn = 1;; ++turn) {
            packer_->spend(2);
            if (weight == weights_[goal])
                packer_->add(node, prove(goal, subset), [&] { return rest(context ^ subset); });
            const auto flipped = static_cast<std::size_t>(std::countr_zero(turn));
            if (flipped >= members.size() || packer_->enough(node))
                return node;
            const Inputs bit = Inputs{1} << members[flipped];
            const std::uint64_t change = weights_[inputs_[members[flipped]].formula];
            subset ^= bit;
            weight += (subset & bit) != 0 ? change : -change;
        }
    }

    Node prove(NodeId goal, Inputs context) {
        const Frame::Node& node = (*frame_)[goal];
        if (node.isImplication())
            return prove(node.result, context | contextOf_[goal]);
        return memoised(goal, context, [&] {
            if (node.isAtom())
                return chooseHead(node.atoms.first, context);
            return splits(node.premises[1], context, [&](Inputs rest) { return prove(node.premises[0], rest); });
        });
    }

    /// Proves an atomic goal, by focusing in turn on each input whose head can be linked to it.
    Node chooseHead(AtomId goal, Inputs context) {
        Node node = Forest::none;
        for (Inputs left = context; left != 0 && !packer_->enough(node); left &= left - 1) {
            const Input input = inputs_[std::countr_zero(left)];
            if (packer_->canLink(goal, input.head)) {
                const Node arguments = fill(input.formula, context ^ (left & -left));
                packer_->add(node, arguments, [] { return Forest::unit; }, Link::between(goal, input.head));
            }
        }
        return node;
    }

    /// Proves all the arguments of a negative formula, from parts that make up the context.
    Node fill(NodeId formula, Inputs context) {
        const Frame::Node& node = (*frame_)[formula];
        if (node.isAtom())
            return context == 0 ? Forest::unit : Forest::none;
        if ((*frame_)[node.result].isAtom())
            return prove(node.argument, context);
        return memoised(formula, context, [&] {
            return splits(node.argument, context, [&](Inputs rest) { return fill(node.result, rest); });
        });
    }

    Packer* packer_;
    const Frame* frame_;
    std::vector<std::unordered_map<Inputs, Node>> memo_; // by node
    std::vector<std::uint64_t> weights_;                 // by node
    std::vector<Inputs> contextOf_;                      // by binder: the bits of its hypothesis
    std::vector<Input> inputs_;                          // by bit
};

} // namespace

Forest::Node searchCommutative(Packer& packer) {
    return CommutativeSearch(packer).run();
}

} // namespace lambent::focus
