#include "core/logic/parse_term.h"
#include "core/rules/lambda/acg_text.h"
#include "core/rules/lambda/cfg_lines.h"
#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/rule_lines.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace lambent::acg {
namespace {

class CfgReader {
public:
    explicit CfgReader(const std::string& text) : lines_(withPlainCfgLines(text)), strings_(words_) {}

    Grammar read() {
        GrammarSource& source = lines_.source;
        std::vector<std::size_t> ruleLines;
        lines_.read([&] { ruleLines.push_back(source.line()); },
                    [this](std::string_view name, std::size_t rest) { return declare(name, rest); });
        chooseDialect(ruleLines);
        for (const std::size_t line : ruleLines)
            source.onLine(line, [this] { survey(cfgLineOf(lines_.source, dialect_)); });
        for (const std::size_t line : ruleLines)
            source.onLine(line, [this] { readRule(cfgLineOf(lines_.source, dialect_)); });
        words_.types.assign(lines_.grammar.nonterminals.size(), Type::string());
        lines_.grammar.sides = {words_};
        if (hasMeanings_)
            addMeanings();
        return lines_.finish("");
    }

private:
    /// What the rules look like when they are read in one dialect: the evidence for chooseDialect().
    struct Spelling {
        bool readable = true;
        bool weighted = false;
        bool doubleQuotes = false;
        bool ambiguous = false; ///< a backslash or an apostrophe, which the dialects read differently, occurs
        std::set<std::string> singleQuoted;
        std::set<std::string> withoutRule;
    };

    Spelling spellingIn(CfgDialect dialect, const std::vector<std::size_t>& ruleLines) {
        Spelling found;
        std::set<std::string> heads;
        const auto look = [&](const CfgLine& line) {
            heads.insert(line.head);
            found.weighted = found.weighted || line.weighted;
            for (const CfgSymbol& symbol : line.alternatives | std::views::join) {
                found.doubleQuotes = found.doubleQuotes || symbol.piece.starts_with('"');
                found.ambiguous = found.ambiguous || symbol.text.find('\\') != std::string::npos ||
                                  symbol.piece.starts_with('\'');
                if (standsInSingleQuotes(symbol))
                    found.singleQuoted.insert(symbol.text);
                else if (!symbol.quoted && symbol.text.find('[') == std::string::npos)
                    found.withoutRule.insert(symbol.text);
            }
        };
        for (const std::size_t line : ruleLines) {
            if (!found.readable && dialect == CfgDialect::Nltk) // chooseDialect() ignores the rest
                break;
            lines_.source.onLine(line, [&] {
                try {
                    look(cfgLineOf(lines_.source, dialect));
                } catch (const InputError&) {
                    found.readable = false;
                }
            });
        }
        std::erase_if(found.withoutRule, [&](const std::string& name) { return heads.contains(name); });
        return found;
    }

    /// A file is read as NLTK's if NLTK could read it and its words stand in quotes. A file with only double quotes
    /// may be Lambent's too, and is read as such if it has a bare word or a backslash. Where most words are bare,
    /// single quotes are letters, as in rock 'n' roll.
    void chooseDialect(const std::vector<std::size_t>& ruleLines) {
        const Spelling nltk = spellingIn(CfgDialect::Nltk, ruleLines);
        const Spelling seen = nltk.readable ? nltk : spellingIn(CfgDialect::Own, ruleLines);
        singleQuotes_ = !seen.singleQuoted.empty() && seen.withoutRule.size() <= 2 * seen.singleQuoted.size();
        mayBeNltk_ = nltk.readable && (singleQuotes_ || nltk.doubleQuotes);
        const bool own = !singleQuotes_ && !nltk.weighted && (nltk.ambiguous || !nltk.withoutRule.empty());
        dialect_ = mayBeNltk_ && !own ? CfgDialect::Nltk : singleQuotes_ ? CfgDialect::Own : CfgDialect::Bare;
    }

