#pragma once

#include "app/cli/options.h"
#include "app/cli/report.h"
#include "core/import/item.h"
#include "core/lexicon/grammar.h"

#include <functional>

namespace lambent::cli {

/// The way of an argument, or of the items of a file, to a command. A fault becomes a report with its place.

using Answerer = std::function<Report(const std::string& input)>;
using ItemAnswerer = std::function<Report(Item item, const Spill& spill)>;

/// Each line of --file, or else the one input.
Report answerInputs(const Answerer& answer, const Options& options);
Report answerExamples(const Grammar& grammar, const Answerer& answer, const Options& options);
/// Each item of --file, or that of --item, or else the one sequent.
Report answerItems(const ItemAnswerer& answer, const Options& options);

/// Also from an export. It warns of what it did not read. Throws InputError that names the file.
Document loadDocument(const std::string& path);

} // namespace lambent::cli
