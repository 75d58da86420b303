#include "core/grammar/words.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <map>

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
    constexpr std::size_t mostOffered = 3;
    constexpr std::size_t longestCompared = 60;
    const std::u32string typed = decodeUtf8(folded(word.text)).substr(0, longestCompared);
    std::set<std::pair<std::size_t, std::string>> nearest;
    for (const auto& [other, entry] : spellings)
        nearest.emplace(editDistance(typed, decodeUtf8(folded(other))), entry);
    if (!nearest.empty() && nearest.begin()->first == 0)
        throw InputError("The grammar has \"" + shortened(word.text, 40) + "\" only as a part of \"" +
                             nearest.begin()->second + "\".",
                         word.column);
    std::vector<std::string> offers;
    for (const auto& [distance, spelling] : nearest)
        if (offers.size() < mostOffered && distance <= std::max<std::size_t>(2, nearest.begin()->first) &&
            2 * distance <= typed.size())
            offers.push_back("\"" + spelling + "\"");
    throw InputError("The grammar has no entry for \"" + shortened(word.text, 40) + "\"." +
                         (offers.empty() ? ""
                                         : (offers.size() == 1 ? " The nearest is " : " The nearest are ") +
                                               listed(offers) + "."),
                     word.column);
}

std::vector<int> lookUpWords(const std::string& sentence, const std::vector<std::string>& words) {
    std::set<std::string> known;
    std::map<std::string, int> exact;
    std::multimap<std::string, int> loose;
    std::vector<std::pair<std::string, std::string>> spellings;
    for (int place = 0; const std::string& word : words) {
        known.insert(folded(word));
        exact.emplace(word, place);
        loose.emplace(folded(word), place++);
        spellings.emplace_back(word, word);
    }
    std::vector<int> places;
    for (const Word& word : splitSentence(decodeUtf8(sentence), known)) {
        if (!known.contains(folded(word.text)))
            refuseWord(word, spellings);
        const auto [first, last] = loose.equal_range(folded(word.text));
        if (!exact.contains(word.text) && std::next(first) != last)
            throw InputError(quotedText(word.text) + " could be " + quotedText(words[first->second]) + " or " +
                                 quotedText(words[std::next(first)->second]) + ".",
                             word.column);
        places.push_back(exact.contains(word.text) ? exact.at(word.text) : first->second);
    }
    return places;
}

} // namespace lambent
