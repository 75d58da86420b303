#include "core/proof/natural.h"

#include "core/proof/reading.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// Turns a sequent proof into a natural deduction, reading from the conclusion up. Each antecedent formula stands
/// for a deduction of itself from the words and the hypotheses: a left rule extends that deduction by an
/// elimination, and a right rule is an introduction.
class Deducer {
public:
    Deducer(const Proof& proof, bool structural)
        : proof_(&proof), structural_(structural), terms_(termsOf(proof)), deduced_(proof.lines().size()) {}

    std::vector<NaturalStep> run() {
        for (int number = 0; const int line : proof_->antecedent())
            addLeaf(NaturalStep::Kind::Word, line, number++, *terms_.introduced[line]);
        withStack(deduced_.size(), [&] { read(static_cast<int>(deduced_.size()) - 1); });
        return std::move(steps_);
    }

private:
    int add(NaturalStep step) {
        steps_.push_back(std::move(step));
        return static_cast<int>(steps_.size()) - 1;
    }

    int addLeaf(NaturalStep::Kind kind, int line, int number, Term term) {
        return deduced_[line] = add({.kind = kind,
                                     .formula = proof_->lines()[line].formula,
                                     .number = number,
                                     .term = std::move(term),
                                     .words = Structure(static_cast<int>(steps_.size()))});
    }

    bool isModal() const { return !proof_->trees().empty(); }

    /// In the modal calculus: the words that the antecedent of a line stands for.
    Structure wordsAt(int index) const {
        return {proof_->trees()[index], [this](int line) { return steps_[deduced_[line]].words; }};
    }

    /// The words of two steps side by side, in the mode of a line's rule.
    Structure both(int left, int right, const Proof::Line& line) const {
        return {ModalTree::binary(line.inference.mode, ModalTree::leaf(left), ModalTree::leaf(right)),
                [this](int step) { return steps_[step].words; }};
    }

    int read(int index) {
        const Proof::Line& line = proof_->lines()[index];
        switch (line.inference.rule) {
        case Rule::Axiom: steps_[deduced_[index]].link = linkOf(*proof_, index); return deduced_[index];
        case Rule::OverLeft:
        case Rule::UnderLeft: apply(index); return read(line.premises[0]);
        case Rule::ProductLeft: return split(index);
        case Rule::ProductRight: {
            const int left = read(line.premises[0]);
            const int right = read(line.premises[1]);
            return add({NaturalStep::Kind::Introduction,
                        line.formula,
                        line.formula,
                        {left, right},
                        {},
                        0,
                        Term::pair(steps_[left].term, steps_[right].term),
                        isModal() ? both(left, right, line) : steps_[left].words + steps_[right].words});
        }
        case Rule::BoxLeft: unbox(index); return read(line.premises[0]);
        case Rule::DiamondLeft: return unpack(index);
        case Rule::DiamondRight:
        case Rule::BoxRight:
        case Rule::Structural: return rearrange(index);
        default: return abstract(index);
        }
    }

    /// A rule that changes neither the term nor the hypotheses.
    int rearrange(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const int body = read(line.premises[0]);
        const bool structural = line.inference.rule == Rule::Structural;
        if (structural && !structural_) {
            if (!steps_[body].premises.empty())
                steps_[body].words = wordsAt(index);
            return body;
        }
        return add({.kind = structural ? NaturalStep::Kind::Structural : NaturalStep::Kind::Introduction,
                    .formula = line.goal,
                    .principal = line.goal,
                    .premises = {body},
                    .term = steps_[body].term,
                    .words = wordsAt(index),
                    .postulate = structural ? line.inference.mode : -1});
    }

    void unbox(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const int boxed = deduced_[index];
        const int result = line.inference.consumed[0];
        deduced_[result] = add({.kind = NaturalStep::Kind::Elimination,
                                .formula = proof_->lines()[result].formula,
                                .principal = line.formula,
                                .premises = {boxed},
                                .term = steps_[boxed].term,
                                .words = {ModalTree::unary(line.inference.mode, ModalTree::leaf(boxed)),
                                          [this](int step) { return steps_[step].words; }}});
    }

    int unpack(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const int packed = deduced_[index];
        const int hypothesis =
            addLeaf(NaturalStep::Kind::Hypothesis, line.inference.consumed[0], hypotheses_++, steps_[packed].term);
        const int body = read(line.premises[0]);
        return add({.kind = NaturalStep::Kind::Elimination,
                    .formula = line.goal,
                    .principal = line.formula,
                    .premises = {packed, body},
                    .discharged = {hypothesis},
                    .term = steps_[body].term,
                    .words = wordsAt(index)});
    }

