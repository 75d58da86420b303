#pragma once

#include "core/support/count.h"

#include <span>
#include <utility>
#include <vector>

namespace lambent {

/// Counts that never change, numbered from 0 in the order of arrival. Their digits lie side by side in one array: a
/// large chart spends its time fetching counts, and a large Count is three fetches away. Number 0 is 0, and 1 is 1.
class CountPool {
public:
    explicit CountPool(std::size_t expected);

    /// Adds the sum of the products of these pairs of counts, none of which is 0. Returns its number.
    int addSumOfProducts(std::span<const std::pair<int, int>> pairs);

    Count operator[](int number) const { return Count::ofDigits(digitsOf(number)); }
    std::size_t bytes() const {
        return digits_.capacity() * sizeof(Count::Digit) + starts_.capacity() * sizeof(int);
    }

private:
    std::span<const Count::Digit> digitsOf(int number) const {
        return {digits_.data() + starts_[number], digits_.data() + starts_[number + 1]};
    }
    bool addSmall(std::span<const std::pair<int, int>> pairs);
    void addLarge(std::span<const std::pair<int, int>> pairs);

    std::vector<Count::Digit> digits_;
    std::vector<std::uint32_t> starts_;
};

} // namespace lambent
