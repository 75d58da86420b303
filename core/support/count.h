#pragma once

#include <compare>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>

namespace lambent {

/// A natural number of any size. Values below 2^64 never allocate; GMP stays out of this header.
class Count {
public:
    Count(std::uint64_t value = 0) : small_(value) {}
    /// Nothing unless `digits` is a decimal numeral.
    static std::optional<Count> parse(const std::string& digits);

    /// A digit in the base of the machine's words; the same type as GMP's.
    using Digit = std::conditional_t<sizeof(long) == sizeof(void*), unsigned long, unsigned long long>;
    /// The least digit comes first.
    static Count ofDigits(std::span<const Digit> digits) {
        return digits.size() == 1 ? digits[0] : ofManyDigits(digits);
    }

    bool isZero() const { return !big_ && small_ == 0; }
    /// The value, or `most` if it is larger.
    std::uint64_t atMost(std::uint64_t most) const { return big_ || small_ > most ? most : small_; }
    std::string toString() const;
    /// This count divided by `whole`, which must not be 0, however large the two are.
    double shareOf(const Count& whole) const;

    friend Count operator+(const Count& a, const Count& b) {
        std::uint64_t sum = 0;
        return a.big_ || b.big_ || __builtin_add_overflow(a.small_, b.small_, &sum) ? add(a, b) : Count(sum);
    }
    friend Count operator*(const Count& a, const Count& b) {
        std::uint64_t product = 0;
        return a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &product) ? multiply(a, b)
                                                                                        : Count(product);
    }
    Count& operator+=(const Count& other) { return *this = *this + other; }
    /// Adds a·b to this count in place, so that a long run of calls allocates next to nothing.
    void addProduct(const Count& a, const Count& b) {
        std::uint64_t sum = 0;
        if (big_ || a.big_ || b.big_ || __builtin_mul_overflow(a.small_, b.small_, &sum) ||
            __builtin_add_overflow(sum, small_, &sum))
            addLargeProduct(a, b);
        else
            small_ = sum;
    }
    /// Requires a >= b.
    friend Count operator-(const Count& a, const Count& b) {
        return a.big_ ? subtract(a, b) : Count(a.small_ - b.small_);
    }
    /// Division and remainder require b > 0.
    friend Count operator/(const Count& a, const Count& b) {
        return a.big_ || b.big_ ? divide(a, b) : Count(a.small_ / b.small_);
    }
    friend Count operator%(const Count& a, const Count& b) {
        return a.big_ || b.big_ ? remainder(a, b) : Count(a.small_ % b.small_);
    }
    friend std::strong_ordering operator<=>(const Count& a, const Count& b) {
        return a.big_ || b.big_ ? compare(a, b) : a.small_ <=> b.small_;
    }
    friend bool operator==(const Count& a, const Count& b) { return std::is_eq(a <=> b); }

private:
    struct Big;
    static Count ofManyDigits(std::span<const Digit> digits);
    void addLargeProduct(const Count& a, const Count& b);
    static Count add(const Count& a, const Count& b);
    static Count multiply(const Count& a, const Count& b);
    static Count subtract(const Count& a, const Count& b);
    static Count divide(const Count& a, const Count& b);
    static Count remainder(const Count& a, const Count& b);
    static std::strong_ordering compare(const Count& a, const Count& b);

    std::uint64_t small_;
    std::shared_ptr<Big> big_; // set exactly when the value is 2^64 or more; changed only by its sole owner
};

/// Makes GMP throw std::bad_alloc, instead of ending the process, when memory runs out. This affects every user of
/// GMP in the process, so only main() should call it.
void throwWhenCountsLackMemory();

} // namespace lambent
