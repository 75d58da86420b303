#include "core/grammar/meanings.h"

#include "core/export/tex_text.h"
#include "core/figure/meaning_text.h"
#include "core/support/names.h"

#include <map>

namespace lambent {

std::string_view nameOf(MeaningStyle style) {
    return style == MeaningStyle::Logic ? "logic" : style == MeaningStyle::Plain ? "term" : "latex";
}

MeaningStyle meaningStyleNamed(std::string_view name) {
    return choiceNamed(name, std::array{MeaningStyle::Logic, MeaningStyle::Plain, MeaningStyle::Latex},
                       "style of meaning");
}

std::string toString(const Term& meaning, MeaningStyle style) {
    if (style == MeaningStyle::Plain)
        return toString(meaning).value_or("");
    return style == MeaningStyle::Logic ? toString(logicText(meaning)) : TexText().math(logicText(meaning));
}

std::vector<MeaningGroup> groupByMeaning(const std::vector<Reading>& readings) {
    std::vector<MeaningGroup> groups;
    std::map<std::string, std::size_t> known;
    for (std::size_t index = 0; index < readings.size(); ++index) {
        const auto meaning = meaningOf(readings[index].frame->sequent(), readings[index].proof);
        const std::size_t group =
            meaning ? known.try_emplace(toString(*meaning, MeaningStyle::Plain), groups.size()).first->second
                    : groups.size();
        if (group == groups.size())
            groups.push_back({meaning});
        groups[group].readings.push_back(index);
    }
    return groups;
}

std::string weightText(long long weight) {
    return decimal(static_cast<double>(weight) / weightUnit, 3);
}

} // namespace lambent
