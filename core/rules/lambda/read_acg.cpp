#include "core/lexicon/whole_source.h"
#include "core/rules/lambda/acg_text.h"
#include "core/rules/lambda/long_form.h"
#include "core/rules/lambda/synchronous.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <functional>
#include <map>
#include <optional>
#include <ranges>
#include <set>

namespace lambent::acg {
namespace {

/// A lexicon of an ACG: it maps the atoms and constants of the signature `from` to types and terms of `to`.
struct Lexicon {
    std::string name;
    std::string from;
    std::string to;
    std::map<std::string, Type> types;
    std::map<std::string, Term> terms;

    Type imageOf(const Type& type) const {
        return withAtoms(type, [this](const std::string& atom) {
            if (!types.contains(atom))
                throw InputError("The lexicon " + name + " does not interpret the type " + atom + ".");
            return types.at(atom);
        });
    }
};

class AcgReader {
public:
    explicit AcgReader(const std::string& text) : source_(text), text_(source_.letters()) {}

    Grammar read() {
        attempt(0, [this] {
            while (!text_.atEnd()) {
                if (text_.take(U"signature"))
                    readSignature();
                else if (text_.take(U"lexicon") || text_.take(U"nl_lexicon"))
                    readLexicon();
                else
                    text_.refuse(R"("signature" or "lexicon")");
                text_.take(U";");
            }
        });
        std::vector<Synchronous> grammars;
        for (const Lexicon& lexicon : lexicons_)
            addSide(lexicon, grammars);
        source_.grammar.rules = rulebookOf(std::move(grammars));
        return source_.finish();
    }

private:
    using Fix = Vocabulary::Fix;

    /// Runs `work`, and returns whether it succeeded. An error is recorded as a fault, at `offset` if it has no
    /// place of its own.
    bool attempt(std::size_t offset, const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const InputError& error) {
            source_.refuse(InputError(error.what(), error.column() > 0 ? error.column() : offset + 1));
        } catch (const Stopped& stop) {
            source_.refuse(
                InputError("Spelling this out was stopped: " + std::string(stop.what()) + ".", offset + 1));
        }
        return false;
    }

    void readEntries(const std::function<void()>& entry) {
        text_.expect(U"=");
        while (!text_.take(U"end")) {
            if (text_.atEnd())
                text_.refuse("\"end\"");
            const bool whole = attempt(text_.offset(), [&] {
                entry();
                if (!text_.isAt(U"end"))
                    text_.expect(U";");
            });
            if (!whole)
                text_.skipEntry();
        }
    }

    std::string newName() {
        const std::size_t start = text_.offset();
        std::string name = text_.name("a name");
        if (!names_.insert(name).second)
            throw InputError("The name " + name + " is taken.", start + 1);
        return name;
    }

    std::string signatureName() {
        const std::size_t start = text_.offset();
        std::string name = text_.name("a signature");
        if (!signatures_.contains(name))
            throw InputError("There is no signature " + name + " before this.", start + 1);
        return name;
    }

    std::vector<std::string> readNames() {
        std::vector<std::string> names;
        do
            names.push_back(text_.name("a name"));
        while (text_.take(U","));
        return names;
    }

    /// Reads the options after "infix", and returns the operator's associativity and its index in `infixes`. It
    /// binds tighter than all earlier operators, unless "<" puts it below one.
    std::pair<Fix, std::size_t> readInfix(const Vocabulary& vocabulary) {
        std::pair infix{Fix::Left, vocabulary.infixes.size()};
        if (!text_.take(U"["))
            return infix;
        do {
            if (text_.take(U"<")) {
                const auto above =
                    std::ranges::max_element(vocabulary.infixes, {}, [this](const std::string& each) {
                        return text_.isAt(decodeUtf8(each)) ? each.size() : 0;
                    });
                if (above == vocabulary.infixes.end() || !text_.take(decodeUtf8(*above)))
                    text_.refuse("an infix that is declared");
                infix.second = above - vocabulary.infixes.begin();
            } else if (text_.take(U"Right")) {
                infix.first = Fix::Right;
            } else if (text_.take(U"NonAssoc")) {
                infix.first = Fix::NonAssociative;
            } else {
                text_.expect(U"Left");
            }
        } while (text_.take(U","));
        text_.expect(U"]");
        return infix;
    }

    /// Reads the right side of a definition if it is a type, and otherwise consumes nothing. Only the ": type" at
    /// the end tells a type from a term, so this looks ahead.
    std::optional<Type> readTypeDefinition(const Vocabulary& vocabulary) {
        const std::size_t start = text_.offset();
        bool isType = false;
        try {
            text_.type(nullptr);
            isType = text_.take(U":") && text_.isAt(U"type");
        } catch (const InputError&) {
            isType = false;
        }
        text_.moveTo(start);
        return isType ? std::optional(text_.type(&vocabulary)) : std::nullopt;
    }

