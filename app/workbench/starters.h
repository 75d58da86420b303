#pragma once

#include "core/document/formalism.h"

#include <optional>
#include <string>

class QWidget;

namespace lambent {

/// What a new grammar of one kind begins as.
struct Starter {
    std::string title;
    std::string text;
};

Starter starterOf(Formalism formalism);
/// Nothing if the user gives up.
std::optional<Formalism> askWhatToBegin(QWidget& parent);

} // namespace lambent
