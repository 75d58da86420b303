#pragma once

#include "core/draw/text.h"
#include "core/lexicon/parser.h"

namespace lambent {

enum class MeaningStyle {
    Logic,
    Plain,
    Latex,
    FirstOrder ///< as Logic, with any DRS translated
};
inline constexpr std::array allMeaningStyles{MeaningStyle::Logic, MeaningStyle::Plain, MeaningStyle::Latex,
                                             MeaningStyle::FirstOrder};
std::string_view nameOf(MeaningStyle style);
MeaningStyle meaningStyleNamed(std::string_view name);

/// The meaning in the style FirstOrder.
Text firstOrderText(const Term& meaning);
/// One line of text. The LaTeX is for math mode.
std::string toString(const Term& meaning, MeaningStyle style);

/// Readings that mean the same.
struct MeaningGroup {
    std::optional<Term> meaning;       ///< none if it has no normal form
    std::vector<std::size_t> readings; ///< indices into the list of readings, ascending
};

/// Groups readings by meaning. The groups are in the order of their first readings.
std::vector<MeaningGroup> groupByMeaning(const std::vector<Reading>& readings);
/// Groups the readings of a parse. Those that the budget leaves no time for are removed from `parse`, whose
/// `stopped` then says why.
std::vector<MeaningGroup> groupByMeaning(Parse& parse, const Budget& budget);

/// A weight in thousandths, as "13" or "13.5".
std::string weightText(long long weight);

} // namespace lambent
