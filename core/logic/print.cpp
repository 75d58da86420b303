#include "core/logic/print.h"

#include <utility>

namespace lambent {

std::string_view symbolOf(const Sequent& sequent, Connective connective, Alphabet alphabet) {
    const bool ascii = alphabet == Alphabet::Ascii;
    if (connective == Connective::Over)
        return "/";
    if (!sequent.lollipop)
        return connective == Connective::Under ? "\\" : ascii ? "*" : "•";
    if (connective == Connective::Under)
        return ascii ? " -o " : "⊸";
    return ascii ? " * " : "⊗";
}

void print(const Sequent& sequent, FormulaId formula, Alphabet alphabet, const PieceSink& sink) {
    const Formula& node = sequent.formulas[formula];
    if (node.connective == Connective::Atom) {
        sink(Piece::Name, sequent.names[node.name]);
        return;
    }
    const auto operand = [&](FormulaId part) {
        const bool compound = sequent.formulas[part].connective != Connective::Atom;
        if (compound)
            sink(Piece::Symbol, "(");
        print(sequent, part, alphabet, sink);
        if (compound)
            sink(Piece::Symbol, ")");
    };
    auto [left, right] = node.operands;
    if (node.connective == Connective::Under && sequent.notation == Notation::Ccg && !sequent.lollipop)
        std::swap(left, right);
    operand(left);
    sink(Piece::Symbol, symbolOf(sequent, node.connective, alphabet));
    operand(right);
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
    const auto brackets = bracketsOf(sequent.groups, sequent.antecedent.size());
    std::string text;
    for (std::size_t i = 0; i < brackets.size(); ++i) {
        text.append(static_cast<std::size_t>(brackets[i].open), '(');
        text += toString(sequent, sequent.antecedent[i], alphabet);
        text.append(static_cast<std::size_t>(brackets[i].close), ')');
        text += i + 1 < brackets.size() ? ", " : " ";
    }
    return text + (alphabet == Alphabet::Ascii ? "=> " : "⊢ ") + toString(sequent, sequent.goal, alphabet);
}

} // namespace lambent
