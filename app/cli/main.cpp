#include "app/cli/commands.h"
#include "app/cli/grammar_commands.h"
#include "app/cli/inputs.h"
#include "app/cli/rule_commands.h"
#include "core/document/embedded.h"
#include "core/import/files.h"
#include "core/import/formalisms.h"
#include "core/lexicon/lattice.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <csignal>
#include <filesystem>
#include <iostream>
#include <utility>

namespace lambent::cli {
namespace {

Report run(Document document, Sequent sequent, const Options& options, const Spill& spill = spillAtOnce) {
    if (options.words)
        sequent.words = document.words = wordsIn(*options.words, sequent.antecedent.size());
    Frame frame(std::move(sequent));
    if (options.command == Options::Command::Prove || options.bare)
        document.links.clear();
    document.links.insert(document.links.end(), options.links.begin(), options.links.end());
    if (!document.links.empty())
        document.links = validated(frame, std::move(document.links));
    document.pruning = options.pruning.value_or(document.pruning);

    const Problem problem{std::move(frame), std::move(document), spill};
    Report report = options.command == Options::Command::Prove  ? runProve(problem, options)
                    : options.command == Options::Command::Link ? runLink(problem, options)
                                                                : runExport(problem, options);
    if (const std::string units = warningOnUnits(problem.frame.sequent(), problem.document.calculus);
        !units.empty())
        report.err +=
            warning("lambent-cli", "In " + shortened(toString(problem.frame.sequent()), 60) + ", " + units);
    return report;
}

Report answerItem(Item item, const Options& options, const Spill& spill) {
    const bool exporting = options.command == Options::Command::Export;
    if (item.sequent && !exporting)
        return run(std::move(item.document), std::move(*item.sequent), options, spill);
    if (item.sequent) {
        const Document document = item.opened();
        return run(document, sequentOf(document), options);
    }
    if (options.command == Options::Command::Link)
        throw InputError("The words have several categories, so there is no one net to link. Use prove.");
    const Grammar grammar = readGrammar(item.document.grammar.value());
    Options own = options;
    own.input = item.document.sentence;
    own.settings.erase("goal"); // the item has it already
    return exporting ? runExportOfSentence(grammar, *item.document.grammar, own)
                     : runParse(GrammarIndex(grammar), own.input, own);
}

Report answerDocument(const Options& options) {
    Document document = loadDocument(options.input);
    try {
        document.calculus = options.calculus.value_or(document.calculus);
        if (document.formalism != Formalism::Lexicon) {
            const auto rules = readGrammar(*document.grammar, document.formalism).rules;
            if (options.command == Options::Command::Export)
                return runExportOfQuestion(*rules, document, options);
            Options own = options;
            own.settings.insert(document.settings.begin(), document.settings.end());
            return runQuestion(*rules, document.sentence, own);
        }
        return run(document, sequentOf(document), options);
    } catch (const InputError& error) {
        return errorReport(options.json, options.input + ": " + error.what());
    }
}

Report answerWithGrammar(const Options& options) {
    const bool query = options.command == Options::Command::Query;
    const GrammarFile file = readGrammarFile(*options.grammar, query);
    if (query && file.formalism != Formalism::Prolog)
        throw InputError("query takes a logic program. For a ." + std::string(nameOf(file.formalism)) +
                         " file, use parse.");
    const Grammar grammar = readGrammar(file.text, file.formalism);
    write({.err = warning(*options.grammar, file.note) + omissionWarnings(grammar, options)});
    if (options.command == Options::Command::Convert)
        return runConvert(file, options);
    if (!grammar.faults.empty())
        return faultReport(grammar, options);
    if (options.command == Options::Command::Test)
        return runTest(grammar, options);
    if (options.command == Options::Command::Compile)
        return answerInputs([&](const std::string&) { return runCompile(grammar, options); }, options);

    const Answerer figure = [&](const std::string& input) {
        return grammar.rules
                   ? runExportOfQuestion(*grammar.rules,
                                         {.sentence = input, .grammar = file.text, .formalism = file.formalism},
                                         options)
                   : runExportOfSentence(grammar, file.text, options);
    };
    if (options.command == Options::Command::Export)
        return answerInputs(figure, options);
    const GrammarIndex index(grammar);
    const Answerer parse = [&](const std::string& sentence) {
        return grammar.rules ? runQuestion(*grammar.rules, sentence, options) : runParse(index, sentence, options);
    };
    return options.file || !options.input.empty() ? answerInputs(parse, options)
                                                  : answerExamples(grammar, parse, options);
}

Report answer(Options options) {
    if (options.command == Options::Command::Check)
        return runCheck(options);
    if (options.grammar)
        return answerWithGrammar(options);
    std::error_code absent;
    if (namesDocument(options.input) ||
        (!hasSequentArrow(options.input) && std::filesystem::is_regular_file(options.input, absent))) {
        const FileKind kind = kindOfFile(options.input);
        if (kind == FileKind::Document)
            return answerDocument(options);
        if (kind == FileKind::Grammar)
            throw InputError(options.input + " is a grammar. Use parse, or export --grammar.");
        options.file = std::exchange(options.input, {});
    }
    if (options.file && options.command == Options::Command::Export)
        options.item = options.item.value_or("1");
    return answerItems([&](Item item, const Spill& spill) { return answerItem(std::move(item), options, spill); },
                       options);
}

Status runCommandLine(const std::vector<std::string>& arguments) {
    Report report;
    try {
        if (const auto options = parseOptions(arguments))
            report = answer(*options);
    } catch (const std::exception&) {
        report = failureReport(std::ranges::count(arguments, "--json") > 0);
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
    std::signal(SIGXFSZ, SIG_IGN); // a write beyond a quota then fails like any other
    lambent::throwWhenCountsLackMemory();
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr); // another thread may be writing while one reads
    return static_cast<int>(lambent::cli::runCommandLine({argv + 1, argv + argc}));
}
