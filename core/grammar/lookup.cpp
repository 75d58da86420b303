#include "core/grammar/lattice.h"
#include "core/grammar/placing.h"
#include "core/grammar/words.h"
#include "core/logic/parse.h"
#include "core/logic/print.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lambent {
namespace {

class LatticeBuilder {
public:
    explicit LatticeBuilder(const Grammar& grammar) : grammar_(&grammar) {
        for (const LexicalEntry& entry : grammar.entries) {
            byFirstWord_.emplace(folded(entry.words.front()), &entry);
            for (const std::string& word : entry.words)
                known_.insert(folded(word));
        }
    }

    Lattice run(const std::u32string& typed, std::string goal) {
        const std::u32string sentence =
            grammar_->skipsPunctuation || !grammar_->spellings.empty() ? respelt(typed) : typed;
        Lattice lattice{.goal = std::move(goal), .notation = grammar_->notation};
        std::vector<Lattice::Edge> edges =
            isLabelled(grammar_->calculus) ? edgesOfTerm(sentence, lattice) : edgesOfRow(sentence);
        dropOtherCases(edges);
        if (!grammar_->variable.empty())
            instantiate(edges, lattice);
        std::ranges::copy_if(
            grammar_->omissions, std::back_inserter(lattice.omissions), [this](const Omission& each) {
                return each.scope != Omission::Scope::None &&
                       (each.scope != Omission::Scope::Word ||
                        std::ranges::any_of(words_, [&](const Word& word) { return concerns(each, word); }));
            });
        std::vector<bool> covered(words_.size());
        for (const Lattice::Edge& edge : edges)
            for (const int place : edge.places)
                covered[place] = true;
        for (std::size_t place = 0; place < words_.size(); ++place)
            if (!covered[place])
                refuse(words_[place]);
        joinPlacings(std::move(edges), static_cast<int>(words_.size()), lattice);
        lattice = lattice.pinned({});
        if (lattice.edges.empty())
            throw InputError("The entries of several words overlap, so that they cannot cover the sentence.");
        return lattice;
    }

private:
    bool knows(const std::u32string& word) const { return known_.contains(folded(toNfc(encodeUtf8(word)))); }

    static bool concerns(const Omission& omission, const Word& word) {
        return omission.scope == Omission::Scope::Word &&
               std::ranges::count(omission.names, folded(word.text), folded) > 0;
    }

    std::u32string respelt(const std::u32string& sentence) const {
        std::string text;
        for (const Word& word : spellOut(sentence, grammar_->spellings, grammar_->skipsPunctuation, known_)) {
            if (grammar_->skipsPunctuation && !known_.contains(folded(word.text)))
                refuse(word);
            text.append(word.text).append(" ");
        }
        return decodeUtf8(text);
    }

    /// An entry with the variable stands for one with each part of the other entries' types, and of the goal.
    void instantiate(std::vector<Lattice::Edge>& edges, const Lattice& lattice) const {
        constexpr std::size_t mostInstances = 5000;
        const auto typeOf = [&](const std::string& type) {
            return parseSequent("=> " + type, grammar_->notation, !lattice.label.empty());
        };
        const auto isGeneral = [&](const std::string& type) {
            return std::ranges::count(typeOf(type).names, grammar_->variable) > 0;
        };
        std::set<std::string> types{lattice.goal};
        for (const Lattice::Edge& edge : edges)
            types.insert(edge.entry.type);
        std::set<std::string> values;
        for (const std::string& type : types) {
            const Sequent parts = typeOf(type);
            for (FormulaId part = 0; part < std::ssize(parts.formulas); ++part)
                if (const std::string value = toString(parts, part); !isGeneral(value))
                    values.insert(value);
        }
        std::size_t instances = 0;
        for (const Lattice::Edge& edge : std::exchange(edges, {})) {
            if (!isGeneral(edge.entry.type)) {
                edges.push_back(edge);
                continue;
            }
            instances += values.size();
            if (instances > mostInstances)
                throw InputError("The variable could be filled in more than 5,000 ways, which is the limit.");
            for (const std::string& value : values) {
                LexicalEntry& entry = edges.emplace_back(edge).entry;
                entry.written = entry.type = grammar_->instanceOf(entry.type, value);
            }
        }
    }

    std::vector<Lattice::Edge> edgesOfRow(const std::u32string& sentence) {
        words_ = splitSentence(sentence, known_);
        std::vector<Lattice::Edge> edges;
        for (int from = 0; from < std::ssize(words_); ++from)
            addEdgesFrom(from, edges);
        return edges;
    }

