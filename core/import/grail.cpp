#include "core/import/conversion.h"
#include "core/import/grail_data.h"
#include "core/import/grail_postulates.h"
#include "core/lexicon/whole_source.h"
#include "core/logic/parse_term.h"
#include "core/rules/prolog/reader.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>
#include <set>

namespace lambent {
namespace {

/// Converts a Grail grammar to the text of a .tlg file, and records what cannot be carried over as omissions.
class GrailConverter {
public:
    explicit GrailConverter(const std::string& text) : source_(text) {}

    std::string run() {
        readClauses();
        for (const GrailData::Clause& clause : data_.clausesOf("lex/3"))
            readEntries(clause);
        readExamples();
        out_.add("# From a Grail grammar.");
        writeModes();
        out_.add("@goal s");
        out_.add("@punctuation skip");
        eachInstance("special_string/2", [this](Id fact, std::size_t) {
            out_.add("@spell " + trimmed(data_.textOf(part(fact, 0))) + " = " + data_.textOf(part(fact, 1)));
        });
        if (const auto& hints = data_.clausesOf("custom_first_order/4"); !hints.empty())
            out_.omit(hints[0].line, {.reason = "custom_first_order/4 guides Grail's search, and is not used."});
        reportUnread();
        for (const auto& [line, omission] : omissions_)
            out_.omit(line, omission);
        out_.add("");
        writeAbbreviations();
        for (const Entry& entry : entries_) {
            if (entry.category)
                out_.addEntry(entry.line, entry.word, typeOf(entry), entry.text);
            else
                out_.omitWord(entry.line, entry.word, entry.text);
        }
        out_.add("");
        for (const Entry& example : examples_)
            out_.add(example.category
                         ? "@example " + example.text + (typeOf(example) == "s" ? "" : " : " + typeOf(example))
                         : "# " + example.text);
        return out_.finish();
    }

private:
    using Id = prolog::Id;
    using Scope = Omission::Scope;

    struct Entry {
        std::size_t line = 0;
        std::string word;
        /// A word's meaning, or why it is left out if it has no category; or an example's sentence.
        std::string text;
        std::optional<Category> category;
        std::string macro; ///< the formula's name, if the formula is a bare name
    };

    Id part(Id term, int index) const { return data_.terms.argument(term, index); }
    void omitAll(std::size_t line, const std::string& reason) {
        omissions_.emplace(line, Omission{Scope::All, {}, reason});
    }

    void readClauses() {
        prolog::Operators operators;
        prolog::Reader reader(source_.letters(), data_.terms, operators);
        for (std::size_t faults = 0;;) {
            std::size_t line = 0;
            try {
                const auto sentence = reader.next();
                if (!sentence)
                    return;
                line = source_.lineAt(sentence->offset);
                if (data_.terms.is(sentence->term, ":-", 1) || data_.terms.is(sentence->term, "?-", 1))
                    obey(part(sentence->term, 0), line, operators);
                else
                    data_.add(sentence->term, line);
            } catch (const InputError& error) {
                line = line > 0 ? line : source_.lineAt(std::max<std::size_t>(error.column(), 1) - 1);
                if (++faults > WholeSource::mostFaults)
                    throw InputError("More than 200 clauses cannot be read. Line " + std::to_string(line) + ": " +
                                     error.what());
                omitAll(line, std::string("A clause cannot be read. ") + error.what());
            }
        }
    }

    void obey(Id directive, std::size_t line, prolog::Operators& operators) {
        static const std::set<std::string> idle{"abolish",   "dynamic",  "discontiguous",
                                                "multifile", "encoding", "style_check"};
        const prolog::Terms& terms = data_.terms;
        if (terms.is(directive, "op", 3) && terms.kind(part(directive, 0)) == prolog::Terms::Kind::Integer)
            operators.declare(static_cast<int>(std::clamp<std::int64_t>(terms.value(part(directive, 0)), -1, 1201)),
                              data_.textOf(part(directive, 1)), data_.textOf(part(directive, 2)));
        else if (terms.isCompound(directive) && !idle.contains(terms.name(directive)))
            omitAll(line, "The directive " + terms.indicator(directive) + " is not run.");
    }

    /// Records the predicates that were not read. Grail's own predicates with another arity, and predicates that
    /// rewrite the file, may change any result; the others change none.
    void reportUnread() {
        static const std::set<std::string> weighty{
            "lex",        "min_lex",        "macro",          "postulate",
            "conversion", "translate_form", "special_string", "term_expansion",
            ":"};
        data_.clausesOf("macro/2");
        data_.clausesOf("translate_form/2");
        std::vector<std::string> idle;
        for (const auto& [indicator, line] : data_.unread()) {
            if (weighty.contains(indicator.substr(0, indicator.rfind('/'))))
                omitAll(line, "The clauses of " + indicator + " are not read.");
            else
                idle.push_back(indicator);
        }
        if (!idle.empty())
            omissions_.emplace(
                0, Omission{.reason = "These bear on no result here, and are not read: " + listed(idle, 12) + "."});
    }

