#pragma once

#include <cstddef>
#include <iosfwd>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

inline constexpr std::size_t maxLineBytes = std::size_t{16} << 20;
/// The limit on a file that is read whole. A list of sentences is streamed, and has no such limit.
inline constexpr std::size_t maxFileBytes = std::size_t{32} << 20;

/// The one place where bytes become text. It streams UTF-8, UTF-16 and UTF-32, with or without a byte-order mark,
/// and gives UTF-8. Lines end in LF, CRLF or CR. A line that is not UTF-8 is read as Windows-1252, unless the file
/// has already shown itself to be UTF-8.
class LineReader {
public:
    /// The stream must outlive the reader. Throws InputError if the stream holds something other than text.
    explicit LineReader(std::istream& stream);

    /// The next line, or nothing at the end. Never waits for input beyond that line. Throws InputError for a line
    /// that cannot be read; reading can go on after that.
    std::optional<std::string> next();
    /// The number, from 1, of the line that next() last returned or refused.
    std::size_t number() const { return number_; }
    std::size_t bytesRead() const { return bytesRead_; }
    /// A sentence for the user if the encoding had to be guessed; otherwise empty.
    const std::string& note() const { return note_; }

private:
    bool readBytes(std::string& into);
    bool refill();
    std::string decoded(std::string line);

    std::streambuf* source_;     // null once reading has failed
    std::shared_ptr<void> wide_; // the converter from UTF-16 or UTF-32
    std::string wideName_;
    std::string raw_;
    std::string buffer_;
    std::size_t at_ = 0;
    std::size_t number_ = 0;
    std::size_t bytesRead_ = 0;
    std::size_t firstUtf8_ = 0; // the first line that is UTF-8 and not ASCII
    std::string note_;
    bool afterReturn_ = false;
    bool skipping_ = false;
    bool damaged_ = false;
};

/// Throws InputError that names the path and the cause.
std::unique_ptr<std::istream> openForReading(const std::string& path);

/// The remaining lines, each ending in a line feed. With `enough`, stops after the line that passes so many bytes.
/// Throws InputError.
std::string readLines(LineReader& lines, std::optional<std::size_t> enough = {});

/// Reads a whole file as UTF-8. `note` receives LineReader::note(). Throws InputError that names the path.
std::string readTextFile(const std::string& path, std::string* note = nullptr);

/// The lines of text that is already in memory, without their line ends.
std::vector<std::string> splitLines(std::string_view text);

} // namespace lambent
