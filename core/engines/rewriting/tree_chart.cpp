// Packs the proofs of the modal calculus in a chart, from the words upwards. An item is a node of the frame with
// the tree of a subnet that derives it; its inputs are the words and the hypotheses that the subnet uses. Two items
// join if they share no input, so the chart by itself would list the subnets of LP. Four tests keep it small, and
// none loses a proof:
// - WordOrder refuses words whose order no postulate can change.
// - A positive par link must contract as soon as it is built, since nothing outside it can help.
// - A tree that no rule can take apart from outside must be finished already. It then becomes one leaf, so all the
// ways
//   to derive a phrase are one item, as in an ordinary chart.
// - A link joins only atoms whose features unify; the links are unified with each other once the forest is built.
//
// Invariant: each subnet is exactly one derivation of one item. Items are taken in the order of their numbers of
// links, so an item has all its derivations before it is used.

#include "core/engines/rewriting/tree_chart.h"

#include "core/engines/rewriting/word_order.h"
#include "core/forest/unify.h"
#include "core/net/balance.h"
#include "core/net/bindings.h"
#include "core/net/mentions.h"
#include "core/support/assertion.h"
#include "core/support/stack.h"

#include <bitset>
#include <memory>
#include <queue>

namespace lambent {
namespace {

constexpr int mostInputs = 256;

bool isInputNode(const Frame& frame, NodeId node) {
    return !frame[node].positive && recipeOf(frame, node).top.kind == ModalTree::Kind::Leaf;
}

std::string narrateItem(const Frame& frame, const Step& step) {
    const std::string words =
        step.inputs[0] > 0 ? mentionOfWords(frame, {step.inputs[0], step.inputs[1]}) : "a tree that is still open";
    if (step.outcome == Step::Outcome::Proved)
        return "The goal is derived, and its tree can be rewritten to one over the antecedent.";
    return (step.outcome == Step::Outcome::Added ? "Derive " : "Derive again ") + mentionOf(frame, step.result) +
           " from " + words + ".";
}

class TreeChart {
public:
    TreeChart(const Frame& frame, Budget& budget, Trace* trace)
        : frame_(&frame), budget_(&budget), trace_(trace), rewriter_(frame, budget), order_(frame, rewriter_),
          nodes_(static_cast<std::size_t>(frame.nodeCount())) {
        for (const NodeId word : frame.sequent().antecedent)
            inputs_.push_back(word);
        for (NodeId node = 0; node < frame.nodeCount(); ++node)
            if (frame[node].parent >= 0 && isInputNode(frame, node))
                inputs_.push_back(node);
        for (NodeId node = 0; node < frame.nodeCount(); ++node) {
            if (frame[node].isAtom() && frame[node].positive)
                continue;
            nodes_[node].recipe = recipeOf(frame, node);
            for (const NodeId source : nodes_[node].recipe.sources)
                if (source >= 0)
                    nodes_[source].user = node;
        }
        findScopes();
        findPartners();
    }

    ModalProofs run() {
        for (int input = 0, rank = 0; input < std::ssize(inputs_); ++input) {
            Item item{inputs_[input], Inputs().set(static_cast<std::size_t>(input))};
            if (input < words() && order_.isFixed(input + 1)) {
                ++rank;
                item.fixed = {rank, rank, 1};
            }
            item.tree = rewriter_.make(nodes_[item.node].recipe.top);
            item.packed = Forest::unit;
            enter(item);
        }
        while (!agenda_.empty()) {
            const int next = std::get<2>(agenda_.top());
            agenda_.pop();
            use(next);
            budget_->hold(rewriter_.bytes() + builder_.bytes() + 2 * items_.size() * sizeof(Item));
        }
        return {unified(std::move(builder_).finish(root_), *frame_, *budget_), !doubt_};
    }

private:
    using Inputs = std::bitset<mostInputs>;
    /// The fixed words of an item, by their ranks among all the fixed words.
    struct FixedWords {
        int first = mostInputs;
        int last = 0;
        int count = 0;
    };
    struct Item {
        NodeId node = -1;
        Inputs inputs; // the words come first
        FixedWords fixed;
        int links = 0;
        Rewriter::Id tree = -1;
        Forest::Node packed = Forest::none;
    };
    struct NodeFacts {
        TreeRecipe recipe;
        NodeId user = -1; // the node whose tree is made from this one's
        Inputs scope;     // the inputs that an item for it may have, or one that has it as an open input
        Inputs withdrawn; // for a binder: its hypothesis, with the second parts of that one's products
        std::vector<NodeId> partners; // for a negative atom
        std::vector<int> items;       // those that have been used
    };

