#pragma once

#include "core/rules/lambda/synchronous.h"
#include "core/support/budget.h"

#include <map>
#include <set>

namespace lambent::acg {

/// The rules of a grammar by their constants on one side, so that the cost of an input does not grow with the words
/// that it lacks.
class RuleIndex {
public:
    /// Call it within withLambdaStack(). Throws Stopped, and InputError for a rule that is not almost linear.
    RuleIndex(const Synchronous& grammar, const Side& side, Budget& budget);

    /// Those that need no other constants, in order.
    std::vector<int> rulesFor(const std::set<std::string>& constants) const;

private:
    std::vector<std::vector<std::string>> needs_;
    std::vector<int> always_;
    std::multimap<std::string, int> byRarest_;
};

} // namespace lambent::acg
