#pragma once

#include "core/net/frame.h"
#include "core/prosody/labelling.h"
#include "core/prosody/matcher.h"

namespace lambent {

/// Why resolution cannot take this sequent, or nothing if it can.
std::optional<std::string> whyNoClauses(const Frame& frame, Calculus calculus);

/// A labelled frame as linear Horn clauses (Morrill, section 6.2). Each word and each hypothesis gives one: its
/// head is its last result, and its body has the last result of each argument. The head holds every variable of the
/// body, so resolving a ground goal leaves ground goals.
///
/// Each head has a word or constant of its own, and no equation drops or copies one. So the label of a goal says
/// which clauses its proof must use, and goals do not compete for clauses.
class Clauses {
public:
    struct Clause {
        NodeId input = -1;
        AtomId head = 0;
        std::vector<NodeId> arguments;  ///< the argument nearest to the head comes first
        std::vector<LabelId> variables; ///< the variable that labels each argument
    };

    /// A positive atom with a ground label in normal form.
    struct Goal {
        AtomId atom = 0;
        LabelId label = Labels::none;

        auto operator<=>(const Goal&) const = default;
    };

    /// A way to resolve a goal with a clause.
    struct Resolvent {
        Matcher::Unifier unifier;
        std::vector<Goal> goals;
    };

    /// Requires a sequent that whyNoClauses() accepts. The frame must outlive the clauses.
    Clauses(const Frame& frame, Calculus calculus);
    Clauses(const Clauses&) = delete;
    Clauses& operator=(const Clauses&) = delete;

    const Frame& frame() const { return *frame_; }
    const Labels& labels() const { return labelling_.labels; }
    /// All clauses: first the goal's hypotheses, and then each word followed by its own hypotheses.
    const std::vector<Clause>& all() const { return clauses_; }
    /// The paper numbers the goal 1, and the clauses from 2.
    static std::string numberOf(int clause) { return std::to_string(clause + 2); }
    int clauseOf(AtomId head) const { return byHead_[head]; }

    /// whole() is a node's label as unfolding leaves it, with variables. bare() is the label of the formula inside
    /// the node's bracket operators.
    LabelId whole(NodeId node) const { return whole_[node]; }
    LabelId bare(NodeId node) const { return bare_[node]; }
    LabelId labelOf(AtomId atom) const { return bare_[frame_->nodeOf(atom)]; }

    /// The initial goal; nothing if it would give the empty label ε a type, and the calculus forbids that.
    std::optional<Goal> start();
    /// The clauses that may resolve `goal`: the head matches its atom, and the clause's first word is in its label.
    std::vector<int> candidates(Goal goal) const;
    /// The ways to resolve `goal` with a clause. With `weighed`, only those in which the atoms of each new goal can
    /// pair up. Throws Stopped.
    std::vector<Resolvent> resolve(Goal goal, int clause, bool weighed, Budget& budget);

    /// For messages: "john+walks = a+walks", and "a = john, b = mary".
    std::string equation(Goal goal, int clause) const;
    std::string describe(int clause, const Matcher::Unifier& unifier) const;

private:
    void addClause(NodeId input);
    void unfold(NodeId id, LabelId label, std::vector<NodeId>& hypotheses);
    std::string nextVariable();
    std::optional<Goal> goalOf(NodeId argument);

    const Frame* frame_;
    Labelling labelling_;
    Matcher matcher_{labelling_.labels};
    std::vector<Clause> clauses_;
    std::vector<LabelId> whole_;
    std::vector<LabelId> bare_;
    std::vector<int> byHead_;
    std::vector<int> byFirstWord_; // by leaf index: the clause whose label begins with that word or constant, or -1
    Labels::Bindings bindings_;
    std::size_t variables_ = 0;
};

} // namespace lambent
