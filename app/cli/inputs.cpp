#include "app/cli/inputs.h"

#include "app/cli/batch.h"
#include "core/document/embedded.h"
#include "core/import/assessment.h"
#include "core/support/text.h"

#include <filesystem>
#include <iostream>
#include <map>
#include <optional>
#include <set>
#include <utility>

namespace lambent::cli {
namespace {

/// Runs `work`, and turns an exception into a report that gives the record's place.
template <class Work>
Report guarded(const Work& work, const std::string& file, const Record& record, const Options& options) {
    const Origin origin{file, record.line, record.id};
    try {
        return work();
    } catch (const InputError& error) {
        if (!options.file && error.column() == 0)
            return errorReport(options.json, error.what());
        return errorReport(options.json, error.what(), origin, record.text, error.column());
    } catch (const std::exception&) {
        return failureReport(options.json, origin);
    }
}

using RecordAnswerer = std::function<Report(const ListReader&, const Record&, const Spill&)>;

Record chosenRecord(ListReader& reader, const std::string& wanted) {
    std::size_t number = 0;
    while (auto record = reader.next()) {
        try {
            if (numberIn<std::size_t>(wanted) ? numberIn<std::size_t>(wanted) == ++number
                                              : record->id == wanted || reader.read(*record).id == wanted)
                return std::move(*record);
        } catch (const InputError&) {
            continue; // a faulty item is not the one with that id
        }
    }
    throw InputError("There is no item " + shortened(wanted, 40) +
                     (number > 0 ? ", but only " + counted(number, "item") : "") + ".");
}

Report answerFile(const RecordAnswerer& answer, bool plain, const Options& options) {
    const auto file = *options.file == "-" ? nullptr : openForReading(*options.file);
    const std::string name = file ? *options.file : "<stdin>";
    try {
        ListReader reader(file ? *file : std::cin, options.ofList(), plain);
        const auto answerOne = [&](const Record& record, const Spill& spill) {
            return guarded([&] { return answer(reader, record, spill); }, name, record, options);
        };
        bool empty = !options.item;
        Records records{[&] {
            auto record = reader.next();
            empty = empty && !record;
            return record;
        }};
        std::error_code unsized;
        if (const auto size = std::filesystem::file_size(name, unsized); file && !unsized)
            records.share = [&, size] {
                return static_cast<double>(reader.bytesRead()) / static_cast<double>(size);
            };
        Report report = options.item ? answerOne(chosenRecord(reader, *options.item), spillAtOnce)
                                     : Report{runBatch(records, answerOne)};
        report.err += warning(name, empty && file ? "The file has no items." : reader.note());
        return report;
    } catch (const InputError& error) {
        throw InputError(name + ": " + error.what());
    }
}

std::string namesJson(const std::set<std::string>& names) {
    json::Array array;
    for (const std::string& name : names)
        array.add(json::string(name));
    return array.text();
}

/// Answers an item, and adds to the report what the file says about it: its id, what the import erased or pushed
/// into the words, and whether its gold linking is a proof.
Report answerItem(const ItemAnswerer& answer, Item item, const Spill& spill, const std::string& file,
                  std::size_t line, const Options& options) {
    Budget budget(options.timeout);
    const std::optional<std::string> fault = faultOfGold(item, budget);
    const Links& gold = item.document.links;
    json::Object fields;
    std::string before;
    std::string after;
    if (options.json) {
        if (!item.id.empty())
            fields.add("id", json::string(item.id));
        if (!item.erased.empty())
            fields.add("erased", namesJson(item.erased));
        if (!item.pushed.empty())
            fields.add("pushed", namesJson(item.pushed));
        if (!gold.empty())
            fields.add("gold", json::Object()
                                   .add("links", json::links(gold))
                                   .add("correct", fault ? "false" : "true")
                                   .add("why", json::stringOrNull(fault))
                                   .text());
    } else if (options.command != Options::Command::Export) {
        before = item.id + (item.id.empty() || item.text.empty() ? "" : ": ") + (item.sequent ? item.text : "");
        before += before.empty() ? "" : "\n";
        after = item.remark().empty() ? "" : "  " + item.remark() + "\n";
        if (!gold.empty())
            after += "  The file's linking, " + linksText(gold) + (fault ? ", is no proof.\n" : ", is a proof.\n");
    }

    Report report = answer(std::move(item), [&](std::string_view text) {
        spill(std::exchange(before, {}));
        spill(text);
    });
    if (const std::string more = fields.text(); more != "{}" && report.out.ends_with("}\n"))
        report.out.replace(report.out.size() - 2, 2, "," + more.substr(1) + "\n");
    if (!options.json)
        report.out = before + report.out + after;
    if (fault)
        report.err += warning(file + ":" + std::to_string(line), "The file's linking is no proof. " + *fault);
    return report;
}

} // namespace

Document loadDocument(const std::string& path) {
    std::string encoding;
    const std::string text = readTextFile(path, &encoding);
    try {
        Opened opened = readDocumentOrExport(text);
        write({.err = warning(path, encoding) + warning(path, opened.note)});
        return std::move(opened.document);
    } catch (const InputError& error) {
        throw InputError(path + ": " + error.what());
    }
}

Report answerInputs(const Answerer& answer, const Options& options) {
    if (!options.file)
        return guarded([&] { return answer(options.input); }, Origin().file, {1, options.input}, options);
    return answerFile(
        [&](const ListReader&, const Record& record, const Spill&) {
            if (const auto* error = std::get_if<InputError>(&record.content))
                throw InputError(*error);
            return answer(record.text);
        },
        true, options);
}

Report answerExamples(const Grammar& grammar, const Answerer& answer, const Options& options) {
    const auto directionIn = [](const std::map<std::string, std::string>& settings) {
        return settings.contains("direction") ? settings.at("direction") : "parse";
    };
    std::vector<Example> examples = grammar.examples;
    std::erase_if(examples, [&](const Example& example) {
        return directionIn(example.settings) != directionIn(options.settings);
    });
    if (examples.empty())
        throw InputError("Give an input in quotes, or --file. The grammar has no examples to " +
                         directionIn(options.settings) + ".");
    auto example = examples.begin();
    const auto next = [&]() -> std::optional<Record> {
        if (example == examples.end())
            return std::nullopt;
        const Example& own = *example++;
        return Record{own.line, own.sentence};
    };
    return {runBatch({next}, [&](const Record& record, const Spill&) {
        return guarded([&] { return answer(record.text); }, *options.grammar, record, options);
    })};
}

Report answerItems(const ItemAnswerer& answer, const Options& options) {
    if (options.file)
        return answerFile(
            [&](const ListReader& reader, const Record& record, const Spill& spill) {
                return answerItem(answer, reader.read(record), spill, *options.file, record.line, options);
            },
            false, options);
    return answerInputs(
        [&](const std::string& text) {
            Item item{.document = {.sequent = text, .notation = options.notation}};
            item.readSequent(options.ofList());
            return answer(std::move(item), spillAtOnce);
        },
        options);
}

} // namespace lambent::cli
