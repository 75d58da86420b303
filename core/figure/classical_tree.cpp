#include "core/figure/classical_tree.h"

#include "core/figure/logic_text.h"
#include "core/net/frame.h"
#include "core/support/error.h"
#include "core/support/stack.h"

#include <algorithm>
#include <utility>

namespace lambent {
namespace {

class ClassicalTreeWriter {
public:
    ClassicalTreeWriter(const Sequent& sequent, const std::vector<ClassicalStep>& steps, int longest,
                        const std::function<bool(FormulaId)>& isTaken)
        : frame_(sequent), steps_(&steps), longest_(longest), isTaken_(&isTaken) {}

    ProofTree run() {
        withStack(2 * steps_->size(), [&] { write(static_cast<int>(steps_->size()) - 1, -1, true); });
        if (abbreviated_)
            tree_.key = Text{{Face::Italic, "F", "3–8"}} +
                        sentenceText(" is the formula with the atoms 3 to 8, and so on. Dots stand for conclusions "
                                     "that the rule leaves alone.");
        return std::move(tree_);
    }

private:
    using Formulas = std::vector<FormulaId>;

    static std::string_view nameOfRule(ClassicalRule rule) {
        constexpr std::array names{"Ax", "1", "⊥", "⅋", "⊗", "Mix", "Mix"};
        return names.at(static_cast<std::size_t>(rule));
    }

    /// Writes a step, if it is `shown`, after its premises. `below` is the formula that the next rule introduces.
    /// Returns the step's conclusion, in the order of the end sequent.
    Formulas write(int index, FormulaId below, bool shown) {
        const ClassicalStep& step = (*steps_)[index];
        const bool taken = step.premises[0] < 0 || step.formula < 0 || !*isTaken_ || (*isTaken_)(step.formula);
        ProofTree::Node node{.bar = taken ? ProofTree::Bar::Line : ProofTree::Bar::None,
                             .rule = taken ? symbols(std::string(nameOfRule(step.rule))) : Text(),
                             .formula = step.formula < 0 ? frame_.goal() : step.formula};
        Formulas conclusion;
        for (const int premise : step.premises) {
            if (premise < 0)
                continue;
            std::ranges::copy_if(
                write(premise, step.formula, shown && taken), std::back_inserter(conclusion),
                [&](FormulaId id) { return step.formula < 0 || frame_[id].parent != step.formula; });
            if (taken)
                node.premises.push_back(static_cast<int>(tree_.nodes.size()) - 1);
        }
        if (step.formula >= 0)
            conclusion.push_back(step.formula);
        if (step.rule == ClassicalRule::Axiom) {
            conclusion.push_back(step.other);
            node.link = Link::between(frame_[step.formula].atoms.first, frame_[step.other].atoms.first);
        }
        std::ranges::sort(conclusion);
        if (shown) {
            node.text = sequentText(conclusion, step.formula, below);
            node.id = static_cast<int>(tree_.nodes.size());
            tree_.nodes.push_back(std::move(node));
        }
        constexpr std::size_t mostWritten = 1'500'000;
        written_ += conclusion.size() + (shown ? tree_.nodes.back().text.size() : 0);
        if (written_ > mostWritten)
            throw InputError("The derivation is too large to write out.");
        return conclusion;
    }

    bool isLong(FormulaId formula) const { return longest_ > 0 && frame_[formula].atoms.size() > longest_; }

    Text operandText(FormulaId formula, bool enclosed) {
        if (isLong(formula)) {
            abbreviated_ = true;
            return {{Face::Italic, "F", toString(Link{frame_[formula].atoms.first, frame_[formula].atoms.last})}};
        }
        const Text text = formulaText(frame_.sequent(), formula);
        return enclosed && !frame_[formula].isLeaf() ? symbols("(") + text + symbols(")") : text;
    }

    Text sequentText(const Formulas& conclusion, FormulaId introduced, FormulaId below) {
        const bool crowded = longest_ > 0 && std::ssize(conclusion) > longest_;
        Text text = symbols("⊢ ");
        bool skipping = false;
        for (const FormulaId id : conclusion) {
            const bool skipped = crowded && id != introduced && (below < 0 || frame_[id].parent != below);
            if (std::exchange(skipping, skipped) && skipped)
                continue;
            abbreviated_ = abbreviated_ || skipped;
            text += id == conclusion.front() ? Text() : symbols(", ");
            text += skipped ? symbols("…")
                    : id == introduced && isLong(id)
                        ? operandText(frame_[id].premises[0], true) + connectiveText(frame_.sequent(), id) +
                              operandText(frame_[id].premises[1], true)
                        : operandText(id, false);
        }
        return text;
    }

    Frame frame_;
    const std::vector<ClassicalStep>* steps_;
    int longest_;
    const std::function<bool(FormulaId)>* isTaken_;
    ProofTree tree_;
    std::size_t written_ = 0;
    bool abbreviated_ = false;
};

} // namespace

ProofTree classicalTree(const Sequent& sequent, const std::vector<ClassicalStep>& steps, Lettering lettering,
                        const std::function<bool(FormulaId)>& isTaken) {
    return ClassicalTreeWriter(sequent, steps, lettering.longest, isTaken).run();
}

} // namespace lambent
