#include "app/cli/commands.h"
#include "app/cli/directives.h"
#include "app/cli/grammar_commands.h"
#include "app/cli/inputs.h"
#include "app/cli/rule_commands.h"
#include "core/document/embedded.h"
#include "core/import/files.h"
#include "core/import/formalisms.h"
#include "core/import/formats.h"
#include "core/import/grail_tags.h"
#include "core/lexicon/lattice.h"
#include "core/prosody/algebra.h"
#include "core/session/editing.h"
#include "core/support/error.h"
#include "core/support/platform.h"
#include "core/support/text.h"
#include "core/support/text_file.h"

#include <algorithm>
#include <filesystem>
#include <iostream>
#include <mutex>
#include <utility>

namespace lambent::cli {
namespace {

Report run(Document document, Sequent sequent, const Options& options, const Spill& spill = spillAtOnce) {
    if (options.words && sequent.classical)
        throw InputError("A classical sequent has no words.");
    if (options.words)
        sequent.words = document.words = wordsIn(*options.words, sequent.antecedent.size());
    if (!options.entries.empty())
        throw InputError("--entry is for a sentence with a lexicon.");
    if (options.command == Options::Command::Prove || options.bare)
        document.links.clear();
    document.constraints =
        options.command == Options::Command::Prove ? Constraints() : document.constraints.with(options.constraints);
    document.links.insert(document.links.end(), options.links.begin(), options.links.end());
    if (options.command != Options::Command::Export || options.bare || options.proof || !options.links.empty())
        document.cuts.reset(); // these are about the net that is left of them
    document.pruning = options.pruning.value_or(document.pruning);
    const Session session(std::move(document), std::move(sequent));
    Report report = options.command == Options::Command::Prove      ? runProve(session, options, spill)
                    : options.command == Options::Command::Link     ? runLink(session, options)
                    : options.command == Options::Command::Criteria ? runCriteria(session, options)
                                                                    : runExport(session, options);
    if (const std::string units = session.warning(); !units.empty())
        report.err +=
            warning("lambent-cli", "In " + shortened(toString(session.frame().sequent()), 60) + ", " + units);
    return report;
}

Session sessionOf(const SharedGrammar& grammar, const std::string& input, const Options& options) {
    Document document{.sentence = input, .formalism = grammar->formalism()};
    if (!grammar->grammar().rules)
        document.calculus = options.calculus.value_or(grammar->grammar().calculus);
    checkParsesSentences(document.calculus);
    return {std::move(document), grammar};
}

/// Parses or exports the sentence, or puts the query, whatever the kind of grammar.
Report answerSentence(const Session& session, const Options& options) {
    if (options.command == Options::Command::Criteria)
        throw InputError("criteria takes a sequent, or a document with a net.");
    if (options.command == Options::Command::Export)
        return session.rules() ? runExportOfQuestion(session, options) : runExportOfSentence(session, options);
    if (options.command == Options::Command::Link && session.rules())
        throw InputError("This grammar gives trees, and has no net to link. Use parse.");
    if (options.command == Options::Command::Link)
        return runLinkOfSentence(session, options);
    return session.rules() ? runQuestion(session, options) : runParse(session, options);
}

/// Whether the document's sentence can be read under its own lexicon, which may have been edited since.
bool hasReadableSentence(const Document& document) {
    try {
        return !document.sentence.empty() && !latticeOf(Session(document)).edges.empty();
    } catch (const InputError&) {
        return false;
    }
}

Report answerDocument(Document document, const Options& options) {
    if (options.calculus && !document.sequent.empty() &&
        (isClassical(*options.calculus) != isClassical(document.calculus) || document.cuts))
        document = withCalculus(Session(document), *options.calculus); // the atoms may get other numbers
    document.calculus = options.calculus.value_or(document.calculus);
    if (!options.structural.empty()) {
        if (document.grammar)
            document.grammar = withDirectives(*document.grammar, document.formalism, options);
        document.sequent += document.sequent.empty() ? "" : options.clauses();
    }
    if (document.formalism != Formalism::Lexicon) {
        Options own = options;
        if (options.command != Options::Command::Export) // an export keeps the settings in its document
            own.settings.insert(document.settings.begin(), document.settings.end());
        if (options.command == Options::Command::Link)
            own.command = Options::Command::Parse;
        return answerSentence(Session(document), own);
    }
    if (options.command == Options::Command::Link && !options.words && hasReadableSentence(document))
        return runLinkOfSentence(Session(document), options);
    return run(document, sequentOf(document), options);
}

Report answerItem(Item item, const Options& options, const Spill& spill) {
    if (item.sequent && options.command == Options::Command::Prove)
        return run(std::move(item.document), std::move(*item.sequent), options, spill);
    if (item.sequent) {
        const Document document = item.opened();
        return run(document, sequentOf(document), options, spill);
    }
    if (!item.document.sequent.empty()) // a row of a table, in which the user has chosen entries
        return answerDocument(std::move(item.document), options);
    const auto lexicon = std::make_shared<LoadedGrammar>(
        withDirectives(std::move(item.document.grammar).value(), Formalism::Lexicon, options), Formalism::Lexicon);
    Options own = options;
    own.settings.erase("goal"); // the item's own lexicon already has the goal
    return answerSentence(sessionOf(lexicon, item.document.sentence, own), own);
}

Report answerFileOfDocument(const Options& options) {
    Document document = loadDocument(options.input);
    try {
        return answerDocument(std::move(document), options);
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
    const SharedGrammar loaded =
        std::make_shared<LoadedGrammar>(withDirectives(file.text, file.formalism, options), file.formalism);
    const Grammar& grammar = loaded->grammar();
    write({.err = warning(*options.grammar, file.note) + omissionWarnings(grammar, options)});
    if (options.command == Options::Command::Convert)
        return runConvert(file, options);
    if (!grammar.faults.empty())
        return faultReport(grammar, options);
    if (options.command == Options::Command::Test)
        return runTest(*loaded, options);
    if (options.command == Options::Command::Compile)
        return answerInputs(
            [&](const std::string& input) { return runCompile(sessionOf(loaded, input, options), options); },
            options);

    std::once_flag read;
    ListOptions ofTags = options.ofList();
    const Answerer answer = [&](const std::string& input) {
        if (file.origin == GrammarOrigin::Grail && isSupertagged(input)) {
            std::call_once(read, [&] { ofTags.grail = std::make_shared<GrailTags>(*options.grammar); });
            Item item = readSupertags(input, ofTags);
            const std::string remark = warning("lambent-cli", item.remark());
            Report report = answerItem(std::move(item), options, spillAtOnce);
            report.err += remark;
            return report;
        }
        return answerSentence(sessionOf(loaded, input, options), options);
    };
    const bool given = options.file || !options.input.empty() || options.command == Options::Command::Export;
    return given ? answerInputs(answer, options) : answerExamples(grammar, answer, options);
}

Report answer(Options options) {
    if (options.command == Options::Command::Check)
        return runCheck(options);
    if (options.command == Options::Command::Cut)
        return runCut(options);
    std::error_code absent;
    // A pipe can be read only once, and is taken for a grammar.
    if (options.command == Options::Command::Convert &&
        std::filesystem::is_regular_file(*options.grammar, absent) &&
        kindOfFile(*options.grammar) == FileKind::List)
        return runConvertList(options);
    if (options.grammar)
        return answerWithGrammar(options);
    if (namesDocument(options.input) ||
        (!hasSequentArrow(options.input) && std::filesystem::is_regular_file(options.input, absent))) {
        const FileKind kind = kindOfFile(options.input);
        if (kind == FileKind::Document)
            return answerFileOfDocument(options);
        if (kind == FileKind::Grammar)
            throw InputError(options.input + " is a grammar. Use parse, or --grammar.");
        options.file = std::exchange(options.input, {});
    }
    if (options.file &&
        (options.command == Options::Command::Export || options.command == Options::Command::Criteria))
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
    lambent::platform::surviveFailedWrites(false);
    lambent::throwWhenCountsLackMemory();
    std::ios::sync_with_stdio(false);
    std::cin.tie(nullptr); // another thread may be writing while one reads
    return static_cast<int>(lambent::cli::runCommandLine({argv + 1, argv + argc}));
}
