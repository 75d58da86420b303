#include "core/logic/parse.h"

#include "core/logic/features.h"
#include "core/logic/lexer.h"
#include "core/logic/parse_labels.h"
#include "core/logic/postulates.h"
#include "core/logic/print.h"
#include "core/support/names.h"

#include <algorithm>
#include <unordered_map>

namespace lambent {
namespace {

/// What a pair of brackets turns out to hold: one formula, or a group of antecedent formulas.
struct Item {
    FormulaId formula = -1;
    std::vector<FormulaId> members; // groups only
    std::vector<Group> groups;      // relative to `members`
    std::size_t column = 0;
};

/// A recursive-descent parser of sequents. From loosest to tightest: lists, ⊸, slashes, products and pars, unary
/// operators.
class Parser {
public:
    Parser(std::string_view text, Notation notation, Dialect dialect)
        : tokens_(tokenise(text, dialect)), classical_(dialect == Dialect::Classical) {
        sequent_.notation = notation;
        sequent_.classical = classical_;
        sequent_.formulas.reserve(tokens_.size());
        depths_.reserve(tokens_.size());
    }

    Sequent run() {
        readUpToArrow();
        if (peek().kind == Token::Kind::End)
            fail("A formula is missing after \"" + tokens_[at_ - 1].text + "\"." + std::string(onGoals));
        const Item goal = implication();
        if (goal.formula < 0 || peek().kind == Token::Kind::Comma || startsItem())
            throw InputError("The goal must be one formula." + std::string(onGoals),
                             goal.formula < 0 ? goal.column : peek().column);
        if (peek().kind != Token::Kind::End)
            failUnexpected();
        sequent_.goal = goal.formula;
        splitFeatures(sequent_);
        return std::move(sequent_);
    }

    TwoSided runClassical() {
        readUpToArrow();
        std::vector<FormulaId> goals;
        if (peek().kind != Token::Kind::End) {
            Item all = list();
            goals = all.formula >= 0 ? std::vector{all.formula} : std::move(all.members);
        }
        if (peek().kind != Token::Kind::End)
            failUnexpected();
        return {std::move(sequent_), std::move(goals)};
    }

private:
    static constexpr std::string_view onGoals =
        " Only the classical calculi MLL, MLL+mix and CyMLL take several goals, or none.";

    void readUpToArrow() {
        if (peek().kind == Token::Kind::End)
            fail("The sequent is empty. Write one such as: np, np\\s => s");
        refuseOversized();
        if (peek().kind != Token::Kind::Arrow) {
            Item all = list();
            sequent_.antecedent = all.formula >= 0 ? std::vector{all.formula} : std::move(all.members);
            sequent_.groups = std::move(all.groups);
        }
        if (peek().kind == Token::Kind::End)
            fail("The arrow and the goal are missing, as in \"=> s\".");
        if (peek().kind != Token::Kind::Arrow)
            failUnexpected();
        ++at_;
    }

    const Token& peek() const { return tokens_[at_]; }
    bool startsItem() const { return peek().beginsFormula(); }
    [[noreturn]] void fail(const std::string& message) const { throw InputError(message, peek().column); }

    [[noreturn]] void failUnexpected() const {
        fail(peek().kind == Token::Kind::Arrow ? "A sequent has only one arrow."
                                               : "This \"" + peek().text + "\" closes no bracket.");
    }

    [[noreturn]] static void failTooDeep(std::size_t column) {
        throw InputError("This is nested more than " + withCommas(maxNesting) + " levels deep, which is the limit.",
                         column);
    }

    void refuseOversized() const {
        int open = 0;
        int atoms = 0;
        for (const Token& token : tokens_) {
            if (token.kind == Token::Kind::Close)
                --open;
            if (token.kind == Token::Kind::Open && ++open > maxNesting)
                failTooDeep(token.column);
            if (token.kind == Token::Kind::Atom && ++atoms > maxAtoms)
                throw InputError("The sequent has more than " + withCommas(maxAtoms) +
                                     " atoms, which is the limit.",
                                 token.column);
        }
    }

