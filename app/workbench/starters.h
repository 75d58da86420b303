#pragma once

#include "core/formats/formalism.h"

#include <string>

namespace lambent {

/// What a new grammar of one kind begins as.
struct Starter {
    std::string title;
    std::string text;
};

Starter starterOf(Formalism formalism);

} // namespace lambent
