#include "core/support/count.h"

#include "core/support/assertion.h"

#include <gmp.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cmath>
#include <cstdlib>
#include <cstring>

namespace lambent {

struct Count::Big {
    Big() { mpz_init(value); }
    Big(const Big&) = delete;
    Big& operator=(const Big&) = delete;
    ~Big() { mpz_clear(value); }

    /// A read-only view of a count as a GMP integer, without a copy. The count must outlive the view.
    class Operand {
    public:
        explicit Operand(const Count& count) {
            for (std::size_t at = 0; at < limbs; ++at)
                digits_[at] = static_cast<mp_limb_t>(count.small_ >> (at * GMP_NUMB_BITS));
            number_ = count.big_ ? count.big_->value : mpz_roinit_n(&small_, digits_.data(), limbs);
        }
        Operand(const Operand&) = delete;
        Operand& operator=(const Operand&) = delete;

        mpz_srcptr get() const { return number_; }

    private:
        static constexpr std::size_t limbs = 64 / GMP_NUMB_BITS;

        std::array<mp_limb_t, limbs> digits_{};
        __mpz_struct small_{};
        mpz_srcptr number_;
    };

    static Count from(std::shared_ptr<Big> big) {
        Count count;
        if (mpz_sizeinbase(big->value, 2) <= 64)
            mpz_export(&count.small_, nullptr, -1, sizeof(count.small_), 0, 0, big->value);
        else
            count.big_ = std::move(big);
        return count;
    }

    static Count of(void (*operation)(mpz_ptr, mpz_srcptr, mpz_srcptr), const Count& a, const Count& b) {
        auto result = std::make_shared<Big>();
        operation(result->value, Operand(a).get(), Operand(b).get());
        return from(std::move(result));
    }

    mpz_t value;
};

std::optional<Count> Count::parse(const std::string& digits) {
    if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; }))
        return std::nullopt;
    auto big = std::make_shared<Big>();
    mpz_set_str(big->value, digits.c_str(), 10);
    return Big::from(std::move(big));
}

Count Count::ofManyDigits(std::span<const Digit> digits) {
    auto big = std::make_shared<Big>();
    mpz_import(big->value, digits.size(), -1, sizeof(Digit), 0, 0, digits.data());
    return Big::from(std::move(big));
}

double Count::shareOf(const Count& whole) const {
    long ownExponent = 0;
    long wholeExponent = 0;
    const double own = mpz_get_d_2exp(&ownExponent, Big::Operand(*this).get());
    const double all = mpz_get_d_2exp(&wholeExponent, Big::Operand(whole).get());
    return std::scalbln(own / all, ownExponent - wholeExponent);
}

std::string Count::toString() const {
    if (!big_)
        return std::to_string(small_);
    std::string digits(mpz_sizeinbase(big_->value, 10) + 2, '\0');
    digits.resize(std::strlen(mpz_get_str(digits.data(), 10, big_->value)));
    return digits;
}

void Count::addLargeProduct(const Count& a, const Count& b) {
    if (big_.use_count() != 1) {
        *this += a * b;
        return;
    }
    std::atomic_thread_fence(std::memory_order_acquire); // another thread may just have let go of the digits
    mpz_addmul(big_->value, Big::Operand(a).get(), Big::Operand(b).get());
}

Count Count::add(const Count& a, const Count& b) {
    if (a.isZero() || b.isZero())
        return a.isZero() ? b : a;
    return Big::of(mpz_add, a, b);
}

Count Count::multiply(const Count& a, const Count& b) {
    if (a.isZero() || b.isZero())
        return 0;
    if (a == 1 || b == 1)
        return a == 1 ? b : a;
    return Big::of(mpz_mul, a, b);
}

Count Count::subtract(const Count& a, const Count& b) {
    LAMBENT_ASSERT(a >= b);
    return Big::of(mpz_sub, a, b);
}

Count Count::divide(const Count& a, const Count& b) {
    return Big::of(mpz_tdiv_q, a, b);
}

Count Count::remainder(const Count& a, const Count& b) {
    return Big::of(mpz_tdiv_r, a, b);
}

std::strong_ordering Count::compare(const Count& a, const Count& b) {
    if (a.big_ && b.big_)
        return mpz_cmp(a.big_->value, b.big_->value) <=> 0;
    return a.big_ ? std::strong_ordering::greater : std::strong_ordering::less;
}

void throwWhenCountsLackMemory() {
    static constexpr auto resize = [](void* block, std::size_t, std::size_t bytes) {
        void* larger = std::realloc(block, bytes); // NOLINT(cppcoreguidelines-no-malloc): GMP frees it with free()
        if (larger == nullptr)
            throw std::bad_alloc();
        return larger;
    };
    mp_set_memory_functions([](std::size_t bytes) { return resize(nullptr, 0, bytes); }, resize, nullptr);
}

} // namespace lambent
