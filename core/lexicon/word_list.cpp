#include "core/lexicon/word_list.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace lambent {
namespace {

std::vector<std::pair<std::string, std::string>> offeredAsTheyAre(const std::vector<std::string>& words) {
    std::vector<std::pair<std::string, std::string>> spellings;
    spellings.reserve(words.size());
    for (const std::string& word : words)
        spellings.emplace_back(word, word);
    return spellings;
}

/// Appends the next row of the table of edit distances. Row i has the distances from the first i letters of `word`
/// to each prefix of `typed`.
void addDistances(std::vector<std::vector<std::size_t>>& rows, const std::u32string& word,
                  const std::u32string& typed) {
    const std::size_t i = rows.size();
    std::vector<std::size_t> row(typed.size() + 1, i);
    for (std::size_t j = 1; j <= typed.size(); ++j) {
        row[j] = std::min(
            {rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + (word[i - 1] == typed[j - 1] ? 0 : 1)});
        if (i > 1 && j > 1 && word[i - 1] == typed[j - 2] && word[i - 2] == typed[j - 1])
            row[j] = std::min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push_back(std::move(row));
}

} // namespace

WordList::WordList(std::vector<std::pair<std::string, std::string>> spellings) : spellings_(std::move(spellings)) {
    for (int place = 0; place < std::ssize(spellings_); ++place)
        places_[decodeUtf8(*known_.insert(folded(spellings_[place].first)).first)].push_back(place);
}

WordList::WordList(const std::vector<std::string>& words) : WordList(offeredAsTheyAre(words)) {}

std::vector<int> WordList::placesOf(const std::string& sentence) const {
    std::vector<int> places;
    for (const Word& word : splitSentence(decodeUtf8(sentence), known_)) {
        const auto found = places_.find(decodeUtf8(folded(word.text)));
        if (found == places_.end())
            refuse(word);
        const std::vector<int>& alike = found->second;
        const auto exact = std::ranges::find_if(alike, [&](int place) { return (*this)[place] == word.text; });
        if (exact == alike.end() && alike.size() > 1)
            throw InputError(quotedText(word.text) + " could be " + quotedText((*this)[alike[0]]) + " or " +
                                 quotedText((*this)[alike[1]]) + ".",
                             word.column);
        places.push_back(exact == alike.end() ? alike[0] : *exact);
    }
    return places;
}

/// The suggestions for the words at exactly this edit distance from `typed`. The words are sorted, so neighbours
/// share the rows of their common prefix, and all the words with a prefix too far from `typed` are skipped in one
/// step.
std::set<std::string> WordList::offersAt(const std::u32string& typed, std::size_t distance) const {
    std::set<std::string> offers;
    std::vector rows(1, std::vector<std::size_t>(typed.size() + 1));
    std::iota(rows[0].begin(), rows[0].end(), 0);
    std::u32string_view before;
    for (auto each = places_.begin(); each != places_.end();) {
        const std::u32string& word = each->first;
        const auto common = static_cast<std::size_t>(std::ranges::mismatch(word, before).in1 - word.begin());
        rows.resize(std::min(rows.size(), common + 1));
        before = word;
        while (rows.size() <= word.size() && std::ranges::min(rows.back()) <= distance)
            addDistances(rows, word, typed);
        if (std::ranges::min(rows.back()) > distance) {
            each = places_.upper_bound(word.substr(0, rows.size() - 1) + U'\U0010FFFF' + U'\U0010FFFF');
            each = each != places_.end() && each->first <= word ? places_.upper_bound(word) : each;
            continue;
        }
        if (rows.back().back() == distance)
            for (const int place : each->second)
                offers.insert(spellings_[place].second);
        ++each;
    }
    return offers;
}

void WordList::refuse(const Word& word) const {
    constexpr std::size_t mostOffered = 3;
    constexpr std::size_t longestCompared = 60;
    const std::u32string typed = decodeUtf8(folded(word.text)).substr(0, longestCompared);
    if (const auto same = offersAt(typed, 0); !same.empty())
        throw InputError("The grammar has \"" + shortened(word.text, 40) + "\" only as a part of \"" +
                             *same.begin() + "\".",
                         word.column);
    std::vector<std::string> offers;
    for (std::size_t distance = 1;
         distance <= (offers.empty() ? 3 : 2) && 2 * distance <= typed.size() && offers.size() < mostOffered;
         ++distance)
        for (const std::string& spelling : offersAt(typed, distance))
            if (offers.size() < mostOffered && std::ranges::count(offers, "\"" + spelling + "\"") == 0)
                offers.push_back("\"" + spelling + "\"");
    throw InputError("The grammar has no entry for \"" + shortened(word.text, 40) + "\"." +
                         (offers.empty() ? ""
                                         : (offers.size() == 1 ? " The nearest is " : " The nearest are ") +
                                               listed(offers) + "."),
                     word.column);
}

} // namespace lambent
