#include "core/rules/lambda/principal.h"

#include <algorithm>
#include <span>
#include <utility>

namespace lambent::acg {

Principal::Principal(const LongForm& form, Budget& budget)
    : form_(&form), numbers_(form.nodes.size()), uses_(form.names.size(), -1) {
    visit(0, budget);
}

// Appends a key that is equal for subterms that are the same up to bound variables. The heads in preorder are
// enough, since their types fix how many arguments and binders follow.
void Principal::spell(int node, int firstInner, std::vector<int>& key) {
    const LongForm::Node& at = form_->nodes[node];
    key.push_back(at.variable < 0
                      ? 3 * symbols_.try_emplace(at.constant, static_cast<int>(symbols_.size())).first->second
                  : at.variable < firstInner ? 3 * at.variable + 1
                                             : 3 * (at.variable - firstInner) + 2);
    for (const int argument : at.arguments)
        spell(argument, firstInner, key);
}

void Principal::visit(int node, Budget& budget) {
    const LongForm::Node& at = form_->nodes[node];
    std::vector<int> key;
    spell(node, at.firstInner, key);
    budget.spend(20 * key.size());
    budget.hold(subterms_.bytes());
    const auto [number, fresh] = subterms_.add(key);
    numbers_[node] = number;
    if (fresh) {
        if (at.variable < 0)
            constants_.push_back(node);
        else if (std::exchange(uses_[at.variable], node) >= 0 && fault_.empty())
            fault_ = "the variable " + form_->names[at.variable] + " is used twice, and its type is not atomic";
        for (const int argument : at.arguments)
            visit(argument, budget);
    }
    for (const int binder : at.binders)
        if (uses_[binder] < 0 && fault_.empty())
            fault_ = "the variable " + form_->names[binder] + " is not used";
}

Type Principal::typeOfHead(int node) const {
    std::vector<Type> arguments;
    std::ranges::transform(form_->nodes[node].arguments, std::back_inserter(arguments),
                           [this](int argument) { return typeOfTerm(argument); });
    return Type::taking(arguments, Type("p" + std::to_string(numbers_[node] + 1)));
}

Type Principal::typeOfTerm(int node, std::size_t skipped) const {
    std::vector<Type> arguments;
    std::ranges::transform(std::span(form_->nodes[node].binders).subspan(skipped), std::back_inserter(arguments),
                           [this](int binder) { return typeOfHead(uses_[binder]); });
    return Type::taking(arguments, Type("p" + std::to_string(numbers_[node] + 1)));
}

std::vector<int> Principal::reversed(const Type& type) {
    if (type.isAtom())
        return {std::stoi(type.atom().substr(1)) - 1};
    std::vector<int> atoms = reversed(type.to());
    std::ranges::copy(reversed(type.from()), std::back_inserter(atoms));
    return atoms;
}

} // namespace lambent::acg
