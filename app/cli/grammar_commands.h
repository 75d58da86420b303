#pragma once

#include "app/cli/report.h"
#include "core/import/files.h"
#include "core/lexicon/grammar.h"
#include "core/lexicon/grammar_index.h"

/// The commands that take a grammar. They throw InputError.
namespace lambent::cli {

/// Every fault of the grammar, by line.
Report faultReport(const Grammar& grammar, const Options& options);

/// Warnings about what the conversion of a grammar left out, by line of the original.
std::string omissionWarnings(const Grammar& grammar, const Options& options);
Report runConvert(const GrammarFile& file, const Options& options);

/// Lists the readings of the session's sentence. May be called from any thread.
Report runParse(const Session& session, const Options& options);
/// Links the entries of the best reading, or those that the document has unless --entry rules them out.
Report runLinkOfSentence(const Session& session, const Options& options);
Report runTest(const LoadedGrammar& loaded, const Options& options);
/// Exports a reading of the sentence.
Report runExportOfSentence(const Session& session, const Options& options);

} // namespace lambent::cli
