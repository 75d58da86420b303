#include "core/net/clauses.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {

std::optional<std::string> whyNoClauses(const Frame& frame, Calculus calculus) {
    if (isClassical(calculus))
        return "Resolution needs one goal, which a classical sequent does not have.";
    if (hasPostulates(calculus))
        return "Resolution knows nothing of postulates.";
    if (!isPlanar(calculus) && !isLabelled(calculus))
        return "Resolution follows the order of the words, which " + std::string(nameOf(calculus)) + " ignores.";
    for (NodeId node = 0; node < frame.nodeCount(); ++node)
        if (frame[node].isProduct())
            return "Resolution takes implications only, and " + frame.describe(node) + " is a product.";
    return std::nullopt;
}

Clauses::Clauses(const Frame& frame, Calculus calculus)
    : frame_(&frame), labelling_(frame.sequent(), calculus), whole_(frame.sequent().formulas.size()),
      bare_(whole_.size()), byHead_(static_cast<std::size_t>(frame.atomCount()) + 1, -1) {
    std::vector<NodeId> inputs;
    unfold(frame.goal(), labelling_.goal, inputs);
    inputs.insert(inputs.end(), frame.sequent().antecedent.begin(), frame.sequent().antecedent.end());
    for (const NodeId input : inputs)
        addClause(input);

    bindings_.assign(static_cast<std::size_t>(labels().leafCount()), Labels::none);
    byFirstWord_.assign(bindings_.size(), -1);
    for (int clause = 0; clause < std::ssize(clauses_); ++clause) {
        std::vector<LabelId> words;
        labels().leavesOf(whole_[clauses_[clause].input], words);
        byFirstWord_[labels()[words.front()].index] = byHead_[clauses_[clause].head] = clause;
    }
}

void Clauses::addClause(NodeId input) {
    std::vector<NodeId> hypotheses;
    unfold(input, labelling_.inputs[input], hypotheses);
    Clause clause{input, (*frame_)[frame_->head(input)].atoms.first};
    for (NodeId node = frame_->head(input); node != input;) {
        node = (*frame_)[node].parent;
        clause.arguments.push_back((*frame_)[node].argument);
        clause.variables.push_back(whole_[(*frame_)[node].argument]);
    }
    clauses_.push_back(std::move(clause));
    for (const NodeId hypothesis : hypotheses)
        addClause(hypothesis);
}

/// Labels a node and its subformulas by Morrill's schemata (69), and (75) for the bracket operators. Appends the
/// hypotheses that it meets to `hypotheses`, without unfolding them.
void Clauses::unfold(NodeId id, LabelId label, std::vector<NodeId>& hypotheses) {
    const Frame::Node& node = (*frame_)[id];
    whole_[id] = label;
    bare_[id] = labelling_.labels.bracketed(label, -frame_->sequent().formulas[id].brackets);
    if (node.isAtom())
        return;
    LabelId argument = labelling_.inputs[node.argument];
    if (node.positive) {
        hypotheses.push_back(node.argument);
    } else {
        argument = labelling_.labels.addLeaf(Prosody::Kind::Variable, {Prosody::Kind::Variable, nextVariable()},
                                             labelling_.weights[node.argument]);
        unfold(node.argument, argument, hypotheses);
    }
    unfold(node.result, labelling_.applied(frame_->sequent(), id, bare_[id], argument), hypotheses);
}

/// A fresh variable name, which cannot be mistaken for a mode, a constant, an atom or a word.
std::string Clauses::nextVariable() {
    constexpr std::string_view letters = "abcdefgijmpqtuvxyz";
    const Sequent& sequent = frame_->sequent();
    for (;;) {
        const std::size_t round = variables_ / letters.size();
        const std::string name = letters[variables_++ % letters.size()] + (round == 0 ? "" : std::to_string(round));
        if (round > 0 ||
            (std::ranges::count(sequent.names, name) == 0 && std::ranges::count(sequent.words, name) == 0))
            return name;
    }
}

std::optional<Clauses::Goal> Clauses::goalOf(NodeId argument) {
    Labels& store = labelling_.labels;
    const bool mayBeEmpty = store.algebra().emptyInhabits;
    if (!mayBeEmpty && whole_[argument] != bare_[argument] &&
        store.evaluate(bare_[argument], bindings_) == Labels::empty)
        return std::nullopt;
    const NodeId head = frame_->head(argument);
    return Goal{(*frame_)[head].atoms.first, store.evaluate(bare_[head], bindings_)};
}

std::optional<Clauses::Goal> Clauses::start() {
    return labelling_.goal == Labels::empty && !labels().algebra().emptyInhabits ? std::nullopt
                                                                                 : goalOf(frame_->goal());
}

std::vector<int> Clauses::candidates(Goal goal) const {
    std::vector<LabelId> words;
    labels().leavesOf(goal.label, words);
    std::vector<int> found;
    for (const LabelId word : words)
        if (const int clause = byFirstWord_[labels()[word].index];
            clause >= 0 && frame_->match(goal.atom, clauses_[clause].head))
            found.push_back(clause);
    return found;
}

std::vector<Clauses::Resolvent> Clauses::resolve(Goal goal, int clause, bool weighed, Budget& budget) {
    const Clause& used = clauses_[clause];
    std::vector<Resolvent> resolvents;
    for (Matcher::Unifier& unifier :
         matcher_.unifiers(labelOf(used.head), goal.label, used.variables, weighed, budget)) {
        std::vector<Goal> goals;
        for (std::size_t i = 0; i < unifier.size(); ++i) {
            bindings_[labels()[used.variables[i]].index] = unifier[i];
            budget.spend(100 + 10 * labels()[unifier[i]].parts.size());
            if (const auto next = goalOf(used.arguments[i]))
                goals.push_back(*next);
        }
        if (goals.size() == unifier.size())
            resolvents.push_back({std::move(unifier), std::move(goals)});
    }
    return resolvents;
}

std::string Clauses::equation(Goal goal, int clause) const {
    return labels().describe(goal.label) + " = " + labels().describe(labelOf(clauses_[clause].head));
}

std::string Clauses::describe(int clause, const Matcher::Unifier& unifier) const {
    std::vector<std::string> parts;
    parts.reserve(unifier.size());
    for (std::size_t i = 0; i < unifier.size(); ++i)
        parts.push_back(labels().describe(clauses_[clause].variables[i]) + " = " + labels().describe(unifier[i]));
    return listed(parts);
}

} // namespace lambent
