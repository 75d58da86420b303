#include "core/figure/classical_tree.h"
#include "core/figure/derivation_writer.h"
#include "core/figure/logic_text.h"
#include "core/figure/proof_tree.h"
#include "core/proof/reading.h"
#include "core/proof/relabel.h"

#include <algorithm>

namespace lambent {
namespace {

/// For each line of the proof, the words of the antecedent formula that it introduces. They are taken from the step
/// of the natural deduction that concludes that formula.
std::vector<Text> stringsOf(const Proof& proof, const DerivationWriter& writer, std::size_t formulas) {
    const std::vector<NaturalStep> steps = naturalDeduction(proof);
    std::vector<const NaturalStep*> concluding(formulas);
    for (const NaturalStep& step : steps)
        concluding[step.formula] = &step;
    std::vector<Text> strings;
    for (const Proof::Line& line : proof.lines())
        strings.push_back(writer.stringOf(steps, concluding[line.formula]->words));
    return strings;
}

/// Writes Γ for neighbouring formulas of the end sequent that a rule does not touch.
class Abbreviator {
public:
    Abbreviator(const Sequent& sequent, const Proof& proof, Lettering lettering)
        : sequent_(&sequent), lettering_(lettering), bracketed_(!isAssociative(proof.calculus())),
          runs_(proof.lines().size()), lines_(static_cast<int>(runs_.size())) {
        for (int word = 1; const int line : proof.antecedent()) {
            runs_[line] = {word, word};
            ++word;
        }
    }

    /// Replaces each run of neighbouring formulas in the antecedent of `line` by a new item, which textOf() writes
    /// as Γ. In NL a run is a whole bracket.
    std::vector<int> shorten(std::vector<int> tokens, int line) {
        if (lettering_.longest == 0)
            return tokens;
        const auto isLexical = [&](int token) { return token >= 0 && token != line && runs_[token].first > 0; };
        std::vector<int> kept;
        for (const int token : tokens) {
            if (Structure::isMode(token) && kept.back() >= 0)
                continue; // the mode of a bracket that has been abbreviated
            kept.push_back(token);
            const std::ptrdiff_t brackets = bracketed_ ? 1 : 0;
            if (std::ssize(kept) < 2 + 2 * brackets)
                continue;
            const auto pair = kept.end() - 2 - brackets;
            if ((bracketed_ && token != Structure::close) || !isLexical(pair[0]) || !isLexical(pair[1]) ||
                runs_[pair[0]].last + 1 != runs_[pair[1]].first)
                continue;
            runs_.push_back({runs_[pair[0]].first, runs_[pair[1]].last});
            kept.erase(pair - brackets, kept.end());
            kept.push_back(static_cast<int>(runs_.size()) - 1);
        }
        for (int& token : kept) {
            // The shortest form uses Γ for single formulas too.
            if (lettering_.longest > 2 || isRun(token) || !isLexical(token))
                continue;
            const Span run = runs_[token];
            runs_.push_back(run);
            token = static_cast<int>(runs_.size()) - 1;
        }
        return kept;
    }

    bool isRun(int item) const { return item >= lines_; }
    Text textOf(int run) const {
        const auto [first, last] = runs_[run];
        return {{Face::Symbol, "Γ", first == last ? std::to_string(first) : toString(Link{first, last})}};
    }

