#include "core/support/count.h"

#include <boost/multiprecision/cpp_int.hpp>

#include <algorithm>
#include <limits>

namespace lambent {

using Integer =
    boost::multiprecision::number<boost::multiprecision::cpp_int_backend<>, boost::multiprecision::et_off>;

struct Count::Big {
    Integer value;

    static Integer of(const Count& count) { return count.big_ ? count.big_->value : Integer(count.small_); }

    static Count from(Integer value) {
        if (value <= std::numeric_limits<std::uint64_t>::max())
            return value.convert_to<std::uint64_t>();
        Count count;
        count.big_ = std::make_shared<const Big>(Big{std::move(value)});
        return count;
    }
};

std::optional<Count> Count::parse(const std::string& digits) {
    if (digits.empty() || !std::ranges::all_of(digits, [](char c) { return c >= '0' && c <= '9'; }))
        return std::nullopt;
    Integer value;
    for (const char digit : digits)
        value = value * 10 + (digit - '0');
    return Big::from(std::move(value));
}

std::string Count::toString() const {
    return big_ ? big_->value.str() : std::to_string(small_);
}

Count Count::add(const Count& a, const Count& b) {
    return Big::from(Big::of(a) + Big::of(b));
}

Count Count::multiply(const Count& a, const Count& b) {
    if (a == 1 || b == 1)
        return a == 1 ? b : a;
    return Big::from(Big::of(a) * Big::of(b));
}

Count Count::subtract(const Count& a, const Count& b) {
    return Big::from(Big::of(a) - Big::of(b));
}

Count Count::divide(const Count& a, const Count& b) {
    return Big::from(Big::of(a) / Big::of(b));
}

Count Count::remainder(const Count& a, const Count& b) {
    return Big::from(Big::of(a) % Big::of(b));
}

std::strong_ordering Count::compare(const Count& a, const Count& b) {
    if (a.big_ && b.big_)
        return a.big_->value.compare(b.big_->value) <=> 0;
    return a.big_ ? std::strong_ordering::greater : std::strong_ordering::less;
}

} // namespace lambent