    /// Consumes "infix", "prefix" or "binder", unless that keyword is itself the name being declared.
    bool takeFix(std::u32string_view keyword) {
        const std::size_t start = text_.offset();
        if (text_.take(keyword) && !text_.isAt(U":") && !text_.isAt(U",") && !text_.isAt(U"="))
            return true;
        text_.moveTo(start);
        return false;
    }

    void readDeclaration(Vocabulary& vocabulary) {
        std::optional<std::pair<Fix, std::size_t>> fix;
        if (takeFix(U"infix"))
            fix = readInfix(vocabulary);
        else if (const bool prefix = takeFix(U"prefix"); prefix || takeFix(U"binder"))
            fix = {prefix ? Fix::Prefix : Fix::Binder, 0};
        const std::vector<std::string> names = readNames();
        const bool defined = text_.take(U"=");
        const std::optional<Type> meant = defined ? readTypeDefinition(vocabulary) : std::nullopt;
        const std::optional<Term> term = defined && !meant ? std::optional(text_.term(vocabulary)) : std::nullopt;
        text_.expect(U":");
        const std::optional<Type> type =
            !term && text_.take(U"type") ? std::nullopt : std::optional(text_.type(&vocabulary));
        if (Inference inference; term)
            inference.require(inference.of(*term, vocabulary.signature), inference.of(*type), "The definition");
        for (const std::string& name : names) {
            if (!(type ? vocabulary.signature.constants.emplace(name, *type).second
                       : vocabulary.types.emplace(name, meant.value_or(Type(name))).second))
                throw InputError(name + " is declared twice.");
            if (term)
                vocabulary.signature.definitions.emplace(name, *term);
            if (!type && !meant)
                vocabulary.atoms.push_back(name);
            if (fix && vocabulary.operators.size() == 200)
                throw InputError("A signature may have at most 200 operators.");
            if (fix)
                vocabulary.operators.emplace(name, fix->first);
            if (fix && fix->first >= Fix::Left)
                vocabulary.infixes.insert(vocabulary.infixes.begin() + static_cast<std::ptrdiff_t>(fix->second),
                                          name);
        }
    }

    void readSignature() {
        Vocabulary& vocabulary = signatures_[newName()];
        readEntries([&] { readDeclaration(vocabulary); });
    }

    void readInterpretation(Lexicon& lexicon, std::map<std::string, std::size_t>& places) {
        const Vocabulary& from = signatures_.at(lexicon.from);
        const Vocabulary& to = signatures_.at(lexicon.to);
        const std::size_t start = text_.offset();
        const std::vector<std::string> names = readNames();
        const auto isAtom = [&](const std::string& name) {
            const auto type = from.types.find(name);
            return type != from.types.end() && type->second.isAtom() && type->second.atom() == name &&
                   !lexicon.types.contains(name);
        };
        text_.expect(U":=");
        const std::optional<Type> type = isAtom(names[0]) ? std::optional(text_.type(&to)) : std::nullopt;
        for (const std::string& name : names) {
            const bool constant =
                from.signature.constants.contains(name) && !from.signature.definitions.contains(name);
            if (type ? !isAtom(name) : !constant)
                throw InputError(name + " is not declared in " + lexicon.from +
                                 ", or is a type that has been interpreted already.");
            if (!type)
                places[name] = start;
        }
        const std::optional<Term> term = type ? std::nullopt : std::optional(text_.term(to));
        for (const std::string& name : names) {
            if (type)
                lexicon.types.emplace(name, *type);
            else
                lexicon.terms.insert_or_assign(name, *term); // as in ACGtk, the last one counts
        }
    }

    void checkLexicon(const Lexicon& lexicon, const std::map<std::string, std::size_t>& places) {
        const Vocabulary& from = signatures_.at(lexicon.from);
        for (const std::string& atom : from.atoms)
            lexicon.imageOf(Type(atom));
        std::vector<std::string> missing;
        for (const auto& constant : from.signature.constants) {
            const std::string& name = constant.first;
            if (lexicon.terms.contains(name)) {
                attempt(places.at(name), [&] {
                    Inference inference;
                    inference.require(inference.of(lexicon.terms.at(name), signatures_.at(lexicon.to).signature),
                                      inference.of(lexicon.imageOf(constant.second)), "The term for " + name);
                });
            } else if (!from.signature.definitions.contains(name) && !places.contains(name)) {
                missing.push_back(name);
            }
        }
        if (!missing.empty())
            throw InputError("The lexicon " + lexicon.name + " does not interpret " + listed(missing) + ".");
    }

