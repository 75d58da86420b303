#include "core/lambda/acg_text.h"
#include "core/lambda/long_form.h"
#include "core/lambda/rule_lines.h"
#include "core/logic/parse_term.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>

namespace lambent::acg {
namespace {

class CfgReader {
public:
    explicit CfgReader(const std::string& text) : lines_(text), strings_(words_) {}

    Grammar read() {
        GrammarSource& source = lines_.source;
        std::vector<std::size_t> ruleLines;
        lines_.read(
            [&] {
                Pieces pieces(source, "", true);
                lines_.grammar.nonterminal(headOf(pieces));
                ruleLines.push_back(source.line());
                for (; !pieces.atEnd(); pieces.next())
                    hasMeanings_ = hasMeanings_ || pieces.peek() == "=";
            },
            [this](std::string_view name, std::size_t rest) { return declare(name, rest); });
        for (const std::size_t line : ruleLines)
            source.onLine(line, [this] { readRule(); });
        words_.types.assign(lines_.grammar.nonterminals.size(), Type::string());
        lines_.grammar.sides = {words_};
        if (hasMeanings_)
            addMeanings();
        return lines_.finish("");
    }

private:
    static std::string headOf(Pieces& pieces) {
        std::string head = toNfc(std::string(pieces.name("a nonterminal")));
        if (!pieces.take("→"))
            pieces.expect("->");
        return head;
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

    /// Up to a bar, an equals sign or the end.
    Synchronous::Rule readBody(Pieces& pieces, const std::string& head) {
        Synchronous& grammar = lines_.grammar;
        Synchronous::Rule rule{
            "r" + std::to_string(grammar.rules.size() + 1), grammar.nonterminal(head), {}, head + " →"};
        rule.phrase.emplace();
        while (!pieces.atEnd() && pieces.peek() != "|" && pieces.peek() != "=") {
            const std::string_view piece = pieces.next();
            const std::string name = toNfc(std::string(piece));
            rule.text += " " + name;
            if ((piece.size() > 2 && piece.starts_with('<') && piece.ends_with('>')) ||
                std::ranges::count(grammar.nonterminals, name) > 0) {
                rule.body.push_back(grammar.nonterminal(name));
                rule.phrase->emplace_back();
            } else {
                std::ranges::copy(lines_.wordsOf(piece), std::back_inserter(*rule.phrase));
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

    void readRule() {
        const GrammarSource& source = lines_.source;
        Pieces pieces(source, "", true);
        const std::string head = headOf(pieces);
        do {
            Synchronous::Rule rule = readBody(pieces, head);
            if (hasMeanings_) {
                if (pieces.peek() != "=")
                    pieces.refuse("\"=\" and a meaning, as in the other rules,");
                meanings_.terms.push_back(source.within(
                    pieces.after(pieces.peek()), [&](std::string_view part) { return readMeaning(part, rule); }));
            }
            const std::vector<std::string> premises = premisesOf(rule);
            std::vector<Term> parts;
            for (std::size_t next = 0; const std::string& word : *rule.phrase)
                parts.push_back(word.empty() ? Term::variable(premises[next++]) : strings_.word(word));
            words_.terms.push_back(abstracted(premises, strings_.joined(parts)));
            lines_.grammar.rules.push_back(std::move(rule));
        } while (pieces.take("|"));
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
    bool hasMeanings_ = false;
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
