#include "core/lexicon/subsumption.h"

#include "core/support/text.h"

#include <algorithm>
#include <utility>

namespace lambent {

Subsumption::Subsumption(TypeTable& types, const std::vector<Id>& entries, Id goal) : types_(&types) {
    note(goal, Wanted);
    for (const Id entry : entries) {
        note(entry, Yielded);
        general_ = general_ || types[entry].general;
    }
    for (auto& [plain, alike] : atoms_)
        for (auto& [atom, known] : alike)
            known.uses |= general_ ? Yielded | Wanted | Hypothesis : 0; // a variable can put any atom to any use
}

void Subsumption::note(Id type, Use use) {
    const TypeTable::Type& at = (*types_)[type];
    if (!at.isAtom()) {
        note(at.result, use);
        note(at.argument, at.isFunctor() ? useOfArgument(use) : use);
        return;
    }
    std::string features = at.name.substr((*types_)[at.plain].name.size());
    std::ranges::replace_if(features, [](char c) { return c == '[' || c == ']' || c == '+'; }, ' ');
    Known& known = atoms_[at.plain][type];
    std::ranges::copy(splitAtSpaces(features), std::inserter(known.features, known.features.end()));
    known.uses |= use;
}

std::vector<Subsumption::Id> Subsumption::namesOf(Id atom, Use use, bool exact) {
    const std::map<Id, Known>& alike = atoms_[(*types_)[atom].plain];
    if (!alike.contains(atom) || use == Yielded || (exact && use == Wanted))
        return {atom};
    const Features& own = alike.at(atom).features;
    const auto primed = [this](Id other) {
        std::string name = (*types_)[other].name;
        return types_->atom(name.insert(name.size() - 1, "'"));
    };
    const bool refines = std::ranges::any_of(alike, [&](const auto& other) {
        return (other.second.uses & Hypothesis) != 0 && other.second.features != own &&
               std::ranges::includes(own, other.second.features);
    });
    if (exact)
        return {refines ? primed(atom) : atom};

    std::vector<Id> names;
    for (const auto& [other, known] : alike) {
        if (!std::ranges::includes(known.features, own))
            continue;
        if (use == Wanted && (known.uses & (Yielded | Hypothesis)) != 0)
            names.push_back(other);
        else if (use == Hypothesis && known.features != own && (known.uses & Wanted) != 0)
            names.push_back(primed(other));
    }
    if (use == Wanted && refines)
        names.push_back(primed(atom));
    if (use == Hypothesis || names.empty())
        names.insert(names.begin(), atom);
    return names;
}

std::vector<Subsumption::Id> Subsumption::variants(Id type, Use use, bool exact, Filling& filling, Budget& budget) {
    const TypeTable::Type& at = (*types_)[type];
    if (at.isAtom() && at.general)
        return variants(filling.value, use, use != Yielded && !std::exchange(filling.bound, true), filling, budget);
    if (at.isAtom())
        return namesOf(type, use, exact);
    const std::vector<Id> arguments =
        variants(at.argument, at.isFunctor() ? useOfArgument(use) : use, exact, filling, budget);
    std::vector<Id> all;
    for (const Id result : variants(at.result, use, exact, filling, budget)) {
        budget.spend(100 * arguments.size());
        for (const Id argument : arguments)
            all.push_back(types_->of(at.connective, result, argument));
    }
    return all;
}

std::vector<Subsumption::Id> Subsumption::variantsOf(Id type, Id value, Budget& budget) {
    Filling filling{value};
    return variants(type, Yielded, false, filling, budget);
}

} // namespace lambent
