#pragma once

#include "core/engines/focus/free_group.h"
#include "core/support/budget.h"
#include "core/support/count_pool.h"

namespace lambent::focus {

/// The subgoals of focused search in L and L*, each with its number of proofs. Internal to this folder.
///
/// A context is the path between two *places*. The gaps between the words are places, and a hypothesis leads from a
/// place to a new one. So a context is two numbers, however long it is.
class StringChart {
public:
    enum Aim {
        Counts,  ///< an atomic goal is known only by its name, so that atoms share their subgoals
        Verdicts ///< each subgoal stops at its first proof, and is not counted
    };
    static constexpr int impossible = 0; ///< the state without a proof
    static constexpr int trivial = 1;    ///< the state with one proof, and no parts

    /// A state as another uses it.
    struct Part {
        int state = impossible;
        NodeId goal = -1; ///< its goal, if that is an atom
    };

    StringChart(const Frame& frame, Calculus calculus, const Links& given, Aim aim);

    /// The budget of the calls that follow, which throw Stopped.
    void use(Budget& budget) { budget_ = &budget; }
    /// The whole sequent.
    Part whole();
    /// A state comes after the parts that were counted for it.
    std::size_t size() const { return states_.size(); }
    Count countOf(int state) const { return counts_[state]; }
    std::size_t bytes() const {
        return states_.capacity() * sizeof(Question) + counts_.bytes() + seenBytes_ + 3 * entries_ * sizeof(Entry);
    }

    /// Calls `visit` with the two parts of each way to prove a state, and the head if its goal is an atom, until
    /// `visit` gives false.
    template <class Visit>
    void expand(int state, const Visit& visit) {
        expand(Question(states_[state]), visit);
    }

private:
    /// An atomic goal, or the first of a row of goals, with a context.
    struct Question {
        NodeId node = -1;
        int from = 0;
        int to = 0;
        bool operator==(const Question&) const = default;
    };
    struct Entry {
        Question question;
        int value = -1;
    };
    /// An input between two places. Input i is word i, or the hypothesis that made place i.
    struct Input {
        int before = 0;
        int after = 0;
        NodeId head = -1;
        int name = 0;     // of the head
        NodeId left = -1; // the first goal of the row of arguments on each side
        NodeId right = -1;
    };
    /// Goals stand in rows: the arguments on one side of an input, or the factors of a product.
    struct Goal {
        NodeId follower = -1; // the next of its row
        NodeId keptAs = -1;   // of an atom: the node that its states are kept under
    };
    struct Seen {
        NodeId first = -1;
        Part part;
    };

    void addWord(NodeId word);
    void addInput(NodeId formula, int before, int after);
    int assume(NodeId hypothesis, int place, bool onLeft);
    std::uint64_t phraseOf(NodeId atom, Mark start) const {
        return start.x + static_cast<std::uint64_t>(names_[(*frame_)[atom].atoms.first]);
    }

    Part prove(NodeId goal, int from, int to);
    int solve(Question question);
    void remember(Question question, int value);

    std::size_t placeInTable(Question question) const {
        const std::uint64_t mixed = static_cast<std::uint64_t>(question.node) * 0x9E3779B97F4A7C15U +
                                    static_cast<std::uint64_t>(question.from) * 0xBF58476D1CE4E5B9U +
                                    static_cast<std::uint64_t>(question.to) * 0x94D049BB133111EBU;
        std::size_t at = mixed >> shift_;
        while (table_[at].value >= 0 && table_[at].question != question)
            at = (at + 1) & (table_.size() - 1);
        return at;
    }

    int stateOf(Question question) {
        const int known = table_[placeInTable(question)].value;
        return known >= 0 ? known : solve(question);
    }

    /// Proves a row of goals in turn, from parts that make up the context.
    Part cover(NodeId first, int from, int to) {
        if (first < 0)
            return {from == to ? trivial : impossible};
        const Goal& goal = goals_[first];
        if (goal.follower >= 0)
            return {stateOf({-1 - first, from, to})};
        return goal.keptAs >= 0 ? Part{stateOf({goal.keptAs, from, to}), first} : prove(first, from, to);
    }

