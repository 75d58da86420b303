#include "core/rules/lambda/rule_lines.h"

#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <ranges>
#include <span>

namespace lambent::acg {

Pieces::Pieces(const GrammarSource& source, std::string_view marks, bool toEquals)
    : source_(&source), line_(source.between(0)), marks_(marks) {
    constexpr std::size_t mostPieces = 1000;
    const std::string stops = " \t" + std::string(marks);
    for (std::size_t begin = line_.find_first_not_of(" \t"); begin != std::string_view::npos;) {
        std::size_t end = std::max(line_.find_first_of(stops, begin), begin + 1);
        if (line_[begin] == '"') {
            for (end = begin + 1; end < line_.size() && line_[end] != '"';)
                end += line_[end] == '\\' ? 2 : 1;
            if (end++ >= line_.size())
                source.refuse(line_.substr(begin), "This quotation is never closed.");
        } else if (toEquals && line_[begin] == '<') {
            // A type may stand in angle brackets, with spaces.
            end = std::max(std::min(end, line_.size()), line_.find('>', begin) + 1);
        }
        pieces_.push_back(line_.substr(begin, end - begin));
        if (pieces_.size() > mostPieces)
            source.refuse(pieces_.back(), "A rule may have at most 1,000 pieces.");
        begin = toEquals && pieces_.back() == "=" ? std::string_view::npos : line_.find_first_not_of(" \t", end);
    }
}

std::string_view Pieces::peek(std::size_t ahead) const {
    return at_ + ahead < pieces_.size() ? pieces_[at_ + ahead] : line_.substr(line_.size());
}

bool Pieces::take(std::string_view piece) {
    const bool there = peek() == piece;
    at_ += there ? 1 : 0;
    return there;
}

void Pieces::expect(std::string_view piece) {
    if (!take(piece))
        refuse("\"" + std::string(piece) + "\"");
}

std::string_view Pieces::name(const std::string& what) {
    if (atEnd() || (peek().size() == 1 && marks_.find(peek()) != std::string_view::npos))
        refuse(what);
    return next();
}

std::string_view Pieces::after(std::string_view piece) const {
    return line_.substr(piece.end() - line_.begin());
}

void Pieces::refuse(const std::string& wanted) const {
    source_->refuse(peek(), "Here " + wanted + " must follow.");
}

void RuleLines::read(const std::function<void()>& rule,
                     const std::function<bool(std::string_view, std::size_t)>& other) {
    source.forEachLine([&] {
        const auto [name, rest] = source.directive();
        if (name == "@start") {
            source.once(name);
            start_ = trimmed(source.between(rest));
            startLine_ = source.line();
        } else if (name == "@example" || name == "@generate") {
            source.readExample(rest);
            if (name == "@generate")
                source.grammar.examples.back().settings["direction"] = "generate";
        } else if (!name.empty() && !(other && other(name, rest))) {
            source.refuse(name, "There is no directive " + shortened(name, 30) + " in this kind of grammar.");
        } else if (name.empty() && !isBlank(source.between(0))) {
            rule();
        }
    });
}

std::vector<std::string> RuleLines::wordsOf(std::string_view piece) const {
    if (piece == emptiness)
        return {};
    std::string text;
    const bool quoted = piece.starts_with('"');
    for (std::size_t at = quoted ? 1 : 0; at + (quoted ? 1 : 0) < piece.size(); ++at)
        text += piece[quoted && piece[at] == '\\' ? ++at : at];
    return wordsIn(text, piece);
}

std::vector<std::string> RuleLines::wordsIn(const std::string& text, std::string_view piece) const {
    std::vector<std::string> words = splitAtSpaces(toNfc(text));
    for (const std::string& word : words) {
        source.within(piece, [&](std::string_view) { checkPrintable(word); });
        if (word == joining || word == emptiness)
            source.refuse(piece, "\"" + word + "\" cannot be a word.");
    }
    return words;
}

std::string RuleLines::text() const {
    return lambent::joined(splitAtSpaces(source.between(0)), " ");
}

Grammar RuleLines::finish(const std::string& fallback) {
    const auto start = std::ranges::find(grammar.nonterminals, start_.empty() ? fallback : toNfc(start_));
    if (start != grammar.nonterminals.end())
        grammar.start = static_cast<int>(start - grammar.nonterminals.begin());
    else if (!start_.empty())
        source.onLine(startLine_, [&] { source.refuse(source.between(0), "No rule is for " + start_ + "."); });
    source.grammar.rules = rulebookOf({std::move(grammar)});
    return source.finish();
}

Strings::Strings(Side& side) : side_(&side), functions_(side.shape == Side::Shape::Terms) {
    if (side.shape == Side::Shape::Yields)
        side.signature.constants = {{joining, {Type(), Type::string()}}, {emptiness, Type()}};
}

Term Strings::word(const std::string& text) const {
    side_->signature.constants.try_emplace(text, type());
    return Term::constant(text);
}

Term Strings::joined(const std::vector<Term>& parts) const {
    if (!functions_ && parts.empty())
        return word(emptiness);
    Term rest = functions_ ? Term::variable("z") : parts.back();
    for (const Term& part : std::views::reverse(std::span(parts).first(parts.size() - (functions_ ? 0 : 1))))
        rest = functions_ ? Term::application(part, rest) : applied(Term::constant(joining), {part, rest});
    return functions_ ? Term::abstraction("z", rest) : rest;
}

Type Strings::tupleOf(const std::vector<Type>& members) {
    return members.size() == 1 ? members[0] : Type(Type::taking(members, Type()), Type());
}

// The names of the variables that are made here end in a space, which no name in a file does.
Term Strings::ruleOf(const std::vector<Premise>& premises, const std::vector<Term>& values, int open) {
    std::vector<std::string> outer;
    std::ranges::transform(premises, std::back_inserter(outer), [&](const Premise& premise) {
        return premise.size() == 1 ? premise[0] : "X" + std::to_string(outer.size() + 1) + " ";
    });
    Term body = values[0];
    if (values.size() > 1)
        body = applied(Term::variable(outer.emplace_back("k ")), values);
    for (int more = 0; values.size() == 1 && more < open; ++more)
        body = Term::application(body, Term::variable(outer.emplace_back("y" + std::to_string(more) + " ")));
    for (std::size_t at = premises.size(); at-- > 0;)
        if (premises[at].size() > 1)
            body = Term::application(Term::variable(outer[at]), abstracted(premises[at], body));
    return abstracted(outer, body);
}

} // namespace lambent::acg
