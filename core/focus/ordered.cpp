// Focused search in L, L* and NL. A context is a row of hypotheses, then a run of words, then hypotheses.
//
// Both sides of a derivable sequent have the same value in the free group over the atoms. Values are hashed as 2×2
// matrices, and a context is only split where they agree; a false agreement costs time, never a wrong answer.

#include "core/focus/packer.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"

#include <algorithm>
#include <random>
#include <unordered_map>

namespace lambent::focus {
namespace {

using Node = Forest::Node;

/// A matrix of determinant 1, modulo 2^64.
struct Image {
    std::uint64_t a = 1, b = 0, c = 0, d = 1;

    Image operator*(const Image& o) const {
        return {a * o.a + b * o.c, a * o.b + b * o.d, c * o.a + d * o.c, c * o.b + d * o.d};
    }
    Image inverse() const { return {d, -b, -c, a}; }
    bool operator==(const Image&) const = default;
};

std::vector<Image> imagesOf(const Sequent& sequent) {
    std::minstd_rand random; // the same on every run
    const auto draw = [&] { return std::uint64_t{random()} << 31 ^ random(); };
    std::vector<Image> ofName(sequent.names.size());
    for (Image& image : ofName)
        image = Image{1, draw(), 0, 1} * Image{1, 0, draw(), 1} * Image{1, draw(), 0, 1};
    std::vector<Image> images;
    images.reserve(sequent.formulas.size());
    for (const Formula& formula : sequent.formulas) {
        const auto [left, right] = formula.operands;
        switch (formula.connective) {
        case Connective::Atom: images.push_back(ofName[formula.name]); break;
        case Connective::Over: images.push_back(images[left] * images[right].inverse()); break;
        case Connective::Under: images.push_back(images[left].inverse() * images[right]); break;
        case Connective::Product: images.push_back(images[left] * images[right]); break;
        }
    }
    return images;
}

/// A formula of a context. In NL a context can only be split at its least `gap`, which holds its bracketing.
struct Slot {
    NodeId formula;
    int gap; // before this slot
};
using Context = std::span<const Slot>;

/// An input, seen from its head.
struct Spine {
    AtomId head = 0;
    bool isWord = false;
    std::vector<NodeId> left; // arguments, in the order of the formulas that fill them
    std::vector<NodeId> right;
    Image leftImage;
};

class Search {
public:
    Search(Packer& packer, Calculus calculus)
        : packer_(&packer), frame_(&packer.frame()), calculus_(calculus), images_(imagesOf(frame_->sequent())),
          spines_(static_cast<std::size_t>(frame_->nodeCount())) {}

    Node run() {
        const Sequent& sequent = frame_->sequent();
        const auto brackets = bracketsOf(sequent.groups, sequent.antecedent.size());
        std::vector<Slot> words;
        Image image;
        int depth = 0;
        for (std::size_t i = 0; i < brackets.size(); ++i) {
            append(words, sequent.antecedent[i], depth, maxNesting + 1);
            depth += brackets[i].open - brackets[i].close;
            image = image * images_[sequent.antecedent[i]];
        }
        for (const Slot word : words)
            spines_[word.formula].isWord = true;
        return image == images_[sequent.goal] ? prove(sequent.goal, words) : Forest::none;
    }

private:
    enum Table : char32_t { Proofs, Covers, Peelings };
    bool associative() const { return calculus_ != Calculus::NL; }

    /// Appends an input, with its products taken apart.
    void append(std::vector<Slot>& context, NodeId input, int gap, int innerGap) {
        const Frame::Node& node = (*frame_)[input];
        if (node.isProduct()) {
            append(context, node.premises[0], gap, innerGap + 1);
            append(context, node.premises[1], innerGap, innerGap + 1);
            return;
        }
        context.push_back({input, associative() ? 0 : gap});
        Spine& spine = spines_[input];
        if (spine.head != 0)
            return;
        for (; (*frame_)[input].isImplication(); input = (*frame_)[input].result) {
            const NodeId argument = (*frame_)[input].argument;
            if ((*frame_)[input].connective == Connective::Over) {
                spine.right.push_back(argument);
            } else {
                spine.left.push_back(argument);
                spine.leftImage = images_[argument] * spine.leftImage;
            }
        }
        std::ranges::reverse(spine.left);
        spine.head = (*frame_)[input].atoms.first;
    }

