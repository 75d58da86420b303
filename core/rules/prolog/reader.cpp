#include "core/rules/prolog/reader.h"

#include "core/support/budget.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace lambent::prolog {

using Fix = Operators::Fix;

Reader::Token Reader::take() {
    Token following = scanner_.next();
    return std::exchange(token_, std::move(following));
}

void Reader::refuse(const std::string& wanted) const {
    const std::string found = token_.kind == Kind::End    ? "the text ends"
                              : token_.kind == Kind::Stop ? "the clause ends"
                                                          : "there is \"" + shortened(token_.text, 30) + "\"";
    throw InputError("Here " + wanted + " must follow, but " + found + ".", token_.offset + 1);
}

void Reader::expect(const std::string& mark) {
    if (!isAt(mark))
        refuse("\"" + mark + "\" or an operator");
    take();
}

void Reader::skipSentence() {
    while (token_.kind != Kind::Stop && token_.kind != Kind::End) {
        try {
            take();
        } catch (const InputError&) {
            continue; // only the first fault of a sentence is reported
        }
    }
}

std::optional<Sentence> Reader::next(bool needsStop) {
    names_.clear();
    depth_ = 0;
    token_.kind = Kind::Name;
    try {
        take();
        if (token_.kind == Kind::End)
            return std::nullopt;
        const std::size_t offset = token_.offset;
        const Id whole = term(1200, false);
        if (token_.kind != Kind::Stop && (needsStop || token_.kind != Kind::End))
            refuse("an operator or a full stop");
        if (needsStop && terms_->is(whole, "end_of_file", 0))
            return std::nullopt;
        return Sentence{whole, names_, offset};
    } catch (const InputError&) {
        skipSentence();
        throw;
    } catch (const Stopped&) {
        const std::size_t offset = token_.offset;
        skipSentence();
        throw InputError("A term may be at most 50,000 deep, and a list as long.", offset + 1);
    }
}

bool Reader::startsTerm() const {
    if (token_.kind == Kind::Name)
        return operators_->find(token_.text, Fix::Infix) == nullptr ||
               operators_->find(token_.text, Fix::Prefix) != nullptr || scanner_.isBeforeBracket();
    if (token_.kind == Kind::Punctuation)
        return isAt("(") || isAt("[") || isAt("{");
    return token_.kind != Kind::Stop && token_.kind != Kind::End;
}

/// Whether the current token begins the operand of a prefix operator. As in SWI-Prolog, an infix operator can be
/// that operand too, unless it can take the prefix operator as its own left operand.
bool Reader::isOperandOf(const Operators::Operator& prefix) {
    if (startsTerm() || token_.kind != Kind::Name)
        return startsTerm();
    const Token after = scanner_.upcoming();
    const bool ends = after.kind == Kind::Stop || after.kind == Kind::End ||
                      (after.kind == Kind::Punctuation && after.text.find_first_of("([{") == std::string::npos);
    return ends || (after.kind == Kind::Name && operators_->find(after.text, Fix::Infix) != nullptr &&
                    operators_->find(token_.text, Fix::Infix)->left <= prefix.priority);
}

Id Reader::term(int most, bool argument) {
    constexpr int mostNesting = 10'000;
    if (++depth_ > mostNesting)
        throw InputError("Terms may be nested at most 10,000 deep.", token_.offset + 1);
    Operand left = primary(most, argument);
    while (token_.kind == Kind::Name || (!argument && (isAt(",") || isAt("|")))) {
        const auto fits = [&](const Operators::Operator* op) {
            return op != nullptr && op->priority <= most && left.priority <= op->left;
        };
        const auto* infix = operators_->find(token_.text, Fix::Infix);
        const auto* postfix = operators_->find(token_.text, Fix::Postfix);
        if (!fits(infix) && !fits(postfix))
            break;
        const std::string name = take().text;
        if (fits(infix) && (!fits(postfix) || startsTerm()))
            left = {terms_->make(name, {left.term, term(infix->right, argument)}), infix->priority};
        else
            left = {terms_->make(name, {left.term}), postfix->priority};
    }
    --depth_;
    return left.term;
}

Id Reader::variableNamed(const std::string& name) {
    constexpr std::size_t mostVariables = 5000;
    const auto number = (name == "_" ? names_.end() : std::ranges::find(names_, name)) - names_.begin();
    if (number == std::ssize(names_))
        names_.push_back(name);
    if (names_.size() > mostVariables)
        throw InputError("A clause may have at most 5,000 variables.", token_.offset + 1);
    return terms_->variable(static_cast<int>(number));
}

Reader::Operand Reader::primary(int most, bool argument) {
    if (token_.kind != Kind::Name && !startsTerm())
        refuse("a term");
    const Token token = take();
    switch (token.kind) {
    case Kind::Variable: return {variableNamed(token.text)};
    case Kind::Integer: return {terms_->integer(token.value)};
    case Kind::Decimal: return {terms_->text(Terms::Kind::Decimal, token.text)};
    case Kind::String: return {terms_->text(Terms::Kind::String, token.text)};
    case Kind::Codes: return {terms_->codes(token.text)};
    case Kind::Punctuation: return {bracketed(token)};
    default: return afterName(token, most, argument);
    }
}

std::vector<Id> Reader::arguments() {
    std::vector<Id> all{term(1200, true)};
    while (isAt(",")) {
        take();
        all.push_back(term(1200, true));
    }
    return all;
}

Id Reader::bracketed(const Token& open) {
    const std::string close = open.text == "(" ? ")" : open.text == "[" ? "]" : "}";
    Id inside = 0;
    if (close != ")" && isAt(close)) {
        inside = terms_->make(open.text + close);
    } else if (close == "]") {
        const std::vector<Id> members = arguments();
        const bool tailed = isAt("|");
        if (tailed)
            take();
        inside = terms_->list(members, tailed ? term(1200, true) : terms_->make("[]"));
    } else {
        inside = term(1200, false);
        inside = close == "}" ? terms_->make("{}", {inside}) : inside;
    }
    expect(close);
    if (terms_->is(inside, open.text + close, 0) && isAt("(") && !token_.spaced) { // as in {}(a)
        take();
        inside = terms_->make(open.text + close, arguments());
        expect(")");
    }
    return inside;
}

Reader::Operand Reader::afterName(const Token& name, int most, bool argument) {
    if (isAt("(") && !token_.spaced) {
        take();
        const Id compound = terms_->make(name.text, arguments());
        expect(")");
        return {compound};
    }
    if (name.kind == Kind::Name && name.text == "-" && !token_.spaced) {
        if (token_.kind == Kind::Integer)
            return {terms_->integer(-take().value)};
        if (token_.kind == Kind::Decimal)
            return {terms_->text(Terms::Kind::Decimal, "-" + take().text)};
    }
    const auto* prefix = name.kind == Kind::Name ? operators_->find(name.text, Fix::Prefix) : nullptr;
    if (prefix == nullptr || !isOperandOf(*prefix))
        return {terms_->make(name.text)};
    return {terms_->make(name.text, {term(std::min(prefix->right, most), argument)}),
            std::min(prefix->priority, most)};
}

} // namespace lambent::prolog