    template <class Use>
    void eachInstance(const std::string& indicator, const Use& use) {
        for (const GrailData::Clause& clause : data_.clausesOf(indicator)) {
            try {
                for (const Id instance : data_.instancesOf(clause))
                    use(instance, clause.line);
            } catch (const InputError& error) {
                omissions_.emplace(clause.line,
                                   Omission{indicator == "example/2" ? Scope::None : Scope::All,
                                            {},
                                            "A clause of " + indicator + " is left out. " + error.what()});
            }
        }
    }

    void giveFormula(Entry& entry, Id formula) {
        Category category = data_.categoryOf(formula);
        category.visit(false,
                       [this](const Category& each, bool) { (each.isAtom() ? atoms_ : modes_).insert(each.name); });
        size_ += category.atoms;
        if (size_ > 2'000'000)
            throw Stopped("it has more than 2,000,000 atoms");
        entry.category = std::move(category);
        entry.macro = data_.terms.arity(formula) == 0 ? data_.textOf(formula) : "";
    }

    void readEntries(const GrailData::Clause& clause) {
        const auto leaveOut = [&](Id lex, const InputError& error) {
            if (data_.terms.isVariable(part(lex, 0)) || data_.terms.arity(part(lex, 0)) > 0)
                omitAll(clause.line, std::string("An entry is left out. ") + error.what());
            else
                entries_.push_back({clause.line, data_.textOf(part(lex, 0)), error.what()});
        };
        std::vector<Id> instances;
        try {
            instances = data_.instancesOf(clause);
        } catch (const InputError& error) {
            leaveOut(clause.head, error);
        }
        for (const Id lex : instances) {
            try {
                Entry entry{clause.line, data_.textOf(part(lex, 0)), data_.meaningOf(part(lex, 2))};
                giveFormula(entry, part(lex, 1));
                entries_.push_back(std::move(entry));
            } catch (const InputError& error) {
                leaveOut(lex, error);
            }
        }
        if (entries_.size() > LexiconWriter::mostLines)
            throw Stopped("it has more than 200,000 entries");
    }

    /// Reads example/2. An example that begins with "--" is a heading, and becomes a comment.
    void readExamples() {
        eachInstance("example/2", [this](Id fact, std::size_t line) {
            Entry example{.line = line, .text = trimmed(data_.textOf(part(fact, 0)))};
            std::ranges::replace_if(example.text, [](char c) { return c == ':' || c == '#' || c == '='; }, ' ');
            if (!example.text.starts_with("--") && !example.text.empty())
                giveFormula(example, part(fact, 1));
            examples_.push_back(std::move(example));
        });
    }

    /// Adds to `needed` the modes that a structure must have to match a postulate's `pattern`. Returns false if no
    /// sentence of the converted lexicon can match.
    bool collectModes(Id pattern, std::set<std::string>& needed, int& parts) const {
        if (!data_.terms.is(pattern, "p", 3) || ++parts > 100)
            return data_.terms.isVariable(pattern) || parts > 100;
        if (!data_.terms.isVariable(part(pattern, 0)) &&
            !modes_.contains(*needed.insert(data_.textOf(part(pattern, 0))).first))
            return false;
        return collectModes(part(pattern, 1), needed, parts) && collectModes(part(pattern, 2), needed, parts);
    }

    std::string modeName(const std::string& mode) const {
        return isModeName(mode) && mode != modes::wrap
                   ? mode
                   : "mode" + std::to_string(std::distance(modes_.begin(), modes_.find(mode)));
    }

    Omission omissionOfModes(const std::set<std::string>& needed, const std::string& reason) const {
        Omission omission{modes_.size() > 1 && !needed.empty() ? Scope::Modes : Scope::All, {}, reason};
        for (const std::string& mode : omission.scope == Scope::Modes ? needed : std::set<std::string>())
            omission.names.push_back(modeName(mode));
        return omission;
    }

