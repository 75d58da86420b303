#include "core/lexicon/grammar.h"

#include "core/lexicon/source.h"
#include "core/logic/drs.h"
#include "core/logic/lexer.h"
#include "core/logic/normalise.h"
#include "core/logic/parse.h"
#include "core/logic/parse_term.h"
#include "core/logic/postulates.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <map>
#include <set>

namespace lambent {
namespace {

/// Parses a lone type as the goal of a sequent with no antecedent. The column of an error counts from the start of
/// `text`.
Sequent parseType(std::string_view text, const Grammar& grammar) {
    if (isBlank(text))
        throw InputError("A type is missing here.", 1);
    for (const Token& token : tokenise(text))
        if (token.kind == Token::Kind::Arrow || token.kind == Token::Kind::Comma)
            throw InputError("A type is one formula, and cannot hold \"" + token.text + "\".", token.column);
    constexpr std::string_view arrow = "=> ";
    try {
        return parseSequent(std::string(arrow).append(text), grammar.notation, dialectOf(grammar.calculus));
    } catch (const InputError& error) {
        throw InputError(error.what(), std::max(error.column(), arrow.size() + 1) - arrow.size());
    }
}

/// Whether a type has ◇ or □, in any spelling that means nothing else outside the modal calculus.
bool hasModality(std::string_view type) {
    constexpr auto hints = std::to_array<std::string_view>(
        {"◇", "◊", "⋄", "♢", "□", "◻", "\\Diamond", "\\diamond", "\\lozenge", "\\Box", "\\square"});
    const auto isIn = [type](std::string_view hint) { return type.find(hint) != std::string_view::npos; };
    if (std::ranges::none_of(hints, isIn)) // spares a large lexicon from being parsed twice
        return false;
    try {
        return std::ranges::any_of(parseSequent("=> " + std::string(type)).formulas, &Formula::isUnary);
    } catch (const InputError&) {
        return isIn("◇") || isIn("□");
    }
}

class GrammarReader : GrammarSource {
public:
    using GrammarSource::GrammarSource;

    /// Settings and abbreviations hold for the whole file, wherever they stand.
    Grammar run() {
        forEachLine([this] { readSetting(); });
        if (!given("@calculus") && declaresModes_)
            grammar.calculus = Calculus::Multimodal;
        if (!given("@calculus") && modal_)
            grammar.calculus = Calculus::Modal;
        forEachLine([this] { readMode(); });
        for (const bool switches : {false, true})
            forEachLine([this, switches] { readStructural(switches); });
        for (const auto& [name, place] : definitions_)
            define(name);
        forEachLine([this] { readContent(); });
        if (!given("@calculus") && lollipop_ && !modal_)
            grammar.calculus = Calculus::LP;
        if (!given("@goal"))
            grammar.goal = grammar.expand(!yields("s") && yields("S") ? "S" : "s");
        return finish();
    }

private:
    bool yields(const std::string& atom) const {
        return std::ranges::any_of(grammar.entries, [&](const LexicalEntry& entry) {
            return std::ranges::count(parseType(entry.type, grammar).names, atom) > 0;
        });
    }

    static bool isStructural(std::string_view directive) {
        return !directive.empty() && isClauseKeyword(directive.substr(1));
    }

    void readSetting() {
        const auto [name, rest] = directive();
        const bool hasType = name.empty() || name == "@type" || name == "@goal";
        const std::string_view type =
            name.empty() && parts().colon != nowhere
                ? between(parts().colon + 1, std::min(parts().equals, parts().weight))
                : between(name == "@type" && parts().equals != nowhere ? parts().equals + 1 : rest);
        modal_ = modal_ || isStructural(name) || (hasType && hasModality(type));
        if (name == "@calculus" || name == "@notation" || name == "@goal" || name == "@variable" ||
            name == "@features")
            once(name);
        if (name == "@calculus")
            grammar.calculus = within(between(rest), [](std::string_view value) {
                const Calculus named = calculusNamed(trimmed(value));
                checkParsesSentences(named);
                return named;
            });
        else if (name == "@notation")
            grammar.notation =
                within(between(rest), [](std::string_view value) { return notationNamed(trimmed(value)); });
        else if (name == "@type")
            declare(rest);
        else if (name == "@mode")
            declaresModes_ = true;
        else if (name == "@variable" || name == "@features" || name == "@spell" || name == "@punctuation" ||
                 namesOmission(name))
            within(between(rest), [&](std::string_view value) { readForeignSetting(name, value); });
        else if (!name.empty() && name != "@goal" && name != "@example" && !isStructural(name))
            refuse(name,
                   "There is no " + shortened(name, 30) +
                       ". The choices are @calculus, @mode, @postulate, @external, @off, @notation, @goal, @type, "
                       "@variable, @features, @spell, @punctuation, @note and @example.");
    }

