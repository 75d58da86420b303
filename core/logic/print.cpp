#include "core/logic/print.h"

#include "core/logic/postulates.h"
#include "core/support/text.h"

#include <utility>

namespace lambent {

namespace {

std::string_view plainSymbolOf(const Sequent& sequent, Connective connective, Alphabet alphabet) {
    const bool ascii = alphabet == Alphabet::Ascii;
    if (connective == Connective::Over)
        return "/";
    if (connective == Connective::Diamond || connective == Connective::Box)
        return connective == Connective::Diamond ? "◇" : "□";
    if (connective == Connective::One || connective == Connective::Bottom)
        return connective == Connective::One ? "1" : ascii ? "bot" : "⊥";
    if (connective == Connective::Par)
        return ascii ? " | " : " ⅋ ";
    if (sequent.classical && connective == Connective::Product)
        return ascii ? " * " : " ⊗ ";
    if (!sequent.lollipop)
        return connective == Connective::Under ? "\\" : ascii ? "*" : "•";
    if (connective == Connective::Under)
        return ascii ? " -o " : "⊸";
    return ascii ? " * " : "⊗";
}

bool hasOwnSigns(std::string_view mode) {
    return mode == modes::pair || mode == modes::wrap;
}

/// A faster print() for a formula without modes or bracket operators.
void appendPlain(const Sequent& sequent, FormulaId formula, Alphabet alphabet, bool enclosed, std::string& text) {
    const Formula& node = sequent.formulas[formula];
    const auto append = [&](std::string_view piece) {
        for (const char c : piece)
            text += c;
    };
    if (node.connective == Connective::Atom) {
        append(sequent.textOfAtom(formula));
        return;
    }
    const bool turned =
        node.connective == Connective::Under && sequent.notation == Notation::Ccg && !sequent.lollipop;
    append(enclosed ? "(" : "");
    appendPlain(sequent, node.operands[turned ? 1 : 0], alphabet, true, text);
    append(plainSymbolOf(sequent, node.connective, alphabet));
    appendPlain(sequent, node.operands[turned ? 0 : 1], alphabet, true, text);
    append(enclosed ? ")" : "");
}

/// Prints a formula's bracket operators, and then the formula, in parentheses if it is binary.
void printEnclosed(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink) {
    const bool compound = sequent.formulas[formula].operands[1] >= 0;
    printBrackets(sequent.formulas[formula].brackets, alphabet, sink);
    if (compound)
        sink(Piece::Symbol, "(");
    printBare(sequent, formula, alphabet, sink);
    if (compound)
        sink(Piece::Symbol, ")");
}

} // namespace

void printConnective(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink) {
    const Connective connective = sequent.formulas[formula].connective;
    const bool over = connective == Connective::Over;
    const std::string_view mode = sequent.modeOf(formula);
    if (mode == modes::plain) {
        sink(Piece::Symbol, plainSymbolOf(sequent, connective, alphabet));
    } else if (hasOwnSigns(mode) && !sequent.formulas[formula].isUnary()) {
        sink(Piece::Symbol, mode == modes::pair ? (over ? "<" : ">") : over ? "↑" : "↓");
    } else {
        sink(Piece::Symbol, connective == Connective::Under     ? "\\"
                            : connective == Connective::Product ? (alphabet == Alphabet::Ascii ? "*" : "•")
                                                                : plainSymbolOf(sequent, connective, alphabet));
        sink(Piece::Mode, "_" + std::string(mode) + " ");
    }
}

void printBrackets(int brackets, Alphabet alphabet, const PieceSink& sink) {
    for (int done = 0; done < std::abs(brackets); ++done) {
        sink(Piece::Symbol, "[]");
        if (brackets < 0)
            sink(Piece::Inverse, alphabet == Alphabet::Ascii ? "^-1 " : "⁻¹");
    }
}

void print(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink) {
    (sequent.formulas[formula].brackets == 0 ? printBare : printEnclosed)(sequent, formula, alphabet, sink);
}

void printBare(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink) {
    const Formula& node = sequent.formulas[formula];
    const std::string_view negation = alphabet == Alphabet::Ascii ? "^" : "^⊥";
    if (node.connective == Connective::Atom) {
        sink(Piece::Name, sequent.textOfAtom(formula));
        if (node.negated)
            sink(Piece::Negation, negation);
        return;
    }
    if (node.isUnit()) {
        printConnective(sequent, formula, alphabet, sink);
        return;
    }
    if (node.connective == Connective::Negation) {
        printEnclosed(sequent, node.operands[0], alphabet, sink);
        sink(Piece::Negation, negation);
        return;
    }
    if (node.isUnary()) {
        printConnective(sequent, formula, alphabet, sink);
        printEnclosed(sequent, node.operands[0], alphabet, sink);
        return;
    }

    auto [left, right] = node.operands;
    if (node.connective == Connective::Under && sequent.notation == Notation::Ccg &&
        (node.mode < 0 ? !sequent.lollipop : !hasOwnSigns(sequent.modeOf(formula))))
        std::swap(left, right);
    printEnclosed(sequent, left, alphabet, sink);
    printConnective(sequent, formula, alphabet, sink);
    printEnclosed(sequent, right, alphabet, sink);
}

std::string toString(const Sequent& sequent, FormulaId formula, Alphabet alphabet) {
    std::string text;
    print(sequent, formula, alphabet, [&](Piece, std::string_view piece) { text += piece; });
    return text;
}

std::vector<Brackets> bracketsOf(const std::vector<Group>& groups, std::size_t length) {
    std::vector<Brackets> brackets(length);
    for (const Group group : groups) {
        ++brackets[group.begin].open;
        ++brackets[group.end - 1].close;
    }
    return brackets;
}

std::string toString(const Sequent& sequent, Alphabet alphabet) {
    if (sequent.classical) {
        std::string text = alphabet == Alphabet::Ascii ? "|- " : "⊢ ";
        const PieceSink append = [&](Piece, std::string_view piece) { text += piece; };
        for (const FormulaId conclusion : sequent.antecedent) {
            print(sequent, conclusion, alphabet, append);
            text += ", ";
        }
        print(sequent, sequent.goal, alphabet, append);
        return text;
    }
    const auto brackets = bracketsOf(sequent.groups, sequent.antecedent.size());
    const bool plain = !sequent.needsLabels() && !sequent.modal;
    std::string text;
    text.reserve(4 * sequent.formulas.size());
    for (std::size_t i = 0; i < brackets.size(); ++i) {
        if (brackets[i].open > 0)
            text.append(static_cast<std::size_t>(brackets[i].open), '(');
        if (plain)
            appendPlain(sequent, sequent.antecedent[i], alphabet, false, text);
        else
            text += (sequent.label ? toString(sequent.forms[i]) + " : " : "") +
                    toString(sequent, sequent.antecedent[i], alphabet);
        if (brackets[i].close > 0)
            text.append(static_cast<std::size_t>(brackets[i].close), ')');
        text += i + 1 < brackets.size() ? ", " : " ";
    }
    return text + (alphabet == Alphabet::Ascii ? "=> " : "⊢ ") +
           (sequent.label ? toString(*sequent.label) + " : " : "") + toString(sequent, sequent.goal, alphabet) +
           (sequent.associative.empty() ? "" : "; associative " + joined(sequent.associative, ", ")) +
           clausesOf(sequent);
}

} // namespace lambent
