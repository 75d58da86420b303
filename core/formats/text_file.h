#pragma once

#include <cstddef>
#include <istream>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

/// The one place where bytes become text: UTF-8 with or without a byte-order mark, or UTF-16 or UTF-32 with one.
namespace lambent {

/// Gives UTF-8 without the mark. Bytes without a mark are left as they are, for the parser to judge. Throws
/// InputError.
std::string decodeText(std::string bytes);

/// Throws InputError that names the path and the cause.
std::unique_ptr<std::istream> openForReading(const std::string& path);
std::string readTextFile(const std::string& path);

/// Reads lines that end in LF, CRLF or CR. UTF-8 is streamed.
class LineReader {
public:
    /// The stream must outlive the reader. Throws InputError.
    explicit LineReader(std::istream& stream);

    std::optional<std::string> next();
    /// Of the line last given, from 1.
    std::size_t number() const { return number_; }

private:
    std::unique_ptr<std::istream> decoded_;
    std::streambuf* source_;
    std::size_t number_ = 0;
    bool afterReturn_ = false;
};

} // namespace lambent
