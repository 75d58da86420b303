#include "core/lexicon/meanings.h"

#include "core/draw/tex_text.h"
#include "core/figure/meaning_text.h"
#include "core/logic/drs.h"
#include "core/support/limits.h"
#include "core/support/names.h"
#include "core/support/stack.h"

#include <map>

namespace lambent {

std::string_view nameOf(MeaningStyle style) {
    return std::array{"logic", "term", "latex", "first-order"}.at(static_cast<std::size_t>(style));
}

MeaningStyle meaningStyleNamed(std::string_view name) {
    return choiceNamed(name, allMeaningStyles, "style of meaning");
}

Text firstOrderText(const Term& meaning) {
    if (!hasDrs(meaning))
        return logicText(meaning);
    Text text;
    withStack(4 * meaning.size(), [&] { text = conditionText(firstOrderOf(meaning)); });
    return text;
}

std::string toString(const Term& meaning, MeaningStyle style) {
    if (style == MeaningStyle::FirstOrder)
        return toString(firstOrderText(meaning));
    if (style == MeaningStyle::Plain)
        return toString(meaning).value_or("");
    return style == MeaningStyle::Logic ? toString(logicText(meaning)) : TexText().math(logicText(meaning));
}

namespace {

/// Groups as many readings as the budget allows, and sets `index` to their number. If some are left, an empty
/// `stopped` is given the reason.
std::vector<MeaningGroup> groupsWithin(const std::vector<Reading>& readings, const Budget& budget,
                                       std::size_t& index, std::string& stopped) {
    std::vector<MeaningGroup> groups;
    std::map<std::string, std::size_t> known;
    Overtime overtime(budget, limits::resultsAlwaysWritten);
    for (index = 0; index < readings.size() && overtime.allows(); ++index) {
        const auto meaning = meaningOf(readings[index].frame->sequent(), readings[index].proof);
        const std::size_t group =
            meaning ? known.try_emplace(toString(*meaning, MeaningStyle::Plain), groups.size()).first->second
                    : groups.size();
        if (group == groups.size())
            groups.push_back({meaning});
        groups[group].readings.push_back(index);
    }
    if (index < readings.size() && stopped.empty())
        stopped = overtime.reason();
    return groups;
}

} // namespace

std::vector<MeaningGroup> groupByMeaning(const std::vector<Reading>& readings) {
    std::size_t grouped = 0;
    std::string stopped;
    return groupsWithin(readings, Budget(), grouped, stopped);
}

std::vector<MeaningGroup> groupByMeaning(Parse& parse, const Budget& budget) {
    std::size_t grouped = 0;
    std::vector<MeaningGroup> groups = groupsWithin(parse.readings, budget, grouped, parse.stopped);
    parse.readings.erase(parse.readings.begin() + static_cast<std::ptrdiff_t>(grouped), parse.readings.end());
    return groups;
}

std::string weightText(long long weight) {
    return decimal(static_cast<double>(weight) / weightUnit, 3);
}

} // namespace lambent
