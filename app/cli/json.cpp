#include "app/cli/json.h"

#include <nlohmann/json.hpp>

namespace lambent::cli::json {

std::string string(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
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

std::string links(const Links& links) {
    Array array;
    for (const Link each : links)
        array.add(link(each));
    return array.text();
}

void Array::add(std::string_view value) {
    text_.append(text_.empty() ? "" : ",").append(value);
}

Object& Object::add(std::string_view key, std::string_view value) {
    text_.append(text_.empty() ? "\"" : ",\"").append(key).append("\":").append(value);
    return *this;
}

} // namespace lambent::cli::json
