// Spells out, move by move, a rewriting that the Rewriter knows to exist. The Rewriter takes trees modulo the
// associative modes, so the tree that the moves act on is only ever equal to the Rewriter's up to such brackets.
// They are moved when another rule needs them elsewhere, and not before, which keeps derivations short.

#include "core/net/rewriting.h"

#include "core/support/assertion.h"
#include "core/support/stack.h"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>

namespace lambent {
namespace {

class MoveFinder {
public:
    MoveFinder(const Frame& frame, const Links& links, Budget& budget) : frame_(&frame), rewriter_(frame, budget) {
        out_.start = out_.end = treeOfNode(frame, partnersOf(links, frame.atomCount()), frame.goal());
    }

    Rewriting run() {
        const Id whole = rewriter_.make(out_.start);
        const bool proved =
            rewriter_.wordsOf(whole) == Span{1, static_cast<int>(frame_->sequent().antecedent.size())};
        out_.verdict = proved                 ? Verdict::Derivable
                       : rewriter_.metBound() ? Verdict::Undecided
                                              : Verdict::Underivable;
        out_.distance = proved ? 0 : 1 + distanceOf(whole);
        settle(whole, 0);
        out_.rules = rewriter_.rules();
        return std::move(out_);
    }

private:
    using Id = Rewriter::Id;
    static constexpr int endless = 1 << 28;

    /// How far a tree stays from a finished one. A par link that is left outweighs any number of wrong brackets.
    int distanceOf(Id tree) {
        if (rewriter_.wordsOf(tree))
            return 0;
        if (const auto [known, fresh] = distances_.try_emplace(tree, endless); !fresh)
            return known->second;
        const Rewriter::Descent descent(rewriter_);
        int least = endless;
        for (const Rewriter::Head& head : rewriter_.headsOf(tree))
            least = std::min(least, distanceOfHead(head.tree));
        return distances_[tree] = least;
    }

    int distanceOfHead(Id head) {
        constexpr int ofPar = 10'000;
        constexpr int ofMode = 2;
        if (rewriter_.wordsOfHead(head))
            return 0;
        const Rewriter::Tree& tree = rewriter_[head];
        int sum = tree.top.kind == ModalTree::Kind::Par    ? ofPar
                  : frame_->sequent().isExternal(tree.top) ? 1
                                                           : ofMode;
        for (int child = 0; child < tree.top.children(); ++child)
            sum += distanceOf(tree.children.at(child));
        return std::min(sum, endless);
    }

    int sizeAt(int place) const { return out_.end.endOf(place) - place; }

    void move(int rule, int place) {
        play(out_.moves.emplace_back(Move{rule, place}), rewriter_.rules(), out_.end);
    }

    /// Rewrites the subtree at `place`, which is `tree`, to the nearest that it gets to a finished one.
    void settle(Id tree, int place) {
        const int least = distanceOf(tree);
        const Id left = out_.end[place].children() == 0 ? -1 : rewriter_.make(out_.end, place + 1);
        const auto isAsItStands = [&](Id head) {
            return rewriter_[head].children[0] == left && rewriter_.normal(head) == tree;
        };
        Id best = -1;
        for (const Rewriter::Head& head : rewriter_.headsOf(tree))
            if ((best < 0 || isAsItStands(head.tree)) &&
                (least == 0 ? rewriter_.wordsOfHead(head.tree).has_value() : distanceOfHead(head.tree) == least))
                best = head.tree;
        if (least == 0 && rewriter_.grows()) // any other head may lead back to the tree
            best = rewriter_.finishingHeadOf(tree);
        const Rewriter::Descent descent(rewriter_);
        if (best < 0 || least == endless || !settling_.insert(tree).second)
            return; // only where a postulate makes a tree a part of itself
        reach(tree, best, place);
        for (int child = 0; child < rewriter_[best].top.children(); ++child)
            settle(rewriter_[best].children.at(child), out_.end.childOf(place, child));
        settling_.erase(tree);
    }

    /// Rewrites the subtree at `place`, which is `tree`, to one of its heads.
    void reach(Id tree, Id head, int place) {
        const std::vector<Rewriter::Head>& heads = rewriter_.headsOf(tree);
        std::vector<Rewriter::Head> way;
        for (auto step = *std::ranges::find(heads, head, &Rewriter::Head::tree); step.from >= 0;
             step = heads[step.from])
            way.push_back(step);
        std::ranges::reverse(way);
        for (const Rewriter::Head& step : way)
            if (const Id from = heads[step.from].tree; rewriter_.normal(from) != rewriter_.normal(step.tree))
                apply(from, step, place);
        align(head, place);
    }

