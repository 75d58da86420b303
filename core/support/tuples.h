#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace lambent {

/// Packs two non-negative numbers into one key for a hash table.
constexpr std::uint64_t keyOf(int first, int second) {
    return static_cast<std::uint64_t>(first) << 32 | static_cast<std::uint64_t>(second);
}

/// Sequences of numbers, each kept once and numbered from 0 in the order of arrival. They lie in one array, and the
/// hash table holds only their numbers, since a relation can have many millions.
class Tuples {
public:
    using Tuple = std::span<const int>;

    Tuples() = default;
    /// Reserves room for about `expected` tuples.
    explicit Tuples(std::size_t expected) : slots_(std::bit_ceil(2 * expected + 4)) {
        values_.reserve(4 * expected);
        starts_.reserve(expected + 1);
    }

    int size() const { return static_cast<int>(starts_.size()) - 1; }
    /// The span is valid until the next add().
    Tuple operator[](int index) const {
        return {values_.data() + starts_[index], values_.data() + starts_[index + 1]};
    }
    std::size_t bytes() const { return 4 * (values_.capacity() + starts_.capacity() + 2 * slots_.size()); }

    /// The number of `tuple`, or -1 if it has not been added.
    int find(Tuple tuple) const { return slots_[placeOf(tuple, hashOf(tuple))].index; }

    /// Returns the number of `tuple`, and whether it is new. `tuple` must not point into this table's own storage.
    std::pair<int, bool> add(Tuple tuple) {
        const std::uint32_t hash = hashOf(tuple);
        Slot& slot = slots_[placeOf(tuple, hash)];
        if (slot.index >= 0)
            return {slot.index, false};
        slot = {hash, size()};
        if (3 * (++hashed_ + 1) > 2 * slots_.size())
            grow();
        return {append(tuple), true};
    }

    /// Adds a tuple that the caller knows to be new, and will never look for. Returns its number.
    int append(Tuple tuple) {
        for (const int value : tuple)
            values_.push_back(value);
        starts_.push_back(static_cast<std::uint32_t>(values_.size()));
        return size() - 1;
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        int index = -1;
    };

    static std::uint32_t hashOf(Tuple tuple) {
        std::uint64_t hash = 1;
        for (const int value : tuple)
            hash = ((hash ^ (hash >> 29)) + static_cast<std::uint32_t>(value)) * 0x9E3779B97F4A7C15U;
        return static_cast<std::uint32_t>(hash >> 32);
    }

    std::size_t placeOf(Tuple tuple, std::uint32_t hash) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t at = hash & mask;
        while (slots_[at].index >= 0 && (slots_[at].hash != hash || !isSame((*this)[slots_[at].index], tuple)))
            at = (at + 1) & mask;
        return at;
    }

    /// Tuples are short, and a call of memcmp would cost more than this.
    static bool isSame(Tuple a, Tuple b) {
        return a.size() == b.size() && std::ranges::mismatch(a, b).in1 == a.end();
    }

    void grow() {
        std::vector<Slot> larger(2 * slots_.size());
        for (const Slot slot : slots_) {
            std::size_t at = slot.hash & (larger.size() - 1);
            while (slot.index >= 0 && larger[at].index >= 0)
                at = (at + 1) & (larger.size() - 1);
            if (slot.index >= 0)
                larger[at] = slot;
        }
        slots_ = std::move(larger);
    }

    std::vector<int> values_;
    std::vector<std::uint32_t> starts_{0};
    std::vector<Slot> slots_ = std::vector<Slot>(4);
    std::size_t hashed_ = 0;
};

} // namespace lambent
