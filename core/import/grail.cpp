#include "core/import/conversion.h"
#include "core/import/grail_data.h"
#include "core/import/grail_postulates.h"
#include "core/import/grail_source.h"
#include "core/import/grail_structure.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

namespace lambent {
namespace {

/// Converts a Grail grammar to the text of a .tlg file, and records what cannot be carried over as omissions.
class GrailConverter {
public:
    std::string run(const std::string& text) {
        readGrailClauses(text, data_, omissions_);
        for (const GrailData::Clause& clause : data_.clausesOf("lex/3"))
            readEntries(clause);
        readExamples();
        out_.add("# From a Grail grammar.");
        structure_.settle(false, omissions_);
        for (const std::string& directive : structure_.directives())
            out_.add(directive);
        out_.add("@goal s");
        out_.add("@punctuation skip");
        forEachInstance(data_, "special_string/2", omissions_, [this](Id fact, std::size_t) {
            out_.add("@spell " + trimmed(data_.textOf(part(fact, 0))) + " = " + data_.textOf(part(fact, 1)));
        });
        if (const auto& hints = data_.clausesOf("custom_first_order/4"); !hints.empty())
            out_.omit(
                hints[0].line,
                {.reason =
                     "Of custom_first_order/4, which guides Grail's search, only the features of atoms are used."});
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
            else if (!indicator.starts_with("default_semantics/")) // GrailTags reads those
                idle.push_back(indicator);
        }
        if (!idle.empty())
            omissions_.emplace(
                0, Omission{.reason = "These bear on no result here, and are not read: " + listed(idle, 12) + "."});
    }

    /// The atoms as they are written.
    std::set<std::string> atomsIn(Category& category) {
        std::set<std::string> atoms;
        category.visit(false, [&](const Category& each, bool) {
            if (each.isAtom())
                atoms.insert(toString(each, Notation::Lambek));
            if (each.unifies)
                featured_.insert(each.name);
        });
        return atoms;
    }

    void giveFormula(Entry& entry, Id formula) {
        Category category = data_.categoryOf(formula);
        structure_.note(category);
        atoms_.merge(atomsIn(category));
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
        forEachInstance(data_, "example/2", omissions_, [this](Id fact, std::size_t line) {
            Entry example{.line = line, .text = trimmed(data_.textOf(part(fact, 0)))};
            std::ranges::replace_if(example.text, [](char c) { return c == ':' || c == '#' || c == '='; }, ' ');
            if (!example.text.starts_with("--") && !example.text.empty())
                giveFormula(example, part(fact, 1));
            examples_.push_back(std::move(example));
        });
    }

    std::string typeOf(const Entry& entry) const {
        return abbreviations_.contains(entry.macro) ? entry.macro : structure_.written(*entry.category);
    }

    /// Writes a @type line for a name, unless an atom is spelt the same.
    void writeAbbreviation(const std::string& name, std::size_t line) {
        try {
            Category category = data_.categoryOf(data_.terms.make(name));
            bool fits = !atoms_.contains(name) && constantFor(name) == name && name != "dia" && name != "box" &&
                        structure_.has(category);
            for (const std::string& atom : atomsIn(category)) {
                fits = fits && atom != name && !abbreviations_.contains(atom);
                atoms_.insert(atom);
            }
            if (fits && abbreviations_.insert(name).second)
                out_.add("@type " + name + " = " + structure_.written(category));
        } catch (const InputError& error) {
            out_.omit(line, {.reason = "The macro " + name + " is left out. " + error.what()});
        }
    }

    /// The names are those of macros without arguments, and of atoms that have free features when they stand bare.
    void writeAbbreviations() {
        for (const GrailData::Clause& clause : data_.clausesOf("macro/2"))
            if (const Id name = part(clause.head, 0); data_.terms.isCompound(name) && data_.terms.arity(name) == 0)
                writeAbbreviation(data_.terms.name(name), clause.line);
        for (const std::string& name : std::exchange(featured_, {}))
            writeAbbreviation(name, 0);
        if (!abbreviations_.empty())
            out_.add("");
    }

    GrailData data_;
    std::vector<Entry> entries_;
    std::vector<Entry> examples_;
    std::multimap<std::size_t, Omission> omissions_;
    GrailStructure structure_{data_};
    std::set<std::string> atoms_;
    std::set<std::string> featured_; // the names of those whose features unify
    std::set<std::string> abbreviations_;
    long long size_ = 0;
    LexiconWriter out_;
};

} // namespace

std::string convertedGrail(const std::string& text) {
    try {
        return resultOn(prolog::withTermStack, [&] { return GrailConverter().run(text); });
    } catch (const Stopped& stop) {
        throw InputError(std::string("The grammar is beyond the limits: ") + stop.what() + ".");
    }
}

} // namespace lambent
