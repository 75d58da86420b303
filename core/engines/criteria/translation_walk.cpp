// Shows a sequent as it was written, and under it each step that makes it one-sided.

#include "core/engines/criteria/walks.h"
#include "core/figure/caption_text.h"
#include "core/figure/logic_text.h"
#include "core/logic/parse.h"

namespace lambent {
namespace {

TwoSided asWritten(const Frame& frame, const std::string& text) {
    return frame.isClassical() ? parseTwoSided(text, frame.sequent().notation)
                               : TwoSided{frame.sequent(), {frame.goal()}};
}

Text twoSidedText(const TwoSided& sequent) {
    const auto listOf = [&](const std::vector<FormulaId>& side) {
        Text text;
        for (const FormulaId formula : side)
            text += (text.empty() ? Text() : symbols(", ")) + formulaText(sequent.sequent, formula);
        return text;
    };
    return listOf(sequent.sequent.antecedent) + symbols(sequent.sequent.antecedent.empty() ? "⊢ " : " ⊢ ") +
           listOf(sequent.goals);
}

class TranslationWalk final : public NetWalk {
public:
    TranslationWalk(WalkedNet net, const std::string& text)
        : NetWalk(std::move(net)), steps_(stepsToOneSided(asWritten(frame_, text))) {}

    std::size_t steps() const override { return steps_.size() - 1; }
    std::optional<bool> passes() const override { return std::nullopt; }
    std::string verdict() const override { return steps() == 0 ? "It is one-sided already." : ""; }

    std::string sentence(std::size_t position) const override {
        return (position == 0 ? "The sequent as written is "
                              : "Since " + std::string(steps_[position].reason) + ", it becomes ") +
               toString(steps_[position].result) + ".";
    }
    std::string caption(std::size_t /*position*/) const override { return verdict(); } // the figure says the rest

    Figure figure(std::size_t position, const Setting& setting) const override {
        constexpr double usualWidth = 900;
        Figure figure;
        double y = 0;
        const auto add = [&](const Text& text, Role role, double indent, Ink ink) {
            for (const Text& line :
                 wrapped(text, sizeOf(role), setting.width.value_or(usualWidth) - indent, setting.measure))
                figure.labels.push_back(inked(
                    labelAt(line, role, {indent, y += 1.6 * sizeOf(role)}, setting.measure, Align::Left), ink));
        };
        for (std::size_t step = 0; step <= position; ++step) {
            if (step > 0)
                add(symbols("↓ ") + captionText(steps_[step].reason), Role::Word, 16, Ink::Muted);
            add(twoSidedText(steps_[step].result), Role::Formula, 0, Ink::Main);
        }
        return figure;
    }

private:
    std::vector<TranslationStep> steps_;
};

} // namespace

std::unique_ptr<NetWalk> translationWalk(WalkedNet net, const std::string& text) {
    return std::make_unique<TranslationWalk>(std::move(net), text);
}

} // namespace lambent
