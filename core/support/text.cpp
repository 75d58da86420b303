#include "core/support/text.h"

#include "core/support/error.h"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <memory>
#include <numeric>

namespace lambent {
namespace {

constexpr char32_t replacement = U'\uFFFD';

const utf8proc_uint8_t* bytes(std::string_view text) {
    return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

std::u32string decode(std::string_view text, bool strict) {
    if (isAscii(text))
        return {text.begin(), text.end()};
    std::u32string result;
    result.reserve(text.size());
    while (!text.empty()) {
        utf8proc_int32_t c = static_cast<unsigned char>(text.front());
        const auto length = c < 0x80 ? 1 : utf8proc_iterate(bytes(text), std::ssize(text), &c);
        if (length < 0 && strict)
            throw InputError("This is not UTF-8 text. Save it as UTF-8.", result.size() + 1);
        result.push_back(length < 0 ? replacement : static_cast<char32_t>(c));
        text.remove_prefix(length < 0 ? 1 : static_cast<std::size_t>(length));
    }
    return result;
}

utf8proc_category_t category(char32_t c) {
    return utf8proc_category(static_cast<utf8proc_int32_t>(c));
}

std::string withDigits(std::string_view text, const std::array<const char*, 10>& digits) {
    std::string result;
    for (const char c : text)
        result += c >= '0' && c <= '9' ? digits.at(c - '0') : std::string{c};
    return result;
}

} // namespace

std::u32string decodeUtf8(std::string_view text) {
    return decode(text, true);
}

std::string encodeUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t c : text) {
        std::array<utf8proc_uint8_t, 4> buffer{};
        const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(c), buffer.data());
        result.append(buffer.begin(), buffer.begin() + length);
    }
    return result;
}

bool isAscii(std::string_view text) {
    std::uint64_t all = 0;
    for (std::uint64_t eight = 0; text.size() >= sizeof(eight); text.remove_prefix(sizeof(eight))) {
        std::memcpy(&eight, text.data(), sizeof(eight));
        all |= eight;
    }
    for (const char c : text)
        all |= static_cast<unsigned char>(c);
    return (all & 0x8080808080808080U) == 0;
}

bool isUtf8(std::string_view text) {
    for (std::size_t at = 0; at < text.size();) {
        utf8proc_int32_t c = static_cast<unsigned char>(text[at]);
        const auto length =
            c < 0x80 ? 1
                     : utf8proc_iterate(bytes(text) + at, std::ssize(text) - static_cast<std::ptrdiff_t>(at), &c);
        if (length < 0)
            return false;
        at += static_cast<std::size_t>(length);
    }
    return true;
}

std::string withPlainSpaces(const std::string& text) {
    std::u32string letters = decodeUtf8(text);
    std::ranges::replace_if(letters, [](char32_t c) { return c != '\t' && isSpace(c); }, U' ');
    return encodeUtf8(letters);
}

std::string toNfc(const std::string& text) {
    if (isAscii(text) || text.find('\0') != std::string::npos)
        return text;
    const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> composed(utf8proc_NFC(bytes(text)), &std::free);
    return composed ? reinterpret_cast<const char*>(composed.get()) : text;
}

std::u32string decomposed(char32_t c) {
    std::array<utf8proc_int32_t, 8> parts{};
    const auto count = utf8proc_decompose_char(static_cast<utf8proc_int32_t>(c), parts.data(), parts.size(),
                                               UTF8PROC_DECOMPOSE, nullptr);
    return count < 1 || count > std::ssize(parts) ? std::u32string(1, c)
                                                  : std::u32string(parts.begin(), parts.begin() + count);
}

bool isCapital(char32_t c) {
    return category(c) == UTF8PROC_CATEGORY_LU || category(c) == UTF8PROC_CATEGORY_LT;
}

bool isLetterOrDigit(char32_t c) {
    const auto kind = category(c);
    return kind >= UTF8PROC_CATEGORY_LU && kind <= UTF8PROC_CATEGORY_NO; // letters, their marks, and numbers
}

