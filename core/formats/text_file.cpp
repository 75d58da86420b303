#include "core/formats/text_file.h"

#include "core/support/error.h"

#include <iconv.h>

#include <cerrno>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <system_error>
#include <utility>

namespace lambent {
namespace {

using namespace std::string_view_literals;
constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

std::string converted(std::string bytes, const char* encoding) {
    const std::unique_ptr<void, decltype(&iconv_close)> converter(iconv_open("UTF-8", encoding), &iconv_close);
    std::string text(2 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t inLeft = bytes.size();
    std::size_t outLeft = text.size();
    if (iconv(converter.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1))
        throw InputError("The file is marked as " + std::string(encoding) + ", but is damaged at byte " +
                         std::to_string(bytes.size() - inLeft + 1) + ".");
    text.resize(text.size() - outLeft);
    return text;
}

std::string rest(std::istream& stream) {
    std::ostringstream bytes;
    bytes << stream.rdbuf();
    return std::move(bytes).str();
}

} // namespace

std::string decodeText(std::string bytes) {
    if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv))
        return converted(std::move(bytes), "UTF-32");
    if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"))
        return converted(std::move(bytes), "UTF-16");
    return bytes.starts_with(utf8Mark) ? bytes.substr(utf8Mark.size()) : bytes;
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

std::string readTextFile(const std::string& path) {
    return decodeText(rest(*openForReading(path)));
}

LineReader::LineReader(std::istream& stream) : source_(stream.rdbuf()) {
    if (const int first = source_->sgetc(); first == 0xFF || first == 0xFE || first == 0) {
        decoded_ = std::make_unique<std::istringstream>(decodeText(rest(stream)));
        source_ = decoded_->rdbuf();
    }
}

std::optional<std::string> LineReader::next() {
    constexpr int end = std::char_traits<char>::eof();
    int c = source_->sbumpc();
    if (std::exchange(afterReturn_, false) && c == '\n')
        c = source_->sbumpc();
    if (c == end)
        return std::nullopt;
    std::string line;
    for (; c != end && c != '\n' && c != '\r'; c = source_->sbumpc())
        line.push_back(static_cast<char>(c));
    afterReturn_ = c == '\r';
    ++number_;
    if (line.starts_with(utf8Mark)) // on any line, since files get joined
        line.erase(0, utf8Mark.size());
    return line;
}

} // namespace lambent
