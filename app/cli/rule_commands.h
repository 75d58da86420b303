#pragma once

#include "app/cli/options.h"
#include "app/cli/report.h"
#include "core/lexicon/grammar.h"

namespace lambent::cli {

/// The commands on a grammar that has a rulebook. They throw InputError.

/// Lists the results for the session's input. May be called from any thread.
Report runQuestion(const Session& session, const Options& options);
Report runExportOfQuestion(const Session& session, const Options& options);

/// Prints what the grammar compiles to. Also accepts a type-logical lexicon, which has no rulebook.
Report runCompile(const Session& session, const Options& options);

} // namespace lambent::cli
