#pragma once

#include "app/cli/report.h"
#include "core/formats/text_file.h"

#include <functional>

namespace lambent::cli {

/// Answers each line that is not blank or a comment, on all cores, and passes the reports to `write` in input
/// order as soon as they are due. Neither function may throw. Gives the status of the whole file.
Status runBatch(LineReader& lines, const std::function<Report(const std::string&, std::size_t)>& answer,
                const std::function<void(const Report&)>& write);

} // namespace lambent::cli
