#include "core/draw/text.h"

#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace lambent {
namespace {

constexpr std::string_view negationSign = "^⊥";

bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

/// Splits a run into parts no wider than `width`. A part ends after a space, a comma or a "(" where it can.
Text splitToWidth(Run run, int size, double width, const Measure& measure) {
    Text parts;
    if (size * measure(run.face, run.text) <= width)
        return {std::move(run)};
    const std::u32string letters = decodeUtf8(run.text);
    std::size_t start = 0;
    std::size_t goodEnd = 0;
    double used = 0;
    for (std::size_t at = 0; at < letters.size(); ++at) {
        used += size * measure(run.face, encodeUtf8({&letters[at], 1}));
        if (used > width && at > start) {
            const std::size_t end = goodEnd > start ? goodEnd : at;
            parts.push_back({run.face, encodeUtf8(letters.substr(start, end - start))});
            start = end;
            used = size * measure(run.face, encodeUtf8(letters.substr(start, at + 1 - start)));
        }
        goodEnd = std::u32string_view(U" ,(").find(letters[at]) == std::u32string_view::npos ? goodEnd : at + 1;
    }
    run.text = encodeUtf8(letters.substr(start));
    parts.push_back(std::move(run));
    return parts;
}

} // namespace

Text& operator+=(Text& a, const Text& b) {
    a.insert(a.end(), b.begin(), b.end());
    return a;
}

Text operator+(Text a, const Text& b) {
    a += b;
    return a;
}

Text prose(std::string words) {
    return {{Face::Prose, std::move(words)}};
}

Text symbols(std::string text) {
    return {{Face::Symbol, std::move(text)}};
}

Text variableText(std::string_view name) {
    if (name.size() > 1 && std::ranges::all_of(name.substr(1), isDigit))
        return {{Face::Italic, std::string(name.substr(0, 1)), std::string(name.substr(1))}};
    return {{Face::Italic, std::string(name)}};
}

void takeScripts(std::string_view& rest, Run& run) {
    if (rest.starts_with(negationSign)) {
        run.sup = "⊥";
        rest.remove_prefix(negationSign.size());
    }
    // The digits ₀ to ₉ are E2 82 80 to E2 82 89 in UTF-8.
    for (; rest >= "₀" && rest.substr(0, 3) <= "₉"; rest.remove_prefix(3))
        run.sub += static_cast<char>('0' + (rest[2] & 0xF));
}

Text sentenceText(std::string_view sentence) {
    Text text = prose("");
    while (!sentence.empty()) {
        const bool negates = sentence.starts_with(negationSign);
        if (negates) {
            takeScripts(sentence, text.back()); // an atom's number goes under the sign
        } else {
            text.back().text += sentence.front();
            sentence.remove_prefix(1);
        }
        if (negates || text.back().text.ends_with(' '))
            text.push_back({Face::Prose});
    }
    return text;
}

std::string toString(const Text& text) {
    std::string line;
    for (const Run& run : text)
        line += run.text +
                (run.sup == "+"    ? "⁺"
                 : run.sup == "−"  ? "⁻"
                 : run.sup == "−1" ? "⁻¹"
                 : run.sup == "⊥"  ? "^⊥"
                                   : superscript(run.sup)) +
                lowered(run.sub);
    return line;
}

double typeset(const Text& text, int size, const Measure& measure, const std::function<void(const Glyphs&)>& sink) {
    const int small = static_cast<int>(std::lround(0.68 * size));
    const auto put = [&](Face face, const std::string& part, double x, double y, int at) {
        if (part.empty())
            return 0.0;
        if (sink)
            sink({face, part, x, y, at});
        return at * measure(face, part);
    };
    double x = 0;
    for (const Run& run : text) {
        x += put(run.face, run.text, x, 0, size);
        const double slant = run.face == Face::Italic ? 0.05 * size : 0;
        const double below = put(Face::Symbol, run.sub, x, (run.sup.empty() ? 0.18 : 0.28) * size, small);
        const double above = put(Face::Symbol, run.sup, x + slant, -0.42 * size, small);
        x += std::max(below, above) + slant;
    }
    return x;
}

std::vector<Text> wrapped(const Text& text, int size, double width, const Measure& measure) {
    std::vector<Text> lines(1);
    double used = 0;
    const auto put = [&](const Text& part, double needed) {
        if (used > 0 && used + needed > width) {
            lines.emplace_back();
            used = 0;
        }
        lines.back() += part;
        used += needed;
    };
    for (auto begin = text.begin(); begin != text.end();) {
        auto end = std::find_if(begin, text.end(), [](const Run& run) { return run.text.ends_with(' '); });
        end += end == text.end() ? 0 : 1;
        const Text word(begin, end);
        if (const double needed = typeset(word, size, measure); needed <= width)
            put(word, needed);
        else
            for (const Run& run : word)
                for (const Run& part : splitToWidth(run, size, width, measure))
                    put({part}, typeset({part}, size, measure));
        begin = end;
    }
    return lines;
}

Text elided(const Text& text, int size, double width, const Measure& measure) {
    if (text.size() < 4 || typeset(text, size, measure) <= width)
        return text;
    const Text gap = symbols(" … ");
    auto headEnd = text.begin() + 1;
    auto tail = text.end() - 1;
    double head = typeset({text.front()}, size, measure);
    double rest = typeset({text.back()}, size, measure);
    for (width -= typeset(gap, size, measure); headEnd < tail;) {
        const bool toHead = head <= rest;
        const double needed = typeset({toHead ? *headEnd : tail[-1]}, size, measure);
        if (head + rest + needed > width)
            break;
        (toHead ? head : rest) += needed;
        toHead ? ++headEnd : --tail;
    }
    return Text(text.begin(), headEnd) + gap + Text(tail, text.end());
}

} // namespace lambent
