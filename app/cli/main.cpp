#include "app/cli/batch.h"
#include "app/cli/commands.h"
#include "core/formats/embedded.h"
#include "core/logic/parse.h"
#include "core/support/error.h"

#include <algorithm>
#include <iostream>

namespace lambent::cli {
namespace {

Problem problemOf(Document document, Sequent sequent, const Options& options) {
    if (options.words)
        sequent.words = document.words = wordsIn(*options.words, sequent.antecedent.size());
    Frame frame(std::move(sequent));
    if (options.command == Options::Command::Prove || options.bare)
        document.links.clear();
    document.links.insert(document.links.end(), options.links.begin(), options.links.end());
    document.links = validated(frame, std::move(document.links));
    document.calculus = options.calculus.value_or(document.calculus);
    document.pruning = options.pruning.value_or(document.pruning);
    return {std::move(frame), std::move(document)};
}

Problem problemOf(const std::string& text, const Options& options) {
    Sequent sequent = parseSequent(text, options.notation);
    const Calculus calculus = sequent.defaultCalculus();
    return problemOf({text, options.notation, calculus}, std::move(sequent), options);
}

Report run(const Problem& problem, const Options& options) {
    switch (options.command) {
    case Options::Command::Prove: return runProve(problem, options);
    case Options::Command::Link: return runLink(problem, options);
    case Options::Command::Export: return runExport(problem, options);
    }
    return {};
}

Report answerSequent(const std::string& text, const Origin& origin, const Options& options) {
    try {
        return run(problemOf(text, options), options);
    } catch (const InputError& error) {
        if (!options.file && error.column() == 0)
            return errorReport(options.json, error.what());
        return errorReport(options.json, error.what(), origin, text, error.column());
    } catch (const std::exception& error) {
        return errorReport(options.json, error.what(), origin, text, 0);
    }
}

Report answerDocument(const Options& options) {
    const std::string text = readTextFile(options.input);
    try {
        const Document document = readDocumentOrExport(text).document;
        return run(problemOf(document, sequentOf(document), options), options);
    } catch (const InputError& error) {
        return errorReport(options.json, options.input + ": " + error.what());
    }
}

void write(const Report& report) {
    std::cout << report.out << std::flush;
    std::cerr << report.err;
}

Status answerFile(const std::string& path, const Options& options) {
    const auto file = path == "-" ? nullptr : openForReading(path);
    LineReader lines(file ? *file : std::cin);
    const auto answer = [&](const std::string& line, std::size_t number) {
        return answerSequent(line, {file ? path : "<stdin>", number}, options);
    };
    return runBatch(lines, answer, write);
}

Status runCommandLine(const std::vector<std::string>& arguments) {
    Report report;
    try {
        const auto options = parseOptions(arguments);
        if (options && options->file)
            report.status = answerFile(*options->file, *options);
        else if (options)
            report = namesDocument(options->input) ? answerDocument(*options)
                                                   : answerSequent(options->input, {}, *options);
    } catch (const std::exception& error) {
        report = errorReport(std::ranges::count(arguments, "--json") > 0, error.what());
    }
    write(report);
    if (std::cout)
        return report.status;
    write(errorReport(false, "The output could not be written."));
    return Status::BadInput;
}

} // namespace
} // namespace lambent::cli

int main(int argc, char** argv) {
    std::ios::sync_with_stdio(false);
    return static_cast<int>(lambent::cli::runCommandLine({argv + 1, argv + argc}));
}
