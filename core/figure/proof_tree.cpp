#include "core/figure/proof_tree.h"

#include "core/proof/labelled.h"
#include "core/proof/natural.h"
#include "core/proof/reading.h"
#include "core/proof/relabel.h"
#include "core/support/error.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// Writes "words – term : formula", with the parts that are asked for.
class Scribe {
public:
    Scribe(const Sequent& sequent, const Proof& proof, Lettering lettering)
        : sequent_(&sequent), calculus_(proof.calculus()), lettering_(lettering) {
        std::erase_if(letters_,
                      [&](char letter) { return std::ranges::count(sequent.names, std::string{letter}) > 0; });
        letters_ = letters_.empty() ? "o" : letters_;
    }

    /// The items of a structure, with its brackets in NL.
    template <class Item>
    Text listOf(const Structure& structure, const std::string& separator, const Item& textOf) const {
        Text text;
        bool apart = false;
        for (const int token : calculus_ == Calculus::NL ? structure.bracketed() : structure.items()) {
            if (apart && token != Structure::close)
                text += symbols(separator);
            text += token >= 0 ? textOf(token) : symbols(token == Structure::open ? "(" : ")");
            apart = token != Structure::open;
        }
        return text;
    }

    /// A hypothesis stands for a string a, b, c …
    Text stringOf(const std::vector<NaturalStep>& steps, const Structure& words) const {
        const int letters = static_cast<int>(letters_.size());
        const Text text = listOf(words, "+", [&](int leaf) {
            const int number = steps[leaf].number;
            if (steps[leaf].kind == NaturalStep::Kind::Word)
                return wordText(*sequent_, number);
            return variableText(letters_[number % letters] +
                                (number < letters ? "" : std::to_string(number / letters)));
        });
        return text.empty() ? symbols("ε") : text;
    }

    Text assignment(Text string, const Term& term, FormulaId formula, bool bare = false) {
        Text text = std::move(string);
        if (lettering_.terms)
            text += (text.empty() ? Text() : symbols(" – ")) + termText(term, sequent_->words);
        text += (text.empty() ? Text() : symbols(" : ")) + formulaText(*sequent_, formula, bare);
        constexpr std::size_t mostRuns = 1'500'000;
        runs_ += text.size();
        if (runs_ > mostRuns)
            throw InputError("The derivation is too large to write out. It is smaller as a natural deduction, and "
                             "without terms and words.");
        return text;
    }

    Text assignment(const std::vector<NaturalStep>& steps, const NaturalStep& step, bool withString) {
        return assignment(step.label   ? prosodyText(*step.label)
                          : withString ? stringOf(steps, step.words)
                                       : Text(),
                          step.term, step.formula, step.bare);
    }

    Text ruleOf(const NaturalStep& step, bool letterFirst = false) const {
        using Kind = NaturalStep::Kind;
        if (step.kind == Kind::Equation)
            return symbols("=");
        const Text letter =
            symbols(step.kind == Kind::Elimination || step.kind == Kind::BracketElimination ? "E" : "I");
        const Text sign = step.kind > Kind::Equation ? bracketsText(sequent_->formulas[step.principal].brackets)
                                                     : connectiveText(*sequent_, step.principal);
        return letterFirst ? letter + sign : sign + letter;
    }

private:
    const Sequent* sequent_;
    Calculus calculus_;
    Lettering lettering_;
    std::string letters_ = "abcdefghijk"; // less the names of atoms
    std::size_t runs_ = 0;
};

std::vector<NaturalStep> deductionOf(const Sequent& sequent, const Proof& proof) {
    return isLabelled(proof.calculus()) ? labelledDeduction(sequent, proof) : naturalDeduction(proof);
}

/// With words above the leaves, each word takes two nodes.
bool hasCaptions(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    return !isLabelled(proof.calculus()) && lettering.words && !lettering.strings && !sequent.words.empty();
}

class FitchWriter {
public:
    FitchWriter(const Sequent& sequent, const Proof& proof, Lettering lettering)
        : scribe_(sequent, proof, lettering), steps_(deductionOf(sequent, proof)), numbers_(steps_.size()),
          strings_(lettering.strings),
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
            {scribe_.assignment(steps_, step, string), std::move(reason), depth_, false, false, index + captions_});
        numbers_[index] = lines_.size();
    }

    /// The hypotheses of a rule are in force for its last premise only.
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
                         : symbols(numbers + " ") + scribe_.ruleOf(step, true));
    }

    Scribe scribe_;
    std::vector<NaturalStep> steps_;
    std::vector<std::size_t> numbers_;
    bool strings_;
    int captions_;
    int depth_ = 0;
    std::vector<FitchLine> lines_;
};

