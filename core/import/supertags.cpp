#include "core/import/deepgrail.h"
#include "core/import/formats.h"
#include "core/import/grail_tags.h"
#include "core/import/tag_columns.h"
#include "core/lexicon/lattice.h"
#include "core/logic/parse_term.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>
#include <optional>
#include <ranges>
#include <set>
#include <utility>

namespace lambent {
namespace {

struct Supertag {
    Category category;
    double weight = 0;
    std::string meaning; ///< from a Grail grammar; or empty
    std::string type;    ///< the category as it is written, once a lexicon is made
};

struct Supertagged {
    std::string text;
    std::vector<Supertag> tags;
    std::optional<double> skipping; ///< the weight of leaving the word out, if it may be punctuation
    std::string atom;               ///< the word's tag, if that is conj or a punctuation mark

    /// Adds a tag. Tags that have become alike, as by erasing features, are merged and keep the lower weight.
    void add(Supertag tag) {
        const auto same =
            std::ranges::find_if(tags, [&](const Supertag& other) { return other.category.isLike(tag.category); });
        if (same == tags.end())
            tags.push_back(std::move(tag));
        else
            same->weight = std::min(same->weight, tag.weight);
    }
};

/// The negative log of the probability, scaled up so far that the lengths of links only break near ties.
double weightOfProbability(const std::string& text) {
    const auto probability = numberIn<double>(text);
    if (!probability || std::isnan(*probability) || *probability < 0 || *probability > 1.001)
        throw InputError("A probability is a number from 0 to 1 with a point, and not \"" + shortened(text, 20) +
                         "\".");
    return -1000 * std::log(std::clamp(*probability, 1e-300, 1.0));
}

Category& headOf(Category& category) {
    return category.connective == Connective::Over || category.connective == Connective::Under
               ? headOf(category.parts[0])
               : category;
}

/// Replaces each sign that is special in a lexicon or a sentence by a look-alike.
std::string harmless(const std::string& word) {
    constexpr std::u32string_view signs = U":#@=>|\\⊢⇒→";
    std::u32string letters = decodeUtf8(word);
    for (char32_t& c : letters)
        if (signs.find(c) != std::u32string_view::npos)
            c = c < 0x80 ? c + 0xFEE0 : U'↦';
    return encodeUtf8(letters);
}

/// The word's meaning: a constant, which for a punctuation mark is a name such as "comma". A coordinator takes its
/// right conjunct first, so its meaning swaps the conjuncts back into reading order.
std::string meaningOfWord(const std::string& word, Category category) {
    std::string constant = constantFor(word);
    constant = constant != "_" ? constant : word == "," ? "comma" : word == "." ? "stop" : "mark";
    if (headOf(category).name != "var" || category.atoms < 3 || category.result().isAtom())
        return constant;
    std::vector<std::string> arguments;
    for (const Category* rest = &category; !rest->isAtom(); rest = &rest->result())
        arguments.push_back(variableName(arguments.size()) +
                            (constant.size() > 1 ? "" : "'")); // the prime avoids a clash with a one-letter word
    const std::string binders = joined(arguments, " ");
    std::swap(arguments.back(), arguments[arguments.size() - 2]);
    return "\\" + binders + ". " + constant + " " + joined(arguments, " ");
}

class SupertagReader {
public:
    Item run(const std::string& line, const ListOptions& options) {
        grail_ = options.grail.get();
        const std::vector<std::string> pieces = splitAtSpaces(line);
        if (pieces.size() > mostWordsOfItem)
            throw InputError("The sentence has more than 1,000 words, which is the limit.");
        std::vector<TagFields> fields;
        std::ranges::transform(pieces, std::back_inserter(fields), tagFieldsOf);
        column_ = fields.empty() ? TagColumn() : TagColumn::of(fields);
        for (std::size_t at = 0; const std::string& piece : pieces) {
            at = line.find(piece, at);
            try {
                readWord(fields[words_.size()]);
            } catch (const InputError& error) {
                throw InputError(error.what(), decodeUtf8(line.substr(0, at)).size() + 1);
            }
            at += piece.size();
        }
        if (std::ranges::all_of(words_, [](const Supertagged& word) { return word.tags.empty(); }))
            throw InputError("The sentence has nothing but punctuation.");
        if (grail_ != nullptr) {
            writeLexicon(grail_->entryOf("", "", options.goal.empty() ? defaultGoal() : options.goal).category,
                         options);
            return std::move(item_);
        }
        const Category goal = options.goal.empty() ? Category{.name = defaultGoal()} : goalIn(options.goal);
        if (isCcg())
            allowCoordinatingMarks(goal);
        keepWantedAtoms();
        if (isCcg())
            allowBareNouns();

        const auto isPlain = [](const Supertagged& word) {
            return word.tags.size() + (word.skipping ? 1 : 0) == 1;
        };
        if (item_.pushed.empty() && std::ranges::all_of(words_, isPlain))
            fillItem(item_, onlyTags(), goal, {}, options);
        else
            writeLexicon(goal, options);
        return std::move(item_);
    }

private:
    bool isCcg() const { return item_.document.notation == Notation::Ccg; }

