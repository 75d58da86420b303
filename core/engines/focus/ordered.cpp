// Focused sequent search in L, L* and NL. A compound goal is taken apart by its right rule. For an atomic goal the
// search picks an input whose head matches, links the two, and splits the rest of the context among that input's
// arguments. Each proof net is found in one way, and subgoals are memoised, so the proofs share one forest. A
// context is always a row of hypotheses, then a run of words, then more hypotheses, which keeps memo keys short.

#include "core/engines/focus/free_group.h"
#include "core/engines/focus/packer.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <ranges>
#include <utility>

namespace lambent::focus {
namespace {

using Node = Forest::Node;

/// A formula of a context. In NL a context can only be split at its least `gap`, which holds its bracketing.
struct Slot {
    NodeId formula = -1;
    int gap = 0; // for NL: the bracket depth between the previous slot and this one
    AtomId head = 0;
    bool isWord = false;
    Mark before;
    std::uint64_t phrase = 0; // hashes the head's name and the mark at which the left arguments must begin
};
using Context = std::span<const Slot>;

/// Where an input's arguments are in `arguments_`: the left ones at [left, right), and the right ones at [right,
/// end). Each range is in the order of the context that must prove it.
struct Spine {
    int left = -1;
    int right = 0;
    int end = 0;
};

class Search {
public:
    Search(Packer& packer, Calculus calculus)
        : packer_(&packer), frame_(&packer.frame()), calculus_(calculus),
          images_(imagesOf(*frame_, namesApart(*frame_, {}))),
          spines_(static_cast<std::size_t>(frame_->nodeCount())),
          memo_(2 * static_cast<std::size_t>(frame_->nodeCount())) {
        arguments_.reserve(spines_.size()); // so that none moves
        results_.reserve(spines_.size());
    }

    Node run() {
        const Sequent& sequent = frame_->sequent();
        const auto brackets = bracketsOf(sequent.groups, sequent.antecedent.size());
        std::vector<Slot> words;
        words.reserve(brackets.size());
        int depth = 0;
        for (std::size_t i = 0; i < brackets.size(); ++i) {
            append(words, sequent.antecedent[i], depth, maxNesting + 1);
            depth += brackets[i].open - brackets[i].close;
        }
        for (Slot& word : words)
            word.isWord = true;
        return endOf(words) == startOf(words) * images_[sequent.goal] ? prove(sequent.goal, words) : Forest::none;
    }

private:
    enum Table { Proofs, Covers, Peelings };

    bool associative() const { return isAssociative(calculus_); }
    static Mark startOf(Context context) { return context.empty() ? Mark() : context.front().before; }
    Mark endOf(Context context) const {
        return context.empty() ? Mark() : context.back().before * images_[context.back().formula];
    }
    std::span<const NodeId> between(int begin, int end) const {
        return {arguments_.data() + begin, arguments_.data() + end};
    }

    /// Appends an input, with its products taken apart.
    void append(std::vector<Slot>& context, NodeId input, int gap, int innerGap) {
        const Frame::Node& node = (*frame_)[input];
        if (node.isProduct()) {
            append(context, node.premises[0], gap, innerGap + 1);
            append(context, node.premises[1], innerGap, innerGap + 1);
            return;
        }
        const NodeId head = frame_->head(input);
        const AtomId atom = (*frame_)[head].atoms.first;
        if (spines_[input].left < 0)
            readSpine(input, head);
        const Mark before = endOf(context);
        place(context.emplace_back(Slot{input, associative() ? 0 : gap, atom}), before);
    }

    std::uint64_t phraseOf(AtomId head, Mark start) const {
        return start.x + static_cast<std::uint64_t>(frame_->nameId(head));
    }

    /// Puts a slot at the mark `before`, and computes its `phrase`.
    void place(Slot& slot, Mark before) const {
        slot.before = before;
        for (const NodeId argument :
             std::views::reverse(between(spines_[slot.formula].left, spines_[slot.formula].right)))
            before = before * images_[argument].inverse();
        slot.phrase = phraseOf(slot.head, before);
    }

