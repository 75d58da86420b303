#include "core/draw/font_widths.h"

#include <array>
#include <cstdint>

namespace lambent {
namespace {

/// From the space to the tilde, in hundredths of the size of type.
using AsciiWidths = std::array<std::uint8_t, 95>;
constexpr AsciiWidths italicWidths{36, 31, 40, 82, 50, 82, 77, 31, 41, 41, 51, 77, 31, 36, 31, 51, 51, 51,  51,
                                   51, 51, 51, 51, 51, 51, 51, 31, 31, 78, 77, 78, 51, 77, 74, 70, 72, 75,  68,
                                   65, 77, 74, 39, 52, 77, 63, 90, 74, 77, 68, 77, 73, 56, 72, 74, 74, 100, 74,
                                   74, 61, 31, 50, 31, 56, 74, 51, 51, 46, 46, 51, 46, 31, 46, 51, 31, 31,  46,
                                   26, 82, 56, 51, 51, 46, 42, 41, 33, 54, 46, 66, 46, 49, 41, 50, 28, 50,  56};
constexpr AsciiWidths symbolWidths{33, 28, 37, 83, 50, 83, 78, 28, 39, 39, 50, 78, 28, 33, 28, 50, 50, 50,  50,
                                   50, 50, 50, 50, 50, 50, 50, 28, 28, 78, 78, 78, 47, 78, 75, 71, 72, 76,  68,
                                   65, 78, 75, 36, 51, 78, 62, 92, 75, 78, 68, 78, 74, 56, 72, 75, 75, 103, 75,
                                   75, 61, 28, 50, 28, 56, 33, 50, 50, 56, 44, 56, 44, 31, 50, 56, 28, 31,  53,
                                   28, 83, 56, 50, 56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44, 50, 28, 50,  56};
constexpr AsciiWidths proseWidths{33, 28, 37, 83, 50, 83, 78, 28, 39, 39, 50, 78, 28, 33, 28, 50, 50, 50,  50,
                                  50, 50, 50, 50, 50, 50, 50, 28, 28, 78, 78, 78, 47, 78, 75, 71, 72, 76,  68,
                                  65, 78, 75, 36, 51, 78, 62, 92, 75, 78, 68, 78, 74, 56, 72, 75, 75, 103, 75,
                                  75, 61, 28, 50, 28, 56, 75, 50, 50, 56, 44, 56, 44, 31, 50, 56, 28, 31,  53,
                                  28, 83, 56, 50, 56, 53, 39, 39, 39, 56, 53, 72, 53, 53, 44, 50, 28, 50,  56};

} // namespace

double estimatedWidth(Face face, std::string_view text) {
    constexpr int otherWidth = 70;
    const AsciiWidths& widths = face == Face::Italic   ? italicWidths
                                : face == Face::Symbol ? symbolWidths
                                                       : proseWidths;
    int total = 0;
    for (const char byte : text) {
        const auto code = static_cast<unsigned char>(byte);
        const bool beginsCharacter = code >= 0xC0; // in UTF-8
        total += code >= ' ' && code <= '~' ? widths[code - ' '] : beginsCharacter ? otherWidth : 0;
    }
    return total / 100.0;
}

} // namespace lambent
