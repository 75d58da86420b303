#include "core/rules/rulebook.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {

const std::string& Setting::valueIn(const Question& question) const {
    const auto given = question.settings.find(key);
    const auto found = std::ranges::find_if(choices, [&](const Choice& choice) {
        return given == question.settings.end() ? choice.whyNot.empty() : choice.value == given->second;
    });
    if (found != choices.end() && found->whyNot.empty())
        return found->value;
    if (found != choices.end() || given == question.settings.end())
        throw InputError(found != choices.end() ? found->whyNot
                         : choices.empty()      ? "There is no " + key + " to choose."
                                                : choices.front().whyNot);
    std::vector<std::string> names;
    std::ranges::transform(choices, std::back_inserter(names), &Choice::value);
    throw InputError("There is no " + key + " \"" + shortened(given->second, 40) + "\". The choices are " +
                     listed(names, 20) + ".");
}

std::string Results::summary() const {
    const std::string early = stopped.empty() ? "" : " (stopped: " + stopped + ")";
    if (verdict == Verdict::Underivable)
        return "no " + noun;
    if (infinite)
        return "infinitely many " + noun + "s" + early;
    if (count)
        return counted(*count, noun) + early;
    return (items.empty() && verdict == Verdict::Undecided
                ? "undecided"
                : "at least " + counted(std::max<std::size_t>(items.size(), 1), noun)) +
           early;
}

} // namespace lambent
