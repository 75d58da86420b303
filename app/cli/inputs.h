#pragma once

#include "app/cli/options.h"
#include "app/cli/report.h"
#include "core/import/item.h"
#include "core/lexicon/grammar.h"

#include <functional>

namespace lambent::cli {

/// Feeds the input argument, or the items of a file, to a command. A fault becomes a report that gives its place.

using Answerer = std::function<Report(const std::string& input)>;
using ItemAnswerer = std::function<Report(Item item, const Spill& spill)>;

/// Answers each line of --file, or else the input argument.
Report answerInputs(const Answerer& answer, const Options& options);
Report answerExamples(const Grammar& grammar, const Answerer& answer, const Options& options);
/// Answers each item of --file, or only the one that --item names, or else the sequent given as an argument.
Report answerItems(const ItemAnswerer& answer, const Options& options);

/// Reads a document, or the document embedded in an exported figure, and warns of what it did not read. Throws
/// InputError that names the file.
Document loadDocument(const std::string& path);

} // namespace lambent::cli