    FormulaId add(Connective connective, FormulaId left, FormulaId right, std::size_t column) {
        depths_.push_back(1 + std::max(depths_[left], right < 0 ? 0 : depths_[right]));
        if (depths_.back() > maxNesting)
            failTooDeep(column);
        sequent_.formulas.push_back({connective, {left, right}});
        return static_cast<FormulaId>(sequent_.formulas.size()) - 1;
    }

    FormulaId add(Connective connective, FormulaId left, FormulaId right, const Token& sign) {
        const FormulaId formula = add(connective, left, right, sign.column);
        if (!sign.mode.empty())
            sequent_.formulas[formula].mode = sequent_.modeNamed(sign.mode);
        return formula;
    }

    FormulaId addAtom(const std::string& name) {
        constexpr std::ptrdiff_t few = 8; // the first few names are quicker to compare than to hash
        std::vector<std::string>& names = sequent_.names;
        auto id = static_cast<NameId>(
            std::find(names.begin(), names.begin() + std::min(few, std::ssize(names)), name) - names.begin());
        if (id == few)
            id = names_.try_emplace(name, static_cast<NameId>(names.size())).first->second;
        if (id == std::ssize(names))
            names.push_back(name);
        depths_.push_back(0);
        sequent_.formulas.push_back({.name = id});
        return static_cast<FormulaId>(sequent_.formulas.size()) - 1;
    }

    FormulaId addClassicalLeaf(const Token& token) {
        if (token.text.find('?') != std::string::npos)
            throw InputError("The classical calculi have no variables in features.", token.column);
        if (token.text != "1" && token.text != "bot")
            return addAtom(token.text);
        depths_.push_back(0);
        sequent_.formulas.push_back({token.text == "1" ? Connective::One : Connective::Bottom});
        return static_cast<FormulaId>(sequent_.formulas.size()) - 1;
    }

    FormulaId operand(const Item& item) const {
        if (item.formula >= 0)
            return item.formula;
        throw InputError("These brackets hold several formulas, but a connective joins two single ones." +
                             hintAtModalWords(),
                         item.column);
    }

    std::string hintAtModalWords() const {
        const auto isModalWord = [](const Token& token) {
            return token.kind == Token::Kind::Atom && (token.text == "dia" || token.text == "box");
        };
        return std::ranges::any_of(tokens_, isModalWord)
                   ? " The words dia and box are ◇ and □ only in the calculus modal."
                   : "";
    }

    /// Reads items with commas or spaces between them. A list of one item is that item, and no group.
    Item list() {
        Item item = implication();
        if (peek().kind != Token::Kind::Comma && !startsItem())
            return item;
        Item all{.column = item.column};
        all.members.reserve(32);
        for (;; item = implication()) {
            const int begin = static_cast<int>(all.members.size());
            if (item.formula >= 0) {
                all.members.push_back(item.formula);
            } else {
                all.members.insert(all.members.end(), item.members.begin(), item.members.end());
                for (const Group group : item.groups)
                    all.groups.push_back({begin + group.begin, begin + group.end});
                all.groups.push_back({begin, static_cast<int>(all.members.size())});
            }
            if (peek().kind == Token::Kind::Comma)
                ++at_;
            else if (!startsItem())
                return all;
        }
    }

    /// Reads a chain of operands joined by `kind`. The chain groups to the right, and each step builds A\B.
    FormulaId rightChain(const Item& first, Token::Kind kind, Item (Parser::*next)()) {
        std::vector<FormulaId> operands{operand(first)};
        std::vector<const Token*> signs;
        while (peek().kind == kind) {
            signs.push_back(&tokens_[at_++]);
            operands.push_back(operand((this->*next)()));
        }
        FormulaId result = operands.back();
        for (std::size_t i = signs.size(); i-- > 0;)
            result = add(Connective::Under, operands[i], result, *signs[i]);
        return result;
    }

    Item implication() {
        Item item = slashes();
        if (peek().kind == Token::Kind::Lollipop) {
            sequent_.lollipop = true;
            item.formula = rightChain(item, Token::Kind::Lollipop, &Parser::slashes);
        }
        return item;
    }

