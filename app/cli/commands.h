#pragma once

#include "app/cli/report.h"

/// Each command answers for one session, and may be called from any thread. They throw InputError.
namespace lambent::cli {

Report runProve(const Session& session, const Options& options, const Spill& spill);
Report runLink(const Session& session, const Options& options);

/// This one only from the main thread.
Report runExport(const Session& session, const Options& options);

/// Marks the documents, and writes as it goes.
Report runCheck(const Options& options);

} // namespace lambent::cli