    /// Whether the symbol is a word in single quotes, rather than text that happens to lie between two apostrophes,
    /// as in `'s | 'll` or `it's he's`.
    bool standsInSingleQuotes(const CfgSymbol& symbol) const {
        const std::string_view line = lines_.source.between(0);
        const auto begin = static_cast<std::size_t>(symbol.piece.begin() - line.begin());
        const auto isLetterAt = [&](std::size_t at) {
            return at < line.size() && isLetterOrDigit(static_cast<unsigned char>(line[at]));
        };
        return symbol.piece.starts_with('\'') && symbol.text.find(" |") == std::string::npos &&
               !isLetterAt(begin - 1) && !isLetterAt(begin + symbol.piece.size());
    }

    void survey(const CfgLine& line) {
        nonterminal(line.head);
        hasMeanings_ = hasMeanings_ || line.meaning;
        if (line.weighted)
            note("The probabilities are not used, so the trees are not ranked.");
        refuseFeatures(line.head, lines_.source.between(0));
    }

    int nonterminal(const std::string& name) { return lines_.grammar.nonterminal(name); }

    /// Adds a note to the grammar. Each text is noted once, with the first line that it concerns.
    void note(const std::string& text) {
        const std::size_t line = lines_.source.line() + 1;
        if (noted_.insert(text).second)
            lines_.source.grammar.omissions.push_back(
                {.reason = "line " + std::to_string(line) + ": " + text, .line = line});
    }

    /// Refuses a name with NLTK's features. In a file without single quotes, a name such as NP[num=sg] that has no
    /// variable may be just a name, and only gets a note.
    void refuseFeatures(const std::string& name, std::string_view place) {
        const std::size_t open = name.find('[');
        if (open == std::string::npos || name.find_first_of("=+-", open) == std::string::npos)
            return;
        if (singleQuotes_ || name.find("=?", open) != std::string::npos)
            lines_.source.refuse(place, "Features, as in NLTK's .fcfg files, are not read.");
        note("What stands in square brackets is part of a name, and is not unified.");
    }

    /// Whether a symbol that has neither quotes nor a rule is a word, rather than a nonterminal that derives
    /// nothing.
    bool isBareWord(const CfgSymbol& symbol) {
        const std::string& name = symbol.text;
        if (name.size() > 2 && name.starts_with('<') && name.ends_with('>'))
            return false;
        refuseFeatures(name, symbol.piece);
        if (singleQuotes_ && name.find_first_of("'[") != std::string::npos)
            lines_.source.refuse(symbol.piece, "This has no rule. If it is a word, put it in double quotes.");
        const bool word = dialect_ != CfgDialect::Nltk || name == emptiness;
        if ((mayBeNltk_ || singleQuotes_) && name != emptiness)
            note(shortened(name, 40) + " has no rule, so " +
                 (word ? "it is read as a word." : "it derives nothing."));
        return word;
    }

    int typeOf(std::map<std::string, int>& types, const std::string& name) {
        const auto [entry, fresh] = types.try_emplace(name);
        entry->second = fresh ? inference_.unknown() : entry->second;
        return entry->second;
    }

    bool declare(std::string_view name, std::size_t rest) {
        const GrammarSource& source = lines_.source;
        if (name != "@type" && name != "@constant")
            return false;
        const std::size_t colon = source.between(0).find(':');
        if (colon == GrammarSource::nowhere || colon < rest)
            source.refuse(name, "This is written as in " + std::string(name) +
                                    (name == "@type" ? " N VP" : " man walk") + " : e -> t.");
        const Type type =
            source.within(source.between(colon + 1), [](std::string_view part) { return AcgText::typeIn(part); });
        std::string names = toNfc(std::string(source.between(rest, colon)));
        std::ranges::replace(names, ',', ' ');
        for (const std::string& each : splitAtSpaces(names))
            inference_.require(typeOf(name == "@type" ? nonterminals_ : constants_, each), inference_.of(type),
                               each);
        return true;
    }

    Synchronous::Rule ruleOf(const std::string& head, const std::vector<CfgSymbol>& symbols) {
        Synchronous::Rule rule{
            "r" + std::to_string(lines_.grammar.rules.size() + 1), nonterminal(head), {}, head + " →"};
        rule.phrase.emplace();
        for (const CfgSymbol& symbol : symbols) {
            rule.text += " " + toNfc(std::string(symbol.piece));
            if (symbol.text.empty() && dialect_ == CfgDialect::Nltk)
                note("Empty quotes are read as no word at all.");
            if (!symbol.quoted && (lines_.grammar.numbers.contains(symbol.text) || !isBareWord(symbol))) {
                rule.body.push_back(nonterminal(symbol.text));
                rule.phrase->emplace_back();
            } else if (symbol.piece != emptiness) {
                std::ranges::copy(lines_.wordsIn(symbol.text, symbol.piece), std::back_inserter(*rule.phrase));
            }
        }
        return rule;
    }

