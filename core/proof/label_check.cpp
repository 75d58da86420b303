#include "core/proof/label_check.h"

#include "core/proof/label_rules.h"
#include "core/support/stack.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

/// Works out the label of every formula of a proof with LabelRules, and compares the goal's with the sequent's.
class LabelCheck {
public:
    LabelCheck(const Sequent& sequent, Calculus calculus, const std::vector<Proof::Line>& lines)
        : sequent_(&sequent), lines_(&lines), anyStructure_(rowOf(calculus).looseRows), rules_(sequent, calculus),
          labels_(sequent.formulas.size()) {}

    bool run() {
        Prosody row{Prosody::Kind::Row};
        for (std::size_t at = 0; at < sequent_->antecedent.size(); ++at) {
            const Prosody& unnamed = row.parts.emplace_back(Prosody{Prosody::Kind::Word, std::to_string(at)});
            labels_[sequent_->antecedent[at]] = read(sequent_->label ? sequent_->forms[at] : unnamed);
        }
        return derive(static_cast<int>(lines_->size()) - 1) && isGoal(sequent_->label ? *sequent_->label : row);
    }

private:
    using Label = LabelRules::Label;

    Label read(const Prosody& term) {
        using enum Prosody::Kind;
        if (term.kind == Empty)
            return LabelRules::empty;
        if (term.parts.empty()) {
            const auto [word, fresh] = words_.try_emplace({term.text, term.occurrence});
            return word->second = fresh ? rules_.newWord() : word->second;
        }
        if (term.kind == Bracket || term.kind == Unbracket)
            return rules_.bracketed(read(term.parts[0]), term.kind == Bracket ? 1 : -1);
        return readJoined(term, 0, term.parts.size());
    }

    /// Joins the parts [begin, end) of `term`. It splits them in halves, since each join copies the parts of both
    /// sides.
    Label readJoined(const Prosody& term, std::size_t begin, std::size_t end) {
        const std::size_t middle = (begin + end) / 2;
        return end - begin == 1
                   ? read(term.parts[begin])
                   : rules_.join(term.text, readJoined(term, begin, middle), readJoined(term, middle, end));
    }

    /// The label of an assumed formula under its bracket operators.
    Label bare(FormulaId formula) {
        return rules_.bracketed(labels_[formula], -sequent_->formulas[formula].brackets);
    }

    /// Records the label of a derived formula, adding its bracket operators. False if the label is the empty
    /// string, which labels no formula (Morrill, section 2.1).
    bool conclude(FormulaId formula, Label label) {
        labels_[formula] = rules_.bracketed(label, sequent_->formulas[formula].brackets);
        return label != LabelRules::empty && labels_[formula] != LabelRules::empty;
    }

    bool derive(int index) {
        const Proof::Line& line = (*lines_)[index];
        if (line.inference.rule == Rule::Axiom)
            return conclude(line.goal, bare(line.formula));
        const Formula& formula = sequent_->formulas[line.formula];
        const std::string_view mode = sequent_->modeOf(line.formula);
        const bool over = formula.connective == Connective::Over;
        if (line.inference.rule == Rule::OverLeft || line.inference.rule == Rule::UnderLeft) {
            if (!derive(line.premises[1]))
                return false;
            const Label functor = bare(line.formula);
            const Label argument = labels_[formula.argument()];
            labels_[formula.result()] =
                over ? rules_.join(mode, functor, argument) : rules_.join(mode, argument, functor);
            return derive(line.premises[0]);
        }
        const Label hypothesis = labels_[formula.argument()] = rules_.newWord();
        if (!derive(line.premises[0]))
            return false;
        const std::optional<Label> rest = rules_.without(mode, labels_[formula.result()], hypothesis, over);
        return rest && conclude(line.formula, *rest);
    }

    /// Whether the goal's derived label is `wanted`. In the multimodal calculus, words that are only side by side
    /// in `wanted` may be joined in any way that keeps their order.
    bool isGoal(const Prosody& wanted) {
        const Label label = labels_[sequent_->goal];
        const auto isWord = [](const Prosody& part) { return part.kind == Prosody::Kind::Word; };
        if (!anyStructure_ || wanted.kind != Prosody::Kind::Row || wanted.parts.size() < 2 ||
            !std::ranges::all_of(wanted.parts, isWord))
            return rules_.same(label, read(wanted));
        std::vector<Label> words;
        return rules_.appendWords(label, words) &&
               std::ranges::equal(words, wanted.parts, {}, {}, [this](const Prosody& word) { return read(word); });
    }

    const Sequent* sequent_;
    const std::vector<Proof::Line>* lines_;
    bool anyStructure_;
    LabelRules rules_;
    std::vector<Label> labels_; // by formula, with its bracket operators
    std::map<std::pair<std::string, int>, Label> words_;
};

} // namespace

bool labelsHold(const Sequent& sequent, Calculus calculus, const std::vector<Proof::Line>& lines) {
    bool hold = false;
    withStack(4 * lines.size(), [&] { hold = LabelCheck(sequent, calculus, lines).run(); });
    return hold;
}

} // namespace lambent
