#include "core/lexicon/lookup.h"

#include "core/lexicon/instances.h"
#include "core/lexicon/placing.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <set>
#include <utility>

namespace lambent {
namespace {

/// Looks up the words of one sentence, and builds its lattice.
class LatticeBuilder {
public:
    explicit LatticeBuilder(const GrammarIndex& index) : index_(&index), grammar_(&index.grammar()) {}

    Lattice run(const std::u32string& typed, std::string goal) {
        const std::u32string sentence =
            grammar_->skipsPunctuation || !grammar_->spellings.empty() ? respelt(typed) : typed;
        Lattice lattice{.goal = std::move(goal),
                        .notation = grammar_->notation,
                        .modal = hasPostulates(grammar_->calculus),
                        .clauses = grammar_->clauses};
        std::vector<Lattice::Edge> edges =
            isLabelled(grammar_->calculus) ? edgesOfTerm(sentence, lattice) : edgesOfRow(sentence);
        dropOtherCases(edges);
        nameFreshConstants(edges);
        lattice.omissions = index_->omissionsFor(words_);
        spellOutTypes(edges, static_cast<int>(words_.size()), *grammar_, lattice);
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
    const std::set<std::string>& known() const { return index_->words().known(); }
    bool knows(const std::u32string& word) const { return known().contains(folded(toNfc(encodeUtf8(word)))); }

    std::u32string respelt(const std::u32string& sentence) const {
        std::string text;
        for (const Word& word :
             spellOut(sentence, index_->spellingsIn(sentence), grammar_->skipsPunctuation, known())) {
            if (grammar_->skipsPunctuation && !known().contains(folded(word.text)))
                refuse(word);
            text.append(word.text).append(" ");
        }
        return decodeUtf8(text);
    }

    std::vector<Lattice::Edge> edgesOfRow(const std::u32string& sentence) {
        words_ = splitSentence(sentence, known());
        std::vector<Lattice::Edge> edges;
        for (int from = 0; from < std::ssize(words_); ++from)
            addEdgesFrom(from, edges);
        return edges;
    }

    /// The edges of a sentence that is written as a prosodic term; also sets the lattice's label and modes. A full
    /// stop at the end is dropped, unless the lexicon has the last word with the stop.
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
        for (const std::string& first : present)
            for (const LexicalEntry* entry : index_->entriesFrom(first))
                std::ranges::move(placingsOf(*entry, term), std::back_inserter(edges));
        return edges;
    }

    /// Drops an edge that matches its words only by ignoring case, if another edge matches the same words exactly.
    static void dropOtherCases(std::vector<Lattice::Edge>& edges) {
        std::set<std::vector<int>> exact;
        for (const Lattice::Edge& edge : edges)
            if (edge.exact)
                exact.insert(edge.places);
        std::erase_if(edges, [&](const Lattice::Edge& edge) { return !edge.exact && exact.contains(edge.places); });
    }

    void addEdgesFrom(int from, std::vector<Lattice::Edge>& edges) const {
        for (const LexicalEntry* each : index_->entriesFrom(words_[from].text)) {
            const LexicalEntry& entry = *each;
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
        for (const Omission& omission : index_->omissionsFor({word}))
            if (omission.scope == Omission::Scope::Word)
                throw InputError("\"" + shortened(word.text, 40) + "\" has no entry that could be read; " +
                                     omission.reason,
                                 word.column);
        for (const GrammarFault& fault : grammar_->faults)
            if (const auto words = splitAtSpaces(folded(fault.text.substr(0, partsOfLine(fault.text).colon)));
                !words.empty() && words[0] == folded(word.text))
                throw InputError("The entry for \"" + shortened(word.text, 40) + "\" on line " +
                                     std::to_string(fault.line) + " has a fault.",
                                 word.column);
        index_->words().refuse(word);
    }

    const GrammarIndex* index_;
    const Grammar* grammar_;
    std::vector<Word> words_;
};

} // namespace

Lattice latticeOf(const Grammar& grammar, const std::string& sentence) {
    return latticeOf(GrammarIndex(grammar), sentence);
}

Lattice latticeOf(const GrammarIndex& index, const std::string& sentence) {
    return latticeOf(index, sentence, std::nullopt);
}

Lattice latticeOf(const GrammarIndex& index, const std::string& sentence, const std::optional<std::string>& goal) {
    const Grammar& grammar = index.grammar();
    const std::u32string letters = decodeUtf8(sentence);
    const std::size_t colon = letters.rfind(U':');
    const bool hasGoal = colon != std::u32string::npos && !index.ownsColon(letters, colon);
    std::string own = grammar.goal;
    try {
        own = hasGoal ? grammar.expand(encodeUtf8(letters.substr(colon + 1))) : own;
    } catch (const InputError& error) {
        throw InputError("In the goal: " + std::string(error.what()), colon + 1 + error.column());
    }
    return LatticeBuilder(index).run(hasGoal ? letters.substr(0, colon) : letters, goal.value_or(own));
}

} // namespace lambent
