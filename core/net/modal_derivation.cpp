// The tree of a net is the antecedent that its tensor rules build, with a Par wherever a par rule is still due. So
// each move becomes an inference in the subproof of the nearest positive par link above its place: a structural
// rule, or the left rule of ◇ or •. Those inferences come after the tensor rules of that subproof and just before
// its right rule. A move's place is carried over as a path, since a Par is one leaf or one subtree in the
// antecedent.

#include "core/net/modal_derivation.h"

#include "core/support/stack.h"

namespace lambent {
namespace {

class ModalSequentialiser {
public:
    ModalSequentialiser(const Frame& frame, const Links& links, const Rewriting& rewriting)
        : frame_(&frame), rules_(&rewriting.rules), partners_(partnersOf(links, frame.atomCount())),
          introducedBy_(static_cast<std::size_t>(frame.nodeCount()), -1), due_(introducedBy_.size() + 1) {
        ModalTree tree = rewriting.start;
        for (const Move move : rewriting.moves) {
            file(move, tree);
            play(move, rewriting.rules, tree);
        }
    }

    Derivation run() {
        withStack(introducedBy_.size(), [&] {
            ModalTree tree = prove(frame_->goal());
            restructure(due_.back(), tree);
        });
        for (const NodeId word : frame_->sequent().antecedent)
            out_.antecedent.push_back(introducedBy_[word]);
        return std::move(out_);
    }

private:
    struct Due {
        int rule;
        std::vector<int> path; // the children to take, from the top of the subproof's antecedent
    };

    void file(Move move, const ModalTree& tree) {
        if (const NodeId par = (*rules_)[move.rule].par; par >= 0 && (*frame_)[par].positive)
            return;
        std::vector<Due>* scope = &due_.back();
        std::vector<int> path;
        for (int place = 0; place != move.place;) {
            path.push_back(tree[place].children() == 2 && tree.childOf(place, 1) <= move.place ? 1 : 0);
            if (tree[place].kind == ModalTree::Kind::Par) {
                scope = &due_[tree[place].value];
                place += 1;
                path.clear();
            } else {
                place = tree.childOf(place, path.back());
            }
        }
        scope->push_back({move.rule, std::move(path)});
    }

    void emit(NodeId node, Rule rule, std::array<NodeId, 2> consumed = {-1, -1}) {
        introducedBy_[node] = static_cast<int>(out_.inferences.size());
        for (NodeId& each : consumed)
            each = each < 0 ? -1 : introducedBy_[each];
        out_.inferences.push_back({rule, consumed, frame_->sequent().formulas[node].name, frame_->modeOf(node)});
    }

    /// Emits the subproof of a positive node, and returns its antecedent.
    ModalTree prove(NodeId id) {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom()) {
            const NodeId partner = frame_->nodeOf(partners_[node.atoms.first]);
            emit(partner, Rule::Axiom);
            return descend(partner);
        }
        const TreeRecipe recipe = recipeOf(*frame_, id);
        ModalTree tree = prove(recipe.sources[0]);
        if (recipe.top.kind == ModalTree::Kind::Binary) {
            tree = ModalTree::binary(recipe.top.value, tree, prove(recipe.sources[1]));
            emit(id, Rule::ProductRight);
            return tree;
        }
        if (recipe.top.kind == ModalTree::Kind::Unary) {
            emit(id, Rule::DiamondRight);
            return ModalTree::unary(recipe.top.value, tree);
        }
        restructure(due_[id], tree);
        const bool under = node.connective == Connective::Under;
        emit(id, node.box ? Rule::BoxRight : under ? Rule::UnderRight : Rule::OverRight, {node.argument, -1});
        return tree.subtree(tree.childOf(0, under ? 1 : 0));
    }

    /// Applies left rules from a negative node that was just introduced, down to an input or a par link. Returns
    /// what the node's leaf has become.
    ModalTree descend(NodeId id) {
        const ModalTree::Node top = recipeOf(*frame_, id).top;
        const NodeId whole = (*frame_)[id].parent;
        if (top.kind == ModalTree::Kind::Leaf || top.kind == ModalTree::Kind::Par)
            return ModalTree::leaf(id);
        if (top.kind == ModalTree::Kind::Unary) {
            emit(whole, Rule::BoxLeft, {id, -1});
            return ModalTree::unary(top.value, descend(whole));
        }
        const bool over = (*frame_)[whole].connective == Connective::Over;
        const ModalTree argument = prove((*frame_)[whole].argument);
        emit(whole, over ? Rule::OverLeft : Rule::UnderLeft, {id, -1});
        const ModalTree functor = descend(whole);
        return over ? ModalTree::binary(top.value, functor, argument)
                    : ModalTree::binary(top.value, argument, functor);
    }

    void restructure(const std::vector<Due>& all, ModalTree& tree) {
        for (const Due& due : all) {
            int place = 0;
            for (const int child : due.path)
                place = tree.childOf(place, child);
            const RewriteRule& rule = (*rules_)[due.rule];
            if (rule.par < 0) {
                out_.inferences.push_back({.rule = Rule::Structural, .mode = rule.postulate, .place = place});
                play({due.rule, place}, *rules_, tree);
            } else {
                const Frame::Node& par = (*frame_)[rule.par];
                emit(rule.par, par.isUnary() ? Rule::DiamondLeft : Rule::ProductLeft, par.premises);
                tree.replace(place, descend(rule.par));
            }
        }
    }

    const Frame* frame_;
    const std::vector<RewriteRule>* rules_;
    Partners partners_;
    std::vector<int> introducedBy_;
    std::vector<std::vector<Due>> due_; // by positive par link; the last is for the end of the proof
    Derivation out_;
};

} // namespace

Derivation derivationOf(const Frame& frame, const Links& links, const Rewriting& rewriting) {
    return ModalSequentialiser(frame, links, rewriting).run();
}

} // namespace lambent
