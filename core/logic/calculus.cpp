#include "core/logic/calculus.h"

#include "core/support/names.h"

namespace lambent {

std::string_view nameOf(Calculus calculus) {
    return rowOf(calculus).name;
}

Calculus calculusNamed(std::string_view name) {
    return choiceNamed(name, allCalculi, "calculus");
}

void checkParsesSentences(Calculus calculus) {
    if (isClassical(calculus))
        throw InputError(std::string(nameOf(calculus)) + " is for sequents, and not for sentences. Parse in " +
                         (isPlanar(calculus) ? "L*" : "LP") + ", whose nets can be shown as classical ones.");
}

} // namespace lambent
