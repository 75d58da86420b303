#include "core/support/count_pool.h"

#include <gmp.h>

#include <algorithm>

namespace lambent {

CountPool::CountPool(std::size_t expected) {
    digits_.reserve(expected + 1);
    starts_.reserve(expected + 3);
    digits_ = {1};
    starts_ = {0, 0, 1};
}

int CountPool::addSumOfProducts(std::span<const std::pair<int, int>> pairs) {
    if (!addSmall(pairs))
        addLarge(pairs);
    starts_.push_back(static_cast<std::uint32_t>(digits_.size()));
    return static_cast<int>(starts_.size()) - 2;
}

/// False unless every number has one digit.
bool CountPool::addSmall(std::span<const std::pair<int, int>> pairs) {
    Count::Digit sum = 0;
    for (const auto& [first, second] : pairs) {
        Count::Digit product = 0;
        if (digitsOf(first).size() > 1 || digitsOf(second).size() > 1 ||
            __builtin_mul_overflow(digitsOf(first)[0], digitsOf(second)[0], &product) ||
            __builtin_add_overflow(sum, product, &sum))
            return false;
    }
    digits_.push_back(sum);
    return true;
}

void CountPool::addLarge(std::span<const std::pair<int, int>> pairs) {
    std::size_t longest = 0;
    for (const auto& [first, second] : pairs) {
        longest = std::max(longest, digitsOf(first).size() + digitsOf(second).size());
        for (const int number : {first, second}) {
            __builtin_prefetch(&digitsOf(number).front());
            __builtin_prefetch(&digitsOf(number).back());
        }
    }
    std::vector<mp_limb_t> sum(longest + 1);
    std::vector<mp_limb_t> product(longest);
    for (const auto& [first, second] : pairs) {
        std::span<const mp_limb_t> longer = digitsOf(first);
        std::span<const mp_limb_t> shorter = digitsOf(second);
        if (longer.size() < shorter.size())
            std::swap(longer, shorter);
        mpn_mul(product.data(), longer.data(), std::ssize(longer), shorter.data(), std::ssize(shorter));
        mpn_add(sum.data(), sum.data(), std::ssize(sum), product.data(), std::ssize(longer) + std::ssize(shorter));
    }
    while (!sum.empty() && sum.back() == 0)
        sum.pop_back();
    digits_.insert(digits_.end(), sum.begin(), sum.end());
}

} // namespace lambent
