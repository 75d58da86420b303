#include "core/figure/meaning_text.h"

#include "core/figure/logic_text.h"
#include "core/logic/drs.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/proof/reading.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

/// Writes a term in the notation of logic, with infix connectives, quantifiers and few brackets.
class LogicWriter {
public:
    Text run(const Term& term, bool inDrs) {
        inDrs_ = inDrs;
        withStack(2 * term.depth(), [&] { write(term, Loosest, true); });
        return std::move(text_);
    }

private:
    enum Level { Loosest, Implication, Disjunction, Conjunction, Equation, Negation, Tightest };

    void put(std::string symbol) { text_.push_back({Face::Symbol, std::move(symbol)}); }

    template <class Inside>
    void bracketedIf(bool needed, const Inside& inside) {
        if (needed)
            put("(");
        inside();
        if (needed)
            put(")");
    }

    /// A binder reaches to the right, so it needs no brackets where nothing follows it.
    void bind(const std::string& sign, const Term& abstraction, Level around, bool last) {
        bracketedIf(!last || around == Tightest, [&] {
            put(sign);
            text_ += variableText(abstraction.name());
            put(". ");
            write(abstraction.part(0), Loosest, true);
        });
    }

    void list(const std::vector<Term>& terms) {
        for (const Term& each : terms) {
            if (&each != &terms.front())
                put(", ");
            write(each, Loosest, true);
        }
    }

    /// If the constant is a connective or quantifier with the right arguments, writes it with them and returns
    /// true.
    bool writeLogical(const std::string& name, const std::vector<Term>& arguments, Level around, bool last) {
        const Level level = name == "implies" ? Implication
                            : name == "or"    ? Disjunction
                            : name == "and"   ? Conjunction
                                              : Loosest;
        if (level != Loosest && arguments.size() == 2) {
            bracketedIf(around > level, [&] {
                write(arguments[0], static_cast<Level>(level + 1), false);
                put(level == Implication ? " → " : level == Disjunction ? " ∨ " : " ∧ ");
                write(arguments[1], level, last || around > level);
            });
        } else if (inDrs_ && (name == "eq" || name == "merge") && arguments.size() == 2) {
            bracketedIf(around >= Negation, [&] {
                write(arguments[0], Tightest, false);
                put(name == "eq" ? " = " : " + ");
                write(arguments[1], Tightest, false);
            });
        } else if (inDrs_ && name == "unknown" && arguments.empty()) {
            put("?");
        } else if (name == "not" && arguments.size() == 1) {
            put("¬");
            write(arguments[0], Negation, last);
        } else if (isQuantifier(name) && arguments.size() == 1 && arguments[0].kind() == Term::Kind::Abstraction) {
            bind(name == "forall" ? "∀" : name == "exists" ? "∃" : "ι", arguments[0], around, last);
        } else {
            return false;
        }
        return true;
    }

    void writeDrs(const Drs& drs) {
        put("[");
        for (const Term& referent : drs.referents) {
            write(referent, Tightest, false);
            put(" ");
        }
        put(drs.conditions.empty() ? "|" : "| ");
        list(drs.conditions);
        put("]");
    }

    void write(const Term& whole, Level around, bool last) {
        if (const std::optional<Drs> drs = inDrs_ ? drsOf(whole) : std::nullopt) {
            writeDrs(*drs);
            return;
        }
        const Spine spine(whole);
        const Term& term = spine.head;
        const std::vector<Term>& arguments = spine.arguments;
        switch (term.kind()) {
        case Term::Kind::Constant:
            if (writeLogical(term.name(), arguments, around, last))
                return;
            text_ += prose(term.name());
            break;
        case Term::Kind::Variable: text_ += variableText(term.name()); break;
        case Term::Kind::Abstraction: bind("λ", term, arguments.empty() ? around : Tightest, last); break;
        case Term::Kind::Pair:
            put("⟨");
            list({term.part(0), term.part(1)});
            put("⟩");
            break;
        default:
            put(term.kind() == Term::Kind::First ? "fst" : "snd");
            bracketedIf(true, [&] { list({term.part(0)}); });
        }
        bracketedIf(!arguments.empty(), [&] { list(arguments); });
    }

    Text text_;
    bool inDrs_ = false;
};

} // namespace

Text logicText(const Term& term) {
    return LogicWriter().run(term, hasDrs(term));
}

Text conditionText(const Term& term) {
    return LogicWriter().run(term, true);
}

Text readingText(const Sequent& sequent, const Proof& proof) {
    if (sequent.classical) {
        std::vector<std::string> links;
        for (const Link link : proof.links())
            links.push_back(toString(link));
        return sentenceText(links.empty() ? "no links" : joined(links, ", "));
    }
    if (sequent.meanings.empty())
        return termText(termOf(proof), sequent.words);
    const auto meaning = meaningOf(sequent, proof);
    return meaning ? logicText(*meaning) : prose("(" + std::string(noNormalForm) + ")");
}

} // namespace lambent
