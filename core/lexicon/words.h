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

/// Whether `c` is a mark that can end a sentence, such as a full stop.
bool isFinalMark(char32_t c);

/// Splits a sentence at spaces. Trailing punctuation is split off a word unless `known` has the word with it. Each
/// such mark is then a word, but unknown final marks at the end of the sentence are dropped. The words in `known`
/// must be folded(). Throws InputError.
std::vector<Word> splitSentence(const std::u32string& sentence, const std::set<std::string>& known);

/// Splits a sentence as Grail does: a text that is listed in `spellings`, in any case, becomes the word given for
/// it. With `skipMarks`, any other punctuation mark ends a word and is dropped, unless `known` has a word that
/// includes the mark. Throws InputError.
std::vector<Word> spellOut(const std::u32string& sentence,
                           const std::vector<std::pair<std::string, std::string>>& spellings, bool skipMarks,
                           const std::set<std::string>& known);

/// WordList::refuse(), on a list that is built for this one call.
[[noreturn]] void refuseWord(const Word& word, const std::vector<std::pair<std::string, std::string>>& spellings);
/// WordList::placesOf(), on a list that is built for this one call.
std::vector<int> lookUpWords(const std::string& sentence, const std::vector<std::string>& words);

} // namespace lambent
