#include "core/logic/term.h"

#include "core/support/stack.h"

#include <algorithm>
#include <array>
#include <limits>

namespace lambent {

struct Term::Node {
    Kind kind;
    std::string name;
    std::array<Pointer, 2> parts;
    std::size_t size = 1;
    std::size_t depth = 1;
};

Term Term::make(Kind kind, std::string name, Pointer first, Pointer second) {
    constexpr std::size_t saturated = std::numeric_limits<std::size_t>::max() / 4;
    Node node{kind, std::move(name), {std::move(first), std::move(second)}};
    for (const Pointer& part : node.parts) {
        if (part) {
            node.size = std::min(node.size + part->size, saturated);
            node.depth = std::max(node.depth, part->depth + 1);
        }
    }
    return Term(std::make_shared<const Node>(std::move(node)));
}

Term Term::constant(std::string name) {
    return make(Kind::Constant, std::move(name));
}
Term Term::variable(std::string name) {
    return make(Kind::Variable, std::move(name));
}
Term Term::application(Term function, Term argument) {
    return make(Kind::Application, {}, std::move(function.node_), std::move(argument.node_));
}
Term Term::abstraction(std::string variable, Term body) {
    return make(Kind::Abstraction, std::move(variable), std::move(body.node_));
}
Term Term::pair(Term first, Term second) {
    return make(Kind::Pair, {}, std::move(first.node_), std::move(second.node_));
}
Term Term::first(Term pair) {
    return make(Kind::First, {}, std::move(pair.node_));
}
Term Term::second(Term pair) {
    return make(Kind::Second, {}, std::move(pair.node_));
}

Term::Kind Term::kind() const {
    return node_->kind;
}
const std::string& Term::name() const {
    return node_->name;
}
Term Term::part(int index) const {
    return Term(node_->parts[index]);
}
std::size_t Term::size() const {
    return node_->size;
}
std::size_t Term::depth() const {
    return node_->depth;
}

namespace {

class Printer {
public:
    Printer(Alphabet alphabet, const PieceSink& sink) : ascii_(alphabet == Alphabet::Ascii), sink_(&sink) {}

    void term(const Term& t) const {
        switch (t.kind()) {
        case Term::Kind::Constant:
        case Term::Kind::Variable: (*sink_)(Piece::Name, t.name()); break;
        case Term::Kind::Abstraction: abstraction(t); break;
        case Term::Kind::Application:
            bracketed(t.part(0), t.part(0).kind() == Term::Kind::Abstraction);
            argument(t.part(1));
            break;
        case Term::Kind::First:
        case Term::Kind::Second:
            symbol(t.kind() == Term::Kind::First ? "fst" : "snd");
            argument(t.part(0));
            break;
        case Term::Kind::Pair:
            symbol(ascii_ ? "<" : "⟨");
            term(t.part(0));
            symbol(", ");
            term(t.part(1));
            symbol(ascii_ ? ">" : "⟩");
            break;
        }
    }

private:
    void symbol(std::string_view text) const { (*sink_)(Piece::Symbol, text); }

    void abstraction(Term t) const {
        symbol(ascii_ ? "\\" : "λ");
        while (t.kind() == Term::Kind::Abstraction) {
            (*sink_)(Piece::Name, t.name());
            t = t.part(0);
            symbol(t.kind() == Term::Kind::Abstraction ? " " : ". ");
        }
        term(t);
    }

    void argument(const Term& t) const {
        symbol(" ");
        bracketed(t, t.kind() != Term::Kind::Constant && t.kind() != Term::Kind::Variable &&
                         t.kind() != Term::Kind::Pair);
    }

    void bracketed(const Term& t, bool needed) const {
        if (needed)
            symbol("(");
        term(t);
        if (needed)
            symbol(")");
    }

    bool ascii_;
    const PieceSink* sink_;
};

Term replaced(const Term& t, const std::string& variable, const Term& by) {
    const auto part = [&](int index) { return replaced(t.part(index), variable, by); };
    switch (t.kind()) {
    case Term::Kind::Constant: return t;
    case Term::Kind::Variable: return t.name() == variable ? by : t;
    case Term::Kind::Abstraction: return t.name() == variable ? t : Term::abstraction(t.name(), part(0));
    case Term::Kind::Application: return Term::application(part(0), part(1));
    case Term::Kind::Pair: return Term::pair(part(0), part(1));
    case Term::Kind::First: return Term::first(part(0));
    case Term::Kind::Second: return Term::second(part(0));
    }
    return t;
}

} // namespace

std::string variableName(std::size_t index) {
    constexpr std::string_view letters = "xyzuv";
    const std::size_t round = index / letters.size();
    return letters[index % letters.size()] + (round == 0 ? "" : std::to_string(round));
}

Term substitute(const Term& term, const std::string& variable, const Term& by) {
    Term result = term;
    if (term.size() <= maxPrintedTermSize)
        withStack(term.depth(), [&] { result = replaced(term, variable, by); });
    return result;
}

void print(const Term& term, Alphabet alphabet, const PieceSink& sink) {
    withStack(term.depth(), [&] { Printer(alphabet, sink).term(term); });
}

std::optional<std::string> toString(const Term& term, Alphabet alphabet) {
    if (term.size() > maxPrintedTermSize)
        return std::nullopt;
    std::string text;
    print(term, alphabet, [&](Piece, std::string_view piece) { text += piece; });
    return text;
}

} // namespace lambent
