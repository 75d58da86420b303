#pragma once

#include <array>
#include <string_view>

namespace lambent {

enum class Calculus {
    L,             ///< associative; no antecedent in a proof is empty
    LStar,         ///< L with empty antecedents
    NL,            ///< non-associative; no empty antecedents
    LP,            ///< commutative, with empty antecedents (MILL)
    Multimodal,    ///< any number of modes, each associative or not (Morrill, section 1.2)
    Discontinuity, ///< with split and wrap (section 2.1)
    Headed         ///< with head adjunction (section 2.3)
};

inline constexpr std::array allCalculi{Calculus::L,          Calculus::LStar,         Calculus::NL,    Calculus::LP,
                                       Calculus::Multimodal, Calculus::Discontinuity, Calculus::Headed};

/// A proof of these is a proof of LP whose prosodic labels come out right.
constexpr bool isLabelled(Calculus calculus) {
    return calculus > Calculus::LP;
}

constexpr bool isPlanar(Calculus calculus) {
    return calculus < Calculus::LP;
}

/// In a labelled calculus an empty antecedent may prove n↑n, whose label is (ε, ε); only the labels can tell.
constexpr bool allowsEmpty(Calculus calculus) {
    return calculus == Calculus::LStar || !isPlanar(calculus);
}

std::string_view nameOf(Calculus calculus);
/// Throws InputError with the names that there are.
Calculus calculusNamed(std::string_view name);

} // namespace lambent
