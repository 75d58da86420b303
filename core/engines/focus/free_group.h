#pragma once

#include "core/net/frame.h"

#include <cstdint>

/// Both sides of a derivable sequent have the same value in the free group over the atoms. Values are hashed as 2×2
/// matrices, and a context is only split where they agree; a false agreement costs time, never a wrong answer. Each
/// place of a context has a vector that the formulas before it have acted on, so a stretch is tested in one step.
/// Internal to this folder.
namespace lambent::focus {

/// The hash of a value in the free group: a 2×2 matrix of determinant 1, modulo 2^64.
struct Image {
    std::uint64_t a = 1, b = 0, c = 0, d = 1;

    Image operator*(const Image& o) const {
        return {a * o.a + b * o.c, a * o.b + b * o.d, c * o.a + d * o.c, c * o.b + d * o.d};
    }
    Image inverse() const { return {d, -b, -c, a}; }
};

/// The hash of a place in a context: a fixed vector times the images of the formulas before that place.
struct Mark {
    std::uint64_t x = 1, y = 0x9E3779B97F4A7C15U;

    Mark operator*(const Image& m) const { return {x * m.a + y * m.c, x * m.b + y * m.d}; }
    bool operator==(const Mark&) const = default;
};

/// By atom: the number of its name. The two atoms of a given link get a name of their own, which leaves them no
/// other partner.
std::vector<int> namesApart(const Frame& frame, const Links& given);

/// By node: its image, if the atoms have these names.
std::vector<Image> imagesOf(const Frame& frame, const std::vector<int>& names);

} // namespace lambent::focus
