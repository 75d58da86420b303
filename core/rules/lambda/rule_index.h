#pragma once

#include "core/rules/lambda/synchronous.h"
#include "core/support/budget.h"

#include <map>
#include <set>

namespace lambent::acg {

/// The rules of a grammar indexed by their constants on one side, so that the cost of an input does not grow with
/// the rest of the vocabulary.
class RuleIndex {
public:
    /// Call it within withLambdaStack(). Throws Stopped, and InputError for a rule that is not almost linear.
    RuleIndex(const Synchronous& grammar, const Side& side, Budget& budget);

    /// The numbers of the rules whose constants are all among `constants`, in ascending order.
    std::vector<int> rulesFor(const std::set<std::string>& constants) const;

private:
    std::vector<std::vector<std::string>> needs_;
    std::vector<int> always_;
    std::multimap<std::string, int> byRarest_;
};

} // namespace lambent::acg
