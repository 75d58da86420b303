#include "core/lexicon/composition.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

using TypeId = TypeTable::Id;

/// A CKY chart for CCG: each cell holds the types that one stretch of words can combine to.
class CompositionChart {
public:
    CompositionChart(int words, bool crossing, TypeTable& types, Budget& budget)
        : words_(words), crossing_(crossing), types_(&types), budget_(&budget), lexical_(types.size()) {
        budget.spend(static_cast<std::uint64_t>(words) * words * words / 6);
        cells_.resize(static_cast<std::size_t>(words) * words);
    }

    /// Fills the chart, and returns whether the whole sentence has the goal's type, features aside.
    bool fill(const std::vector<TypedStretch>& entries, TypeId goal) {
        for (const TypedStretch& entry : entries)
            cell(entry.from, entry.to).emplace(entry.type, false);
        for (int width = 2; width <= words_; ++width)
            for (int from = 0; from + width <= words_; ++from)
                combineIn(from, from + width, [&](Item&, Item&, TypeId made, TypeId) {
                    cell(from, from + width).emplace(made, false);
                });
        for (auto& [type, used] : cell(0, words_))
            used = at(type).plain == at(goal).plain;
        return std::ranges::any_of(cell(0, words_), &Item::second);
    }

    /// The values of the variable in the derivations of the goal, found from the top down. Call fill() first.
    std::set<TypeId> usedValues() {
        std::set<TypeId> values;
        for (int width = words_; width >= 2; --width)
            for (int from = 0; from + width <= words_; ++from)
                markUsedIn(from, from + width, values);
        return values;
    }

private:
    using Cell = std::map<TypeId, bool>; // each type, and whether a derivation of the goal uses it
    using Item = Cell::value_type;

    Cell& cell(int from, int to) { return cells_[static_cast<std::size_t>(from) * words_ + to - 1]; }
    const TypeTable::Type& at(TypeId type) const { return (*types_)[type]; }

    void markUsedIn(int from, int to, std::set<TypeId>& values) {
        combineIn(from, to, [&](Item& left, Item& right, TypeId made, TypeId value) {
            if (!cell(from, to).at(made))
                return;
            left.second = right.second = true;
            if (value >= 0)
                values.insert(value);
        });
    }

    template <class Take>
    void combineIn(int from, int to, const Take& take) {
        for (int middle = from + 1; middle < to; ++middle) {
            for (Item& left : cell(from, middle)) {
                budget_->spend(20 * cell(middle, to).size());
                for (Item& right : cell(middle, to)) {
                    const auto give = [&](TypeId made, TypeId value) { take(left, right, made, value); };
                    combine(left.first, right.first, Connective::Over, give);
                    combine(right.first, left.first, Connective::Under, give);
                }
            }
        }
    }

    /// Whether `given` fits the pattern `wanted`, features aside. `value` is the type bound to the variable, or -1
    /// until a match binds it.
    bool matches(TypeId wanted, TypeId given, TypeId& value) const {
        const TypeTable::Type& pattern = at(wanted);
        if (!pattern.general)
            return pattern.plain == at(given).plain;
        if (pattern.isAtom()) {
            value = value < 0 ? given : value;
            return at(value).plain == at(given).plain;
        }
        return pattern.connective == at(given).connective && matches(pattern.result, at(given).result, value) &&
               matches(pattern.argument, at(given).argument, value);
    }

    /// Calls `give(type, value of the variable or -1)` for each way in which `first` combines with `second`, its
    /// neighbour on the side that `slash` points to.
    template <class Give>
    void combine(TypeId first, TypeId second, Connective slash, const Give& give) {
        const TypeTable::Type& functor = at(first);
        if (TypeId value = -1;
            functor.connective == slash && !at(second).general && matches(functor.argument, second, value))
            give(value < 0 ? functor.result : types_->instance(functor.result, value), value);
        if (functor.general || at(second).general)
            return;
        if (crossing_ && functor.isFunctor() && at(second).isFunctor())
            cross(functor, at(second), slash, give);
        // Harmonic composition. An atom is raised only here, since raising adds nothing to application.
        for (const TypeId outer : formsOf(first, slash)) {
            budget_->spend(5 * formsOf(second, slash).size());
            for (const TypeId inner : formsOf(second, slash))
                if (at(at(outer).argument).plain == at(at(inner).result).plain)
                    give(types_->of(slash, at(outer).result, at(inner).argument), -1);
        }
    }

    /// Crossed composition (X/Y Y\Z gives X\Z) and substitution ((X/Y)/Z Y/Z gives X/Z). Both also apply mirrored,
    /// and substitution allows either slash before Z.
    template <class Give>
    void cross(const TypeTable::Type& functor, const TypeTable::Type& other, Connective slash, const Give& give) {
        const auto alike = [this](TypeId a, TypeId b) { return at(a).plain == at(b).plain; };
        if (functor.connective == slash && other.connective != slash && alike(functor.argument, other.result))
            give(types_->of(other.connective, functor.result, other.argument), -1);
        if (const TypeTable::Type& inner = at(functor.result);
            inner.connective == slash && functor.connective == other.connective &&
            alike(functor.argument, other.argument) && alike(inner.argument, other.result))
            give(types_->of(other.connective, inner.result, other.argument), -1);
    }

    /// The forms in which a type can compose with this slash: the type itself, if it has the slash; or for an atom,
    /// its raising over each subformula of the entries that takes the atom as an argument.
    const std::vector<TypeId>& formsOf(TypeId type, Connective slash) {
        const auto [entry, fresh] = forms_.try_emplace({type, slash});
        if (fresh && at(type).connective == slash)
            entry->second = {type};
        for (TypeId part = 0; fresh && at(type).isAtom() && part < lexical_; ++part)
            if (const TypeTable::Type& taker = at(part); taker.isFunctor() && !taker.general &&
                                                         taker.connective != slash &&
                                                         at(taker.argument).plain == at(type).plain)
                entry->second.push_back(
                    types_->of(slash, taker.result, types_->of(taker.connective, taker.result, type)));
        return entry->second;
    }

    int words_;
    bool crossing_;
    TypeTable* types_;
    Budget* budget_;
    TypeId lexical_; // ids below this were in the table before the chart, as the entries' subformulas are
    std::vector<Cell> cells_;
    std::map<std::pair<TypeId, Connective>, std::vector<TypeId>> forms_;
};

} // namespace

std::set<TypeId> composedValues(const std::vector<TypedStretch>& entries, int words, TypeId goal, TypeTable& types,
                                Budget& budget) {
    CompositionChart chart(words, false, types, budget);
    return chart.fill(entries, goal) ? chart.usedValues() : std::set<TypeId>();
}

bool needsCrossing(const std::vector<TypedStretch>& entries, int words, TypeId goal, TypeTable& types,
                   Budget& budget) {
    CompositionChart harmonic(words, false, types, budget);
    CompositionChart crossed(words, true, types, budget);
    return !harmonic.fill(entries, goal) && crossed.fill(entries, goal);
}

} // namespace lambent