    /// The lexicon that applies `inner` first, and then `outer`.
    Lexicon composed(const Lexicon& outer, const Lexicon& inner) {
        if (inner.to != outer.from)
            throw InputError(inner.name + " gives terms of " + inner.to + ", but " + outer.name +
                             " takes those of " + outer.from + ".");
        Lexicon both{inner.name, inner.from, outer.to};
        for (const auto& [atom, type] : inner.types)
            both.types.emplace(atom, outer.imageOf(type));
        for (const auto& [name, term] : inner.terms) {
            const LongForm form(term, inner.imageOf(signatures_.at(inner.from).signature.constants.at(name)),
                                signatures_.at(inner.to).signature, budget_);
            both.terms.emplace(name, withConstants(form.term(), [&](const Term& constant) {
                                   return outer.terms.at(constant.name());
                               }));
            if (both.terms.at(name).depth() > 4000)
                throw InputError("The term for " + name + " becomes more than 4,000 deep.");
        }
        return both;
    }

    void readComposition(const std::string& name, std::size_t start) {
        std::vector<std::string> parts;
        do
            parts.push_back(text_.name("a lexicon"));
        while (text_.take(U"<<"));
        attempt(start, [&] {
            std::optional<Lexicon> whole;
            for (const std::string& part : std::views::reverse(parts)) {
                const auto found = std::ranges::find(lexicons_, part, &Lexicon::name);
                if (found == lexicons_.end())
                    throw InputError("There is no lexicon " + part + " without faults before this.");
                whole = whole ? composed(*found, *whole) : *found;
            }
            whole->name = name;
            lexicons_.push_back(std::move(*whole));
        });
    }

    void readLexicon() {
        const std::size_t start = text_.offset();
        Lexicon lexicon{newName()};
        if (text_.take(U"=")) {
            readComposition(lexicon.name, start);
            return;
        }
        text_.expect(U"(");
        lexicon.from = signatureName();
        text_.expect(U")");
        text_.expect(U":");
        lexicon.to = signatureName();
        std::map<std::string, std::size_t> places;
        const std::size_t faults = source_.grammar.faults.size();
        readEntries([&] { readInterpretation(lexicon, places); });
        attempt(start, [&] { checkLexicon(lexicon, places); });
        if (source_.grammar.faults.size() == faults && faults < WholeSource::mostFaults)
            lexicons_.push_back(std::move(lexicon));
    }

    Side sideOver(const std::string& name, const std::string& signature) const {
        const auto vocabulary = std::make_shared<const Vocabulary>(signatures_.at(signature));
        return {.name = name, .signature = vocabulary->signature, .read = [vocabulary](const std::string& text) {
                    return AcgText::termIn(text, *vocabulary);
                }};
    }

    Synchronous grammarOf(const std::string& signature) const {
        const Vocabulary& vocabulary = signatures_.at(signature);
        Synchronous grammar{.nonterminals = vocabulary.atoms, .abstract = sideOver(signature, signature)};
        for (const char* usual : {"s", "S"})
            grammar.start =
                std::ranges::count(vocabulary.atoms, usual) > 0 ? grammar.nonterminal(usual) : grammar.start;
        std::vector<std::string> higher;
        for (const auto& [name, type] : vocabulary.signature.constants) {
            if (vocabulary.signature.definitions.contains(name))
                continue;
            Synchronous::Rule rule{.name = name, .text = name + " : " + type.text()};
            const Type* rest = &type;
            for (; !rest->isAtom() && rest->from().isAtom(); rest = &rest->to())
                rule.body.push_back(grammar.nonterminal(rest->from().atom()));
            if (rest->isAtom())
                rule.head = grammar.nonterminal(rest->atom());
            else
                higher.push_back(rule.text);
            grammar.rules.push_back(std::move(rule));
        }
        if (!higher.empty())
            grammar.whyNoParsing = "Parsing needs an abstract signature of second order, and " + signature +
                                   " has " + listed(higher, 3) + ". Its terms can still be interpreted.";
        return grammar;
    }

    void addSide(const Lexicon& lexicon, std::vector<Synchronous>& grammars) const {
        if (signatures_.at(lexicon.from).atoms.empty())
            return;
        auto grammar =
            std::ranges::find(grammars, lexicon.from, [](const Synchronous& each) { return each.abstract->name; });
        if (grammar == grammars.end())
            grammar = grammars.insert(grammar, grammarOf(lexicon.from));
        Side& side = grammar->sides.emplace_back(sideOver(lexicon.name, lexicon.to));
        for (const std::string& atom : grammar->nonterminals)
            side.types.push_back(lexicon.types.at(atom));
        for (const Synchronous::Rule& rule : grammar->rules)
            side.terms.push_back(lexicon.terms.at(rule.name));
    }

    WholeSource source_;
    AcgText text_;
    Budget budget_ = Budget().withSteps(limits::stepsToReadAcg);
    std::set<std::string> names_;
    std::map<std::string, Vocabulary> signatures_;
    std::vector<Lexicon> lexicons_;
};

} // namespace

Grammar readAcg(const std::string& text) {
    Grammar grammar;
    withLambdaStack([&] { grammar = AcgReader(text).read(); });
    return grammar;
}

} // namespace lambent::acg