    void readWord(const TagFields& fields) {
        constexpr std::size_t mostTags = 100;
        checkPrintable(fields[0]);
        item_.text += (item_.text.empty() ? "" : " ") + fields[0];
        words_.push_back({fields[0]});
        if (fields.size() < 2)
            throw InputError("The word has no category. It is written as in sleeps|VBZ|S\\NP.");
        partOfSpeech_ = fields.size() > 2 ? fields[1] : "";
        if (!hasWeightedTags(fields)) {
            addTag(fields[fields.size() - 1 - column_.fromEnd], 0);
            return;
        }
        if (const std::size_t tags = (fields.size() - 3) / 2;
            fields.size() % 2 == 0 || numberIn<std::size_t>(fields[2]) != tags || tags > mostTags)
            throw InputError(
                "The word must have as many categories as it says, each with a probability, and at most 100.");
        for (std::size_t at = 3; at < fields.size(); at += 2)
            addTag(fields[at], weightOfProbability(fields[at + 1]));
    }

    void addTag(const std::string& text, double weight) {
        if (grail_ != nullptr && text != "let") {
            auto [category, meaning] = grail_->entryOf(words_.back().text, partOfSpeech_, text);
            if (meaning.empty()) {
                item_.erased.insert("the meaning of " + words_.back().text);
                const bool modifies = category.parts.size() == 2 && category.connective != Connective::Product &&
                                      category.result().isLike(category.argument());
                meaning = modifies ? "\\x. x" : ""; // so that the DRSs around it still merge
            }
            words_.back().tags.push_back({std::move(category), weight, std::move(meaning)});
            return;
        }
        const bool ofGrail = column_.ofGrail && text.find_first_of("/\\") == std::string::npos &&
                             text.find_first_not_of(",.;:") != std::string::npos;
        Category category = ofGrail ? parseDeepGrail(text, item_.erased) : parseCcg(text);
        if (text.ends_with("[conj]") &&
            // No conj before it, so it includes one.
            (words_.size() < 2 || words_[words_.size() - 2].atom != "conj"))
            category = Category::of(Connective::Under, category, category);
        if (!ofGrail && text.find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ\\") != std::string::npos)
            item_.document.notation = Notation::Ccg;
        if (category.eraseFeatures())
            item_.erased.insert("features");

        Supertagged& word = words_.back();
        if (category.isPunctuation() || (category.isAtom() && category.name == "conj"))
            word.atom = category.name;
        if (category.isPunctuation() || (category.isAtom() && category.name == "let")) {
            item_.erased.insert("punctuation");
            word.skipping = std::min(weight, word.skipping.value_or(weight));
            return;
        }
        if (headOf(category).name == "conj") {
            if (!category.isAtom())
                modifiersOfConj_.emplace_back(words_.size() - 1, category);
            headOf(category) = coordinator();
        }
        word.add({std::move(category), weight});
    }

    Category coordinator() {
        item_.pushed.insert("coordination");
        return parseCcg("(var\\var)/var");
    }

    /// For each atom, its negative occurrences in the words' tags minus its positive ones.
    std::map<std::string, int> surplusOfAtoms() {
        std::map<std::string, int> surplus;
        for (Supertagged& word : words_)
            for (Supertag& tag : word.tags)
                tag.category.visit(false, [&](const Category& part, bool positive) {
                    if (part.isAtom())
                        surplus[part.name] += positive ? -1 : 1;
                });
        return surplus;
    }

    /// Lets commas and semicolons coordinate, since CCGbank tags the comma of a list like any other. A mark may do
    /// so if a conjunction follows, or if the atoms do not pair up otherwise.
    void allowCoordinatingMarks(Category goal) {
        std::map<std::string, int> surplus = surplusOfAtoms();
        goal.visit(true, [&](const Category& part, bool positive) {
            surplus[part.name] += !part.isAtom() ? 0 : positive ? -1 : 1;
        });
        surplus["NP"] += std::exchange(surplus["N"], 0);
        bool needed = std::ranges::any_of(surplus, [](const auto& each) { return each.second != 0; });
        bool inside = false; // a word with a category follows
        for (Supertagged& word : words_ | std::views::reverse) {
            const bool mark = word.atom == "comma" || word.atom == "semicolon";
            if (mark && needed && inside && &word != &words_.front())
                word.tags.push_back({coordinator()});
            needed = needed || word.atom == "conj";
            inside = inside || !word.tags.empty();
        }
    }

    /// Lets a conjunction or a mark also keep its atomic tag if some category takes that atom, as conj/conj does.
    void keepWantedAtoms() {
        std::set<std::string> wanted;
        for (Supertagged& word : words_)
            for (Supertag& tag : word.tags)
                tag.category.visit(false, [&](const Category& part, bool positive) {
                    if (part.isAtom() && positive)
                        wanted.insert(part.name);
                });
        for (Supertagged& word : words_)
            if (wanted.contains(word.atom))
                word.tags.push_back({{.name = word.atom}});
        for (const auto& [word, category] : modifiersOfConj_)
            if (wanted.contains("conj"))
                words_[word].tags.push_back({category});
    }

    /// Lets words that yield N also yield NP (CCG's rule N → NP), if the words yield more N's than they take.
    void allowBareNouns() {
        if (surplusOfAtoms()["N"] <= 0)
            return;
        item_.pushed.insert("N → NP");
        for (Supertagged& word : words_) {
            for (Supertag tag : std::vector(word.tags)) {
                if (Category& head = headOf(tag.category);
                    head.name == "N" && tag.category.connective != Connective::Under) {
                    head.name = "NP";
                    word.add(std::move(tag));
                }
            }
        }
    }

    /// The goal is S or s, or txt if a word yields that, as Grail's full stop does.
    std::string defaultGoal() {
        const auto endsText = [](Supertagged& word) {
            return !word.tags.empty() && headOf(word.tags[0].category).name == "txt" &&
                   word.tags[0].weight <= word.skipping.value_or(word.tags[0].weight);
        };
        const std::map<std::string, int> atoms = surplusOfAtoms();
        return isCcg() && (atoms.contains("S") || !atoms.contains("s")) ? "S"
               : std::ranges::any_of(words_, endsText)                  ? "txt"
                                                                        : "s";
    }

    /// Parses the user's goal in the notation of the line.
    Category goalIn(const std::string& text) {
        Category goal = isCcg() ? parseCcg(text) : parseDeepGrail(text, item_.erased);
        goal.eraseFeatures();
        return goal;
    }

    std::vector<TaggedWord> onlyTags() const {
        std::vector<TaggedWord> kept;
        for (const Supertagged& word : words_)
            if (!word.tags.empty())
                kept.push_back({word.text, word.tags[0].category});
        return kept;
    }

    /// Appends the entries for the word `at`. Each also covers the skipped punctuation from `first` up to the word,
    /// and a run of the punctuation after it.
    void writeEntries(const std::vector<std::string>& names, std::size_t first, std::size_t at,
                      std::string& text) const {
        constexpr double heaviest = 1e6;
        double skipped = 0;
        std::string form;
        for (std::size_t last = first; last < words_.size() && (last == at || words_[last].skipping); ++last) {
            skipped += last == at ? 0 : *words_[last].skipping;
            form += names[last] + " ";
            if (last < at || (last + 1 < words_.size() && words_[last + 1].tags.empty()))
                continue;
            for (const Supertag& tag : words_[at].tags) {
                const std::string weight = decimal(std::min(tag.weight + skipped, heaviest), 3);
                text += form + ": " + tag.type + " = " +
                        (tag.meaning.empty() ? meaningOfWord(words_[at].text, tag.category) : tag.meaning) +
                        (weight == "0" ? "" : " @ " + weight) + "\n";
            }
            if (text.size() > std::size_t{1} << 20)
                throw InputError("The sentence has too many ways to choose its categories.");
        }
    }

    /// Gives each tag its `type`, and returns the first lines of the lexicon, up to the goal.
    std::string spellTypes(const Category& goal) {
        std::vector<Category> categories{goal};
        for (const Supertagged& word : words_)
            std::ranges::transform(word.tags, std::back_inserter(categories), &Supertag::category);
        GrailTags::Written written{isCcg() ? "@notation ccg\n" : ""};
        if (grail_ != nullptr)
            written = grail_->written(categories);
        for (std::size_t next = written.types.size(); next < categories.size(); ++next)
            written.types.push_back(toString(categories[next], item_.document.notation));
        for (std::size_t next = 1; Supertagged & word : words_)
            for (Supertag& tag : word.tags)
                tag.type = written.types[next++];
        return written.directives + "@goal " + written.types.front();
    }

    /// Makes the item a sentence with a lexicon. A repeated word is numbered, since each occurrence has its own
    /// tags.
    void writeLexicon(const Category& goal, const ListOptions& options) {
        Document& document = item_.document;
        std::vector<std::string> names;
        std::set<std::string> taken;
        for (const Supertagged& word : words_) {
            std::string name = harmless(word.text);
            for (std::size_t number = 2; !taken.insert(name).second; ++number)
                name = harmless(word.text) + subscript(number);
            names.push_back(name);
        }
        std::string text =
            spellTypes(goal) + (item_.pushed.contains("coordination") ? "\n@variable var composed\n\n" : "\n\n");
        bool leading = true; // all the words so far may be punctuation
        for (std::size_t at = 0; at < words_.size(); ++at) {
            if (at > 0 && leading)
                writeEntries(names, 0, at, text);
            writeEntries(names, at, at, text);
            leading = leading && words_[at].skipping;
        }
        document.grammar = text;
        document.sentence = joined(names, " ");
        document.calculus = options.calculus.value_or(grail_ != nullptr ? Calculus::Modal : Calculus::L);
    }

    Item item_;
    const GrailTags* grail_ = nullptr;
    std::string partOfSpeech_; // of the word that is being read
    TagColumn column_;
    std::vector<Supertagged> words_;
    std::vector<std::pair<std::size_t, Category>> modifiersOfConj_; // each category with the index of its word
};

} // namespace

bool isSupertagged(const std::string& line) {
    const std::vector<std::string> pieces = splitAtSpaces(line);
    const auto tagged = std::ranges::count_if(pieces, [](const std::string& piece) {
        const std::size_t bar = piece.find('|', 1);
        return bar != std::string::npos && (piece.compare(bar, 2, "|-") != 0 || piece.rfind('|') != bar);
    });
    return 2 * tagged > std::ssize(pieces) && (tagged == std::ssize(pieces) || !hasSequentArrow(line));
}

Item readSupertags(const std::string& line, const ListOptions& options) {
    return SupertagReader().run(line, options);
}

} // namespace lambent
