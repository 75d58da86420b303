#pragma once

#include <set>
#include <string>
#include <vector>

namespace lambent {

/// A word of a sentence, in NFC.
struct Word {
    std::string text;
    std::size_t column = 0;
};

/// Whether a sentence may end in it.
bool isFinalMark(char32_t c);

/// The words between spaces. Punctuation comes off a word that is unknown with it, and counts if it is known or is
/// not final. `known` are folded(). Throws InputError.
std::vector<Word> splitSentence(const std::u32string& sentence, const std::set<std::string>& known);

/// The words as Grail finds them: a text that has a spelling is that word, whatever its case. With `skipMarks`
/// any other mark ends a word and is dropped, unless a word is known with it. Throws InputError.
std::vector<Word> spellOut(const std::u32string& sentence,
                           const std::vector<std::pair<std::string, std::string>>& spellings, bool skipMarks,
                           const std::set<std::string>& known);

/// These two are those of a WordList that is used once.
[[noreturn]] void refuseWord(const Word& word, const std::vector<std::pair<std::string, std::string>>& spellings);
std::vector<int> lookUpWords(const std::string& sentence, const std::vector<std::string>& words);

} // namespace lambent
