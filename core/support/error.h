#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>

namespace lambent {

/// A fault in something the user supplied. The message is a sentence meant for them.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& message, std::size_t column = 0)
        : std::runtime_error(message), column_(column) {}

    /// Counted in code points from 1; 0 where the fault has no one place.
    std::size_t column() const { return column_; }

private:
    std::size_t column_;
};

} // namespace lambent