    void apply(Id from, const Rewriter::Head& step, int place) {
        const Rewriter::Match fit = rewriter_.matchOf(from, step);
        const ModalTree& pattern = rewriter_.rules()[step.rule].from;
        align(from, place);
        for (int part = 1, at = place + 1; part < pattern.size(); ++part) {
            if (pattern[part].isVariable())
                at = out_.end.endOf(at);
            else
                reach(fit.at[part], fit.head[part], at++);
        }
        move(step.rule, place);
    }

    /// Moves associative brackets until the subtree has the same two children as the head.
    void align(Id head, int place) {
        const Rewriter::Tree& tree = rewriter_[head];
        if (tree.top.children() < 2)
            return;
        if (rewriter_.swapping(tree.top.value) < 0) {
            splitAfter(rewriter_[tree.children[0]].size, place);
            return;
        }
        std::vector<Id> first;
        rewriter_.collectMembers(tree.children[0], tree.top, first);
        sortOut(first, tree.top, place);
    }

    /// Where the members of a subtree belong. Those of a subtree that has both are sorted out into its two
    /// children.
    enum class Side { First, Second, Both };

    /// In an associative and commutative mode, brings the members in `first` before all others.
    Side sortOut(const std::vector<Id>& first, ModalTree::Node top, int place) {
        if (out_.end[place] != top)
            return std::ranges::count(first, rewriter_.make(out_.end, place)) > 0 ? Side::First : Side::Second;
        const Side left = sortOut(first, top, place + 1);
        return joinSides(left, sortOut(first, top, out_.end.childOf(place, 1)), place);
    }

    Side joinSides(Side left, Side right, int place) {
        const int mode = out_.end[place].value;
        if (left == right && left != Side::Both)
            return left;
        if (left == Side::Second || right == Side::First) {
            move(rewriter_.swapping(mode), place);
            std::swap(left, right);
        }
        if (left == Side::Both) {
            move(rewriter_.rotation(mode, true), place);
            right = joinSides(Side::Second, right, out_.end.childOf(place, 1));
        }
        if (right == Side::Both)
            move(rewriter_.rotation(mode, false), place);
        return Side::Both;
    }

    void splitAfter(int wanted, int place) {
        const int has = sizeAt(place + 1);
        if (has == wanted)
            return;
        const int rule = rewriter_.rotation(out_.end[place].value, has > wanted);
        LAMBENT_ASSERT(rule >= 0);
        if (has > wanted)
            splitAfter(wanted, place + 1);
        else
            splitAfter(wanted - has - 1, out_.end.childOf(place, 1));
        move(rule, place);
    }

    const Frame* frame_;
    Rewriter rewriter_;
    std::map<Id, int> distances_;
    std::set<Id> settling_;
    Rewriting out_;
};

} // namespace

Rewriting rewriteNet(const Frame& frame, const Links& links, Budget& budget) {
    LAMBENT_ASSERT(2 * std::ssize(links) == frame.atomCount());
    Rewriting rewriting;
    withStack(4 * static_cast<std::size_t>(frame.nodeCount()),
              [&] { rewriting = MoveFinder(frame, links, budget).run(); });
    return rewriting;
}

void play(Move move, const std::vector<RewriteRule>& rules, ModalTree& tree) {
    if (!tree.rewrite(move.place, rules[move.rule].from, rules[move.rule].to))
        throw std::logic_error(
            "A step of rewriting does not fit its tree. This is a fault in Lambent: please report it.");
}

std::vector<Move> movesOn(const ModalTree& tree, const std::vector<RewriteRule>& rules) {
    std::vector<Move> moves;
    for (int rule = 0; rule < std::ssize(rules); ++rule)
        for (int place = 0; place < tree.size(); ++place)
            if (ModalTree tried = tree; tried.rewrite(place, rules[rule].from, rules[rule].to))
                moves.push_back({rule, place});
    std::ranges::stable_partition(moves, [&](Move move) { return rules[move.rule].postulate < 0; });
    return moves;
}

} // namespace lambent
