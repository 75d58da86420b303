#include "core/rules/prolog/terms.h"

#include "core/support/budget.h"
#include "core/support/stack.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>
#include <ranges>
#include <span>

namespace lambent::prolog {

void withTermStack(const std::function<void()>& work) {
    thread_local bool roomy = false;
    if (roomy) {
        work();
        return;
    }
    runOnDeepStack(mostDepth, [&] {
        roomy = true;
        work();
    });
}

Id Terms::leaf(Kind kind, int first, int second) {
    const auto [term, fresh] = cells_.add(std::array{-static_cast<int>(kind), first, second});
    if (fresh)
        facts_.push_back({kind == Kind::Variable ? first + 1 : 0});
    return term;
}

Id Terms::integer(std::int64_t value) {
    return leaf(Kind::Integer, static_cast<int>(value >> 32), static_cast<int>(value));
}

std::int64_t Terms::value(Id integer) const {
    return std::int64_t{cells_[integer][1]} << 32 | static_cast<std::uint32_t>(cells_[integer][2]);
}

Id Terms::make(int functor, std::span<const Id> arguments) {
    Fact fact;
    scratch_.assign(1, functor);
    for (const Id each : arguments) {
        fact = {std::max(fact.variables, facts_[each].variables), std::max(fact.depth, facts_[each].depth + 1)};
        scratch_.push_back(each);
    }
    if (fact.depth > mostDepth)
        throw Stopped("a term is more than 50,000 deep");
    const auto [term, fresh] = cells_.add(scratch_);
    if (fresh)
        facts_.push_back(fact);
    return term;
}

Id Terms::list(std::span<const Id> members, Id tail) {
    for (const Id member : std::views::reverse(members))
        tail = make("[|]", {member, tail});
    return tail;
}

Id Terms::codes(std::string_view letters) {
    std::vector<Id> members;
    std::ranges::transform(decodeUtf8(letters), std::back_inserter(members),
                           [this](char32_t code) { return integer(code); });
    return list(members, make("[]"));
}

int Terms::symbol(const std::string& name) {
    const auto [entry, fresh] = symbols_.try_emplace(name, static_cast<int>(names_.size()));
    if (fresh)
        names_.push_back(name);
    return entry->second;
}

void Terms::collect(Id term, std::vector<int>& numbers) const {
    if (isVariable(term) && std::ranges::count(numbers, number(term)) == 0)
        numbers.push_back(number(term));
    for (int index = 0; !isGround(term) && index < arity(term); ++index)
        collect(argument(term, index), numbers);
}

} // namespace lambent::prolog
