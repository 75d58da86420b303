#pragma once

#include "app/cli/options.h"
#include "app/cli/report.h"
#include "core/lexicon/grammar.h"

namespace lambent::cli {

/// The commands on a grammar that has a rulebook. They throw InputError.

/// It may be called from any thread.
Report runQuestion(const Rulebook& rules, const std::string& input, const Options& options);
Report runExportOfQuestion(const Rulebook& rules, Document document, const Options& options);

/// This one takes a lexicon too.
Report runCompile(const Grammar& grammar, const Options& options);

} // namespace lambent::cli
