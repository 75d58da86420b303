#include "core/import/tag_columns.h"

#include "core/import/category.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <tuple>

namespace lambent {
namespace {

bool isGrailFormula(const std::string& text) {
    return std::ranges::any_of(std::array{"dr(", "dl(", "p(", "dia(", "box(", "lit("},
                               [&](const char* functor) { return text.starts_with(functor); });
}

bool isFunctorTag(const std::string& text) {
    try {
        return isGrailFormula(text) || (text.find_first_of("/\\") != std::string::npos && !parseCcg(text).isAtom());
    } catch (const InputError&) {
        return false;
    }
}

bool isCompoundTag(const std::string& text) {
    return text.find_first_of("/\\(") != std::string::npos;
}

/// Whether the text is a Grail atom with a feature, such as cl_r.
bool isGrailAtomWithFeature(const std::string& text) {
    return text.find('_') != std::string::npos && text == folded(text);
}

bool isUsualAtom(const std::string& text) {
    static const std::vector<std::string> usual =
        splitAtSpaces("S NP N PP PR conj LRB RRB LQU RQU , . ; : s np n pp txt let");
    return std::ranges::count(usual, text.substr(0, text.find_first_of("[_("))) > 0;
}

} // namespace

TagFields tagFieldsOf(const std::string& piece) {
    TagFields fields(1, piece.substr(0, 1)); // the word may be a bar
    for (const char c : piece.substr(1)) {
        if (c == '|')
            fields.emplace_back();
        else
            fields.back() += c;
    }
    return fields;
}

bool hasWeightedTags(const TagFields& fields) {
    return fields.size() >= 5 && numberIn<std::size_t>(fields[2]).has_value();
}

TagColumn TagColumn::of(const std::vector<TagFields>& words) {
    constexpr std::size_t mostColumns = 20;
    if (std::ranges::any_of(words, hasWeightedTags))
        return {.ofGrail = true};
    const std::size_t columns = std::min(std::ranges::min(words, {}, &TagFields::size).size() - 1, mostColumns);
    const auto tally = [&](std::size_t fromEnd, const auto& holds) {
        return std::ranges::count_if(words,
                                     [&](const TagFields& word) { return holds(word[word.size() - 1 - fromEnd]); });
    };
    if (columns == 0) // the caller reports the word that has no category
        return {};
    // For each column: whether it has a functor, how many categories, and how many of those are functors.
    std::vector<std::tuple<bool, std::ptrdiff_t, std::ptrdiff_t>> merits;
    merits.reserve(columns);
    for (std::size_t fromEnd = 0; fromEnd < columns; ++fromEnd) {
        const auto functors = tally(fromEnd, isFunctorTag);
        merits.emplace_back(functors > 0, functors + tally(fromEnd, isUsualAtom), functors);
    }
    const auto best = static_cast<std::size_t>(std::ranges::max_element(merits) - merits.begin());
    const bool slashes = tally(best, isCompoundTag) > 0;
    if (!slashes && std::get<1>(merits[best]) < std::ssize(words) && (words.size() > 1 || columns > 2))
        throw InputError("No column of this line has categories. A word is written as in sleeps|VBZ|S\\NP.");
    return {best, tally(best, isGrailFormula) > 0 || (!slashes && tally(best, isGrailAtomWithFeature) > 0)};
}

} // namespace lambent
