#pragma once

#include "core/export/composed_figure.h"

namespace lambent {

/// The figure net of a document with cuts: the net as far as it is reduced.
void composeNetWithCuts(const NetComposition& job);

} // namespace lambent
