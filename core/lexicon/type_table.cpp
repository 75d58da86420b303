#include "core/lexicon/type_table.h"

#include "core/logic/parse.h"
#include "core/logic/print.h"

namespace lambent {

TypeTable::Id TypeTable::read(const std::string& type) {
    const Sequent parsed = parseSequent("=> " + type, grammar_->notation);
    std::vector<Id> ids;
    for (const Formula& formula : parsed.formulas) {
        const bool product = formula.connective == Connective::Product;
        ids.push_back(formula.connective == Connective::Atom
                          ? atom(parsed.textOfAtom(static_cast<FormulaId>(ids.size())))
                          : of(formula.connective, ids[product ? formula.operands[0] : formula.result()],
                               ids[product ? formula.operands[1] : formula.argument()]));
    }
    return ids[parsed.goal];
}

std::string TypeTable::bracketed(Id type) const {
    const Type& at = types_[type];
    if (at.isAtom())
        return at.name;
    const bool under = at.connective == Connective::Under;
    const bool turned = under && grammar_->notation == Notation::Lambek;
    return "(" + bracketed(turned ? at.argument : at.result) +
           (under            ? "\\ "
            : at.isFunctor() ? "/"
                             : "*") +
           bracketed(turned ? at.result : at.argument) + ")";
}

std::string TypeTable::text(Id type) const {
    const Sequent parsed = parseSequent("=> " + bracketed(type), grammar_->notation);
    return toString(parsed, parsed.goal);
}

TypeTable::Id TypeTable::atom(const std::string& name) {
    const auto [entry, fresh] = atoms_.try_emplace(name, size());
    if (fresh) {
        Type& made = types_.emplace_back(Type{.name = name, .general = name == grammar_->variable});
        made.plain = atom(name.substr(0, name.find('[')));
    }
    return entry->second;
}

TypeTable::Id TypeTable::of(Connective connective, Id result, Id argument) {
    const auto [entry, fresh] = compounds_.try_emplace({connective, result, argument}, size());
    if (fresh) {
        Type& made = types_.emplace_back(Type{.connective = connective,
                                              .result = result,
                                              .argument = argument,
                                              .general = types_[result].general || types_[argument].general,
                                              .atoms = types_[result].atoms + types_[argument].atoms});
        made.plain = of(connective, types_[result].plain, types_[argument].plain);
    }
    return entry->second;
}

TypeTable::Id TypeTable::instance(Id type, Id value) {
    const Type& at = types_[type];
    if (!at.general || at.isAtom())
        return at.general ? value : type;
    return of(at.connective, instance(at.result, value), instance(at.argument, value));
}

} // namespace lambent