    Item slashes() {
        Item item = product();
        const bool ccg = sequent_.notation == Notation::Ccg;
        if (!ccg && peek().kind == Token::Kind::Backslash)
            item.formula = rightChain(item, Token::Kind::Backslash, &Parser::product);
        while (peek().kind == Token::Kind::Slash || peek().kind == Token::Kind::Backslash) {
            const Token& slash = tokens_[at_++];
            const FormulaId left = operand(item);
            const FormulaId right = operand(product());
            if (slash.kind == Token::Kind::Slash)
                item.formula = add(Connective::Over, left, right, slash);
            else if (ccg && (slash.mode == modes::pair || slash.mode == modes::wrap)) // > and ↓ never reverse
                item.formula = add(Connective::Under, left, right, slash);
            else if (ccg)
                item.formula = add(Connective::Under, right, left, slash);
            else
                failAmbiguous(left, right, slash);
        }
        return item;
    }

    [[noreturn]] void failAmbiguous(FormulaId over, FormulaId last, const Token& sign) {
        const std::size_t column = sign.column;
        const auto [first, middle] = sequent_.formulas[over].operands;
        const FormulaId toLeft = add(Connective::Under, over, last, sign);
        const FormulaId toRight = add(Connective::Over, first, add(Connective::Under, middle, last, sign), column);
        sequent_.formulas[toRight].mode = sequent_.formulas[over].mode;
        sequent_.lollipop = false;
        failBetween(toLeft, toRight, column);
    }

    [[noreturn]] void failBetween(FormulaId one, FormulaId other, std::size_t column) const {
        throw InputError("This is ambiguous. Write " + shortened(toString(sequent_, one), 80) + " or " +
                             shortened(toString(sequent_, other), 80) + ".",
                         column);
    }

    /// Reads a chain of products, or one of pars. Tools disagree on which binds tighter, so the two do not mix.
    Item product() {
        Item item = classical_ ? negation() : unary();
        for (const Token::Kind first = peek().kind;
             peek().kind == Token::Kind::Product || peek().kind == Token::Kind::Par;) {
            const Token& sign = tokens_[at_++];
            const Connective connective = sign.kind == Token::Kind::Par ? Connective::Par : Connective::Product;
            const FormulaId left = operand(item);
            const FormulaId right = operand(classical_ ? negation() : unary());
            item.formula = add(connective, left, right, sign);
            if (sign.kind != first) {
                const Formula before = sequent_.formulas[left];
                const FormulaId inner = add(connective, before.operands[1], right, sign);
                failBetween(item.formula, add(before.connective, before.operands[0], inner, sign), sign.column);
            }
            sequent_.modal = sequent_.modal || !sign.mode.empty();
        }
        return item;
    }

    /// Reads an operand with the negations before and after it.
    Item negation() {
        std::size_t signs = 0;
        for (; peek().kind == Token::Kind::Not; ++at_)
            ++signs;
        Item item = unmarked();
        for (; peek().kind == Token::Kind::Negated; ++at_)
            ++signs;
        for (; signs > 0; --signs)
            item.formula = add(Connective::Negation, operand(item), -1, item.column);
        return item;
    }

    /// Reads an operand with the ◇ and □ before it.
    Item unary() {
        const std::size_t first = at_;
        while (peek().isUnary())
            ++at_;
        const std::size_t end = at_;
        Item item = primary();
        for (std::size_t at = end; at-- > first;) {
            const Token& sign = tokens_[at];
            if (item.formula < 0)
                throw InputError("These brackets hold several formulas, but " + sign.text + " takes one.",
                                 item.column);
            item.formula = add(sign.kind == Token::Kind::Diamond ? Connective::Diamond : Connective::Box,
                               item.formula, -1, sign);
            sequent_.modal = true;
        }
        return item;
    }

    /// Reads an operand with the bracket operators before it. [] and []⁻¹ cancel each other.
    Item primary() {
        constexpr int mostOperators = 20;
        int brackets = 0;
        for (; peek().isBracketOperator(); ++at_)
            brackets += peek().kind == Token::Kind::Bracket ? 1 : -1;
        Item item = unmarked();
        if (brackets == 0)
            return item;
        int& all = sequent_.formulas[operand(item)].brackets;
        all += brackets;
        if (std::abs(all) > mostOperators)
            throw InputError("A formula can have at most 20 bracket operators before it.", item.column);
        return item;
    }

