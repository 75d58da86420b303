#include "core/prosody/labelling.h"

#include "core/logic/print.h"

#include <algorithm>
#include <map>
#include <utility>

namespace lambent {
namespace {

std::vector<std::uint64_t> balancesOf(const Sequent& sequent) {
    std::vector<std::uint64_t> weights;
    for (const Formula& formula : sequent.formulas) {
        const auto [left, right] = formula.operands;
        if (formula.connective == Connective::Atom)
            weights.push_back(std::hash<std::string>()(sequent.names[formula.name]) | 1U);
        else
            weights.push_back(formula.connective == Connective::Over ? weights[left] - weights[right]
                                                                     : weights[right] - weights[left]);
    }
    return weights;
}

void nameHypotheses(const Sequent& sequent, FormulaId id, bool positive, int& count, Labelling& labelling) {
    const Formula& formula = sequent.formulas[id];
    if (formula.connective == Connective::Atom)
        return;
    if (positive)
        labelling.inputs[formula.argument()] =
            labelling.labels.addLeaf(Prosody::Kind::Word, {Prosody::Kind::Variable, "k" + std::to_string(++count)},
                                     labelling.weights[formula.argument()]);
    nameHypotheses(sequent, formula.result(), positive, count, labelling);
    nameHypotheses(sequent, formula.argument(), !positive, count, labelling);
}

void readWrittenLabels(const Sequent& sequent, const Prosody& whole, Labelling& labelling) {
    Labels& labels = labelling.labels;
    std::map<std::pair<std::string, int>, LabelId> words;
    for (std::size_t i = 0; i < sequent.forms.size(); ++i) {
        std::uint64_t weight = labelling.weights[sequent.antecedent[i]];
        labelling.inputs[sequent.antecedent[i]] =
            labels.evaluate(labels.read(sequent.forms[i], [&](const Prosody& word) {
                return words[{word.text, word.occurrence}] =
                           labels.addLeaf(word.kind, word, std::exchange(weight, 0));
            }));
    }
    labelling.goal = labels.evaluate(
        labels.read(whole, [&](const Prosody& word) { return words.at({word.text, word.occurrence}); }));
    if (labels.algebra().looseRows && whole.kind == Prosody::Kind::Row &&
        std::ranges::all_of(whole.parts, [](const Prosody& part) { return part.kind == Prosody::Kind::Word; }))
        labelling.goal = labels.make(Prosody::Kind::Row, 0, labels[labelling.goal].parts);
}

/// Labels a sequent that has no written labels: each antecedent formula gets a word, and the goal all the words in
/// order. The sequent's groups shape the goal's label only in NL.
void nameWords(const Sequent& sequent, Calculus calculus, Labelling& labelling) {
    Labels& labels = labelling.labels;
    Prosody names{Prosody::Kind::Row};
    for (std::size_t i = 0; i < sequent.antecedent.size(); ++i)
        names.parts.push_back(sequent.words.empty() ? Prosody{Prosody::Kind::Variable, "w" + std::to_string(i + 1)}
                                                    : Prosody{Prosody::Kind::Word, sequent.words[i]});
    numberRepeatedWords(names);

    std::vector<std::vector<LabelId>> open(1);
    const auto close = [&] {
        const bool loose = labels.algebra().looseRows && (isAssociative(calculus) || open.back().size() > 2);
        const LabelId label = labels.make(loose ? Prosody::Kind::Row : Prosody::Kind::Adjunction, 0, open.back());
        open.pop_back();
        return label;
    };
    const auto brackets =
        bracketsOf(isAssociative(calculus) ? std::vector<Group>() : sequent.groups, sequent.antecedent.size());
    for (std::size_t i = 0; i < brackets.size(); ++i) {
        const FormulaId formula = sequent.antecedent[i];
        open.resize(open.size() + static_cast<std::size_t>(brackets[i].open));
        labelling.inputs[formula] = labels.addLeaf(Prosody::Kind::Word, names.parts[i], labelling.weights[formula]);
        open.back().push_back(labelling.inputs[formula]);
        for (int closed = 0; closed < brackets[i].close; ++closed) {
            const LabelId group = close();
            open.back().push_back(group);
        }
    }
    labelling.goal = close();
}

} // namespace

Labelling::Labelling(const Sequent& sequent, Calculus calculus)
    : labels(algebraOf(sequent, calculus)), inputs(sequent.formulas.size(), Labels::none),
      weights(balancesOf(sequent)) {
    if (sequent.label)
        readWrittenLabels(sequent, *sequent.label, *this);
    else
        nameWords(sequent, calculus, *this);
    int hypotheses = 0;
    nameHypotheses(sequent, sequent.goal, true, hypotheses, *this);
    for (const FormulaId word : sequent.antecedent)
        nameHypotheses(sequent, word, false, hypotheses, *this);
}

LabelId Labelling::applied(const Sequent& sequent, FormulaId implication, LabelId functor, LabelId argument) {
    const bool over = sequent.formulas[implication].connective == Connective::Over;
    return labels.make(Prosody::Kind::Adjunction, labels.algebra().find(sequent.modeOf(implication)),
                       {over ? functor : argument, over ? argument : functor});
}

} // namespace lambent