    int words() const { return static_cast<int>(frame_->sequent().antecedent.size()); }

    /// The argument of an input cannot use that input, nor fixed words on the wrong side of it.
    void findScopes() {
        const Frame& frame = *frame_;
        Inputs fixed;
        std::vector<int> owners(nodes_.size(), -1); // by negative node: its input
        for (int input = 0; input < std::ssize(inputs_); ++input) {
            owners[inputs_[input]] = input;
            fixed[input] = input < words() && order_.isFixed(input + 1);
            if (const NodeId binder = frame[frame.inputOf(inputs_[input])].parent; binder >= 0)
                nodes_[binder].withdrawn[input] = true;
        }
        for (NodeId node = frame.nodeCount(); node-- > 0;) {
            const NodeId whole = frame[node].parent;
            Inputs& scope = nodes_[node].scope = whole < 0 ? Inputs().set() : nodes_[whole].scope;
            if (whole < 0 || frame[whole].positive)
                continue;
            const int owner = owners[whole];
            if (!frame[node].positive) {
                owners[node] = owners[node] < 0 ? owner : owners[node];
                continue;
            }
            scope[owner] = false;
            const Inputs later = Inputs().set() << static_cast<std::size_t>(owner);
            if (fixed[owner])
                scope &= ~(fixed & (frame[whole].connective == Connective::Over ? ~later : later));
        }
    }

    void findPartners() {
        for (AtomId given = 1; given <= frame_->atomCount(); ++given)
            for (AtomId wanted = 1; !frame_->isPositive(given) && wanted <= frame_->atomCount(); ++wanted)
                if (frame_->match(given, wanted) && unifies(*frame_, {Link::between(given, wanted)}))
                    nodes_[frame_->nodeOf(given)].partners.push_back(frame_->nodeOf(wanted));
    }

    /// Among items with as many links, positive nodes are derived from their operands, and then negative ones from
    /// the formulas around them.
    void enter(const Item& item) {
        const int stage = (*frame_)[item.node].positive ? item.node : 2 * frame_->nodeCount() - item.node;
        agenda_.emplace(item.links, stage, static_cast<int>(items_.size()));
        items_.push_back(item);
    }

    void use(int index) {
        const Item item = items_[index];
        NodeFacts& facts = nodes_[item.node];
        budget_->spend(50 + 8 * facts.partners.size());
        if (item.node == frame_->goal())
            conclude(item);
        for (const NodeId partner : facts.partners) {
            if ((item.inputs & ~nodes_[partner].scope).any())
                continue;
            const Link link = Link::between((*frame_)[item.node].atoms.first, (*frame_)[partner].atoms.first);
            derive({partner, item.inputs, item.fixed, item.links + 1, item.tree}, item.packed, Forest::unit, link);
        }
        if (facts.user < 0)
            return;
        const TreeRecipe& recipe = nodes_[facts.user].recipe;
        if (recipe.top.children() == 1) {
            wrap(item, facts.user);
            return;
        }
        facts.items.push_back(index);
        const bool first = recipe.sources[0] == item.node;
        const std::vector<int>& others = nodes_[recipe.sources.at(first ? 1 : 0)].items;
        budget_->spend(6 * others.size());
        for (const int other : others)
            first ? join(item, items_[other], facts.user) : join(items_[other], item, facts.user);
    }

    void wrap(Item item, NodeId node) {
        const Inputs& withdrawn = nodes_[node].withdrawn;
        if ((withdrawn & ~item.inputs).any())
            return;
        item.node = node;
        item.inputs &= ~withdrawn;
        item.tree = rewriter_.make(nodes_[node].recipe.top, item.tree);
        if ((*frame_)[node].positive && (*frame_)[node].isPar() && !contract(item.tree))
            return;
        consider(item, item.packed, Forest::unit);
    }

    /// Whether the par link at the top contracts. If it does so in one way only, the tree becomes the result.
    bool contract(Rewriter::Id& tree) {
        const std::vector<Rewriter::Head>& heads = rewriter_.headsOf(tree);
        const auto isResult = [&](const Rewriter::Head& head) {
            return head.from == 0 && rewriter_.rules()[head.rule].par >= 0;
        };
        const auto results = std::ranges::count_if(heads, isResult);
        if (results == 1 && !rewriter_.metBound())
            tree = std::ranges::find_if(heads, isResult)->tree;
        return results > 0 || refuse();
    }