bool isSpace(char32_t c) {
    if (c < 0x80)
        return c == ' ' || (c >= '\t' && c <= '\r');
    const auto kind = category(c);
    return (kind >= UTF8PROC_CATEGORY_ZS && kind <= UTF8PROC_CATEGORY_ZP) || c == U'\u200B' || c == U'\uFEFF';
}

std::string trimmed(std::string_view text) {
    const auto visible = [](char c) { return c > ' ' && c <= '~'; };
    if (text.empty() || (visible(text.front()) && visible(text.back()) && isUtf8(text)))
        return std::string(text);
    std::u32string letters = decodeUtf8(text);
    while (!letters.empty() && isSpace(letters.back()))
        letters.pop_back();
    return encodeUtf8({std::ranges::find_if_not(letters, isSpace), letters.end()});
}

std::vector<std::string> splitAtSpaces(std::string_view text) {
    const std::u32string letters = decodeUtf8(text);
    std::vector<std::string> words;
    for (auto begin = letters.begin();
         (begin = std::find_if_not(begin, letters.end(), isSpace)) != letters.end();) {
        const auto end = std::find_if(begin, letters.end(), isSpace);
        words.push_back(encodeUtf8({begin, end}));
        begin = end;
    }
    return words;
}

std::string folded(std::string_view text) {
    std::u32string letters = decodeUtf8(text);
    for (char32_t& c : letters)
        c = c == U'’' ? U'\'' : static_cast<char32_t>(utf8proc_tolower(static_cast<utf8proc_int32_t>(c)));
    return encodeUtf8(letters);
}

void checkPrintable(std::string_view word) {
    const auto unprintable = [](char32_t c) {
        return c < ' ' || (c >= 0x7F && c < 0xA0) || c == 0xFFFE || c == 0xFFFF;
    };
    if (word.empty() || std::ranges::any_of(decodeUtf8(word), unprintable))
        throw InputError("A word cannot be empty, or hold a control character.");
}

bool isBlank(std::string_view text) {
    const auto visible = [](char c) { return c > ' ' && c <= '~'; };
    return std::ranges::none_of(text, visible) && std::ranges::all_of(decode(text, false), isSpace);
}

std::string caretLines(std::string_view line, std::size_t column) {
    constexpr std::size_t context = 48;
    const std::u32string all = decode(line, false);
    const std::size_t at = std::min(std::max<std::size_t>(column, 1) - 1, all.size());
    const std::size_t from = at > context ? at - context : 0;
    const std::size_t to = std::min(all.size(), at + context);

    std::u32string shown = from > 0 ? U"…" : U"";
    std::size_t indent = shown.size();
    for (std::size_t i = from; i < to; ++i) {
        shown.push_back(category(all[i]) == UTF8PROC_CATEGORY_CC ? U' ' : all[i]);
        if (i < at)
            indent += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(shown.back())));
    }
    if (to < all.size())
        shown.push_back(U'…');
    return "  " + encodeUtf8(shown) + "\n  " + std::string(indent, ' ') + "^\n";
}

std::string shortened(std::string_view text, std::size_t most) {
    const std::u32string all = decode(text, false);
    return all.size() <= most ? encodeUtf8(all) : encodeUtf8(all.substr(0, most - 1)) + "…";
}

std::string lowered(std::string_view text) {
    return withDigits(text, {"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"});
}

std::string subscript(std::size_t number) {
    return lowered(std::to_string(number));
}

std::string withCommas(const Count& count) {
    std::string digits = count.toString();
    for (std::size_t at = digits.size(); at > 3; at -= 3)
        digits.insert(at - 3, ",");
    return digits;
}

