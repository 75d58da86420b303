#pragma once

#include <array>
#include <string_view>

namespace lambent {

enum class Calculus {
    L,     ///< associative; no antecedent in a proof is empty
    LStar, ///< L with empty antecedents
    NL,    ///< non-associative; no empty antecedents
    LP     ///< commutative, with empty antecedents (MILL)
};

inline constexpr std::array allCalculi{Calculus::L, Calculus::LStar, Calculus::NL, Calculus::LP};

constexpr bool isPlanar(Calculus calculus) {
    return calculus != Calculus::LP;
}
constexpr bool allowsEmpty(Calculus calculus) {
    return calculus == Calculus::LStar || calculus == Calculus::LP;
}

std::string_view nameOf(Calculus calculus);
/// Throws InputError with the names that there are.
Calculus calculusNamed(std::string_view name);

} // namespace lambent
