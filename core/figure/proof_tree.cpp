#include "core/figure/proof_tree.h"

#include "core/figure/derivation_writer.h"
#include "core/figure/logic_text.h"
#include "core/proof/detours.h"
#include "core/proof/labelled.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

std::vector<NaturalStep> deductionOf(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    return isLabelled(proof.calculus()) ? labelledDeduction(sequent, proof)
           : lettering.structural       ? naturalDeduction(proof)
                                        : logicalDeduction(proof);
}

/// A structural step changes nothing but the words, so a deduction that shows such steps shows the words too.
Lettering withStructures(Lettering lettering, const Proof& proof) {
    lettering.strings = lettering.strings || (lettering.structural && hasPostulates(proof.calculus()));
    return lettering;
}

/// Whether the words stand above the leaves. Each word then takes two nodes: its caption and its formula.
bool hasCaptions(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    return !isLabelled(proof.calculus()) && lettering.words && !lettering.strings && !sequent.words.empty();
}

class FitchWriter {
public:
    FitchWriter(const Sequent& sequent, const Proof& proof, Lettering lettering)
        : writer_(sequent, proof, lettering), steps_(deductionOf(sequent, proof, lettering)),
          numbers_(steps_.size()), strings_(lettering.strings),
          captions_(hasCaptions(sequent, proof, lettering) ? static_cast<int>(sequent.words.size()) : 0) {}

    std::vector<FitchLine> run() {
        for (int step = 0; step < std::ssize(steps_) && steps_[step].kind == NaturalStep::Kind::Word; ++step)
            write(step, {});
        withStack(steps_.size(), [&] { derive(static_cast<int>(steps_.size()) - 1); });
        return std::move(lines_);
    }

private:
    void write(int index, Text reason) {
        const NaturalStep& step = steps_[index];
        const bool string = strings_ || (captions_ > 0 && step.kind == NaturalStep::Kind::Word);
        lines_.push_back(
            {writer_.assignment(steps_, step, string), std::move(reason), depth_, false, false, index + captions_});
        numbers_[index] = lines_.size();
    }

    /// Writes the lines that derive a step. The hypotheses of a rule are in force for its last premise only.
    void derive(int index) {
        const NaturalStep& step = steps_[index];
        if (step.premises.empty())
            return;
        std::vector<int> cited(step.premises.begin(), step.premises.end() - 1);
        for (const int premise : cited)
            derive(premise);
        depth_ += step.discharged.empty() ? 0 : 1;
        for (const int hypothesis : step.discharged) {
            write(hypothesis, symbols("H"));
            lines_.back().opens = hypothesis == step.discharged.front();
            lines_.back().closes = hypothesis == step.discharged.back();
            cited.push_back(hypothesis);
        }
        derive(step.premises.back());
        cited.push_back(step.premises.back());
        depth_ -= step.discharged.empty() ? 0 : 1;

        std::string numbers;
        for (const int each : cited)
            numbers += (numbers.empty() ? "" : ", ") + std::to_string(numbers_[each]);
        write(index, step.kind == NaturalStep::Kind::Equation
                         ? symbols("= " + numbers)
                         : symbols(numbers + " ") + writer_.ruleOf(step, true));
    }

    DerivationWriter writer_;
    std::vector<NaturalStep> steps_;
    std::vector<std::size_t> numbers_;
    bool strings_;
    int captions_;
    int depth_ = 0;
    std::vector<FitchLine> lines_;
};

ProofTree deductionTree(const Sequent& sequent, const Proof& proof, const std::vector<NaturalStep>& steps,
                        Lettering lettering, bool captioned) {
    DerivationWriter writer(sequent, proof, lettering);
    ProofTree tree;
    const int captions = captioned ? static_cast<int>(sequent.antecedent.size()) : 0;
    for (int word = 0; word < captions; ++word)
        tree.nodes.push_back({wordText(sequent, word)});
    const auto markOf = [&](int hypothesis) { return std::to_string(steps[hypothesis].number + 1); };
    for (int index = 0; index < std::ssize(steps); ++index) {
        const NaturalStep& step = steps[index];
        const bool captionedWord = captioned && step.kind == NaturalStep::Kind::Word;
        ProofTree::Node node{.text = captionedWord ? writer.assignment({}, step.term, step.formula, step.bare)
                                                   : writer.assignment(steps, step, lettering.strings),
                             .id = index + captions,
                             .formula = step.premises.empty() ? step.formula : step.principal,
                             .link = step.link};
        for (const int premise : step.premises)
            node.premises.push_back(premise + captions);
        if (step.kind == NaturalStep::Kind::Hypothesis)
            node.text = symbols("[") + node.text + Text{{Face::Symbol, "]", "", markOf(index)}};
        else if (step.kind != NaturalStep::Kind::Word)
            node.rule = writer.ruleOf(step);
        else if (captions > 0)
            node.premises = {index};
        for (const int hypothesis : step.discharged)
            node.rule.back().sup += (node.rule.back().sup.empty() ? "" : ",") + markOf(hypothesis);
        node.bar = node.premises.empty() ? ProofTree::Bar::None : ProofTree::Bar::Line;
        tree.nodes.push_back(std::move(node));
    }
    return tree;
}

ProofTree treeWithoutDetours(const Sequent& sequent, const Proof& proof, Lettering lettering, bool captioned) {
    std::vector<NaturalStep> steps = deductionOf(sequent, proof, lettering);
    const std::vector<Links> implied =
        isLabelled(proof.calculus()) ? std::vector<Links>() : removeDetours(sequent, steps);
    ProofTree tree = deductionTree(sequent, proof, steps, lettering, captioned);
    for (std::size_t step = 0; step < implied.size(); ++step)
        tree.nodes[tree.nodes.size() - implied.size() + step].implied = implied[step];
    return tree;
}

} // namespace

Links ProofTree::linksAbove(int node) const {
    Links links;
    for (std::vector<int> pending{node}; !pending.empty();) {
        const Node& next = nodes[pending.back()];
        pending.pop_back();
        if (next.link)
            links.push_back(*next.link);
        links.insert(links.end(), next.implied.begin(), next.implied.end());
        pending.insert(pending.end(), next.premises.begin(), next.premises.end());
    }
    std::ranges::sort(links);
    return links;
}

ProofTree naturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    lettering = withStructures(lettering, proof);
    return deductionTree(sequent, proof, deductionOf(sequent, proof, lettering), lettering,
                         hasCaptions(sequent, proof, lettering));
}

ProofTree shortNaturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    lettering = withStructures(lettering, proof);
    return treeWithoutDetours(sequent, proof, lettering, hasCaptions(sequent, proof, lettering));
}

ProofTree categorialTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    lettering.structural = false;
    ProofTree tree = treeWithoutDetours(sequent, proof, lettering, lettering.words);
    std::vector<int> firstWords; // each node's first word; the first nodes are the words themselves
    for (ProofTree::Node& node : tree.nodes) {
        const bool word = std::ssize(firstWords) < std::ssize(sequent.antecedent);
        if (!isPlanar(proof.calculus()))
            std::ranges::stable_sort(node.premises, {}, [&](int premise) { return firstWords[premise]; });
        int first = static_cast<int>(word ? firstWords.size() : tree.nodes.size());
        for (const int premise : node.premises)
            first = std::min(first, firstWords[premise]);
        firstWords.push_back(first);
    }
    return tree;
}

std::vector<FitchLine> fitchLines(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    return FitchWriter(sequent, proof, withStructures(lettering, proof)).run();
}

} // namespace lambent
