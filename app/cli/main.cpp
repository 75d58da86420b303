#include "app/cli/batch.h"
#include "app/cli/commands.h"
#include "app/cli/grammar_commands.h"
#include "app/cli/rule_commands.h"
#include "core/formats/embedded.h"
#include "core/logic/parse.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"

#include <algorithm>
#include <iostream>
#include <sstream>
#include <utility>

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
    checkFits(frame.sequent(), document.calculus);
    return {std::move(frame), std::move(document)};
}

Problem problemOf(const std::string& text, const Options& options) {
    Sequent sequent = parseSequent(text, options.notation, isLabelled(options.calculus.value_or(Calculus::L)));
    const Calculus calculus = sequent.defaultCalculus();
    return problemOf({text, options.notation, calculus}, std::move(sequent), options);
}

Report run(const Problem& problem, const Options& options) {
    switch (options.command) {
    case Options::Command::Prove: return runProve(problem, options);
    case Options::Command::Link: return runLink(problem, options);
    default: return runExport(problem, options);
    }
}

using Answerer = std::function<Report(const std::string& input)>;

Report answerLine(const Answerer& answer, const std::string& text, const Origin& origin, const Options& options) {
    try {
        return answer(text);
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
        Document document = readDocumentOrExport(text).document;
        document.calculus = options.calculus.value_or(document.calculus);
        if (document.formalism != Formalism::Lexicon) {
            const auto rules = readGrammar(*document.grammar, document.formalism).rules;
            if (options.command == Options::Command::Export)
                return runExportOfQuestion(*rules, document, options);
            Options own = options;
            own.settings.insert(document.settings.begin(), document.settings.end());
            return runQuestion(*rules, document.sentence, own);
        }
        return run(problemOf(document, sequentOf(document), options), options);
    } catch (const InputError& error) {
        return errorReport(options.json, options.input + ": " + error.what());
    }
}

void write(const Report& report) {
    std::cout << report.out << std::flush;
    std::cerr << report.err;
}

/// Answers the file of inputs, or else the one input.
Report answerInputs(const Answerer& answer, const Options& options) {
    if (!options.file)
        return answerLine(answer, options.input, {}, options);
    const auto file = *options.file == "-" ? nullptr : openForReading(*options.file);
    LineReader lines(file ? *file : std::cin);
    const auto answerNumbered = [&](const std::string& line, std::size_t number) {
        return answerLine(answer, line, {file ? *options.file : "<stdin>", number}, options);
    };
    return {runBatch(lines, answerNumbered, write)};
}

/// The examples are answered as a file with them on their own lines would be.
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
    std::stringstream text;
    for (std::size_t line = 1; const Example& example : examples)
        text << std::string(example.line - std::exchange(line, example.line), '\n') << example.sentence;
    LineReader lines(text);
    return {runBatch(
        lines,
        [&](const std::string& line, std::size_t number) {
            return answerLine(answer, line, {*options.grammar, number}, options);
        },
        write)};
}

Report answerWithGrammar(const Options& options) {
    const std::string text = readTextFile(*options.grammar);
    const bool query = options.command == Options::Command::Query;
    const Formalism formalism =
        formalismOfPath(*options.grammar).value_or(query ? Formalism::Prolog : Formalism::Lexicon);
    if (query && formalism != Formalism::Prolog)
        throw InputError("query takes a logic program. For a ." + std::string(nameOf(formalism)) +
                         " file, use parse.");
    const Grammar grammar = readGrammar(text, formalism);
    if (!grammar.faults.empty())
        return faultReport(grammar, options);
    if (options.command == Options::Command::Test)
        return runTest(grammar, options);
    if (options.command == Options::Command::Compile)
        return answerInputs([&](const std::string&) { return runCompile(grammar, options); }, options);
    const Answerer figure = [&](const std::string& input) {
        return grammar.rules
                   ? runExportOfQuestion(*grammar.rules,
                                         {.sentence = input, .grammar = text, .formalism = formalism}, options)
                   : runExportOfSentence(grammar, text, options);
    };
    if (options.command == Options::Command::Export)
        return answerInputs(figure, options);
    const Answerer parse = [&](const std::string& sentence) {
        return grammar.rules ? runQuestion(*grammar.rules, sentence, options)
                             : runParse(grammar, sentence, options);
    };
    return options.file || !options.input.empty() ? answerInputs(parse, options)
                                                  : answerExamples(grammar, parse, options);
}

Report answer(const Options& options) {
    if (options.grammar)
        return answerWithGrammar(options);
    if (namesDocument(options.input))
        return answerDocument(options);
    return answerInputs([&](const std::string& text) { return run(problemOf(text, options), options); }, options);
}

Status runCommandLine(const std::vector<std::string>& arguments) {
    Report report;
    try {
        if (const auto options = parseOptions(arguments))
            report = answer(*options);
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
