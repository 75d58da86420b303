#pragma once

#include "app/cli/report.h"
#include "core/import/list_reader.h"

#include <functional>

namespace lambent::cli {

struct Records {
    std::function<std::optional<Record>()> next;
    /// The fraction of the input that has been read, from 0 to 1. If this is unset, the input may come from a
    /// program that waits for each answer, so records are taken singly and each report is flushed.
    std::function<double()> share;
};

using RecordAnswer = std::function<Report(const Record&, const Spill&)>;

/// Answers the records on all cores, and writes the reports in input order as soon as they are due. Shows the
/// progress on a terminal. Neither `records.next` nor `answer` may throw. Returns the status of the whole file.
Status runBatch(const Records& records, const RecordAnswer& answer);

} // namespace lambent::cli