    /// The run of words enters the key by its two ends alone.
    template <class Solve>
    Node memoised(Table table, NodeId node, Context context, const Solve& solve) {
        key_.assign({table, static_cast<char32_t>(node)});
        std::size_t wordsEnd = context.size();
        while (wordsEnd > 0 && !spines_[context[wordsEnd - 1].formula].isWord)
            --wordsEnd;
        for (std::size_t i = 0; i < context.size(); ++i) {
            key_.push_back(static_cast<char32_t>(context[i].formula));
            if (!associative() && i > 0)
                key_.push_back(static_cast<char32_t>(context[i].gap));
            if (i + 2 < wordsEnd && spines_[context[i].formula].isWord)
                i = wordsEnd - 2;
        }
        packer_->spend(20 + key_.size());
        const auto [entry, fresh] = memo_.try_emplace(key_, Forest::none);
        Node& result = entry->second;
        if (fresh) {
            packer_->remember(96 + sizeof(char32_t) * key_.size());
            packer_->spend(8 * context.size());
            result = solve();
        }
        return result;
    }

    static int leastGap(Context context) {
        return context.size() < 2 ? 0 : std::ranges::min(context.subspan(1), {}, &Slot::gap).gap;
    }

    /// The ways to split a context after a part with the given image, and prove something from each part. `first`
    /// is tried first, on the left part or with `fromRight` on the right one.
    template <class First, class Second>
    Node splits(Context context, const Image& wanted, const First& first, const Second& second,
                bool fromRight = false) {
        const int least = associative() ? 0 : leastGap(context);
        Node node = Forest::none;
        Image image;
        for (std::size_t k = 0; k <= context.size() && !packer_->enough(node); ++k) {
            const bool inner = k > 0 && k < context.size();
            if ((inner ? context[k].gap == least : allowsEmpty(calculus_)) && image == wanted) {
                const Context left = context.first(k);
                const Context right = context.subspan(k);
                packer_->add(node, first(fromRight ? right : left),
                             [&] { return second(fromRight ? left : right); });
            }
            if (k < context.size())
                image = image * images_[context[k].formula];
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

    Node assume(const Frame::Node& goal, Context context) {
        const int gap = associative() ? 0 : leastGap(context) - 1;
        std::vector<Slot> wider;
        if (goal.connective == Connective::Under)
            append(wider, goal.argument, gap, gap + 1);
        const std::size_t first = wider.size();
        wider.insert(wider.end(), context.begin(), context.end());
        if (!context.empty())
            wider[first].gap = gap;
        if (goal.connective == Connective::Over)
            append(wider, goal.argument, gap, gap + 1);
        return prove(goal.result, wider);
    }

    Node chooseHead(AtomId goal, Context context) {
        Node node = Forest::none;
        Image before;
        for (std::size_t k = 0; k < context.size() && !packer_->enough(node); ++k) {
            const Spine& spine = spines_[context[k].formula];
            const bool room = (k == 0 || !spine.left.empty()) && (k + 1 == context.size() || !spine.right.empty());
            if (room && packer_->canLink(goal, spine.head) && before == spine.leftImage) {
                const Link link = Link::between(goal, spine.head);
                if (associative()) {
                    const auto right = [&] { return cover(spine.right, context.subspan(k + 1)); };
                    packer_->add(node, cover(spine.left, context.first(k)), right, link);
                } else {
                    const NodeId head = frame_->nodeOf(spine.head);
                    packer_->add(node, peel(head, context, &context[k]), [] { return Forest::unit; }, link);
                }
            }
            before = before * images_[context[k].formula];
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

    /// NL: the context is `input` applied to its arguments as far as `result`, the last of them outermost.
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
    std::unordered_map<std::u32string, Node> memo_;
    std::u32string key_;
};

} // namespace

Forest::Node searchOrdered(Packer& packer, Calculus calculus) {
    return Search(packer, calculus).run();
}

} // namespace lambent::focus