    /// The legend that explains Γ. Empty if nothing was abbreviated.
    Text key() const {
        if (std::ssize(runs_) == lines_)
            return {};
        Text text =
            Text{{Face::Symbol, "Γ", "2–4"}} + sentenceText(" stands for the formulas 2 to 4, and so on, of: ");
        const bool words = lettering_.words && !sequent_->words.empty();
        for (std::size_t word = 0; word < sequent_->antecedent.size(); ++word) {
            text += symbols("(" + std::to_string(word + 1) + ")\u2009");
            text += words ? wordText(*sequent_, word) + symbols("\u2009:\u2009") : Text();
            text += formulaText(*sequent_, sequent_->antecedent[word]);
            text += word + 1 < sequent_->antecedent.size() ? symbols(", ") : Text();
        }
        return text;
    }

private:
    const Sequent* sequent_;
    Lettering lettering_;
    bool bracketed_;
    std::vector<Span> runs_; // each item's words, from 1; items from `lines_` on are the abbreviations
    int lines_;
};

/// The line above a run of structural rules takes the sequent that the run ends in.
ProofTree withoutStructuralLines(ProofTree tree, const Proof& proof) {
    std::vector<ProofTree::Node> kept;
    std::vector<int> numbers; // by line
    for (ProofTree::Node& node : tree.nodes) {
        if (proof.lines()[node.id].inference.rule == Rule::Structural) {
            kept.back().text = std::move(node.text);
        } else {
            std::ranges::transform(node.premises, node.premises.begin(), [&](int line) { return numbers[line]; });
            node.id = static_cast<int>(kept.size());
            kept.push_back(std::move(node));
        }
        numbers.push_back(static_cast<int>(kept.size()) - 1);
    }
    tree.nodes = std::move(kept);
    return tree;
}

} // namespace

ProofTree sequentTree(const Sequent& sequent, const Proof& proof, Lettering lettering) {
    if (sequent.classical)
        return classicalTree(sequent, proof.steps(), lettering);
    DerivationWriter writer(sequent, proof, lettering);
    const auto& lines = proof.lines();
    const ProofTerms terms = termsOf(proof);
    const auto labels = isLabelled(proof.calculus()) ? relabel(sequent, proof.calculus(), proof) : std::nullopt;
    const auto labelOf = [&](FormulaId formula) {
        return labels ? writer.labelText(labels->labelling.labels.written(labels->whole[formula])) : Text();
    };
    const std::vector<Text> strings = lettering.strings && !labels
                                          ? stringsOf(proof, writer, sequent.formulas.size())
                                          : std::vector<Text>(lines.size());
    ProofTree tree;
    Abbreviator abbreviator(sequent, proof, lettering);
    for (Structure antecedent : antecedentsOf(proof)) {
        const int index = static_cast<int>(tree.nodes.size());
        const Proof::Line& line = lines[index];
        const Rule rule = line.inference.rule;
        if (!isPlanar(proof.calculus()) &&
            isAssociative(proof.calculus())) { // a multiset, written in the order of the sequent
            std::vector<int> items = antecedent.items();
            std::ranges::sort(items, {}, [&](int item) { return lines[item].atoms.first; });
            antecedent = {};
            for (const int item : items)
                antecedent = antecedent + Structure(item);
        }
        Text text = writer.listOf(abbreviator.shorten(writer.tokensOf(antecedent), index), ", ", [&](int item) {
            if (abbreviator.isRun(item))
                return abbreviator.textOf(item);
            return writer.assignment(strings[item] + labelOf(lines[item].formula), *terms.introduced[item],
                                     lines[item].formula);
        });
        text += symbols(text.empty() ? "⊢ " : " ⊢ ");
        ProofTree::Node node{.text = std::move(text) +
                                     writer.assignment(labelOf(line.goal), terms.goals[index], line.goal),
                             .bar = ProofTree::Bar::Line,
                             .id = index,
                             .formula = line.formula};
        std::ranges::copy_if(line.premises, std::back_inserter(node.premises),
                             [](int premise) { return premise >= 0; });
        const bool left = isLeftRule(rule);
        if (left)
            std::ranges::reverse(node.premises); // the argument is proved first
        node.rule = rule == Rule::Structural ? prose(sequent.postulates[line.inference.mode].name)
                    : rule == Rule::Axiom    ? symbols("Ax")
                                             : connectiveText(sequent, line.formula) + symbols(left ? "L" : "R");
        if (rule == Rule::Axiom)
            node.link = linkOf(proof, index);
        tree.nodes.push_back(std::move(node));
    }
    tree.key = abbreviator.key();
    return lettering.structural ? tree : withoutStructuralLines(std::move(tree), proof);
}

} // namespace lambent
