#include "core/lexicon/words.h"

#include "core/lexicon/word_list.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

bool isFinalMark(char32_t c) {
    return std::u32string_view(U".!?…。").find(c) != std::u32string_view::npos;
}

std::vector<Word> splitSentence(const std::u32string& sentence, const std::set<std::string>& known) {
    const auto knows = [&](const std::u32string& word) { return known.contains(folded(toNfc(encodeUtf8(word)))); };
    std::vector<Word> words;
    for (std::size_t begin = 0, end = 0; begin < sentence.size(); begin = end + 1) {
        for (end = begin; end < sentence.size() && !isSpace(sentence[end]);)
            ++end;
        std::size_t stem = end;
        while (stem > begin &&
               (isFinalMark(sentence[stem - 1]) || sentence[stem - 1] == ',' || sentence[stem - 1] == ';') &&
               !knows(sentence.substr(begin, stem - begin)))
            --stem;
        if (stem > begin)
            words.push_back({toNfc(encodeUtf8(sentence.substr(begin, stem - begin))), begin + 1});
        for (; stem < end; ++stem)
            words.push_back({encodeUtf8(sentence.substr(stem, 1)), stem + 1});
    }
    const auto isDropped = [&](const std::u32string& word) {
        return word.size() == 1 && isFinalMark(word[0]) && !knows(word);
    };
    while (!words.empty() && isDropped(decodeUtf8(words.back().text)))
        words.pop_back();
    if (words.empty())
        throw InputError("The sentence has no words.", 1);
    return words;
}

std::vector<Word> spellOut(const std::u32string& sentence,
                           const std::vector<std::pair<std::string, std::string>>& spellings, bool skipMarks,
                           const std::set<std::string>& known) {
    constexpr std::size_t longestWithMarks = 60;
    const std::u32string lower = decodeUtf8(folded(encodeUtf8(sentence)));
    const auto isInWord = [&](std::size_t at) {
        return at < lower.size() &&
               (skipMarks ? isLetterOrDigit(lower[at]) || lower[at] == '_' : !isSpace(lower[at]));
    };
    const auto part = [&](std::size_t begin, std::size_t end) {
        return toNfc(encodeUtf8(sentence.substr(begin, end - begin)));
    };
    std::vector<Word> words;
    for (std::size_t at = 0, end = 0; at < lower.size(); at = std::max(end, at + 1)) {
        const auto spelling = std::ranges::find_if(spellings, [&](const auto& each) {
            const std::u32string text = decodeUtf8(folded(each.first));
            end = at + text.size();
            return lower.compare(at, text.size(), text) == 0 &&
                   (end >= lower.size() || !isLetterOrDigit(lower[end - 1]) || !isLetterOrDigit(lower[end]));
        });
        if (spelling != spellings.end()) {
            words.push_back({spelling->second, at + 1});
            continue;
        }
        for (end = at; isInWord(end);)
            ++end;
        if (end == at)
            continue;
        for (std::size_t more = end + 1;
             more <= std::min(lower.size(), at + longestWithMarks) && !isSpace(lower[more - 1]); ++more)
            end = !isInWord(more) && known.contains(folded(part(at, more))) ? more : end;
        words.push_back({part(at, end), at + 1});
    }
    if (words.empty())
        throw InputError("The sentence has no words.", 1);
    return words;
}

void refuseWord(const Word& word, const std::vector<std::pair<std::string, std::string>>& spellings) {
    WordList(spellings).refuse(word);
}

std::vector<int> lookUpWords(const std::string& sentence, const std::vector<std::string>& words) {
    return WordList(words).placesOf(sentence);
}

} // namespace lambent
