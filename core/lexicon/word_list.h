#pragma once

#include "core/lexicon/words.h"

#include <map>

namespace lambent {

/// The words of a grammar, indexed for looking up many sentences. No look-up scans all the words.
class WordList {
public:
    /// Each pair is a word, and the entry to suggest when the user types something close to that word.
    explicit WordList(std::vector<std::pair<std::string, std::string>> spellings);
    explicit WordList(const std::vector<std::string>& words);

    /// All the words, after folded().
    const std::set<std::string>& known() const { return known_; }
    const std::string& operator[](int place) const { return spellings_[place].first; }
    /// For each word of a sentence, its place in the list: the place of the same word, or else of the only word
    /// that differs from it just in case. Throws InputError.
    std::vector<int> placesOf(const std::string& sentence) const;
    /// Throws an InputError that reports an unknown word, and suggests the nearest spellings.
    [[noreturn]] void refuse(const Word& word) const;

private:
    std::set<std::string> offersAt(const std::u32string& typed, std::size_t distance) const;

    std::vector<std::pair<std::string, std::string>> spellings_;
    std::set<std::string> known_;
    std::map<std::u32string, std::vector<int>> places_; // by the folded word
};

} // namespace lambent
