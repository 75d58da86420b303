#pragma once

#include "core/support/rows.h"

#include <array>
#include <cstddef>
#include <string_view>

namespace lambent {

/// The table of calculi. Code asks a calculus for its laws, and never for its name: the checker, the criterion, the
/// algebra of labels and the choice of engine all follow from the row. To add a calculus, add an enumerator and a
/// row.

enum class Calculus { L, LStar, NL, LP, Multimodal, Discontinuity, Headed, Modal };

struct CalculusRow {
    Calculus calculus;
    std::string_view name;  ///< in documents, in grammars and on the command line
    std::string_view title; ///< in the window's menu
    std::string_view description;

    // The structural laws of its sequents.
    bool commutative = false;
    bool associative = true;
    bool emptyAntecedents = false;

    // Its connectives, besides the two implications.
    bool products = true;
    /// The calculus has modes and bracket operators, and a proof must also get its prosodic labels right (Morrill,
    /// section 1.3). The labels alone then judge order, grouping and emptiness, so the three structural laws above
    /// are all set to true.
    bool labelled = false;

    // The equations of its labels.
    bool looseRows = false;      ///< words that are only side by side may have any structure
    bool headAdjunction = false; ///< the headed modes, and ε as an identity (Morrill, section 2.3)
    bool wrapping = false;       ///< a split string wraps around another (section 2.1)

    /// The calculus has modes, ◇ and □, and the sequent's own postulates say how an antecedent may be rearranged
    /// (Moortgat 1997). The structural laws above are then the most that the filters may assume.
    bool postulates = false;
};

/// In the order of the enumerators.
inline constexpr auto calculusRows = std::to_array<CalculusRow>({
    {Calculus::L, "L", "Calculus L", "The Lambek calculus"},
    {.calculus = Calculus::LStar,
     .name = "L*",
     .title = "Calculus L*",
     .description = "The Lambek calculus with empty antecedents",
     .emptyAntecedents = true},
    {.calculus = Calculus::NL,
     .name = "NL",
     .title = "Calculus NL",
     .description = "The non-associative Lambek calculus",
     .associative = false,
     .looseRows = true},
    {.calculus = Calculus::LP,
     .name = "LP",
     .title = "Calculus LP",
     .description = "Commutative: multiplicative intuitionistic linear logic",
     .commutative = true,
     .emptyAntecedents = true},
    {.calculus = Calculus::Multimodal,
     .name = "multimodal",
     .title = "Multimodal Calculus",
     .description = "Slashes in several modes, each associative or not",
     .commutative = true,
     .emptyAntecedents = true,
     .products = false,
     .labelled = true,
     .looseRows = true},
    {.calculus = Calculus::Discontinuity,
     .name = "discontinuity",
     .title = "Discontinuity Calculus",
     .description = "With split and wrap: ↑ and ↓",
     .commutative = true,
     .emptyAntecedents = true,
     .products = false,
     .labelled = true,
     .headAdjunction = true,
     .wrapping = true},
    {.calculus = Calculus::Headed,
     .name = "headed",
     .title = "Headed Calculus",
     .description = "With left and right heads, and head adjunction",
     .commutative = true,
     .emptyAntecedents = true,
     .products = false,
     .labelled = true,
     .headAdjunction = true},
    {.calculus = Calculus::Modal,
     .name = "modal",
     .title = "Modal Calculus",
     .description = "NL with modes, ◇ and □, and structural postulates of your own",
     .commutative = true,
     .associative = false,
     .postulates = true},
});

inline constexpr auto allCalculi = keysOf<&CalculusRow::calculus>(calculusRows);
static_assert(isInOrder(allCalculi));

constexpr const CalculusRow& rowOf(Calculus calculus) {
    return calculusRows[static_cast<std::size_t>(calculus)];
}

constexpr bool isLabelled(Calculus calculus) {
    return rowOf(calculus).labelled;
}

constexpr bool hasPostulates(Calculus calculus) {
    return rowOf(calculus).postulates;
}

/// Which words and signs of a sequent are connectives. Each dialect but the first is also used for a text that has
/// a sign which only that dialect knows.
enum class Dialect {
    Plain,
    Labelled, ///< `wr`, `in`, and modes after slashes
    Modal     ///< `dia`, `box`, and modes after slashes and products
};

constexpr Dialect dialectOf(Calculus calculus) {
    return hasPostulates(calculus) ? Dialect::Modal : isLabelled(calculus) ? Dialect::Labelled : Dialect::Plain;
}

/// Whether the axiom links of a proof net in this calculus never cross.
constexpr bool isPlanar(Calculus calculus) {
    return !rowOf(calculus).commutative;
}

/// In a calculus that is not associative, the brackets of an antecedent matter.
constexpr bool isAssociative(Calculus calculus) {
    return rowOf(calculus).associative;
}

constexpr bool allowsEmpty(Calculus calculus) {
    return rowOf(calculus).emptyAntecedents;
}

/// Whether an antecedent is a string of formulas, as in L and L*.
constexpr bool hasStrings(Calculus calculus) {
    return isPlanar(calculus) && isAssociative(calculus);
}

/// Whether an antecedent is any multiset of formulas and nothing else counts, as in LP.
constexpr bool hasMultisets(Calculus calculus) {
    return !isPlanar(calculus) && isAssociative(calculus) && allowsEmpty(calculus) && !isLabelled(calculus);
}

std::string_view nameOf(Calculus calculus);

/// Throws an InputError that lists the calculi if `name` is none of them.
Calculus calculusNamed(std::string_view name);

} // namespace lambent