    void readSpine(NodeId input, NodeId head) {
        Spine& spine = spines_[input];
        spine.left = static_cast<int>(arguments_.size());
        for (NodeId part = head; part != input;)
            if (part = (*frame_)[part].parent; (*frame_)[part].connective == Connective::Under)
                arguments_.push_back((*frame_)[part].argument);
        spine.right = static_cast<int>(arguments_.size());
        for (NodeId part = input; part != head; part = (*frame_)[part].result)
            if ((*frame_)[part].connective == Connective::Over)
                arguments_.push_back((*frame_)[part].argument);
        spine.end = static_cast<int>(arguments_.size());
    }

    /// The memo key of a question about a context, valid until the next call. The context's words are consecutive,
    /// so the first and the last stand for them all.
    Tuples::Tuple keyOf(int question, Context context) {
        if (associative() && !context.empty() && context.front().isWord && context.back().isWord) {
            run_ = {-1 - question, context.front().formula, context.back().formula};
            return run_;
        }
        key_.assign(1, question);
        std::size_t wordsEnd = context.size();
        while (wordsEnd > 0 && !context[wordsEnd - 1].isWord)
            --wordsEnd;
        for (std::size_t i = 0; i < context.size(); ++i) {
            key_.push_back(context[i].formula);
            if (!associative() && i > 0)
                key_.push_back(context[i].gap);
            if (i + 2 < wordsEnd && context[i].isWord)
                i = wordsEnd - 2;
        }
        return key_;
    }

    template <class Solve>
    Node memoised(Table table, NodeId node, Context context, const Solve& solve) {
        const Tuples::Tuple key = keyOf(3 * node + table, context);
        const auto [entry, fresh] = memo_.add(key);
        // Reusing a proof is work that any engine must do, so it is charged little, lest it use up this engine's
        // turn.
        packer_->spend((fresh || results_[entry] == Forest::none ? 20 : 0) + key.size());
        if (fresh) {
            results_.push_back(Forest::none);
            packer_->remember(48 + 2 * sizeof(int) * key.size());
            packer_->spend(2 * context.size());
            const Node result = solve();
            results_[entry] = result;
        }
        return results_[entry];
    }

    static int leastGap(Context context) {
        return context.size() < 2 ? 0 : std::ranges::min(context.subspan(1), {}, &Slot::gap).gap;
    }

    /// The node for all ways to split a context after a left part that has the given image, and prove something
    /// from each part. `first` proves the left part and `second` the right, or the reverse with `fromRight`.
    /// `second` runs only if `first` succeeds.
    template <class First, class Second>
    Node splits(Context context, const Image& image, const First& first, const Second& second,
                bool fromRight = false) {
        const int least = associative() ? 0 : leastGap(context);
        const Mark wanted = startOf(context) * image;
        Node node = Forest::none;
        for (std::size_t k = 0; k <= context.size(); ++k) {
            if ((k < context.size() ? context[k].before : endOf(context)).x != wanted.x || packer_->enough(node))
                continue;
            if (k > 0 && k < context.size() ? context[k].gap == least : allowsEmpty(calculus_)) {
                const Context left = context.first(k);
                const Context right = context.subspan(k);
                packer_->add(node, first(fromRight ? right : left),
                             [&] { return second(fromRight ? left : right); });
            }
        }
        return node;
    }

    Node prove(NodeId goal, Context context) {
        if (context.empty() && !allowsEmpty(calculus_))
            return Forest::none;
        return memoised(Proofs, goal, context, [&] {
            if ((*frame_)[goal].isAtom())
                return chooseHead((*frame_)[goal].atoms.first, context);
            if ((*frame_)[goal].isProduct())
                return cover(frame_->sequent().formulas[goal].operands, context);
            return assume((*frame_)[goal], context);
        });
    }

