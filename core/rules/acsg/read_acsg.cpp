#include "core/lexicon/source.h"
#include "core/rules/acsg/acsg.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <optional>
#include <set>

namespace lambent {
namespace {

class AcsgReader : GrammarSource {
public:
    using GrammarSource::GrammarSource;

    Grammar run(Acsg* rules) {
        forEachLine([this] { readLine(); });
        if (!acsg_.rules.empty())
            acsg_.start = acsg_.rules.front().head();
        if (startLine_)
            onLine(*startLine_, [this] { readStart(); });
        if (rules != nullptr)
            *rules = acsg_;
        grammar.rules = rulebookOf(std::move(acsg_));
        return finish();
    }

private:
    using Member = Acsg::Rule::Member;

    void readLine() {
        const auto [name, rest] = directive();
        if (name == "@start") {
            once(name);
            startLine_ = line();
        } else if (name == "@example") {
            readExample(rest);
        } else if (!name.empty()) {
            refuse(name, "There is no " + shortened(name, 30) + ". The choices are @start and @example.");
        } else if (!isBlank(between(0))) {
            readRules();
        }
    }

    void readStart() {
        const std::string_view name = between(directive().second);
        const auto known = numbers_.find(toNfc(trimmed(name)));
        if (known == numbers_.end() || std::ranges::count(acsg_.terminals(), known->second) > 0)
            refuse(name, "The start symbol must be one that a rule rewrites.");
        acsg_.start = known->second;
    }

    /// Reads a symbol with its label, if it has one: digits after "_", or subscript digits, as in NP_1 or NP₁.
    Member memberOf(std::string_view piece) {
        constexpr std::size_t mostSymbols = 5000;
        std::u32string letters = decodeUtf8(piece);
        const bool low = letters.back() >= U'₀' && letters.back() <= U'₉';
        const std::size_t stem = letters.find_last_not_of(low ? U"₀₁₂₃₄₅₆₇₈₉" : U"0123456789") + 1;
        Member member;
        if (stem < letters.size() && stem > (low ? 0 : 1) && (low || letters[stem - 1] == '_')) {
            for (const char32_t digit : letters.substr(stem))
                member.label =
                    std::min(10 * member.label + static_cast<int>(digit - (low ? U'₀' : U'0')), 1'000'000);
            if (member.label == 0)
                refuse(piece, "Labels are numbered from 1.");
            letters.resize(stem - (low ? 0 : 1));
        }
        const std::string name = toNfc(encodeUtf8(letters));
        within(piece, [&](std::string_view) { checkPrintable(name); });
        if (!numbers_.contains(name) && numbers_.size() == mostSymbols)
            refuse(piece, "The grammar has more than 5,000 symbols, which is the limit.");
        const auto [entry, fresh] = numbers_.try_emplace(name, static_cast<int>(numbers_.size()));
        if (fresh) {
            acsg_.symbols.push_back(name);
            below_.emplace_back();
        }
        member.symbol = entry->second;
        return member;
    }

    void readRules() {
        const std::vector<std::string_view> pieces = piecesOf(between(0));
        const auto isArrow = [](std::string_view piece) { return piece == "->" || piece == "→"; };
        const auto arrow = std::ranges::find_if(pieces, isArrow);
        if (std::ranges::count_if(pieces, isArrow) != 1)
            refuse(between(0), "A rule has one arrow with spaces around it, as in V NP_1 -> vs NP_1 part.");
        Acsg::Rule rule{.line = line() + 1};
        std::transform(pieces.begin(), arrow, std::back_inserter(rule.left),
                       [this](auto piece) { return memberOf(piece); });
        for (auto piece = arrow + 1;; ++piece) {
            if (piece != pieces.end() && *piece != "|") {
                rule.right.push_back(memberOf(*piece));
                continue;
            }
            validate(rule);
            acsg_.rules.push_back(rule);
            rule.right.clear();
            if (piece == pieces.end())
                return;
        }
    }

    void validate(const Acsg::Rule& rule) {
        const auto fault = [&](const std::string& why) {
            refuse(between(0), "The rule " + shortened(acsg_.describe(rule), 80) + " " + why);
        };
        if (const auto heads = std::ranges::count(rule.left, 0, &Member::label); heads != 1)
            fault(
                "has " + counted(static_cast<std::uint64_t>(heads), "symbol") +
                " without a label on its left. It must rewrite just one; label the others as context, as in NP_1.");
        if (rule.body().empty())
            fault("erases " + acsg_.symbols[rule.head()] + ". Its right side needs a symbol without a label.");
        for (const std::vector<Member>* side : {&rule.left, &rule.right}) {
            for (const Member member : *side) {
                const auto isSame = [&](Member other) {
                    return other.label == member.label && other.symbol == member.symbol;
                };
                if (member.label > 0 && std::ranges::count(*side, member.label, &Member::label) > 1)
                    fault("has the label " + std::to_string(member.label) + " twice on one side.");
                if (member.label > 0 && std::ranges::none_of(side == &rule.left ? rule.right : rule.left, isSame))
                    fault("has the context " + acsg_.symbols[member.symbol] + subscript(member.label) +
                          " on one side only.");
            }
        }
        if (const std::vector<int> body = rule.body(); body.size() == 1) {
            if (const std::string cycle = pathBetween(body[0], rule.head()); !cycle.empty())
                fault("closes the cycle " + acsg_.symbols[rule.head()] + " → " + cycle + ".");
            below_[rule.head()].insert(body[0]);
        }
    }

    /// A chain of the backbone's unary rules from one symbol to another, as text; empty if there is none.
    std::string pathBetween(int from, int to) const {
        std::map<int, int> reachedFrom{{from, -1}};
        for (std::vector<int> open{from}; !open.empty();) {
            const int symbol = open.back();
            open.pop_back();
            for (const int next : below_[symbol])
                if (reachedFrom.emplace(next, symbol).second)
                    open.push_back(next);
        }
        std::vector<std::string> names;
        for (int symbol = reachedFrom.contains(to) ? to : -1; symbol >= 0; symbol = reachedFrom.at(symbol))
            names.insert(names.begin(), acsg_.symbols[symbol]);
        return shortened(joined(names, " → "), 200);
    }

    Acsg acsg_;
    std::map<std::string, int> numbers_;
    std::vector<std::set<int>> below_;
    std::optional<std::size_t> startLine_;
};

} // namespace

Grammar readAcsg(const std::string& text, Acsg* rules) {
    return AcsgReader(text).run(rules);
}

} // namespace lambent
