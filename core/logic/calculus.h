#pragma once

#include "core/support/rows.h"

#include <array>
#include <cstddef>
#include <string_view>

namespace lambent {

/// The table of calculi. Code asks a calculus for its laws, and never for its name: the checker, the criterion, the
/// algebra of labels and the choice of engine all follow from the row. To add a calculus, add an enumerator and a
/// row.

enum class Calculus { L, LStar, NL, LP, Multimodal, Discontinuity, Headed, Modal, MLL, MLLMix, CyMLL };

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

    /// A sequent is a row of conclusions, with negation, par and units, and a proof has no λ-term (Morrill,
    /// sections 4 and 5). Without commutativity the row is a circle.
    bool classical = false;
    bool mix = false; ///< any number of proofs side by side are a proof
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
    {.calculus = Calculus::MLL,
     .name = "MLL",
     .title = "Calculus MLL",
     .description = "Classical multiplicative linear logic",
     .commutative = true,
     .emptyAntecedents = true,
     .classical = true},
    {.calculus = Calculus::MLLMix,
     .name = "MLL+mix",
     .title = "Calculus MLL with Mix",
     .description = "MLL in which a net may fall into parts",
     .commutative = true,
     .emptyAntecedents = true,
     .classical = true,
     .mix = true},
    {.calculus = Calculus::CyMLL,
     .name = "CyMLL",
     .title = "Calculus CyMLL",
     .description = "Cyclic MLL, whose links may not cross; L* is a part of it",
     .emptyAntecedents = true,
     .classical = true},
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

constexpr bool isClassical(Calculus calculus) {
    return rowOf(calculus).classical;
}

constexpr bool hasMix(Calculus calculus) {
    return rowOf(calculus).mix;
}

/// Which words and signs of a sequent are connectives. Labelled and Modal are also used for a text that has a sign
/// which only that dialect knows.
enum class Dialect {
    Plain,
    Labelled, ///< `wr`, `in`, and modes after slashes
    Modal,    ///< `dia`, `box`, and modes after slashes and products
    Classical ///< negation, par, `1` and `bot`, and any number of goals
};

constexpr Dialect dialectOf(Calculus calculus) {
    return isClassical(calculus)     ? Dialect::Classical
           : hasPostulates(calculus) ? Dialect::Modal
           : isLabelled(calculus)    ? Dialect::Labelled
                                     : Dialect::Plain;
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
    return isPlanar(calculus) && isAssociative(calculus) && !isClassical(calculus);
}

/// Whether an antecedent is any multiset of formulas and nothing else counts, as in LP.
constexpr bool hasMultisets(Calculus calculus) {
    return !isPlanar(calculus) && isAssociative(calculus) && allowsEmpty(calculus) && !isLabelled(calculus) &&
           !isClassical(calculus);
}

/// Whether its nets are no more than links that a switching can judge, perhaps without crossings: L, L*, LP and the
/// classical calculi. Such nets can be cut, and drawn as classical ones.
constexpr bool hasPlainNets(Calculus calculus) {
    return isAssociative(calculus) && !isLabelled(calculus);
}

std::string_view nameOf(Calculus calculus);

/// Throws an InputError that lists the calculi if `name` is none of them.
Calculus calculusNamed(std::string_view name);

/// Throws InputError for a classical calculus, which has no goal for a sentence to be.
void checkParsesSentences(Calculus calculus);

} // namespace lambent
