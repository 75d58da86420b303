#pragma once

#include <array>
#include <cstddef>
#include <type_traits>

namespace lambent {

/// Helpers for the tables that have one row for each value of an enumeration.

/// The member `Key` of every row: one column of the table.
template <auto Key, class Row, std::size_t Size>
constexpr auto keysOf(const std::array<Row, Size>& rows) {
    std::array<std::remove_cvref_t<decltype(rows[0].*Key)>, Size> keys{};
    for (std::size_t index = 0; index < Size; ++index)
        keys[index] = rows[index].*Key;
    return keys;
}

/// Whether keys[i] has the value i throughout, so that an enumerator can index the table.
template <class Enum, std::size_t Size>
constexpr bool isInOrder(const std::array<Enum, Size>& keys) {
    for (std::size_t index = 0; index < Size; ++index)
        if (static_cast<std::size_t>(keys[index]) != index)
            return false;
    return true;
}

} // namespace lambent