    static std::vector<std::string> premisesOf(const Synchronous::Rule& rule) {
        std::vector<std::string> names;
        while (names.size() < rule.body.size())
            names.push_back("X" + std::to_string(names.size() + 1));
        return names;
    }

    Term readMeaning(std::string_view text, const Synchronous::Rule& rule) {
        const std::vector<std::string> premises = premisesOf(rule);
        Term meaning =
            abstracted(premises, withConstants(parseTerm(text), [&](const Term& constant) {
                           const std::string& name = constant.name();
                           if (std::ranges::count(premises, name) > 0)
                               return Term::variable(name);
                           if (name.size() > 1 && name[0] == 'X' && Count::parse(name.substr(1)))
                               throw InputError("There is no " + name + ": the rule has " +
                                                counted(premises.size(), "nonterminal") + " on its right.");
                           return constant;
                       }));
        Term open = meaning;
        std::vector<std::pair<std::string, int>> scope;
        for (std::size_t at = 0; at < premises.size(); ++at) {
            scope.emplace_back(premises[at], typeOf(nonterminals_, lines_.grammar.nonterminals[rule.body[at]]));
            open = open.part(0);
        }
        inference_.setScope(std::move(scope));
        const int type = inference_.of(open, [this](const std::string& name) { return typeOf(constants_, name); });
        inference_.require(type, typeOf(nonterminals_, lines_.grammar.nonterminals[rule.head]), "The meaning");
        return meaning;
    }

    void readRule(const CfgLine& line) {
        const GrammarSource& source = lines_.source;
        if (hasMeanings_ && (!line.meaning || line.alternatives.size() > 1))
            source.refuse(source.between(std::min(source.between(0).find('|'), source.between(0).size())),
                          "Here \"=\" and a meaning, as in the other rules, must follow.");
        for (const std::vector<CfgSymbol>& symbols : line.alternatives) {
            Synchronous::Rule rule = ruleOf(line.head, symbols);
            if (dialect_ == CfgDialect::Nltk && !distinct_.emplace(rule.head, rule.body, *rule.phrase).second)
                continue; // NLTK finds a tree once, however often its rule is written
            if (line.meaning)
                meanings_.terms.push_back(
                    source.within(*line.meaning, [&](std::string_view part) { return readMeaning(part, rule); }));
            const std::vector<std::string> premises = premisesOf(rule);
            std::vector<Term> parts;
            for (std::size_t next = 0; const std::string& word : *rule.phrase)
                parts.push_back(word.empty() ? Term::variable(premises[next++]) : strings_.word(word));
            words_.terms.push_back(abstracted(premises, strings_.joined(parts)));
            lines_.grammar.rules.push_back(std::move(rule));
        }
    }

    void addMeanings() {
        lines_.source.onLine(0, [this] {
            for (const std::string& name : lines_.grammar.nonterminals)
                meanings_.types.push_back(inference_.resolved(typeOf(nonterminals_, name)));
            for (const auto& [name, type] : constants_)
                meanings_.signature.constants.emplace(name, inference_.resolved(type));
            meanings_.read = parseTerm;
            lines_.grammar.sides.push_back(meanings_);
        });
    }

    RuleLines lines_;
    Side words_{"words"};
    Side meanings_{"meanings", Side::Shape::Meanings};
    Strings strings_;
    CfgDialect dialect_ = CfgDialect::Own;
    bool mayBeNltk_ = false;
    bool singleQuotes_ = false;
    bool hasMeanings_ = false;
    std::set<std::tuple<int, std::vector<int>, std::vector<std::string>>> distinct_;
    std::set<std::string> noted_;
    Inference inference_;
    std::map<std::string, int> nonterminals_;
    std::map<std::string, int> constants_;
};

} // namespace

Grammar readCfg(const std::string& text) {
    Grammar grammar;
    withLambdaStack([&] { grammar = CfgReader(text).read(); });
    return grammar;
}

} // namespace lambent::acg
