#include "core/lexicon/omission.h"

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <array>

namespace lambent {
namespace {

constexpr std::array scopeNames{"", "word", "modes", "all", "crossing"};

} // namespace

bool namesOmission(std::string_view directive) {
    return directive == "@note" || directive == "@omitted" || directive == "@ignored";
}

Omission readOmission(std::string_view directive, std::string_view rest) {
    if (directive == "@note")
        return {.reason = trimmed(rest)};
    const std::size_t colon = rest.find(" : ", rest.starts_with(" word : : ") ? 6 : 0); // the word may be a colon
    const std::vector<std::string> parts = splitAtSpaces(toNfc(std::string(rest.substr(0, colon))));
    const auto* scope = parts.empty() ? scopeNames.end() : std::ranges::find(scopeNames, parts[0]);
    if (colon == std::string_view::npos || scope == scopeNames.end() ||
        (parts[0] == "all" || parts[0] == "crossing") != (parts.size() == 1))
        throw InputError("It must go on with \"word W\", \"modes M…\", \"crossing\" or \"all\", and then \" : \" "
                         "and the reason.");
    return {static_cast<Omission::Scope>(scope - scopeNames.begin()),
            {parts.begin() + 1, parts.end()},
            trimmed(rest.substr(colon + 3)),
            directive == "@ignored"};
}

std::string toString(const Omission& omission) {
    std::string reason = omission.reason;
    for (std::size_t at = 0; (at = reason.find('#', at)) != std::string::npos;)
        reason.replace(at, 1, "＃"); // a plain # would start a comment
    std::ranges::replace_if(reason, isControl, ' ');
    if (omission.scope == Omission::Scope::None)
        return "@note " + reason;
    return std::string(omission.lax ? "@ignored " : "@omitted ") +
           scopeNames.at(static_cast<std::size_t>(omission.scope)) + (omission.names.empty() ? "" : " ") +
           joined(omission.names, " ") + " : " + reason;
}

} // namespace lambent
