#include "app/cli/commands.h"
#include "core/import/assessment.h"
#include "core/import/list_reader.h"
#include "core/import/list_writers.h"
#include "core/support/saving.h"

#include <filesystem>
#include <istream>

namespace lambent::cli {

Report runConvertList(const Options& options) {
    const std::string& path = *options.grammar;
    std::error_code absent;
    if (std::filesystem::equivalent(options.output, path, absent))
        throw InputError("The result would replace the list that it is made from. Give it another name.");
    const auto file = openForReading(path);
    ListReader reader(*file, options.ofList());
    const bool asXml = options.output.ends_with(".xml");
    TableWriter table({}, options.output);
    LcgBankWriter bank;
    Report report;
    std::size_t read = 0;
    for (std::size_t number = 1; const auto record = reader.next(); ++number) {
        try {
            Budget budget(options.timeout);
            const Item item = withOnlyProof(reader.read(*record), budget);
            asXml ? bank.add(item) : table.add(number, item);
            ++read;
        } catch (const InputError& error) {
            report.status = Status::BadInput;
            report.err += errorReport(false, error.what(), {path, record->line}, record->text, error.column()).err;
        }
    }
    if (read == 0)
        throw InputError(
            path +
            " is neither a Grail grammar nor an NLTK CCG lexicon, nor a list with an item that can be read.");
    const WrittenList written = asXml ? std::move(bank).finish() : std::move(table).finish();
    report.err += warning(path, reader.note()) + warning(options.output, written.loss);
    if (!options.output.empty())
        report.err += warning("lambent-cli", saveOutput(options.output, written.text));
    if (options.json)
        report.out = json::Object()
                         .add("verdict", json::string(report.status == Status::BadInput ? "error" : "derivable"))
                         .add("text", json::string(written.text))
                         .text() +
                     "\n";
    else if (options.output.empty())
        report.out = written.text;
    return report;
}

} // namespace lambent::cli