    /// Reads a directive that exists for grammars imported from other tools.
    void readForeignSetting(std::string_view name, std::string_view value) {
        if (name == "@variable") {
            const std::vector<Token> tokens = tokenise(value);
            grammar.composesVariable = tokens.size() == 3 && tokens[1].text == "composed";
            if (tokens.size() != (grammar.composesVariable ? 3U : 2U) || tokens[0].kind != Token::Kind::Atom)
                throw InputError("A variable is one name, as in @variable X, or @variable X composed.");
            grammar.variable = tokens[0].text;
        } else if (name == "@features") {
            if (trimmed(value) != "subsume" && trimmed(value) != "exact")
                throw InputError("The choices are @features subsume and @features exact.");
            grammar.subsumesFeatures = trimmed(value) == "subsume";
        } else if (name == "@spell") {
            const std::size_t equals = value.rfind(" = ");
            if (equals == nowhere || isBlank(value.substr(0, equals)) ||
                splitAtSpaces(value.substr(equals + 3)).size() != 1)
                throw InputError("A spelling is a text and one word, as in @spell but not = butnot.");
            grammar.spellings.emplace_back(toNfc(trimmed(value.substr(0, equals))),
                                           toNfc(trimmed(value.substr(equals + 3))));
        } else if (name == "@punctuation") {
            if (trimmed(value) != "skip" && trimmed(value) != "keep")
                throw InputError("The choices are @punctuation skip and @punctuation keep.");
            grammar.skipsPunctuation = trimmed(value) == "skip";
        } else {
            grammar.omissions.push_back(readOmission(name, value));
            grammar.omissions.back().line = line() + 1;
        }
    }

    /// Reads @postulate and @external; or with `switches`, @off.
    void readStructural(bool switches) {
        const auto [name, rest] = directive();
        if (!isStructural(name) || (name == "@off") != switches)
            return;
        if (!hasPostulates(grammar.calculus))
            refuse(name, std::string(nameOf(grammar.calculus)) + " has no postulates. Use @calculus modal.");
        Sequent tried = structural_; // so that a line with a fault adds nothing
        within(between(rest), [&](std::string_view value) {
            readClause(name.substr(1), value, tried);
            checkFits(tried, grammar.calculus);
        });
        structural_ = std::move(tried);
        grammar.clauses += "; " + std::string(name.substr(1)) + " " + trimmed(between(rest));
    }

    void readMode() {
        const auto [name, rest] = directive();
        if (name != "@mode")
            return;
        const std::vector<std::string> parts = splitAtSpaces(between(rest));
        if (parts.size() != 2 || !isModeName(parts[0]) ||
            (parts[1] != "associative" && parts[1] != "non-associative"))
            refuse(between(rest), "A mode is declared as in @mode i associative, or @mode j non-associative.");
        if (hasPostulates(grammar.calculus))
            refuse(name,
                   "The modal calculus needs no @mode. For an associative mode, write @postulate associativity " +
                       parts[0] + ".");
        if (!isLabelled(grammar.calculus))
            refuse(name, std::string(nameOf(grammar.calculus)) + " has no modes. Use @calculus multimodal.");
        if (grammar.modes.size() == 200)
            refuse(name, "There are more than 200 modes, which is the limit.");
        if (parts[0] == modes::wrap || algebraOf(grammar.calculus, grammar.modes).find(parts[0]) >= 0)
            refuse(between(rest), "There is a mode " + parts[0] + " already.");
        grammar.modes.push_back({parts[0], parts[1] == "associative"});
    }

    void declare(std::size_t rest) {
        const std::string_view left = between(rest, parts().equals);
        const std::vector<Token> tokens = within(left, [](std::string_view text) { return tokenise(text); });
        if (parts().equals == nowhere || tokens.size() != 2 || tokens[0].kind != Token::Kind::Atom)
            refuse(left, R"(An abbreviation is one name and its type, as in @type vp = np\s.)");
        if (const auto [earlier, fresh] = definitions_.try_emplace(tokens[0].text, line()); !fresh)
            refuse(left,
                   tokens[0].text + " is already defined in line " + std::to_string(earlier->second + 1) + ".");
    }

