#include "core/logic/features.h"

#include "core/support/text.h"

#include <algorithm>
#include <map>
#include <set>
#include <utility>

namespace lambent {
namespace {

/// The arguments in an atom's last square brackets.
std::vector<std::string> argumentsOfAtom(const std::string& atom) {
    std::vector<std::string> arguments;
    for (std::size_t at = atom.rfind('['); at < atom.size() - 1;) {
        const std::size_t end = atom.find_first_of(",]", at + 1);
        arguments.push_back(atom.substr(at + 1, end - at - 1));
        at = end;
    }
    return arguments;
}

/// For each formula, the antecedent formula or the goal of which it is a part.
std::vector<FormulaId> rootsOfFormulas(const Sequent& sequent) {
    std::vector<FormulaId> roots(sequent.formulas.size(), -1);
    for (auto formula = static_cast<FormulaId>(roots.size()); formula-- > 0;) {
        roots[formula] = roots[formula] < 0 ? formula : roots[formula];
        for (const FormulaId operand : sequent.formulas[formula].operands)
            if (operand >= 0)
                roots[operand] = roots[formula];
    }
    return roots;
}

} // namespace

bool hasUnifyingFeatures(std::string_view text) {
    for (std::size_t open = 0; (open = text.find('[', open + 1)) != std::string_view::npos;) {
        const std::size_t end = text.find_first_of("?,[]", open + 1);
        if (end != std::string_view::npos && (text[end] == '?' || text[end] == ','))
            return true;
    }
    return false;
}

std::string shapeOfAtom(const std::string& atom) {
    const std::size_t count = argumentsOfAtom(atom).size();
    return count == 0
               ? atom
               : atom.substr(0, atom.rfind('[') + 1) + joined(std::vector<std::string>(count, "?"), ",") + "]";
}

void splitFeatures(Sequent& sequent) {
    std::set<std::string> unifying;
    for (const std::string& name : sequent.names)
        if (name.back() == ']' && hasUnifyingFeatures(name))
            unifying.insert(shapeOfAtom(name));
    if (unifying.empty())
        return;

    const std::vector<std::string> written = std::exchange(sequent.names, {});
    const std::vector<FormulaId> roots = rootsOfFormulas(sequent);
    std::map<std::string, NameId> names;
    std::map<std::pair<std::string, FormulaId>, int> features; // by name and scope
    for (FormulaId id = 0; id < std::ssize(roots); ++id) {
        Formula& atom = sequent.formulas[id];
        if (atom.connective != Connective::Atom)
            continue;
        const std::string& text = written[atom.name];
        const bool unifies = unifying.contains(shapeOfAtom(text));
        const auto [name, fresh] = names.try_emplace(unifies ? shapeOfAtom(text) : text, names.size());
        if (fresh)
            sequent.names.push_back(name->first);
        atom.name = name->second;
        if (!unifies)
            continue;
        atom.features = static_cast<int>(sequent.featured.size());
        FeaturedAtom& featured = sequent.featured.emplace_back(FeaturedAtom{text});
        for (const std::string& argument : argumentsOfAtom(text)) {
            const int next = static_cast<int>(sequent.features.size());
            const FormulaId scope = argument == "?" ? next : argument.starts_with('?') ? roots[id] : -1;
            featured.arguments.push_back(features.try_emplace({argument, scope}, next).first->second);
            if (featured.arguments.back() == next)
                sequent.features.push_back(argument);
        }
    }
}

} // namespace lambent