template <>
std::optional<double> numberIn<double>(std::string_view text) {
    const auto isDigits = [](std::string_view part) {
        return !part.empty() && part.find_first_not_of("0123456789") == std::string_view::npos;
    };
    const bool negative = text.starts_with('-');
    text.remove_prefix(negative ? 1 : 0);
    const double sign = negative ? -1 : 1;
    if (text.find_first_of("0123456789") == std::string_view::npos) {
        const std::string name = isAscii(text) ? folded(text) : "";
        if (name == "inf" || name == "infinity")
            return sign * std::numeric_limits<double>::infinity();
        return name == "nan" ? std::optional(std::numeric_limits<double>::quiet_NaN()) : std::nullopt;
    }
    const std::size_t e = std::min(text.find_first_of("eE"), text.size());
    std::string_view power = e < text.size() ? text.substr(e + 1) : "0";
    const bool downwards = power.starts_with('-');
    power.remove_prefix(downwards || power.starts_with('+') ? 1 : 0);
    std::string digits(text.substr(0, e));
    const std::size_t point = std::min(digits.find('.'), digits.size());
    digits.erase(point, 1);
    if (!isDigits(power) || !isDigits(digits))
        return std::nullopt;
    // strtod() takes its decimal point from the locale, so it gets 2.5 as 25e-1.
    const long long exponent = numberIn<int>(power).value_or(std::numeric_limits<int>::max());
    const auto places = static_cast<long long>(digits.size() - point);
    const double value =
        std::strtod((digits + "e" + std::to_string((downwards ? -exponent : exponent) - places)).c_str(), nullptr);
    const bool inRange = std::isfinite(value) && (value > 0 || digits.find_first_not_of('0') == std::string::npos);
    return inRange ? std::optional(sign * value) : std::nullopt;
}

std::string decimal(double value, int places) {
    std::array<char, 400> buffer{};
    std::string text(
        buffer.data(),
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, std::chars_format::fixed, places).ptr);
    if (places > 0)
        text.erase(text.find_last_not_of('0') + 1);
    if (text.ends_with('.'))
        text.pop_back();
    return text == "-0" ? "0" : text;
}

std::string superscript(std::string_view text) {
    return withDigits(text, {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});
}

std::string abridged(const Count& count) {
    constexpr std::size_t mostDigits = 24;
    const std::string digits = count.toString();
    if (digits.size() <= mostDigits)
        return withCommas(count);
    return "about " + digits.substr(0, 1) + "." + digits.substr(1, 2) + "·10" +
           superscript(std::to_string(digits.size() - 1));
}

std::string counted(const Count& count, std::string_view noun) {
    return abridged(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& items, std::size_t most) {
    if (items.size() < 2)
        return joined(items, "");
    const std::size_t before = std::min(items.size(), most) - 1;
    const std::string last = items.size() > most ? std::to_string(items.size() - before) + " more" : items.back();
    return joined({items.begin(), items.begin() + static_cast<std::ptrdiff_t>(before)}, ", ") + " and " + last;
}

std::size_t editDistance(const std::u32string& a, const std::u32string& b) {
    std::vector<std::vector<std::size_t>> cost(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
    std::iota(cost[0].begin(), cost[0].end(), 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        cost[i][0] = i;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            cost[i][j] = std::min(
                {cost[i - 1][j] + 1, cost[i][j - 1] + 1, cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost.back().back();
}

std::string inColumns(const std::vector<std::vector<std::string>>& rows) {
    constexpr std::size_t widest = 70; // a longer cell pushes only its own row
    std::vector<std::size_t> widths;
    for (const auto& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (std::size_t column = 0; column + 1 < row.size(); ++column)
            widths[column] = std::max(widths[column], std::min(decodeUtf8(row[column]).size(), widest));
    }
    std::string text;
    for (const auto& row : rows) {
        for (std::size_t column = 0; column < row.size(); ++column)
            text.append(row[column])
                .append(widths[column] + 3 - std::min(decodeUtf8(row[column]).size(), widths[column]), ' ');
        text.erase(text.find_last_not_of(' ') + 1);
        text += "\n";
    }
    return text;
}

std::string quotedText(std::string_view text) {
    std::string result = "\"";
    for (const char c : text)
        result += c == '"' || c == '\\' ? std::string{'\\', c} : std::string{c};
    return result + "\"";
}

std::string joined(const std::vector<std::string>& items, std::string_view separator) {
    std::string result;
    for (const std::string& item : items) {
        if (&item != items.data())
            result += separator;
        result += item;
    }
    return result;
}

} // namespace lambent
