#pragma once

#include "app/cli/report.h"
#include "core/session/readings.h"

/// The commands on a sequent. Each answers for one session and throws InputError. runProve() and runLink() may be
/// called from any thread.
namespace lambent::cli {

Report runProve(const Session& session, const Options& options, const Spill& spill);
/// `readings`, if given, are those of the session's sentence.
Report runLink(const Session& session, const Options& options, const Readings* readings = nullptr);

/// Tells how each criterion judges the session's links, or without any the first proof.
Report runCriteria(const Session& session, const Options& options);
/// Cuts `options.input` against `options.right`.
Report runCut(const Options& options);

/// Call this only from the main thread.
Report runExport(const Session& session, const Options& options);

/// Writes the list in the file `options.grammar` in another format.
Report runConvertList(const Options& options);

/// Marks the exercises in `options.documents`, and writes each report at once. Returns only the overall status.
Report runCheck(const Options& options);

} // namespace lambent::cli
