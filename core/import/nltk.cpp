#include "core/formats/text_file.h"
#include "core/import/category.h"
#include "core/import/conversion.h"
#include "core/support/error.h"
#include "core/support/text.h"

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
        const std::size_t family = line.find("::", 1);
        const std::size_t sign = std::min({family, line.find("=>", 1), line.find("->", 1)});
        if (sign == std::string::npos)
            throw InputError("A line is a family, as in Det :: NP/N, or a word, as in the => Det.");
        const std::string name = trimmed(line.substr(0, line.find_last_not_of("=-", sign - 1) + 1));
        const std::size_t brace = line.find('{', sign);
        const Category category = resolved(parseCcg(trimmed(line.substr(sign + 2, brace - sign - 2))));
        atoms_ += category.atoms;
        if (atoms_ > 2'000'000)
            throw InputError("The lexicon has more than 2,000,000 atoms, which is the limit.");
        if (sign == family) {
            families_[name] = category;
            return;
        }
        if (brace != std::string::npos && !line.ends_with('}'))
            throw InputError("The \"{\" of the meaning is never closed.");
        entries_.push_back(
            {number, name, category,
             brace == std::string::npos ? "" : convertedNltkTerm(line.substr(brace + 1, line.size() - brace - 2))});
    }

    /// A family can use only those above it, so none is recursive.
    Category resolved(Category category) const {
        if (!category.isAtom())
            return Category::of(category.connective, resolved(category.result()), resolved(category.argument()),
                                category.name);
        if (const auto family = families_.find(category.name); family != families_.end())
            return family->second;
        if (category.name != "var" && !primitives_.contains(category.name))
            throw InputError(shortened(category.name, 40) + " is neither a primitive category nor a family above.");
        std::ranges::sort(category.features);
        return category;
    }

    /// In NLTK an argument takes any atom that has at least its features. Here it gets an entry for each of those
    /// that the lexicon can supply.
    std::vector<Category> variantsOf(const Category& category, bool positive) const {
        constexpr std::size_t mostVariants = 256;
        std::vector<Category> variants;
        if (!category.isAtom()) {
            const std::vector<Category> arguments = variantsOf(category.argument(), !positive);
            for (const Category& result : variantsOf(category.result(), positive)) {
                for (const Category& argument : arguments)
                    variants.push_back(Category::of(category.connective, result, argument));
                if (variants.size() > mostVariants)
                    throw InputError("Its features can be filled in more than 256 ways.");
            }
            return variants;
        }
        if (const auto found = supplied_.find(category.name); positive && found != supplied_.end())
            for (const std::vector<std::string>& features : found->second)
                if (std::ranges::includes(features, category.features))
                    variants.push_back({.name = category.name, .features = features});
        return variants.empty() ? std::vector{category} : variants;
    }

    void writeEntry(Entry& entry) {
        std::vector<Category> variants;
        try {
            entry.category.visit(false, [](const Category& part, bool) {
                if (!part.isAtom() && part.name.find('_') != std::string::npos)
                    throw InputError("A slash of it has a variable direction.");
            });
            variants = variantsOf(entry.category, false);
        } catch (const InputError& error) {
            out_.omitWord(entry.line, entry.word, error.what());
        }
        for (const Category& variant : variants)
            out_.addEntry(entry.line, entry.word, toString(variant, Notation::Ccg), entry.meaning);
    }

    std::string write() {
        std::vector<std::string> restricted;
        bool variable = false;
        for (Entry& entry : entries_) {
            if (Category(entry.category).eraseModes())
                restricted.push_back(std::to_string(entry.line));
            entry.category.visit(false, [&](const Category& part, bool positive) {
                variable = variable || part.name == "var";
                if (part.isAtom() && !positive)
                    supplied_[part.name].insert(part.features);
            });
        }
        out_.add("# From an NLTK CCG lexicon.");
        out_.add("@notation ccg");
        out_.add("@goal " + goal_);
        if (variable)
            out_.add("@variable var");
        out_.omit(0,
                  {.reason = "Sentences are parsed in L, which has all of harmonic composition and type raising, "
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
    std::map<std::string, std::set<std::vector<std::string>>> supplied_;
    long long atoms_ = 0;
    LexiconWriter out_;
};

} // namespace

std::string convertedNltk(const std::string& text) {
    return NltkConverter().run(text);
}

} // namespace lambent
