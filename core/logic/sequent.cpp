#include "core/logic/sequent.h"

#include "core/support/text.h"

#include <algorithm>

namespace lambent {

bool isModeName(std::string_view name) {
    return !name.empty() && std::ranges::all_of(name, [](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
    });
}

int Sequent::modeNamed(const std::string& mode) {
    if (mode.empty())
        return -1;
    const auto index = static_cast<int>(std::ranges::find(modes, mode) - modes.begin());
    if (index == std::ssize(modes))
        modes.push_back(mode);
    return index;
}

bool Sequent::isExternal(ModalTree::Node node) const {
    if (node.kind == ModalTree::Kind::Binary)
        return node.value < 0 || std::ranges::count(externalModes, node.value) > 0;
    return node.kind == ModalTree::Kind::Unary && std::ranges::count(externalBrackets, node.value) > 0;
}

bool Sequent::usesMode(std::string_view mode) const {
    return std::ranges::count(modes, mode) > 0 || (label && label->hasMode(mode)) ||
           std::ranges::any_of(forms, [&](const Prosody& form) { return form.hasMode(mode); });
}

bool Sequent::needsLabels() const {
    return label || (!modes.empty() && !modal) || !associative.empty() ||
           std::ranges::any_of(formulas, [](const Formula& formula) { return formula.brackets != 0; });
}

Calculus Sequent::defaultCalculus() const {
    if (classical)
        return Calculus::MLL;
    if (modal)
        return Calculus::Modal;
    if (!needsLabels())
        return lollipop ? Calculus::LP : Calculus::L;
    if (usesMode("l") || usesMode("r") || usesMode("h"))
        return Calculus::Headed;
    const bool empty = label && label->any([](const Prosody& part) { return part.kind == Prosody::Kind::Empty; });
    return usesMode(modes::wrap) || empty ? Calculus::Discontinuity : Calculus::Multimodal;
}

std::string warningOnUnits(const Sequent& sequent, Calculus calculus) {
    std::vector<std::string> units;
    for (const std::string& name : sequent.names)
        if (hasMultisets(calculus) && (name == "1" || name == "0" || name == "T" || name == "top" || name == "bot"))
            units.push_back(name);
    if (units.empty())
        return {};
    return listed(units) + (units.size() == 1 ? " is read as an atom" : " are read as atoms") + ", since " +
           std::string(nameOf(calculus)) + " has no units.";
}

} // namespace lambent