    void join(const Item& left, const Item& right, NodeId node) {
        const FixedWords fixed{std::min(left.fixed.first, right.fixed.first),
                               std::max(left.fixed.last, right.fixed.last), left.fixed.count + right.fixed.count};
        if ((fixed.count > 0 && fixed.last + 1 - fixed.first != fixed.count) || (left.inputs & right.inputs).any())
            return;
        Item item{node, left.inputs | right.inputs, fixed, left.links + right.links};
        budget_->spend(inputs_.size());
        for (auto input = static_cast<std::size_t>(words()); input < inputs_.size(); ++input)
            if (item.inputs[input] && (*frame_)[(*frame_)[inputs_[input]].parent].positive &&
                (item.inputs & ~nodes_[inputs_[input]].scope).any())
                return;
        item.tree = rewriter_.make(nodes_[node].recipe.top, left.tree, right.tree);
        consider(item, left.packed, right.packed);
    }

    /// Notes that a tree has failed, which proves nothing once the rewriter has met its bound.
    bool refuse() {
        doubt_ = doubt_ || rewriter_.metBound();
        return false;
    }

    void consider(Item item, Forest::Node first, Forest::Node second) {
        if (!order_.admits(item.tree))
            return;
        if (!rewriter_.isOpen(item.tree) && !rewriter_.metBound()) {
            const std::optional<Span> words = rewriter_.wordsOf(item.tree);
            if (!words && !rewriter_.metBound())
                return;
            item.tree = words ? rewriter_.phrase(*words) : item.tree;
        }
        derive(item, first, second, {});
    }

    void derive(Item item, Forest::Node first, Forest::Node second, Link link) {
        budget_->spend(40);
        const auto [number, fresh] = known_.add(std::array{item.node, item.tree});
        const std::size_t index = inputs_.size() + static_cast<std::size_t>(number);
        item.packed = Forest::none;
        if (fresh)
            enter(item);
        LAMBENT_ASSERT(items_[index].inputs == item.inputs && items_[index].links == item.links);
        builder_.add(items_[index].packed, first, second, link);
        record(item, fresh ? Step::Outcome::Added : Step::Outcome::Merged);
    }

    void conclude(const Item& item) {
        if (2 * item.links != frame_->atomCount() ||
            (rewriter_.wordsOf(item.tree) != Span{1, words()} && !refuse()))
            return;
        builder_.add(root_, item.packed, Forest::unit);
        record(item, Step::Outcome::Proved);
    }

    void record(const Item& item, Step::Outcome outcome) {
        const Span words = rewriter_[item.tree].words;
        if (trace_ != nullptr)
            trace_->add({Step::Action::Derive,
                         outcome,
                         0,
                         (*frame_)[item.node].atoms,
                         {words.first, words.last},
                         item.node});
    }

    const Frame* frame_;
    Budget* budget_;
    Trace* trace_;
    Rewriter rewriter_;
    WordOrder order_;
    std::vector<NodeId> inputs_;
    std::vector<NodeFacts> nodes_;
    std::deque<Item> items_; // one for each input, and then those of known_
    Tuples known_;
    std::priority_queue<std::tuple<int, int, int>, std::vector<std::tuple<int, int, int>>, std::greater<>> agenda_;
    Forest::Builder builder_;
    Forest::Node root_ = Forest::none;
    bool doubt_ = false;
};

} // namespace

std::optional<std::string> whyNoRewriting(const Frame& frame, Calculus calculus) {
    if (!hasPostulates(calculus))
        return "Rewriting is for the calculus modal, not for " + std::string(nameOf(calculus)) + ".";
    int inputs = 0;
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        inputs += isInputNode(frame, node) ? 1 : 0;
    if (inputs > mostInputs)
        return "The chart of trees takes at most " + std::to_string(mostInputs) + " words and hypotheses.";
    return std::nullopt;
}

ModalProofs modalProofs(const Frame& frame, Budget& budget, Trace* trace) {
    if (trace != nullptr)
        trace->start([own = std::make_shared<Frame>(frame)](const Step& step) { return narrateItem(*own, step); });
    ModalProofs proofs;
    if (imbalances(frame, {1, frame.atomCount()}).empty())
        withStack(4 * static_cast<std::size_t>(frame.nodeCount()),
                  [&] { proofs = TreeChart(frame, budget, trace).run(); });
    return proofs;
}

Forest rewritingForest(const Frame& frame, Budget& budget, Trace* trace) {
    ModalProofs proofs = modalProofs(frame, budget, trace);
    if (!proofs.complete)
        throw Stopped(std::string(endlessRewriting));
    return std::move(proofs.forest);
}

} // namespace lambent
