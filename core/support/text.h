#pragma once

#include "core/support/count.h"

#include <charconv>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// UTF-8, and the pieces that messages are made of.
namespace lambent {

/// Throws InputError, with the column, on bytes that are not UTF-8.
std::u32string decodeUtf8(std::string_view text);
std::string encodeUtf8(std::u32string_view text);
bool isAscii(std::string_view text);
bool isUtf8(std::string_view text);
std::string toNfc(const std::string& text);

/// The canonical decomposition of `c`: the base letter and then its accents.
std::u32string decomposed(char32_t c);

/// Whether a byte of UTF-8 is one of the codes before the space, such as a tab or a line break.
inline bool isControl(char c) {
    return static_cast<unsigned char>(c) < ' ';
}
bool isLetterOrDigit(char32_t c);
bool isCapital(char32_t c);
/// Includes no-break and zero-width spaces, which come along with pasted text.
bool isSpace(char32_t c);
bool isBlank(std::string_view text);

/// Nothing unless the whole text is a number. The locale does not matter.
template <class Number>
std::optional<Number> numberIn(std::string_view text) {
    Number value{};
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() ? std::optional(value) : std::nullopt;
}
/// It accepts what std::from_chars() does, which libc++ lacks for a double.
template <>
std::optional<double> numberIn<double>(std::string_view text);

/// withPlainSpaces() turns every kind of space but a tab into an ordinary one. This function, trimmed(),
/// splitAtSpaces() and folded() throw InputError as decodeUtf8() does.
std::string withPlainSpaces(const std::string& text);
std::string trimmed(std::string_view text);
std::vector<std::string> splitAtSpaces(std::string_view text);
/// The text in lower case, with ’ replaced by '.
std::string folded(std::string_view text);
/// The fewest insertions, deletions, changes and swaps of neighbouring letters that turn `a` into `b`.
std::size_t editDistance(const std::u32string& a, const std::u32string& b);
/// Throws InputError for a word that is empty or has a control character.
void checkPrintable(std::string_view word);

/// Two lines: the part of `line` around `column`, and a caret under that column.
std::string caretLines(std::string_view line, std::size_t column);
/// The text cut to at most `most` code points, ending in an ellipsis if any were cut.
std::string shortened(std::string_view text, std::size_t most);

/// 12 as "₁₂".
std::string subscript(std::size_t number);
/// The text with its digits as subscripts, or for superscript() as superscripts.
std::string lowered(std::string_view text);
std::string superscript(std::string_view text);
/// 1234567 as "1,234,567".
std::string withCommas(const Count& count);
/// `value` with at most `places` decimal places and no trailing zeros. The separator is a point in every locale.
std::string decimal(double value, int places);
/// As withCommas(), but a number too long to take in is "about 5.27·10¹¹⁰".
std::string abridged(const Count& count);
/// "1 proof", "2 proofs". The number is written by abridged().
std::string counted(const Count& count, std::string_view noun);
/// "a", "a and b", "a, b and c"; past `most` items, "a, b and 7 more".
std::string listed(const std::vector<std::string>& items, std::size_t most = 6);
/// Lines whose cells are padded to stand below each other in a typewriter font.
std::string inColumns(const std::vector<std::vector<std::string>>& rows);
/// The text in double quotes, with a backslash before each quote or backslash.
std::string quotedText(std::string_view text);
std::string joined(const std::vector<std::string>& items, std::string_view separator);

} // namespace lambent