    Item unmarked() {
        if (!startsItem())
            fail(at_ == 0 ? "A formula is missing before \"" + peek().text + "\"."
                          : "A formula is missing after \"" + tokens_[at_ - 1].text + "\".");
        const Token& token = tokens_[at_++];
        if (token.isUnary())
            throw InputError("No calculus has both bracket operators and " + token.text + ".", token.column);
        if (token.kind == Token::Kind::Atom)
            return {.formula = classical_ ? addClassicalLeaf(token) : addAtom(token.text), .column = token.column};
        Item item = list();
        if (peek().kind != Token::Kind::Close)
            throw InputError("This \"" + token.text + "\" is never closed.", token.column);
        if (peek().text != (token.text == "(" ? ")" : "]"))
            fail("This \"" + peek().text + "\" does not match the \"" + token.text + "\" in column " +
                 std::to_string(token.column) + ".");
        ++at_;
        item.column = token.column;
        return item;
    }

    std::vector<Token> tokens_;
    bool classical_;
    std::size_t at_ = 0;
    Sequent sequent_;
    std::vector<int> depths_; // the nesting depth of each formula
    std::unordered_map<std::string, NameId> names_;
};

} // namespace

TwoSided parseTwoSided(std::string_view text, Notation notation) {
    if (text.find(':') != std::string_view::npos || text.find(';') != std::string_view::npos)
        throw InputError("The classical calculi have no labels and no postulates.");
    return Parser(text, notation, Dialect::Classical).runClassical();
}

Sequent parseSequent(std::string_view text, Notation notation, Dialect dialect) {
    if (dialect == Dialect::Classical)
        return oneSided(parseTwoSided(text, notation));
    if (text.find(':') == std::string_view::npos && text.find(';') == std::string_view::npos)
        return Parser(text, notation, dialect).run();
    if (const std::size_t clauses = beginOfClauses(text); clauses < text.size()) {
        Sequent sequent = Parser(text.substr(0, clauses), notation, Dialect::Modal).run();
        readClauses(text, clauses, sequent);
        return sequent;
    }
    WrittenLabels labels(text);
    Sequent sequent = Parser(labels.formulas(), notation, Dialect::Labelled).run();
    std::move(labels).attachTo(sequent);
    return sequent;
}

Sequent parseSequent(std::string_view text, Notation notation, bool modal) {
    return parseSequent(text, notation, modal ? Dialect::Labelled : Dialect::Plain);
}

bool hasClassicalSigns(std::string_view text) {
    bool found = false;
    bool maybePar = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::string_view rest = text.substr(at);
        switch (rest.front()) {
        case ':':
        case ';': return false; // labels and postulates have signs of their own
        case '~': found = true; break;
        case '^': found = found || !text.substr(0, at).ends_with("[]"); break;
        case '|': found = found || !rest.starts_with("|-"); break;
        case '\xE2': found = found || rest.starts_with("⅋") || rest.starts_with("⊥"); break;
        case 'r': maybePar = maybePar || text.substr(0, at).ends_with("pa"); break;
        default: break;
        }
    }
    if (found || !maybePar)
        return found;
    try { // to the left of the arrow, `a par b` may be three atoms
        bool goal = false;
        return std::ranges::any_of(tokenise(text, Dialect::Classical), [&](const Token& token) {
            goal = goal || token.kind == Token::Kind::Arrow;
            return token.kind == Token::Kind::Par && (goal || token.text != "par");
        });
    } catch (const InputError&) {
        return false;
    }
}

bool hasSequentArrow(std::string_view input) {
    constexpr std::array arrows{"=>",
                                "|-",
                                "->",
                                "⊢",
                                "⇒",
                                "→",
                                "\\vdash",
                                "\\Rightarrow",
                                "\\rightarrow",
                                "\\Longrightarrow",
                                "\\longrightarrow"};
    return std::ranges::any_of(arrows,
                               [&](const char* arrow) { return input.find(arrow) != std::string_view::npos; });
}

std::string_view nameOf(Notation notation) {
    return notation == Notation::Ccg ? "ccg" : "lambek";
}

Notation notationNamed(std::string_view name) {
    return choiceNamed(name, std::array{Notation::Lambek, Notation::Ccg}, "notation");
}

} // namespace lambent
