#pragma once

#include "core/lexicon/grammar.h"
#include "core/lexicon/word_list.h"

namespace lambent {

/// A lexicon indexed by word, so that the cost of a sentence does not grow with the lexicon. Any thread may use the
/// index.
class GrammarIndex {
public:
    /// The grammar must outlive the index, and must not change.
    explicit GrammarIndex(const Grammar& grammar);

    const Grammar& grammar() const { return *grammar_; }
    const WordList& words() const { return words_; }
    /// The entries whose first word is `word`, ignoring case.
    const std::vector<const LexicalEntry*>& entriesFrom(const std::string& word) const;
    /// The omissions that name one of these words, and those that may concern any sentence; in the grammar's order.
    std::vector<Omission> omissionsFor(const std::vector<Word>& words) const;
    /// The spellings whose text occurs in the sentence, in the grammar's order.
    std::vector<std::pair<std::string, std::string>> spellingsIn(const std::u32string& sentence) const;
    /// Whether the colon at this place is part of a word, as in 3:30.
    bool ownsColon(const std::u32string& sentence, std::size_t colon) const;

private:
    const Grammar* grammar_;
    WordList words_;
    std::map<std::string, std::vector<const LexicalEntry*>> entries_;
    std::multimap<std::string, std::size_t> omissions_; // by folded word, or under "" if no word is named
    std::map<std::size_t, std::multimap<std::u32string, std::size_t>> spellings_; // by length, and then by text
    std::set<std::u32string> withColon_;
    std::set<std::pair<std::size_t, std::size_t>> colonShapes_; // of `withColon_`: last colon's place, length
};

} // namespace lambent
