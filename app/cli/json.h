#pragma once

#include "core/logic/link.h"
#include "core/support/count.h"

#include <optional>
#include <string>
#include <string_view>

/// JSON put together as text, since a listing of many proofs would be several times larger as a tree.
namespace lambent::cli::json {

std::string string(std::string_view text);
std::string stringOrNull(const std::optional<std::string>& text);
std::string count(const std::optional<Count>& count);
std::string link(Link link);
std::string links(const Links& links);
void appendLinks(std::string& text, const Links& links);

class Array {
public:
    void add(std::string_view value);

    std::string text() const { return "[" + text_ + "]"; }

private:
    std::string text_;
};

class Object {
public:
    Object& add(std::string_view key, std::string_view value);
    std::string text() const { return "{" + text_ + "}"; }

private:
    std::string text_;
};

} // namespace lambent::cli::json
