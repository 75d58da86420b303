#include "core/document/embedded.h"

#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <charconv>
#include <sstream>

namespace lambent {
namespace {

constexpr std::string_view texMark = "%lambent ";
constexpr std::string_view svgElement = "lambent:document";
constexpr std::array entities{std::pair{'&', "amp"}, std::pair{'<', "lt"}, std::pair{'>', "gt"},
                              std::pair{'"', "quot"}, std::pair{'\'', "apos"}};

/// Resolves XML's entities and numeric references. An editor that saves the picture again may write any character
/// as a reference.
std::string unescapedXml(std::string_view text) {
    constexpr std::size_t longestReference = 16;
    std::string result;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end =
            text[at] == '&' ? text.substr(0, at + longestReference).find(';', at) : std::string_view::npos;
        if (end == std::string_view::npos) {
            result += text[at];
            continue;
        }
        const std::string_view name = text.substr(at + 1, end - at - 1);
        const bool hex = name.starts_with("#x");
        std::uint32_t code = 0;
        if (name.starts_with('#'))
            std::from_chars(name.begin() + (hex ? 2 : 1), name.end(), code, hex ? 16 : 10);
        for (const auto& [letter, entity] : entities)
            code = name == entity ? static_cast<std::uint32_t>(letter) : code;
        result += encodeUtf8(std::u32string(1, code));
        at = end;
    }
    return result;
}

std::optional<std::string> carriedBySvg(const std::string& text) {
    const std::size_t open = text.find("<" + std::string(svgElement));
    if (open == std::string::npos)
        return std::nullopt;
    const std::size_t first = text.find('>', open) + 1;
    return unescapedXml(std::string_view(text).substr(first, text.find('<', first) - first));
}

/// The JSON of the document in LaTeX comments. If several figures were pasted into one file, that of the first.
std::optional<std::string> carriedByTex(const std::string& text) {
    std::optional<std::string> json;
    for (const std::string& line : splitLines(text)) {
        const std::string_view rest =
            std::string_view(line).substr(std::min(line.find_first_not_of(" \t"), line.size()));
        if (rest.starts_with(texMark))
            (json ? *json : json.emplace()).append(rest.substr(texMark.size())).push_back('\n');
        else if (json && !rest.empty())
            break;
    }
    return json;
}

} // namespace

std::string escapedForXml(std::string_view text) {
    std::string result;
    for (const char c : text)
        result += c == '&' ? "&amp;" : c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string{c};
    return result;
}

std::string embeddedInTex(const Document& document) {
    std::string comment = "% Lambent can open this file again, from the lines below.\n";
    std::istringstream json(writeDocument(document));
    for (std::string line; std::getline(json, line);)
        comment.append(texMark).append(line).append("\n");
    return comment;
}

std::string embeddedInSvg(const Document& document) {
    const std::string name(svgElement);
    return "<metadata><" + name + " xmlns:lambent=\"urn:x-lambent\">" + escapedForXml(writeDocument(document)) +
           "</" + name + "></metadata>\n";
}

bool namesDocument(std::string_view path) {
    std::string name(path);
    std::ranges::transform(name, name.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; });
    return name.ends_with(documentEnding) || name.ends_with(".tex") || name.ends_with(".tikz") ||
           name.ends_with(".svg");
}

bool carriesDocument(const std::string& text) {
    return carriedBySvg(text) || carriedByTex(text);
}

Opened readDocumentOrExport(const std::string& text) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    const char start = first == std::string::npos ? '{' : text[first];
    const auto carried = start == '{' ? std::nullopt : start == '<' ? carriedBySvg(text) : carriedByTex(text);
    if (!carried && (start == '<' || start == '%' || start == '\\'))
        throw InputError("This is not a Lambent document, and it carries none. Only LaTeX and SVG that Lambent has "
                         "exported do.");
    Opened opened{.fromOtherFormat = carried.has_value()};
    opened.document = readDocument(carried ? *carried : text, opened.note);
    return opened;
}

} // namespace lambent
