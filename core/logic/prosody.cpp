#include "core/logic/prosody.h"

#include "core/support/text.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

using ProsodySink = std::function<void(ProsodyPiece, std::string_view)>;

template <class Tree>
void gatherWords(Tree& term, std::vector<Tree*>& words) {
    if (term.kind == Prosody::Kind::Word)
        words.push_back(&term);
    for (Tree& part : term.parts)
        gatherWords(part, words);
}

bool isInfix(const Prosody& term) {
    return term.kind == Prosody::Kind::Row || (term.kind == Prosody::Kind::Adjunction && term.text != modes::pair);
}

void printSign(const Prosody& term, const ProsodySink& sink) {
    if (term.kind == Prosody::Kind::Row)
        sink(ProsodyPiece::Symbol, " ");
    else if (term.text == modes::pair)
        sink(ProsodyPiece::Symbol, ", ");
    else if (term.text == modes::plain)
        sink(ProsodyPiece::Symbol, "+");
    else
        sink(ProsodyPiece::Mode, term.text);
}

void printParts(const Prosody& term, const ProsodySink& sink) {
    for (const Prosody& part : term.parts) {
        if (&part != &term.parts.front())
            printSign(term, sink);
        const bool enclosed = isInfix(term) && isInfix(part);
        if (enclosed)
            sink(ProsodyPiece::Symbol, "(");
        print(part, sink);
        if (enclosed)
            sink(ProsodyPiece::Symbol, ")");
    }
}

} // namespace

std::vector<const Prosody*> Prosody::words() const {
    std::vector<const Prosody*> all;
    gatherWords(*this, all);
    return all;
}

std::vector<Prosody*> Prosody::words() {
    std::vector<Prosody*> all;
    gatherWords(*this, all);
    return all;
}

bool Prosody::any(const std::function<bool(const Prosody&)>& test) const {
    return test(*this) || std::ranges::any_of(parts, [&](const Prosody& part) { return part.any(test); });
}

bool Prosody::hasMode(std::string_view mode) const {
    return any([&](const Prosody& part) { return part.kind == Kind::Adjunction && part.text == mode; });
}

void numberRepeatedWords(Prosody& term) {
    std::map<std::string, int> seen;
    for (Prosody* word : term.words())
        word->occurrence = ++seen[word->text];
    for (Prosody* word : term.words())
        word->occurrence = seen[word->text] > 1 ? word->occurrence : 0;
}

void print(const Prosody& term, const ProsodySink& sink) {
    using Kind = Prosody::Kind;
    if (term.parts.empty()) {
        sink(term.kind == Kind::Word       ? ProsodyPiece::Word
             : term.kind == Kind::Variable ? ProsodyPiece::Variable
                                           : ProsodyPiece::Symbol,
             term.kind == Kind::Empty ? "ε" : std::string_view(term.text));
        if (term.occurrence > 0)
            sink(ProsodyPiece::Occurrence, std::to_string(term.occurrence));
    } else if (isInfix(term)) {
        printParts(term, sink);
    } else {
        sink(ProsodyPiece::Symbol, term.kind == Kind::Adjunction ? "(" : "[");
        printParts(term, sink);
        sink(ProsodyPiece::Symbol, term.kind == Kind::Adjunction ? ")" : term.kind == Kind::Bracket ? "]" : "]⁻¹");
    }
}

std::string describe(const Prosody& term) {
    std::string text;
    print(term, [&](ProsodyPiece piece, std::string_view part) {
        if (piece == ProsodyPiece::Mode)
            text.append(part == modes::wrap ? " " : " +").append(part).append(" ");
        else if (piece == ProsodyPiece::Occurrence)
            text += lowered(part);
        else
            text += piece == ProsodyPiece::Variable ? lowered(part) : std::string(part);
    });
    return text;
}

std::string toString(const Prosody& term) {
    std::string text;
    print(term, [&](ProsodyPiece piece, std::string_view part) {
        if (piece == ProsodyPiece::Mode)
            text.append(" +").append(part).append(" ");
        else if (piece == ProsodyPiece::Symbol && part == "+") // or the next word could be taken for a mode
            text += " + ";
        else
            text.append(piece == ProsodyPiece::Occurrence ? "@" : "").append(part);
    });
    return text;
}

} // namespace lambent
