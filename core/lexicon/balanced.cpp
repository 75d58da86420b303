#include "core/lexicon/balanced.h"

#include "core/support/limits.h"

#include <unordered_set>

namespace lambent {
namespace {

/// The atoms of a type, summed with opposite signs for results and arguments. Each atom counts as a large odd
/// number, a hash of its name, so a collision can only keep a useless entry.
std::uint64_t balanceOfType(TypeTable::Id type, const TypeTable& types) {
    const TypeTable::Type& at = types[type];
    if (at.isAtom())
        return std::hash<std::string>()(types[at.plain].name) | 1U;
    const std::uint64_t argument = balanceOfType(at.argument, types);
    return balanceOfType(at.result, types) + (at.isFunctor() ? -argument : argument);
}

} // namespace

std::vector<bool> mayBalance(const std::vector<TypedStretch>& entries, int words, TypeTable::Id goal,
                             const TypeTable& types) {
    std::vector<bool> useful(entries.size(), true);
    // The sums of balances that the words before each position can have.
    std::vector<std::unordered_set<std::uint64_t>> before(static_cast<std::size_t>(words) + 1);
    auto finishing = before; // by position: the sums in `before` that the later words can bring to the goal's
    before.front() = {0};
    for (std::size_t sums = 0; const TypedStretch& entry : entries) {
        sums += before[entry.from].size();
        if (sums > limits::sumsOfBalances)
            return useful;
        const std::uint64_t own = balanceOfType(entry.type, types);
        for (const std::uint64_t sum : before[entry.from])
            before[entry.to].insert(sum + own);
    }
    finishing.back() = {balanceOfType(goal, types)};
    for (std::size_t at = entries.size(); at-- > 0;) {
        const std::uint64_t own = balanceOfType(entries[at].type, types);
        useful[at] = false;
        for (const std::uint64_t sum : before[entries[at].from]) {
            if (finishing[entries[at].to].contains(sum + own)) {
                finishing[entries[at].from].insert(sum);
                useful[at] = true;
            }
        }
    }
    return useful;
}

} // namespace lambent
