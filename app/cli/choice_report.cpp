#include "app/cli/choice_report.h"

#include "app/cli/report.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

namespace lambent::cli {
namespace {

std::string entryArgument(const EntryChoice& choice, const EntryChoice::Option& option) {
    return std::to_string(choice.word) + "=" + std::to_string(option.number);
}

} // namespace

std::string choicesJson(const std::vector<OpenChoice>& choices) {
    json::Array all;
    for (const OpenChoice& choice : choices) {
        json::Array options;
        for (const OpenChoice::Option& option : choice.options)
            options.add(json::Object()
                            .add("text", json::string(option.text))
                            .add("links", json::links(option.links))
                            .add("proofs", json::count(option.proofs))
                            .text());
        all.add(json::Object().add("text", json::string(choice.text)).add("options", options.text()).text());
    }
    return all.text();
}

std::string choicesJson(const std::vector<EntryChoice>& choices) {
    json::Array all;
    for (const EntryChoice& choice : choices) {
        json::Array options;
        for (const EntryChoice::Option& option : choice.options)
            options.add(json::Object()
                            .add("text", json::string(option.text))
                            .add("entry", json::string(entryArgument(choice, option)))
                            .add("type", json::string(option.pin.type))
                            .add("readings", json::count(option.readings))
                            .text());
        all.add(json::Object().add("text", json::string(choice.text)).add("options", options.text()).text());
    }
    return all.text();
}

std::string choicesText(const std::vector<EntryChoice>& entries, const std::vector<OpenChoice>& choices) {
    std::string text;
    const auto addQuestion = [&](const std::string& question, const std::vector<std::vector<std::string>>& rows) {
        text += "  " + question + "\n";
        for (const std::string& line : splitLines(inColumns(rows)))
            text += line.empty() ? "" : "    " + line + "\n";
    };
    for (const EntryChoice& choice : entries) {
        std::vector<std::vector<std::string>> rows;
        rows.reserve(choice.options.size());
        for (const EntryChoice::Option& option : choice.options)
            rows.push_back(
                {option.text, counted(option.readings, "reading"), "--entry " + entryArgument(choice, option)});
        addQuestion(choice.text, rows);
    }
    for (const OpenChoice& choice : choices) {
        std::vector<std::vector<std::string>> rows;
        rows.reserve(choice.options.size());
        for (const OpenChoice::Option& option : choice.options)
            rows.push_back({option.text, counted(option.proofs, "proof"), "--link " + linksText({option.link})});
        addQuestion(choice.text, rows);
    }
    return text.empty() ? "" : "choices:\n" + text;
}

std::string diagnosisJson(const Diagnosis& diagnosis) {
    json::Array stretches;
    for (const Diagnosis::Fragment& fragment : diagnosis.fragments)
        stretches.add(json::Object()
                          .add("words", json::link({fragment.words.first, fragment.words.last}))
                          .add("category", fragment.category.empty() ? "null" : json::string(fragment.category))
                          .text());
    json::Array repairs;
    for (const Diagnosis::Repair& repair : diagnosis.repairs)
        repairs.add(json::Object()
                        .add("word", std::to_string(repair.word))
                        .add("category", json::string(repair.category))
                        .text());
    return json::Object()
        .add("text", json::string(diagnosis.text()))
        .add("stretches", stretches.text())
        .add("breaks_at", std::to_string(diagnosis.word))
        .add("repairs", repairs.text())
        .text();
}

} // namespace lambent::cli
