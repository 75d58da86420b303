#include "core/import/category.h"
#include "core/import/conversion.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <map>
#include <set>

namespace lambent {
namespace {

class NltkConverter {
public:
    std::string run(const std::string& text) {
        std::size_t number = 0;
        for (const std::string& each : splitLines(text)) {
            ++number;
            const std::string line = trimmed(toNfc(withPlainSpaces(each.substr(0, each.find('#')))));
            try {
                if (!line.empty())
                    readLine(line, number);
            } catch (const InputError& error) {
                throw InputError("Line " + std::to_string(number) + ": " + error.what());
            }
        }
        if (goal_.empty())
            throw InputError("The lexicon names no primitive categories, as in \":- S, NP, N\".");
        return write();
    }

private:
    struct Entry {
        std::size_t line;
        std::string word;
        Category category;
        std::string meaning;
        std::string note;
    };

    void readLine(const std::string& line, std::size_t number) {
        if (line.starts_with(":-")) {
            std::string names = line.substr(2);
            std::ranges::replace(names, ',', ' ');
            for (const std::string& name : splitAtSpaces(names)) {
                goal_ = goal_.empty() ? name : goal_;
                primitives_.insert(name);
            }
            return;
        }
        const std::size_t sign = signIn(line);
        if (sign == std::string::npos)
            throw InputError("A line is a family, as in Det :: NP/N, or a word, as in the => Det.");
        const bool family = line[sign] == ':';
        std::string name = line.substr(0, sign);
        if (!family && name.find_last_not_of("=-") != std::string::npos) // the arrow may be longer, as in ==>
            name.erase(name.find_last_not_of("=-") + 1);
        name = trimmed(name);
        const std::size_t brace = line.find('{', sign);
        const Category category = resolved(parseCcg(trimmed(line.substr(sign + 2, brace - sign - 2))));
        atoms_ += category.atoms;
        if (atoms_ > 2'000'000)
            throw InputError("The lexicon has more than 2,000,000 atoms, which is the limit.");
        if (family) {
            families_[name] = category;
            return;
        }
        if (brace != std::string::npos && !line.ends_with('}'))
            throw InputError("The \"{\" of the meaning is never closed.");
        Entry& entry = entries_.emplace_back(Entry{number, name, category});
        try {
            if (brace != std::string::npos)
                entry.meaning = convertedNltkTerm(line.substr(brace + 1, line.size() - brace - 2));
        } catch (const InputError& error) { // NLTK itself reads meanings only on request
            entry.note =
                "The word " + quotedText(shortened(name, 40)) + " stands for its own meaning. " + error.what();
        }
    }

    /// The position of the line's "::", "=>" or "->". A word may contain these signs too, so one after the first
    /// space is preferred.
    static std::size_t signIn(const std::string& line) {
        const auto firstFrom = [&](std::size_t from) {
            return std::min({line.find("::", from), line.find("=>", from), line.find("->", from)});
        };
        const std::size_t late = firstFrom(line.find_first_of(" \t"));
        return late < line.find('{', 1) ? late : firstFrom(1);
    }

    /// Expands the families in a category. A family can use only families defined above it, so none is recursive.
    Category resolved(Category category) const {
        if (!category.isAtom())
            return Category::of(category.connective, resolved(category.result()), resolved(category.argument()),
                                category.name);
        if (const auto family = families_.find(category.name); family != families_.end())
            return family->second;
        if (category.name != "var" && !primitives_.contains(category.name))
            throw InputError(shortened(category.name, 40) + " is neither a primitive category nor a family above.");
        std::ranges::sort(category.features);
        category.features.erase(std::ranges::unique(category.features).begin(), category.features.end());
        return category;
    }

    void writeEntry(Entry& entry) {
        bool directed = true;
        entry.category.visit(false, [&](const Category& part, bool) {
            directed = directed && (part.isAtom() || part.name.find('_') == std::string::npos);
        });
        if (directed)
            out_.addEntry(entry.line, entry.word, toString(entry.category, Notation::Ccg), entry.meaning);
        else
            out_.omitWord(entry.line, entry.word, "A slash of it has a variable direction.");
        if (!entry.note.empty())
            out_.omit(entry.line, {.reason = entry.note});
    }

    std::string write() {
        std::vector<std::string> restricted;
        bool variable = false;
        bool features = false;
        for (Entry& entry : entries_) {
            if (Category(entry.category).eraseModes())
                restricted.push_back(std::to_string(entry.line));
            entry.category.visit(false, [&](const Category& part, bool) {
                variable = variable || part.name == "var";
                features = features || !part.features.empty();
            });
        }
        out_.add("# From an NLTK CCG lexicon.");
        out_.add("@notation ccg");
        out_.add("@goal " + goal_);
        if (variable)
            out_.add("@variable var composed");
        if (features)
            out_.add("@features subsume");
        out_.omit(0, {Omission::Scope::Crossing,
                      {},
                      "Sentences are parsed in L, which has all of harmonic composition and type raising, "
                      "but no crossed composition or substitution."});
        if (!restricted.empty())
            out_.omit(0, {.reason = (restricted.size() == 1 ? "line " : "lines ") + listed(restricted) +
                                    R"(: The restrictions "." and "," on slashes are erased.)"});
        out_.add("");
        for (Entry& entry : entries_)
            writeEntry(entry);
        return out_.finish();
    }

    std::string goal_;
    std::set<std::string> primitives_;
    std::map<std::string, Category> families_;
    std::vector<Entry> entries_;
    long long atoms_ = 0;
    LexiconWriter out_;
};

} // namespace

std::string convertedNltk(const std::string& text) {
    return NltkConverter().run(text);
}

} // namespace lambent