    void apply(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const int function = deduced_[index];
        const int argument = read(line.premises[1]);
        const int left = line.inference.rule == Rule::OverLeft ? function : argument;
        const int right = function + argument - left;
        const int result = line.inference.consumed[0];
        deduced_[result] = add({NaturalStep::Kind::Elimination,
                                proof_->lines()[result].formula,
                                line.formula,
                                {left, right},
                                {},
                                0,
                                Term::application(steps_[function].term, steps_[argument].term),
                                isModal() ? both(left, right, line) : steps_[left].words + steps_[right].words});
    }

    int abstract(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const Term variable = *terms_.introduced[line.inference.consumed[0]];
        const int hypothesis =
            addLeaf(NaturalStep::Kind::Hypothesis, line.inference.consumed[0], hypotheses_++, variable);
        const int body = read(line.premises[0]);
        Structure words = isModal() ? wordsAt(index) : steps_[body].words;
        if (!isModal())
            words.replace(hypothesis, {});
        return add({NaturalStep::Kind::Introduction,
                    line.formula,
                    line.formula,
                    {body},
                    {hypothesis},
                    0,
                    Term::abstraction(variable.name(), steps_[body].term),
                    std::move(words)});
    }

    int split(int index) {
        const Proof::Line& line = proof_->lines()[index];
        const std::string round = products_++ == 0 ? "" : std::to_string(products_ - 1);
        const Term p = Term::variable("p" + round);
        const Term q = Term::variable("q" + round);
        const int first = addLeaf(NaturalStep::Kind::Hypothesis, line.inference.consumed[0], hypotheses_++, p);
        const int second = addLeaf(NaturalStep::Kind::Hypothesis, line.inference.consumed[1], hypotheses_++, q);
        const int product = deduced_[index];
        const int body = read(line.premises[0]);
        Structure words = isModal() ? wordsAt(index) : steps_[body].words;
        if (!isModal()) {
            words.replace(second, {});
            words.replace(first, steps_[product].words);
        }
        const Term& pair = steps_[product].term;
        const Term term =
            substitute(substitute(steps_[body].term, p.name(), Term::first(pair)), q.name(), Term::second(pair));
        return add({NaturalStep::Kind::Elimination,
                    line.goal,
                    line.formula,
                    {product, body},
                    {first, second},
                    0,
                    term,
                    std::move(words)});
    }

    const Proof* proof_;
    bool structural_;
    ProofTerms terms_;
    std::vector<int> deduced_; // by the line that introduces an antecedent formula: the step that concludes it
    std::vector<NaturalStep> steps_;
    int hypotheses_ = 0;
    int products_ = 0;
};

} // namespace

std::vector<NaturalStep> naturalDeduction(const Proof& proof) {
    return Deducer(proof, true).run();
}

std::vector<NaturalStep> logicalDeduction(const Proof& proof) {
    return Deducer(proof, false).run();
}

std::vector<Structure> antecedentsOf(const Proof& proof) {
    std::vector<Structure> all;
    all.reserve(proof.lines().size());
    for (const ModalTree& tree : proof.trees())
        all.emplace_back(tree, [](int line) { return Structure(line); });
    if (!all.empty())
        return all;
    for (const Proof::Line& line : proof.lines()) {
        const Structure self(static_cast<int>(all.size()));
        const auto [first, second] = line.inference.consumed;
        Structure here = line.inference.rule == Rule::Axiom ? self : all[line.premises[0]];
        switch (line.inference.rule) {
        case Rule::OverLeft: here.replace(first, self + all[line.premises[1]]); break;
        case Rule::UnderLeft: here.replace(first, all[line.premises[1]] + self); break;
        case Rule::ProductLeft:
            here.replace(second, {});
            here.replace(first, self);
            break;
        case Rule::OverRight:
        case Rule::UnderRight: here.replace(first, {}); break;
        case Rule::ProductRight: here = here + all[line.premises[1]]; break;
        default: break;
        }
        all.push_back(std::move(here));
    }
    return all;
}

Link linkOf(const Proof& proof, int axiom) {
    const AtomId atom = proof.lines()[axiom].atoms.first;
    return *std::ranges::find_if(proof.links(), [&](Link link) { return link.touches(atom); });
}

} // namespace lambent