/// For each line, the words of the antecedent formula that it introduces: those of the step that concludes it.
std::vector<Text> stringsOf(const Proof& proof, const Scribe& scribe, std::size_t formulas) {
    const std::vector<NaturalStep> steps = naturalDeduction(proof);
    std::vector<const NaturalStep*> concluding(formulas);
    for (const NaturalStep& step : steps)
        concluding[step.formula] = &step;
    std::vector<Text> strings;
    for (const Proof::Line& line : proof.lines())
        strings.push_back(scribe.stringOf(steps, concluding[line.formula]->words));
    return strings;
}

} // namespace

Links ProofTree::linksAbove(int node) const {
    Links links;
    for (std::vector<int> pending{node}; !pending.empty();) {
        const Node& next = nodes[pending.back()];
        pending.pop_back();
        if (next.link)
            links.push_back(*next.link);
        pending.insert(pending.end(), next.premises.begin(), next.premises.end());
    }
    std::ranges::sort(links);
    return links;
}

ProofTree sequentTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    Scribe scribe(sequent, proof, lettering);
    const auto& lines = proof.lines();
    const ProofTerms terms = termsOf(proof);
    const auto labels = isLabelled(proof.calculus()) ? relabel(sequent, proof.calculus(), proof) : std::nullopt;
    const auto labelOf = [&](FormulaId formula) {
        return labels ? prosodyText(labels->labelling.labels.written(labels->whole[formula])) : Text();
    };
    const std::vector<Text> strings = lettering.strings && !labels
                                          ? stringsOf(proof, scribe, sequent.formulas.size())
                                          : std::vector<Text>(lines.size());
    ProofTree tree;
    for (Structure antecedent : antecedentsOf(proof)) {
        const int index = static_cast<int>(tree.nodes.size());
        const Proof::Line& line = lines[index];
        const Rule rule = line.inference.rule;
        if (!isPlanar(proof.calculus())) { // a multiset, written in the order of the sequent
            std::vector<int> items = antecedent.items();
            std::ranges::sort(items, {}, [&](int item) { return lines[item].atoms.first; });
            antecedent = {};
            for (const int item : items)
                antecedent = antecedent + Structure(item);
        }
        Text text = scribe.listOf(antecedent, ", ", [&](int item) {
            return scribe.assignment(strings[item] + labelOf(lines[item].formula), *terms.introduced[item],
                                     lines[item].formula);
        });
        text += symbols(text.empty() ? "⊢ " : " ⊢ ");
        ProofTree::Node node{.text = std::move(text) +
                                     scribe.assignment(labelOf(line.goal), terms.goals[index], line.goal),
                             .bar = ProofTree::Bar::Line,
                             .id = index,
                             .formula = line.formula};
        std::ranges::copy_if(line.premises, std::back_inserter(node.premises),
                             [](int premise) { return premise >= 0; });
        const bool left = rule == Rule::OverLeft || rule == Rule::UnderLeft || rule == Rule::ProductLeft;
        if (left)
            std::ranges::reverse(node.premises); // the argument is proved first
        node.rule =
            rule == Rule::Axiom ? symbols("Ax") : connectiveText(sequent, line.formula) + symbols(left ? "L" : "R");
        if (rule == Rule::Axiom)
            node.link = linkOf(proof, index);
        tree.nodes.push_back(std::move(node));
    }
    return tree;
}

ProofTree naturalTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    Scribe scribe(sequent, proof, lettering);
    const std::vector<NaturalStep> steps = deductionOf(sequent, proof);
    ProofTree tree;
    const int captions = hasCaptions(sequent, proof, lettering) ? static_cast<int>(sequent.words.size()) : 0;
    for (int word = 0; word < captions; ++word)
        tree.nodes.push_back({wordText(sequent, word)});
    const auto markOf = [&](int hypothesis) { return std::to_string(steps[hypothesis].number + 1); };
    for (int index = 0; index < std::ssize(steps); ++index) {
        const NaturalStep& step = steps[index];
        ProofTree::Node node{.text = scribe.assignment(steps, step, lettering.strings),
                             .id = index + captions,
                             .formula = step.premises.empty() ? step.formula : step.principal,
                             .link = step.link};
        for (const int premise : step.premises)
            node.premises.push_back(premise + captions);
        if (step.kind == NaturalStep::Kind::Hypothesis)
            node.text = symbols("[") + node.text + Text{{Face::Symbol, "]", "", markOf(index)}};
        else if (step.kind != NaturalStep::Kind::Word)
            node.rule = scribe.ruleOf(step);
        else if (captions > 0)
            node.premises = {index};
        for (const int hypothesis : step.discharged)
            node.rule.back().sup += (node.rule.back().sup.empty() ? "" : ",") + markOf(hypothesis);
        node.bar = node.premises.empty() ? ProofTree::Bar::None : ProofTree::Bar::Line;
        tree.nodes.push_back(std::move(node));
    }
    return tree;
}

std::vector<FitchLine> fitchLines(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    return FitchWriter(sequent, proof, lettering).run();
}

} // namespace lambent
