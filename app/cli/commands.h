#pragma once

#include "app/cli/report.h"

/// Each command answers one problem, and may be called from any thread. They throw InputError.
namespace lambent::cli {

Report runProve(const Problem& problem, const Options& options);
Report runLink(const Problem& problem, const Options& options);

/// This one only from the main thread.
Report runExport(const Problem& problem, const Options& options);

/// Marks the documents, and writes as it goes.
Report runCheck(const Options& options);

} // namespace lambent::cli