    /// Spells an abbreviation out, after first spelling out the abbreviations that it uses.
    void define(const std::string& name) {
        constexpr std::size_t longestChain = 200;
        const std::size_t own = definitions_.at(name);
        if (!begun_.insert(name).second)
            return;
        std::vector<std::string> used;
        onLine(own, [&] {
            used = within(between(parts().equals + 1),
                          [&](std::string_view type) { return parseType(type, grammar).names; });
        });
        std::erase_if(used, [&](const std::string& other) { return !definitions_.contains(other); });
        open_.insert(name);
        const bool circular =
            open_.size() > longestChain ||
            std::ranges::any_of(used, [&](const std::string& other) { return open_.contains(other); });
        for (const std::string& other : circular ? std::vector<std::string>() : used)
            define(other);
        open_.erase(name);
        onLine(own, [&] {
            if (circular)
                refuse(between(parts().equals + 1), name + " is defined in terms of itself.");
            grammar.abbreviations.emplace_back(name, typeAt(between(parts().equals + 1)));
            speltOut_.insert(grammar.abbreviations.back());
        });
    }

    /// As Grammar::expand(), without going through all the abbreviations.
    std::string expanded(std::string_view type) const {
        if (speltOut_.empty())
            return grammar.expand(type);
        Grammar part{.calculus = grammar.calculus, .notation = grammar.notation, .modes = grammar.modes};
        for (const std::string& name : parseType(type, grammar).names)
            if (const auto known = speltOut_.find(name); known != speltOut_.end())
                part.abbreviations.emplace_back(*known);
        return part.expand(type);
    }

    std::string typeAt(std::string_view part) {
        std::string type = within(part, [this](std::string_view text) { return expanded(text); });
        lollipop_ = lollipop_ || type.find(" -o ") != nowhere;
        return type;
    }

    void readContent() {
        const auto [name, rest] = directive();
        if (name == "@goal")
            grammar.goal = typeAt(between(rest));
        else if (name == "@example")
            readExampleWithGoal(rest);
        else if (dialectOf(grammar.calculus) != Dialect::Plain &&
                 ((name == "@features" && grammar.subsumesFeatures) ||
                  (name == "@variable" && grammar.composesVariable)))
            refuse(between(0), "This is for types without modes, and the calculus is " +
                                   std::string(nameOf(grammar.calculus)) + ".");
        else if (name.empty() && !isBlank(between(0)))
            readEntry();
    }

    void readExampleWithGoal(std::size_t rest) {
        if (parts().colon != nowhere && parts().colon > rest && between(0)[parts().colon - 1] == ' ')
            typeAt(between(parts().colon + 1, parts().equals));
        readExample(rest);
    }

    long long weightAt(std::string_view part) const {
        constexpr double heaviest = 1e6;
        const std::string text = trimmed(part);
        const std::optional<double> weight = numberIn<double>(text);
        if (!weight || text.find_first_of("eE") != nowhere || !(std::abs(*weight) <= heaviest))
            refuse(part, "A weight is a number up to 1,000,000, as in @ 2.5.");
        return std::llround(*weight * weightUnit);
    }

    void readForm(LexicalEntry& entry) {
        const std::string_view text = between(0, parts().colon);
        entry.form = within(text, [this](std::string_view part) { return grammar.termOf(part); });
        entry.words.clear();
        for (const Prosody* word : entry.form->words())
            entry.words.push_back(word->text);
        if (entry.words.empty())
            refuse(text, "An entry needs a word.");
    }

    /// Moves the names of a leading "fresh x y.", if there is one, into `entry.fresh`, and returns the rest of the
    /// term.
    static std::string_view takeFresh(std::string_view term, LexicalEntry& entry) {
        const std::size_t dot = term.find('.');
        const std::vector<std::string> names =
            splitAtSpaces(toNfc(std::string(term.substr(0, dot == nowhere ? 0 : dot))));
        const auto isName = [](const std::string& name) {
            return constantFor(name) == name && !isQuantifier(name);
        };
        if (names.size() < 2 || names[0] != "fresh" || !std::ranges::all_of(names, isName))
            return term;
        entry.fresh.assign(names.begin() + 1, names.end());
        return term.substr(dot + 1);
    }