    /// As cover(), for a run of words that has one end at the place to which `seen` belongs.
    /// The table of a long sequent fits no cache of the processor, and these rows are read in order.
    Part coverAgain(std::vector<Seen>& seen, NodeId first, int from, int to) {
        const auto length = static_cast<std::size_t>(to - from);
        if (length < seen.size() && seen[length].first == first && first >= 0)
            return seen[length].part;
        const Part part = cover(first, from, to);
        if (length >= seen.size()) {
            seenBytes_ += 2 * (length + 1 - seen.size()) * sizeof(Seen);
            seen.resize(length + 1);
        }
        seen[length] = {first, part};
        return part;
    }

    /// Visits the indices of a context's inputs in order, until `visit` gives false. A place is newer than the one
    /// that it was made from, so the path leads on from the newer of its two ends.
    template <class Visit>
    bool forEachInput(int from, int to, const Visit& visit) {
        for (; from > std::max(to, words_); from = inputs_[from].after)
            if (!visit(from))
                return false;
        if (from != to && to > words_)
            return forEachInput(from, inputs_[to].before, visit) && visit(to);
        budget_->spend(static_cast<std::uint64_t>(to - from));
        for (; from < to; ++from)
            if (!visit(from))
                return false;
        return true;
    }

    template <class Visit>
    void expand(Question question, const Visit& visit) {
        const auto offer = [&](Part first, const auto& rest, NodeId head) {
            const Part second = first.state == impossible ? first : rest();
            return second.state == impossible || visit(first, second, head);
        };
        if (question.node >= 0) {
            const std::uint64_t phrase = phraseOf(question.node, marks_[question.from]);
            const int name = names_[(*frame_)[question.node].atoms.first];
            const int from = question.from;
            const int to = question.to;
            const bool run = std::max(from, to) < std::ssize(seenFrom_);
            forEachInput(from, to, [&](int index) {
                if (phrases_[index] != phrase)
                    return true;
                const Input input = inputs_[index];
                if ((input.right < 0 && input.after != to) || input.name != name)
                    return true;
                const Part left = run ? coverAgain(seenFrom_[from], input.left, from, input.before)
                                      : cover(input.left, from, input.before);
                const auto right = [&] {
                    return run ? coverAgain(seenTo_[to], input.right, input.after, to)
                               : cover(input.right, input.after, to);
                };
                return offer(left, right, input.head);
            });
            return;
        }
        const NodeId first = -1 - question.node;
        const std::uint64_t wanted = (marks_[question.from] * images_[first]).x;
        const auto splitAt = [&](int place) {
            return marks_[place].x != wanted ||
                   offer(
                       prove(first, question.from, place),
                       [&] { return cover(goals_[first].follower, place, question.to); }, -1);
        };
        if (splitAt(question.from))
            forEachInput(question.from, question.to, [&](int index) { return splitAt(inputs_[index].after); });
    }

    const Frame* frame_;
    bool allowsEmpty_;
    Aim aim_;
    Budget* budget_ = nullptr;
    std::vector<int> names_;
    std::vector<Image> images_;
    std::vector<Goal> goals_; // by node
    int words_ = 0;           // the last place that is no hypothesis's
    std::vector<Mark> marks_;
    std::vector<Input> inputs_;
    std::vector<std::uint64_t>
        phrases_; // by input: hashes its head's name, and the mark at which its phrase must begin
    std::vector<std::vector<Seen>> seenFrom_; // by place and length; empty for a short sequent
    std::vector<std::vector<Seen>> seenTo_;
    std::size_t seenBytes_ = 0;
    std::vector<Question> states_;
    CountPool counts_;                      // by state
    std::vector<std::pair<int, int>> ways_; // the parts that were found for each of the questions in progress
    std::vector<Entry> table_;              // a state for each question, and a place for each hypothesis at a place
    std::size_t entries_ = 0;
    int shift_;
};

} // namespace lambent::focus