    /// A full stop at the end is dropped, unless the last word is known with it.
    std::vector<Lattice::Edge> edgesOfTerm(std::u32string sentence, Lattice& lattice) {
        while (!sentence.empty() &&
               (isSpace(sentence.back()) ||
                (isFinalMark(sentence.back()) && !knows(sentence.substr(sentence.find_last_of(U" +([") + 1)))))
            sentence.pop_back();
        Prosody term = grammar_->termOf(encodeUtf8(sentence));
        numberRepeatedWords(term);
        lattice.label = toString(term);
        for (const Algebra::Adjunction& mode : grammar_->modes)
            if (mode.associative)
                lattice.associative.push_back(mode.mode);
        std::set<std::string> present;
        for (const Prosody* word : term.words()) {
            words_.push_back({word->text, word->column});
            present.insert(folded(word->text));
        }
        if (words_.empty())
            throw InputError("The sentence has no words.", 1);
        std::vector<Lattice::Edge> edges;
        for (const auto& [first, entry] : byFirstWord_)
            if (present.contains(first))
                std::ranges::move(placingsOf(*entry, term), std::back_inserter(edges));
        return edges;
    }

    /// Where some entries match the words exactly, those that differ in case do not count.
    static void dropOtherCases(std::vector<Lattice::Edge>& edges) {
        std::set<std::vector<int>> exact;
        for (const Lattice::Edge& edge : edges)
            if (edge.exact)
                exact.insert(edge.places);
        std::erase_if(edges, [&](const Lattice::Edge& edge) { return !edge.exact && exact.contains(edge.places); });
    }

    void addEdgesFrom(int from, std::vector<Lattice::Edge>& edges) const {
        const auto [begin, end] = byFirstWord_.equal_range(folded(words_[from].text));
        for (auto each = begin; each != end; ++each) {
            const LexicalEntry& entry = *each->second;
            const int to = from + static_cast<int>(entry.words.size());
            std::vector<std::string> typed;
            std::vector<int> places;
            for (int at = from; at < std::min(to, static_cast<int>(words_.size())); ++at) {
                typed.push_back(words_[at].text);
                places.push_back(at);
            }
            if (std::ranges::equal(typed, entry.words, {}, folded, folded))
                edges.push_back(
                    {.entry = entry, .typed = joined(typed, " "), .places = places, .exact = typed == entry.words});
        }
    }

    [[noreturn]] void refuse(const Word& word) const {
        for (const Omission& omission : grammar_->omissions)
            if (concerns(omission, word))
                throw InputError("\"" + shortened(word.text, 40) + "\" has no entry that could be read; " +
                                     omission.reason,
                                 word.column);
        for (const GrammarFault& fault : grammar_->faults)
            if (const auto words = splitAtSpaces(folded(fault.text.substr(0, fault.text.find(':'))));
                !words.empty() && words[0] == folded(word.text))
                throw InputError("The entry for \"" + shortened(word.text, 40) + "\" on line " +
                                     std::to_string(fault.line) + " has a fault.",
                                 word.column);
        std::vector<std::pair<std::string, std::string>> spellings;
        for (const LexicalEntry& entry : grammar_->entries)
            for (const std::string& other : entry.words)
                spellings.emplace_back(other, entry.form ? describe(*entry.form) : joined(entry.words, " "));
        refuseWord(word, spellings);
    }

    const Grammar* grammar_;
    std::multimap<std::string, const LexicalEntry*> byFirstWord_;
    std::set<std::string> known_;
    std::vector<Word> words_;
};

} // namespace

Lattice latticeOf(const Grammar& grammar, const std::string& sentence) {
    const std::u32string letters = decodeUtf8(sentence);
    const std::size_t colon = letters.rfind(U':');
    const auto ownsColon = [&](const std::string& word) { // as the word 3:30 does
        const std::size_t within = decodeUtf8(word).rfind(U':');
        return within <= colon && letters.substr(colon - within).starts_with(decodeUtf8(word));
    };
    const bool hasGoal =
        colon != std::u32string::npos && std::ranges::none_of(grammar.entries, [&](const LexicalEntry& entry) {
            return std::ranges::any_of(entry.words, ownsColon);
        });
    std::string goal = grammar.goal;
    try {
        goal = hasGoal ? grammar.expand(encodeUtf8(letters.substr(colon + 1))) : goal;
    } catch (const InputError& error) {
        throw InputError("In the goal: " + std::string(error.what()), colon + 1 + error.column());
    }
    return LatticeBuilder(grammar).run(hasGoal ? letters.substr(0, colon) : letters, std::move(goal));
}

} // namespace lambent
