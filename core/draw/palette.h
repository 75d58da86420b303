#pragma once

#include "core/draw/figure.h"

#include <cstdint>

namespace lambent {

enum class Palette { Light, Dark, BlackAndWhite };

/// The colour of an ink, as 0xRRGGBB. Main, Muted, Accent, Blame and the colours of marks have a contrast of at
/// least 4.5 with Paper.
constexpr std::uint32_t colourOf(Ink ink, Palette palette) {
    // In the order of Ink.
    constexpr std::array<std::array<std::uint32_t, 13>, 3> colours{{
        {0xffffff, 0xffffff, 0xf3f3f0, 0xbfc1c4, 0x686c73, 0x1c1e22, 0x1d5fae, 0xdfebf9, 0xb8321f, 0xfbe2dc,
         0x1f7a3d, 0xb35900, 0x7d3fb0},
        {0x1d1f23, 0x1d1f23, 0x292c32, 0x555a63, 0x9ba1ab, 0xe6e6e3, 0x82b7f5, 0x263a55, 0xf59a86, 0x502d28,
         0x7fcf97, 0xf2b05e, 0xc9a3f0},
        {0xffffff, 0xffffff, 0xf2f2f2, 0xb3b3b3, 0x000000, 0x000000, 0x000000, 0xe0e0e0, 0x000000, 0xd0d0d0,
         0x000000, 0x000000, 0x000000},
    }};
    return colours.at(static_cast<std::size_t>(palette)).at(static_cast<std::size_t>(ink));
}

/// A colour as text, such as "#1D5FAE".
inline std::string hexOf(std::uint32_t colour) {
    std::string text = "#";
    for (int shift = 20; shift >= 0; shift -= 4)
        text += "0123456789ABCDEF"[colour >> shift & 0xfU];
    return text;
}

} // namespace lambent
