#pragma once

#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace lambent {

/// The member of `choices` whose nameOf() is `name`, ignoring ASCII case. If there is none, throws an InputError
/// that lists the choices.
template <class Choices>
auto choiceNamed(std::string_view name, const Choices& choices, std::string_view kind) {
    const auto lower = [](char c) { return c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c; };
    std::vector<std::string> names;
    for (const auto choice : choices) {
        if (std::ranges::equal(nameOf(choice), name, {}, lower, lower))
            return choice;
        names.emplace_back(nameOf(choice));
    }
    throw InputError("There is no " + std::string(kind) + " \"" + shortened(name, 40) + "\". The choices are " +
                     listed(names, names.size()) + ".");
}

} // namespace lambent