    void readEntry() {
        if (parts().colon == nowhere)
            refuse(between(0), R"(An entry is its words, a colon and a type, as in sleeps : np\s = sleep.)");
        LexicalEntry entry{.words = splitAtSpaces(toNfc(std::string(between(0, parts().colon)))),
                           .line = line() + 1};
        within(between(0), [&](std::string_view) { checkPrintable(joined(entry.words, " ")); });
        if (isLabelled(grammar.calculus))
            readForm(entry);
        const std::string_view type = between(parts().colon + 1, std::min(parts().equals, parts().weight));
        entry.type = typeAt(type);
        entry.written = trimmed(type);
        entry.meaning = constantFor(joined(entry.words, " "));
        if (parts().equals != nowhere) {
            const std::string_view term = takeFresh(between(parts().equals + 1, parts().weight), entry);
            if (!normalised(within(term, parseTerm)))
                refuse(term, "The term was stopped, since it does not seem to have a normal form.");
            entry.meaning = trimmed(term);
            if (entry.meaning.find('[') != nowhere) // the referents of a DRS in brackets are fresh by themselves
                std::ranges::copy(referentsIn(parseTerm(term)), std::back_inserter(entry.fresh));
        }
        if (parts().weight != nowhere)
            entry.weight = weightAt(between(parts().weight + 1));
        grammar.entries.push_back(std::move(entry));
    }

    std::map<std::string, std::size_t> definitions_; // the line that defines each abbreviation
    std::map<std::string, std::string> speltOut_;
    std::set<std::string> begun_;
    std::set<std::string> open_;
    bool lollipop_ = false;
    bool declaresModes_ = false;
    bool modal_ = false; // the file has ◇, □ or a directive of the modal calculus
    Sequent structural_; // holds the postulates that have been read
};

} // namespace

GrammarLine partsOfLine(std::string_view line) {
    constexpr std::size_t nowhere = GrammarSource::nowhere;
    GrammarLine parts{nowhere, nowhere, nowhere, nowhere};
    const std::size_t start = line.find_first_not_of(" \t");
    const bool directive = start != nowhere && line[start] == '@';
    const std::size_t firstSpaced = line.substr(0, line.find(" #")).find(" :", start);
    const std::size_t spacedColon = firstSpaced == nowhere ? 0 : firstSpaced;
    bool feature = false; // as in s[case=nom]
    for (std::size_t at = start; at < line.size(); ++at) {
        const char c = line[at];
        feature = c == '[' || (feature && c != ']' && c != ' ');
        if (c == '#' && (at == start || line[at - 1] == ' ' || line[at - 1] == '\t')) {
            parts.comment = at;
            break;
        }
        const bool afterHead = directive || parts.colon != nowhere;
        const bool inWord = at > start && line[at - 1] != ' ' && at < spacedColon; // as in 3:30 : np
        if (c == ':' && at > start && !inWord && parts.colon == nowhere && parts.equals == nowhere)
            parts.colon = at;
        else if (c == '=' && afterHead && !feature && parts.equals == nowhere && parts.weight == nowhere)
            parts.equals = at;
        else if (c == '@' && !directive && afterHead && parts.weight == nowhere)
            parts.weight = at;
    }
    return parts;
}

std::string Grammar::expand(std::string_view type) const {
    constexpr std::size_t longest = 20'000;
    const Sequent parsed = parseType(type, *this);
    std::string text;
    print(parsed, parsed.goal, Alphabet::Ascii, [&](Piece piece, std::string_view part) {
        const auto known = std::ranges::find(abbreviations, part, &std::pair<std::string, std::string>::first);
        text +=
            piece == Piece::Name && known != abbreviations.end() ? "(" + known->second + ")" : std::string(part);
        if (text.size() > longest)
            throw InputError("The type is too long when its abbreviations are spelt out.");
    });
    const Sequent whole = parseType(text, *this);
    checkFits(whole, calculus);
    for (const std::string& mode : isLabelled(calculus) ? whole.modes : std::vector<std::string>())
        checkFits(Prosody{Prosody::Kind::Adjunction, mode}, algebraOf(calculus, modes));
    return toString(whole, whole.goal);
}

std::string Grammar::instanceOf(const std::string& type, const std::string& value) const {
    return Grammar{.calculus = calculus, .notation = notation, .abbreviations = {{variable, value}}, .modes = modes}
        .expand(type);
}

Prosody Grammar::termOf(std::string_view text) const {
    Prosody term = parseProsody(text);
    checkFits(term, algebraOf(calculus, modes));
    return term;
}

Grammar readGrammar(const std::string& text) {
    return GrammarReader(text).run();
}

} // namespace lambent
