#include "core/logic/calculus.h"

#include "core/support/names.h"

namespace lambent {

std::string_view nameOf(Calculus calculus) {
    return rowOf(calculus).name;
}

Calculus calculusNamed(std::string_view name) {
    return choiceNamed(name, allCalculi, "calculus");
}

} // namespace lambent
