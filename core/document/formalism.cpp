#include "core/document/formalism.h"

#include "core/support/names.h"
#include "core/support/text.h"

namespace lambent {

std::string_view nameOf(Formalism formalism) {
    constexpr std::array endings{"tlg", "acsg", "pl", "cfg", "tag", "mcfg", "acg"};
    return endings.at(static_cast<std::size_t>(formalism));
}

Formalism formalismNamed(std::string_view name) {
    return choiceNamed(name, allFormalisms, "kind of grammar");
}

std::optional<Formalism> formalismOfPath(std::string_view path) {
    try {
        const std::size_t dot = path.rfind('.');
        const std::string ending = folded(dot == std::string_view::npos ? "" : path.substr(dot + 1));
        return ending == "pcfg" || ending == "fcfg" ? Formalism::Cfg : formalismNamed(ending);
    } catch (const InputError&) {
        return std::nullopt;
    }
}

} // namespace lambent