    /// Returns the modes that have the postulates of associativity in both directions. Any other postulate is
    /// recorded as an omission.
    std::set<std::string> readPostulates() {
        std::vector<std::pair<Id, std::size_t>> postulates;
        std::array<std::set<std::string>, 2> regrouped;
        for (const char* indicator : {"postulate/3", "conversion/4"}) {
            eachInstance(indicator, [&](Id written, std::size_t line) {
                const Id fact = data_.terms.arity(written) == 3
                                    ? written
                                    : data_.terms.make("postulate", {treeOfEdges(data_.terms, part(written, 0)),
                                                                     treeOfEdges(data_.terms, part(written, 1))});
                std::set<std::string> needed;
                int parts = 0;
                collectModes(part(fact, 0), needed, parts); // throws if a mode is not a name
                for (const int side : {0, 1})
                    if (const auto mode = regroupedMode(data_, part(fact, side), part(fact, 1 - side)))
                        regrouped.at(side).insert(*mode);
                postulates.emplace_back(fact, line);
            });
        }
        std::set<std::string> associative;
        for (const std::string& mode : modes_)
            if (std::ranges::all_of(regrouped,
                                    [&](const auto& each) { return each.contains(mode) || each.contains("*"); }))
                associative.insert(mode);

        for (const auto& [fact, line] : postulates) {
            auto mode = regroupedMode(data_, part(fact, 0), part(fact, 1));
            mode = mode ? mode : regroupedMode(data_, part(fact, 1), part(fact, 0));
            if (mode && (associative.contains(*mode) || !modes_.contains(*mode)) &&
                (*mode != "*" || associative == modes_))
                continue;
            std::set<std::string> needed;
            int parts = 0;
            const std::string reason = mode ? "Associativity in one direction only is left out."
                                            : "A postulate other than associativity is left out.";
            omissions_.emplace(line, collectModes(part(fact, 0), needed, parts) ? omissionOfModes(needed, reason)
                                                                                : Omission{.reason = reason});
        }
        return associative;
    }

    /// Grail refuses a sentence whose structure has a mode that is not external. We do not check this, so each such
    /// mode is recorded as an omission.
    void readExternalModes() {
        const auto& clauses = data_.clausesOf("external/1");
        if (clauses.empty())
            omissions_.emplace(
                0, Omission{
                       .reason =
                           "No mode is declared external, so Grail would accept only single words. Here all are."});
        std::set<std::string> internal = modes_;
        eachInstance("external/1", [&](Id fact, std::size_t) {
            if (data_.terms.isVariable(part(fact, 0)))
                internal.clear();
            else
                internal.erase(data_.textOf(part(fact, 0)));
        });
        for (const std::string& mode : clauses.empty() ? std::set<std::string>() : internal) {
            Omission omission =
                omissionOfModes({mode}, "The mode " + mode + " is not external, which is not checked.");
            omission.lax = true;
            omissions_.emplace(clauses[0].line, omission);
        }
    }

    /// Writes the calculus and its modes. A grammar with a single mode becomes plain L or NL.
    void writeModes() {
        const std::set<std::string> associative = readPostulates();
        readExternalModes();
        out_.add(modes_.size() > 1 ? "@calculus multimodal" : associative.empty() ? "@calculus NL" : "@calculus L");
        for (const std::string& mode : modes_.size() > 1 ? modes_ : std::set<std::string>())
            out_.add("@mode " + modeName(mode) +
                     (associative.contains(mode) ? " associative" : " non-associative"));
    }

    std::string written(const Category& category) const {
        if (modes_.size() < 2)
            return toString(category, Notation::Lambek);
        return toString(category, Notation::Lambek, [this](const std::string& mode) { return modeName(mode); });
    }

    std::string typeOf(const Entry& entry) const {
        return abbreviations_.contains(entry.macro) ? entry.macro : written(*entry.category);
    }

    /// Writes a @type line for each macro that is a bare name, unless an atom has the same name.
    void writeAbbreviations() {
        for (const GrailData::Clause& clause : data_.clausesOf("macro/2")) {
            const Id name = part(clause.head, 0);
            if (!data_.terms.isCompound(name) || data_.terms.arity(name) > 0)
                continue;
            const std::string text = data_.terms.name(name);
            try {
                Category category = data_.categoryOf(name);
                bool fits = !atoms_.contains(text) && constantFor(text) == text;
                category.visit(false, [&](const Category& each, bool) {
                    fits =
                        fits && (each.isAtom() ? each.name != text && !abbreviations_.contains(each.name)
                                               : modes_.contains(each.name) &&
                                                     (each.connective != Connective::Product || modes_.size() < 2));
                    if (each.isAtom())
                        atoms_.insert(each.name);
                });
                if (fits && abbreviations_.insert(text).second)
                    out_.add("@type " + text + " = " + written(category));
            } catch (const InputError& error) {
                out_.omit(clause.line, {.reason = "The macro " + text + " is left out. " + error.what()});
            }
        }
        if (!abbreviations_.empty())
            out_.add("");
    }

    WholeSource source_;
    GrailData data_;
    std::vector<Entry> entries_;
    std::vector<Entry> examples_;
    std::multimap<std::size_t, Omission> omissions_;
    std::set<std::string> modes_;
    std::set<std::string> atoms_;
    std::set<std::string> abbreviations_;
    long long size_ = 0;
    LexiconWriter out_;
};

} // namespace

std::string convertedGrail(const std::string& text) {
    try {
        return resultOn(prolog::withTermStack, [&] { return GrailConverter(text).run(); });
    } catch (const Stopped& stop) {
        throw InputError(std::string("The grammar is beyond the limits: ") + stop.what() + ".");
    }
}

} // namespace lambent
