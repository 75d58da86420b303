#pragma once

#include "app/cli/options.h"
#include "app/cli/report.h"
#include "core/lexicon/grammar.h"

namespace lambent::cli {

/// The commands on a grammar that has a rulebook. They throw InputError.

/// It may be called from any thread.
Report runQuestion(const Session& session, const Options& options);
Report runExportOfQuestion(const Session& session, const Options& options);

/// Unlike the two above, this takes a lexicon too.
Report runCompile(const Session& session, const Options& options);

} // namespace lambent::cli
