#include "core/figure/derivation_writer.h"

#include "core/figure/logic_text.h"
#include "core/support/error.h"

#include <algorithm>

namespace lambent {

DerivationWriter::DerivationWriter(const Sequent& sequent, const Proof& proof, Lettering lettering)
    : sequent_(&sequent), calculus_(proof.calculus()), lettering_(lettering) {
    std::erase_if(letters_,
                  [&](char letter) { return std::ranges::count(sequent.names, std::string{letter}) > 0; });
    letters_ = letters_.empty() ? "o" : letters_;
}

std::vector<int> DerivationWriter::tokensOf(const Structure& structure) const {
    return isAssociative(calculus_) ? structure.items() : structure.bracketed();
}

Text DerivationWriter::listOf(const std::vector<int>& tokens, const std::string& separator,
                              const std::function<Text(int item)>& textOf) const {
    Text text;
    bool apart = false;
    for (const int token : tokens) {
        if (Structure::isMode(token)) {
            text.back().sub = sequent_->modes[Structure::modeOf(token)];
            continue;
        }
        const bool opens = token == Structure::open || token == Structure::openUnary;
        if (apart && (opens || token >= 0))
            text += symbols(separator);
        text += token >= 0 ? textOf(token) : symbols(std::array{"(", ")", "⟨", "⟩"}.at(Structure::open - token));
        apart = !opens;
    }
    return text;
}

Text DerivationWriter::stringOf(const std::vector<NaturalStep>& steps, const Structure& words) const {
    const int letters = static_cast<int>(letters_.size());
    const auto textOf = [&](int leaf) {
        const int number = steps[leaf].number;
        if (steps[leaf].kind == NaturalStep::Kind::Word)
            return wordText(*sequent_, number);
        return variableText(letters_[number % letters] +
                            (number < letters ? "" : std::to_string(number / letters)));
    };
    if (const std::vector<int> items = words.items();
        lettering_.longest > 0 && std::ssize(items) > lettering_.longest)
        return listOf({items.begin(), items.begin() + (lettering_.longest + 1) / 2}, "+", textOf) + symbols(" … ") +
               listOf({items.end() - lettering_.longest / 2, items.end()}, "+", textOf);
    const Text text = listOf(tokensOf(words), hasPostulates(calculus_) ? ", " : "+", textOf);
    return text.empty() ? symbols("ε") : text;
}

Text DerivationWriter::withoutMiddle(Text text, int runsPerWord) const {
    const int kept = (runsPerWord * lettering_.longest + 1) / 2;
    if (kept == 0 || std::ssize(text) <= 2 * kept + 2)
        return text;
    const auto isName = [](const Run& run) { return run.face != Face::Symbol; };
    const auto headEnd = std::find_if(std::reverse_iterator(text.begin() + kept), text.rend(), isName).base();
    return Text(text.begin(), headEnd) + symbols(" … ") +
           Text(std::find_if(text.end() - kept, text.end(), isName), text.end());
}

Text DerivationWriter::labelText(const Prosody& label) const {
    return withoutMiddle(prosodyText(label), 3);
}

Text DerivationWriter::assignment(Text string, const Term& term, FormulaId formula, bool bare) {
    Text text = std::move(string);
    if (lettering_.terms)
        text += (text.empty() ? Text() : symbols(" – ")) + withoutMiddle(termText(term, sequent_->words), 3);
    text += (text.empty() ? Text() : symbols(" : ")) + formulaText(*sequent_, formula, bare);
    constexpr std::size_t mostRuns = 1'500'000;
    runs_ += text.size();
    if (runs_ > mostRuns)
        throw InputError("The derivation is too large to write out. It is smaller as a natural deduction, and "
                         "without terms and words.");
    return text;
}

Text DerivationWriter::assignment(const std::vector<NaturalStep>& steps, const NaturalStep& step, bool withString) {
    return assignment(step.label   ? labelText(*step.label)
                      : withString ? stringOf(steps, step.words)
                                   : Text(),
                      step.term, step.formula, step.bare);
}

Text DerivationWriter::ruleOf(const NaturalStep& step, bool letterFirst) const {
    using Kind = NaturalStep::Kind;
    if (step.kind == Kind::Equation)
        return symbols("=");
    if (step.kind == Kind::Structural)
        return prose(sequent_->postulates[step.postulate].name);
    const Text letter =
        symbols(step.kind == Kind::Elimination || step.kind == Kind::BracketElimination ? "E" : "I");
    const Text sign = step.kind > Kind::Equation ? bracketsText(sequent_->formulas[step.principal].brackets)
                                                 : connectiveText(*sequent_, step.principal);
    return letterFirst ? letter + sign : sign + letter;
}

} // namespace lambent
