#pragma once

#include "app/cli/report.h"
#include "core/import/list_reader.h"

#include <functional>

namespace lambent::cli {

struct Records {
    std::function<std::optional<Record>()> next;
    /// How much has been read, from 0 to 1. Without it the input may be a program that waits for each answer.
    std::function<double()> share;
};

using RecordAnswer = std::function<Report(const Record&, const Spill&)>;

/// Answers the records on all cores, and writes the reports in input order as soon as they are due. A terminal is
/// shown the progress. Neither function may throw. Gives the status of the whole file.
Status runBatch(const Records& records, const RecordAnswer& answer);

/// Those that the process may use.
int usableCores();

} // namespace lambent::cli