    /// The right rule of an implication: adds the hypothesis at the proper end of the context, and proves the
    /// result.
    Node assume(const Frame::Node& goal, Context context) {
        const int gap = associative() ? 0 : leastGap(context) - 1;
        std::vector<Slot> wider;
        wider.reserve(context.size() + 2);
        if (goal.connective == Connective::Under) {
            append(wider, goal.argument, gap, gap + 1);
            Mark mark = startOf(context) * images_[goal.argument].inverse();
            for (Slot& slot : wider)
                place(slot, std::exchange(mark, mark * images_[slot.formula]));
        }
        const std::size_t first = wider.size();
        wider.insert(wider.end(), context.begin(), context.end());
        if (!context.empty())
            wider[first].gap = gap;
        if (goal.connective == Connective::Over)
            append(wider, goal.argument, gap, gap + 1);
        return prove(goal.result, wider);
    }

    /// Proves an atomic goal, by focusing in turn on each input whose head can be linked to it.
    Node chooseHead(AtomId goal, Context context) {
        Node node = Forest::none;
        const std::uint64_t phrase = phraseOf(goal, startOf(context));
        for (std::size_t k = 0; k < context.size(); ++k) {
            const Slot& slot = context[k];
            if (slot.phrase != phrase)
                continue;
            const Spine& spine = spines_[slot.formula];
            const auto left = between(spine.left, spine.right);
            const auto right = between(spine.right, spine.end);
            if ((k > 0 && left.empty()) || (k + 1 < context.size() && right.empty()) ||
                !packer_->canLink(goal, slot.head))
                continue;

            const Link link = Link::between(goal, slot.head);
            if (associative())
                packer_->add(
                    node, cover(left, context.first(k)), [&] { return cover(right, context.subspan(k + 1)); },
                    link);
            else
                packer_->add(
                    node, peel(frame_->nodeOf(slot.head), context, &slot), [] { return Forest::unit; }, link);
            if (packer_->enough(node))
                break;
        }
        return node;
    }

    /// Proves the goals in turn, from parts that make up the context.
    Node cover(std::span<const NodeId> goals, Context context) {
        if (goals.empty())
            return context.empty() ? Forest::unit : Forest::none;
        if (goals.size() == 1)
            return prove(goals.front(), context);
        return memoised(Covers, goals.front(), context, [&] {
            return splits(
                context, images_[goals.front()], [&](Context part) { return prove(goals.front(), part); },
                [&](Context rest) { return cover(goals.subspan(1), rest); });
        });
    }

    /// For NL: the ways to read the context as `input` applied to arguments until its subformula `result` remains.
    /// The last argument is bracketed outermost, so it is split off first.
    Node peel(NodeId result, Context context, const Slot* input) {
        if (input < context.data() || input > &context.back())
            return Forest::none;
        if (result == input->formula)
            return context.size() == 1 ? Forest::unit : Forest::none;
        return memoised(Peelings, result, context, [&] {
            const NodeId functor = (*frame_)[result].parent;
            const NodeId argument = (*frame_)[functor].argument;
            const auto function = [&](Context part) { return peel(functor, part, input); };
            const auto operand = [&](Context part) { return prove(argument, part); };
            const bool over = (*frame_)[functor].connective == Connective::Over;
            return splits(context, images_[over ? functor : argument], function, operand, !over);
        });
    }

    Packer* packer_;
    const Frame* frame_;
    Calculus calculus_;
    std::vector<Image> images_;
    std::vector<Spine> spines_; // by input
    std::vector<NodeId> arguments_;
    Tuples memo_;
    std::vector<Node> results_; // by entry of the memo
    std::vector<int> key_;
    std::array<int, 3> run_{};
};

} // namespace

Forest::Node searchOrdered(Packer& packer, Calculus calculus) {
    return Search(packer, calculus).run();
}

} // namespace lambent::focus
