#include "core/support/text_file.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <filesystem>
#include <fstream>
#include <utility>

namespace lambent {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

std::shared_ptr<void> converterFrom(const char* encoding) {
    return {iconv_open("UTF-8", encoding), &iconv_close};
}

/// Converts what it can of `bytes` and moves the result to `text`. False on an invalid sequence; an incomplete one
/// at the end is no fault, and stays in `bytes`.
bool convert(void* converter, std::string& bytes, std::string& text) {
    const std::size_t before = text.size();
    text.resize(before + 3 * bytes.size());
    char* in = bytes.data();
    char* out = text.data() + before;
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = 3 * bytes.size();
    const bool valid =
        iconv(converter, &in, &inLeft, &out, &outLeft) != static_cast<std::size_t>(-1) || errno == EINVAL;
    text.resize(text.size() - outLeft);
    bytes.erase(0, bytes.size() - inLeft);
    return valid;
}

/// The name of the UTF-16 or UTF-32 encoding that `start` is in, or null. Without a byte-order mark, the zero bytes
/// around a first ASCII letter tell which.
const char* wideEncodingOf(std::string_view start) {
    const auto zero = [&](std::size_t at) { return at < start.size() && start[at] == '\0'; };
    if (start.starts_with("\xFF\xFE\0\0"sv) || (!zero(0) && zero(1) && zero(2) && zero(3)))
        return "UTF-32LE";
    if (start.starts_with("\0\0\xFE\xFF"sv) || (zero(0) && zero(1) && zero(2) && !zero(3)))
        return "UTF-32BE";
    if (start.starts_with("\xFF\xFE") || (!zero(0) && zero(1)))
        return "UTF-16LE";
    return start.starts_with("\xFE\xFF") || (zero(0) && !zero(1)) ? "UTF-16BE" : nullptr;
}

void refuseOtherKinds(std::string_view start) {
    constexpr std::array kinds{std::pair{"\x1F\x8B"sv, "compressed with gzip. Unpack it first"},
                               std::pair{"PK\x03\x04"sv, "a ZIP archive or an office document. Save it as text"},
                               std::pair{R"({\rtf)"sv, "rich text. Save it as plain text"},
                               std::pair{"%PDF-"sv, "a PDF, and not text"},
                               std::pair{"\x89PNG"sv, "a picture, and not text"}};
    for (const auto& [magic, kind] : kinds)
        if (start.starts_with(magic))
            throw InputError("The file is " + std::string(kind) + ".");
}

} // namespace

LineReader::LineReader(std::istream& stream) : source_(stream.rdbuf()) {
    readBytes(raw_);
    while (raw_.size() < 4 && raw_.find_first_of("\xFF\xFE\0"sv) != std::string::npos && readBytes(raw_)) {
    }
    refuseOtherKinds(raw_);
    if (const char* encoding = wideEncodingOf(raw_)) {
        wide_ = converterFrom(encoding);
        wideName_ = std::string(encoding).substr(0, 6);
        damaged_ = !convert(wide_.get(), raw_, buffer_);
    } else {
        buffer_ = std::exchange(raw_, {});
    }
    if (buffer_.find('\0') < buffer_.find_first_of("\r\n"))
        throw InputError("The file is not text: it holds zero bytes.");
}

bool LineReader::readBytes(std::string& into) {
    constexpr std::streamsize most = 1 << 16;
    const std::size_t before = into.size();
    try {
        if (source_ == nullptr || source_->sgetc() == std::char_traits<char>::eof())
            return false;
        const std::streamsize wanted = std::clamp<std::streamsize>(source_->in_avail(), 1, most);
        into.resize(before + static_cast<std::size_t>(wanted));
        into.resize(before + static_cast<std::size_t>(source_->sgetn(&into[before], wanted)));
    } catch (const std::ios_base::failure& failure) {
        source_ = nullptr;
        into.resize(before);
        ++number_;
        throw InputError("Reading failed: " + failure.code().message() + ".");
    }
    bytesRead_ += into.size() - before;
    return true;
}

