#include "app/cli/json.h"

#include "core/support/text.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace lambent::cli::json {

std::string string(std::string_view text) {
    std::string quoted(2 * text.size() + 2, '"');
    char* out = quoted.data() + 1;
    unsigned seen = 0;
    bool controls = false;
    for (const char c : text) {
        seen |= static_cast<unsigned char>(c);
        controls = controls || static_cast<unsigned char>(c) < ' ';
        *out = '\\';
        out += c == '\\' || c == '"' ? 1 : 0;
        *out++ = c;
    }
    if (controls || (seen > 0x7F && !isUtf8(text))) // nlohmann::json is slow, so it gets only these
        return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
    quoted.resize(static_cast<std::size_t>(out + 1 - quoted.data()));
    return quoted;
}

std::string stringOrNull(const std::optional<std::string>& text) {
    return text ? string(*text) : "null";
}

std::string count(const std::optional<Count>& count) {
    return count ? '"' + count->toString() + '"' : "null";
}

std::string link(Link link) {
    return '[' + std::to_string(link.low) + ',' + std::to_string(link.high) + ']';
}

void appendLinks(std::string& text, const Links& links) {
    constexpr std::size_t widest = 6;
    const std::size_t before = text.size();
    text.resize(before + 2 + (2 * widest + 4) * links.size());
    char* out = &text[before];
    *out++ = '[';
    for (const Link& each : links) {
        if (&each != links.data())
            *out++ = ',';
        *out++ = '[';
        out = std::to_chars(out, out + widest, each.low).ptr;
        *out++ = ',';
        out = std::to_chars(out, out + widest, each.high).ptr;
        *out++ = ']';
    }
    *out++ = ']';
    text.resize(static_cast<std::size_t>(out - text.data()));
}

std::string links(const Links& links) {
    std::string text;
    appendLinks(text, links);
    return text;
}

void Array::add(std::string_view value) {
    text_.append(text_.empty() ? "" : ",").append(value);
}

Object& Object::add(std::string_view key, std::string_view value) {
    if (text_.empty())
        text_.reserve(512);
    text_.append(text_.empty() ? "\"" : ",\"").append(key).append("\":").append(value);
    return *this;
}

} // namespace lambent::cli::json
