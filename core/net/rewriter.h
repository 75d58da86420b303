#pragma once

#include "core/logic/postulates.h"
#include "core/net/rewrite_rules.h"
#include "core/support/budget.h"
#include "core/support/tuples.h"

#include <deque>
#include <optional>

namespace lambent {

/// Why an answer is undecided when a Rewriter has met its bound or its budget.
inline constexpr std::string_view endlessRewriting = "the postulates rewrite a tree to too many others";

/// Knows all that the trees of a frame can be rewritten to, without listing it; rewriter.cpp says how. Each tree is
/// kept once, under a number. Every function that is not const may throw Stopped, after which the rewriter is of no
/// more use.
class Rewriter {
public:
    using Id = int;
    struct Tree {
        ModalTree::Node top;
        std::array<Id, 2> children{-1, -1};
        int size = 1;
        int tower = 0;     ///< how many unary brackets stand directly over each other at the top
        int tallest = 0;   ///< the highest such tower anywhere in the tree
        Span words{0, -1}; ///< for a leaf that is a word or a phrase, counted from 1
    };
    /// A tree that another one is rewritten to, by a step at the top from an earlier head.
    struct Head {
        Id tree = -1;
        int from = -1;
        int rule = -1;
        bool regrouped = false; ///< it is the same tree, split at another place
    };
    /// How a pattern fits. By place in the pattern: the subtree there, and the head of it that has the bracket.
    struct Match {
        std::array<Id, maxPostulateSide> at;
        std::array<Id, maxPostulateSide> head;
        std::array<Id, maxPostulateSide> bound; ///< by variable
    };

    /// One level of a recursion over children. Where trees grow, a child may be larger than its tree, and so the
    /// constructor throws Stopped before the stack can overflow.
    class Descent {
    public:
        explicit Descent(Rewriter& rewriter);
        Descent(const Descent&) = delete;
        Descent& operator=(const Descent&) = delete;
        ~Descent() { --*depth_; }

    private:
        int* depth_;
    };

    /// The frame and the budget must outlive the rewriter.
    Rewriter(const Frame& frame, Budget& budget);

    const std::vector<RewriteRule>& rules() const { return rules_; }
    /// The reference stays valid while trees are added.
    const Tree& operator[](Id tree) const { return entries_[tree].tree; }
    Id size() const { return static_cast<Id>(entries_.size()); }
    std::size_t bytes() const { return 2 * entries_.size() * sizeof(Entry) + known_.bytes() + 3 * pairs_.bytes(); }

    /// The tree with this top. In an associative mode it is bracketed to the right, so that all bracketings are
    /// one tree; if the mode is commutative too, its members are sorted.
    Id make(ModalTree::Node top, Id left = -1, Id right = -1);
    Id make(const ModalTree& tree, int place = 0);
    /// A leaf that stands for any finished tree over some words.
    Id phrase(Span words);
    /// The one tree for all the bracketings of a head.
    Id normal(Id head) {
        return (*this)[head].top.children() < 2
                   ? head
                   : make((*this)[head].top, (*this)[head].children[0], (*this)[head].children[1]);
    }
    /// If the mode has both postulates of associativity: the rule that moves brackets to the right, or to the left.
    int rotation(int mode, bool toRight) const { return rotations_[mode + 1].at(toRight ? 0 : 1); }

    /// If the mode is associative and commutative: the rule that swaps two children.
    int swapping(int mode) const { return swappings_[mode + 1]; }
    /// The subtrees that the top's own mode joins, from left to right.
    void collectMembers(Id tree, ModalTree::Node top, std::vector<Id>& members) const;

    /// The tree itself, and then others, such that it is rewritten to exactly what their children's rewriting
    /// gives.
    const std::vector<Head>& headsOf(Id tree);
    /// The fit of the rule that made a head from the one before it.
    Match matchOf(Id from, const Head& head);
    /// Whether some rule could take the tree apart from outside. If not, it stays in one piece in any net.
    bool isOpen(Id tree);
    /// The words, if the tree can be rewritten to a finished one: with adjacent words in their order, only external
    /// modes, and no bracket that cuts through a group.
    std::optional<Span> wordsOf(Id tree);
    /// The same, without a further step at the top.
    std::optional<Span> wordsOfHead(Id head);
    /// For a tree that has words: the head by which they were found. Following these always ends at the leaves.
    Id finishingHeadOf(Id tree) const { return entries_[tree].finishing; }
    /// Whether some postulate makes trees larger.
    bool grows() const { return grows_; }
    /// Whether a postulate has made a tree too large to follow. What was not found may then still be there.
    bool metBound() const { return metBound_; }

private:
    enum class Progress : std::uint8_t { None, Begun, Done };
    struct Entry {
        Tree tree;
        std::vector<Head> heads;
        std::optional<Span> words;
        Id finishing = -1;
        Progress ofHeads = Progress::None;
        Progress ofWords = Progress::None;
        std::optional<bool> open;
    };
    struct Pattern {
        ModalTree tree;
        std::vector<int> seconds; // by place: that of the second child
        bool rotates = false; // it is of associativity, in a mode whose splits all follow from each other directly
    };

    static Pattern patternOf(ModalTree tree);
    void findRotations();
    void findSwappings();
    Id keep(ModalTree::Node top, Id left, Id right);
    Id instance(const ModalTree& to, int place, const Match& match);
    template <class Use>
    bool match(const Pattern& pattern, int place, Match& fit, const Use& use);
    template <class Use>
    bool matchAt(const Pattern& pattern, int place, Id head, Match& fit, const Use& use);

    const Frame* frame_;
    Budget* budget_;
    std::vector<RewriteRule> rules_;
    std::vector<Pattern> patterns_;             // by rule
    std::vector<Pattern> openers_;              // the parts of patterns below their tops
    std::vector<std::array<int, 2>> rotations_; // by mode + 1
    std::vector<int> swappings_;                // by mode + 1
    std::vector<int> wordOf_;                   // by node; 0 unless it is a word
    int tallest_ = 0;
    std::deque<Entry> entries_;
    Tuples known_;  // numbered as entries_
    Tuples pairs_;  // each tree with each of its heads
    int depth_ = 0; // of the Descents in being
    bool grows_ = false;
    bool metBound_ = false;
};

} // namespace lambent