bool LineReader::refill() {
    buffer_.clear();
    at_ = 0;
    if (!wide_)
        return readBytes(buffer_);
    while (buffer_.empty() && !damaged_ && readBytes(raw_))
        damaged_ = !convert(wide_.get(), raw_, buffer_);
    if (buffer_.empty() && !raw_.empty()) {
        const std::size_t place = bytesRead_ - std::exchange(raw_, {}).size() + 1;
        damaged_ = true;
        ++number_;
        throw InputError("The file is " + wideName_ + ", but is damaged at byte " + std::to_string(place) + ".");
    }
    return !buffer_.empty();
}

std::optional<std::string> LineReader::next() {
    std::optional<std::string> line;
    while (at_ < buffer_.size() || refill()) {
        if (std::exchange(afterReturn_, false) && buffer_[at_] == '\n') {
            ++at_;
            continue;
        }
        std::string_view part = std::string_view(buffer_).substr(at_);
        part = part.substr(0, part.find('\n'));
        part = part.substr(0, part.find('\r'));
        at_ += part.size();
        if (!skipping_)
            (line ? *line : line.emplace()).append(part);
        if (line && line->size() > maxLineBytes) {
            skipping_ = true;
            ++number_;
            throw InputError("The line is longer than 16 MB, which is the limit.");
        }
        if (at_ == buffer_.size())
            continue;
        afterReturn_ = buffer_[at_++] == '\r';
        if (!std::exchange(skipping_, false))
            break;
    }
    if (!line)
        return std::nullopt;
    ++number_;
    return decoded(std::move(*line));
}

std::string LineReader::decoded(std::string line) {
    if (isAscii(line))
        return line;
    if (isUtf8(line)) {
        firstUtf8_ = firstUtf8_ == 0 ? number_ : firstUtf8_;
        return line.starts_with(utf8Mark) ? line.substr(utf8Mark.size())
                                          : line; // on any line, since files get joined
    }
    if (firstUtf8_ > 0 && note_.empty())
        throw InputError("This line is not UTF-8, but line " + std::to_string(firstUtf8_) +
                         " is. Save the whole file as UTF-8.");
    std::string text;
    if (!convert(converterFrom("WINDOWS-1252").get(), line, text))
        throw InputError("This line is neither UTF-8 nor Windows-1252. Save the file as UTF-8.");
    if (note_.empty())
        note_ = "Line " + std::to_string(number_) +
                " is not UTF-8, so the file was read as Windows-1252. If its letters look wrong, save it as UTF-8.";
    return text;
}

std::unique_ptr<std::istream> openForReading(const std::string& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored))
        throw InputError("Cannot read " + path + ": it is a folder.");
    auto file = std::make_unique<std::ifstream>(path, std::ios::binary);
    if (!*file)
        throw InputError("Cannot read " + path + ": " + std::generic_category().message(errno) + ".");
    return file;
}

std::string readLines(LineReader& lines, std::optional<std::size_t> enough) {
    std::string text;
    try {
        for (std::optional<std::string> line;
             text.size() <= enough.value_or(maxFileBytes) && (line = lines.next());)
            text.append(*line).push_back('\n');
    } catch (const InputError& error) {
        throw InputError("Line " + std::to_string(lines.number()) + ": " + error.what());
    }
    if (!enough && text.size() > maxFileBytes)
        throw InputError("The file is larger than 32 MB, which is the limit.");
    return text;
}

std::string readTextFile(const std::string& path, std::string* note) {
    const auto file = openForReading(path);
    try {
        LineReader lines(*file);
        std::string text = readLines(lines);
        if (note != nullptr)
            *note = lines.note();
        return text;
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.what());
    }
}

std::vector<std::string> splitLines(std::string_view text) {
    std::vector<std::string> lines;
    while (!text.empty()) {
        text.remove_prefix(text.starts_with(utf8Mark) ? utf8Mark.size() : 0);
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        lines.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + (text.substr(end).starts_with("\r\n") ? 2 : 1), text.size()));
    }
    return lines;
}

} // namespace lambent
