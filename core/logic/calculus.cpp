#include "core/logic/calculus.h"

#include "core/support/names.h"

namespace lambent {

std::string_view nameOf(Calculus calculus) {
    switch (calculus) {
    case Calculus::L: return "L";
    case Calculus::LStar: return "L*";
    case Calculus::NL: return "NL";
    case Calculus::LP: return "LP";
    case Calculus::Multimodal: return "multimodal";
    case Calculus::Discontinuity: return "discontinuity";
    case Calculus::Headed: return "headed";
    }
    return {};
}

Calculus calculusNamed(std::string_view name) {
    return choiceNamed(name, allCalculi, "calculus");
}

} // namespace lambent
