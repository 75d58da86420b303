#include "core/figure/logic_text.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

void appendSymbol(Text& text, std::string_view symbol) {
    // A run ends after a space, so that a line can be broken there. λ stands alone, since it is set in italic.
    if (text.empty() || text.back().face != Face::Symbol || text.back().text.ends_with(' ') ||
        text.back().text == "λ" || !text.back().sub.empty() || !text.back().sup.empty() || symbol == "λ")
        text.emplace_back();
    text.back().text += symbol;
}

/// Sets the mode as a subscript of the sign that ends the text, with a thin space after it.
void addMode(Text& text, std::string_view mode) {
    text.back().sub = mode;
    text.push_back({Face::Symbol, "\u2009"});
}

/// Puts the pieces of a formula into text.
PieceSink formulaSink(Text& text) {
    return [&text](Piece piece, std::string_view part) {
        if (piece == Piece::Name)
            text.push_back({Face::Italic, std::string(part)});
        else if (piece == Piece::Mode)
            addMode(text, part.substr(1, part.size() - 2));
        else if (piece == Piece::Inverse)
            text.back().sup = "−1";
        else if (piece == Piece::Negation)
            (text.back().sup.empty() ? text.back() : text.emplace_back()).sup = "⊥";
        else
            appendSymbol(text, part);
    };
}

} // namespace

Text formulaText(const Sequent& sequent, FormulaId formula, bool bare) {
    Text text;
    if (bare)
        printBare(sequent, formula, Alphabet::Unicode, formulaSink(text));
    else
        print(sequent, formula, Alphabet::Unicode, formulaSink(text));
    return text;
}

Text connectiveText(const Sequent& sequent, FormulaId formula) {
    Text text;
    printConnective(sequent, formula, Alphabet::Unicode, formulaSink(text));
    return text;
}

Text bracketsText(int brackets) {
    Text text;
    printBrackets(brackets, Alphabet::Unicode, formulaSink(text));
    return text;
}

Text prosodyText(const Prosody& term) {
    Text text;
    print(term, [&](ProsodyPiece piece, std::string_view part) {
        if (piece == ProsodyPiece::Word)
            text += prose(std::string(part));
        else if (piece == ProsodyPiece::Variable)
            text += variableText(part);
        else if (piece == ProsodyPiece::Occurrence)
            text.back().sub = part;
        else if (piece == ProsodyPiece::Mode && part == modes::wrap)
            text += symbols("\u2009W\u2009");
        else if (piece == ProsodyPiece::Mode)
            addMode(text += symbols("\u2009+"), part);
        else
            text.push_back(part == "]⁻¹" ? Run{Face::Symbol, "]", "", "−1"} : Run{Face::Symbol, std::string(part)});
    });
    return text;
}

Text wordText(const Sequent& sequent, std::size_t index) {
    return sequent.words.empty() ? variableText("w" + std::to_string(index + 1)) : prose(sequent.words[index]);
}

Text termText(const Term& term, const std::vector<std::string>& words) {
    if (term.size() > maxPrintedTermSize)
        return prose("(the term is too long to print)");
    Text text;
    print(term, Alphabet::Unicode, [&](Piece piece, std::string_view part) {
        if (piece == Piece::Name && !words.empty() && part.starts_with('w'))
            text += prose(words.at(std::stoul(std::string(part.substr(1))) - 1));
        else if (piece == Piece::Name)
            text += variableText(part) +
                    // Tells a variable from a word spelt alike.
                    (std::ranges::count(words, part) > 0 ? symbols("′") : Text());
        else
            appendSymbol(text, part);
    });
    return text;
}

} // namespace lambent
