#include "app/cli/grammar_commands.h"

#include "app/cli/choice_report.h"
#include "app/cli/commands.h"
#include "core/figure/load_figure.h"
#include "core/figure/meaning_text.h"
#include "core/lexicon/meanings.h"
#include "core/logic/drs.h"
#include "core/logic/postulates.h"
#include "core/rules/examples.h"
#include "core/session/editing.h"
#include "core/session/readings.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/saving.h"
#include "core/support/text.h"

#include <filesystem>
#include <ranges>

namespace lambent::cli {
namespace {

Lattice latticeFor(const Session& session, const Options& options) {
    for (const auto& [key, value] : options.settings)
        if (key != "engine" && key != "goal")
            throw InputError(key == "direction" ? "A type-logical lexicon cannot generate."
                                                : "A type-logical lexicon has no use for --" + key + ".");
    std::optional<std::string> goal;
    try {
        if (options.settings.contains("goal"))
            goal = session.grammar()->grammar().expand(options.settings.at("goal"));
    } catch (const InputError& error) {
        throw InputError("In --goal: " + std::string(error.what()));
    }
    return latticeOf(session, goal);
}

std::string readingJson(const Lattice& lattice, const Reading& reading, const MeaningGroup& group,
                        std::size_t number) {
    const auto meaning = [&](MeaningStyle style) {
        return group.meaning ? json::string(toString(*group.meaning, style)) : "null";
    };
    json::Array entries;
    for (const int index : reading.path) {
        const Lattice::Edge& edge = lattice.edges[index];
        entries.add(json::Object()
                        .add("word", json::string(edge.typed))
                        .add("type", json::string(edge.entry.type))
                        .add("line", std::to_string(edge.entry.line))
                        .text());
    }
    json::Array load;
    for (const int open : loadOf(*reading.frame, reading.proof.links()))
        load.add(std::to_string(open));
    json::Object object;
    object.add("term", meaning(MeaningStyle::Plain))
        .add("text", meaning(MeaningStyle::Logic))
        .add("latex", meaning(MeaningStyle::Latex));
    if (group.meaning && hasDrs(*group.meaning))
        object.add("first_order", meaning(MeaningStyle::FirstOrder));
    return object.add("group", std::to_string(number))
        .add("weight", weightText(reading.weight))
        .add("entries", entries.text())
        .add("sequent", json::string(toString(reading.frame->sequent())))
        .add("links", json::links(reading.proof.links()))
        .add("load", load.text())
        .text();
}

std::string readingsJson(const Lattice& lattice, const Parse& parse, const std::vector<MeaningGroup>& groups) {
    std::vector<std::string> readings(parse.readings.size());
    for (std::size_t group = 0; group < groups.size(); ++group)
        for (const std::size_t index : groups[group].readings)
            readings[index] = readingJson(lattice, parse.readings[index], groups[group], group + 1);
    return "[" + joined(readings, ",") + "]";
}

std::string readingsText(const Parse& parse, const std::vector<MeaningGroup>& groups, MeaningStyle style) {
    std::string text;
    for (const MeaningGroup& group : groups) {
        text +=
            "  " + (group.meaning ? toString(*group.meaning, style) : "(" + std::string(noNormalForm) + ")") + "\n";
        for (const std::size_t index : group.readings)
            text += "    " + std::to_string(index + 1) + ". weight " + weightText(parse.readings[index].weight) +
                    ": " + withoutClauses(toString(parse.readings[index].frame->sequent())) + "\n";
    }
    if (parse.count && !groups.empty() && *parse.count > parse.readings.size())
        text += "  and " + withCommas(*parse.count - parse.readings.size()) + " more\n";
    return text;
}

} // namespace

Report faultReport(const Grammar& grammar, const Options& options) {
    Report report{Status::BadInput};
    json::Array faults;
    for (const GrammarFault& fault : grammar.faults) {
        report.err +=
            errorReport(false, fault.message, {*options.grammar, fault.line}, fault.text, fault.column).err;
        faults.add(json::Object()
                       .add("line", std::to_string(fault.line))
                       .add("column", std::to_string(fault.column))
                       .add("message", json::string(fault.message))
                       .text());
    }
    const std::string message = *options.grammar + " has " + counted(grammar.faults.size(), "fault") + ".";
    if (options.json)
        report.out = json::Object()
                         .add("verdict", json::string("error"))
                         .add("message", json::string(message))
                         .add("faults", faults.text())
                         .text() +
                     "\n";
    return report;
}

std::string omissionWarnings(const Grammar& grammar, const Options& options) {
    const std::size_t most = options.command == Options::Command::Convert ? grammar.omissions.size() : 10;
    std::string text;
    for (const Omission& omission : grammar.omissions | std::views::take(most))
        text += warning(*options.grammar, omission.reason);
    if (grammar.omissions.size() > most)
        text += warning(*options.grammar, "And " + withCommas(grammar.omissions.size() - most) +
                                              (grammar.rules ? " more, which the window lists."
                                                             : " more, which lambent-cli convert lists."));
    return text;
}

Report runConvert(const GrammarFile& file, const Options& options) {
    if (!file.origin)
        throw InputError(*options.grammar + " is neither a Grail grammar nor an NLTK CCG lexicon.");
    std::error_code absent;
    if (std::filesystem::equivalent(options.output, *options.grammar, absent))
        throw InputError("The lexicon would replace the grammar that it is made from. Give it another name.");
    if (!options.output.empty())
        write({.err = warning("lambent-cli", saveOutput(options.output, sealed(file.text, "#")))});
    if (options.json)
        return {.out = json::Object()
                           .add("verdict", json::string("derivable"))
                           .add("text", json::string(file.text))
                           .text() +
                       "\n"};
    return {.out = options.output.empty() ? file.text : ""};
}

Report runParse(const Session& session, const Options& options) {
    session.grammar()->index(); // part of reading the grammar, which the time limit does not cover
    Budget budget(options.timeout);
    const std::string& sentence = session.document().sentence;
    const Calculus calculus = session.document().calculus;
    Trace trace;
    const Readings readings = readingsOf(session, latticeFor(session, options),
                                         {.limit = options.limit,
                                          .decide = options.decide,
                                          .trace = options.trace ? &trace : nullptr,
                                          .engine = options.engine()},
                                         budget);
    const Lattice& lattice = readings.lattice();
    const Parse& parse = readings.parse;
    const std::vector<MeaningGroup>& groups = readings.groups;
    const std::string& why = readings.problem;
    const bool endless = std::ranges::any_of(groups, [](const MeaningGroup& group) { return !group.meaning; });
    const std::string stopped = parse.stopped.empty() && endless ? std::string(noNormalForm) : parse.stopped;
    Report report{statusOf(parse.verdict),
                  {},
                  endless ? "lambent-cli: For a reading, " + std::string(noNormalForm) + ".\n" : ""};
    if (!options.json) {
        report.out = traceText(trace, budget) + trimmed(sentence) + "\n" + std::string(nameOf(parse.verdict)) +
                     " as " + lattice.goal + " in " + std::string(nameOf(calculus));
        if (parse.count && !parse.count->isZero())
            report.out += ": " + withCommas(*parse.count) + (*parse.count == 1 ? " reading" : " readings");
        report.out += (parse.stopped.empty() ? "" : " (stopped: " + parse.stopped + ")") + "\n" +
                      (why.empty() ? readingsText(parse, groups, options.meaning) : "  " + why + "\n");
        report.out += readings.diagnosis ? "  " + readings.diagnosis->text() + "\n" : "";
        return report;
    }
    json::Object object;
    object.add("verdict", json::string(nameOf(parse.verdict)))
        .add("sentence", json::string(trimmed(sentence)))
        .add("goal", json::string(lattice.goal))
        .add("calculus", json::string(nameOf(calculus)))
        .add("count", json::count(parse.count))
        .add("engine", json::string(nameOf(parse.engine)))
        .add("choices", json::count(lattice.paths()));
    if (!stopped.empty())
        object.add("stopped", json::string(stopped));
    if (!why.empty())
        object.add("why", json::string(why));
    if (readings.diagnosis)
        object.add("diagnosis", diagnosisJson(*readings.diagnosis));
    object.add(options.command == Options::Command::Prove ? "proofs" : "readings",
               readingsJson(lattice, parse, groups));
    if (options.trace)
        addTrace(object, trace, budget);
    report.out = object.text() + "\n";
    return report;
}

Report runLinkOfSentence(const Session& session, const Options& options) {
    Budget budget = Budget(options.timeout).withShare(limits::shareOfListing);
    const Lattice all = latticeFor(session, options);
    Document document = session.document();
    for (const auto& [word, number] : options.entries)
        document = withPin(std::move(document), pinNumbered(all, word, number));
    const Readings readings = readingsOf(session.with(document), all, {.limit = 1, .byEdge = true}, budget);
    if (const auto other = document.sequent.empty() || !options.entries.empty()
                               ? replacementFor(document, {}, readings, budget)
                               : std::nullopt)
        document = withReading(std::move(document), readings.lattice(), other->first, {});
    document.links.insert(document.links.end(), options.links.begin(), options.links.end());
    document.constraints = document.constraints.with(options.constraints);
    Report report = runLink(session.with(std::move(document)), options, &readings);
    if (!readings.parse.stopped.empty() && session.document().sequent.empty()) {
        report.err += warning("lambent-cli", "The search among the entries was stopped (" + readings.parse.stopped +
                                                 "), so other entries may do better.");
        report.status = report.status == Status::Underivable ? Status::Undecided : report.status;
    }
    return report;
}

Report runTest(const LoadedGrammar& loaded, const Options& options) {
    const Grammar& grammar = loaded.grammar();
    constexpr std::array marks{"pass", "FAIL", "????"};
    if (grammar.examples.empty())
        throw InputError(*options.grammar + " has no examples to test.");
    std::array<std::size_t, 3> outcomes{};
    Report report;
    const GrammarIndex& index = loaded.index(); // before the first time limit begins
    for (const Example& example : grammar.examples) {
        Budget budget(options.timeout);
        const ExampleResult result =
            tryExample(index, options.calculus.value_or(grammar.calculus), example, budget);
        const auto outcome = static_cast<std::size_t>(result.outcome);
        ++outcomes.at(outcome);
        if (!options.json) {
            report.out += std::string(marks.at(outcome)) + "  line " + std::to_string(example.line) + ": " +
                          (example.starred ? "* " : "") + example.sentence + "  (" + result.text + ")\n";
            continue;
        }
        report.out += json::Object()
                          .add("verdict", json::string(result.verdict ? nameOf(*result.verdict) : "error"))
                          .add("sentence", json::string(example.sentence))
                          .add("line", std::to_string(example.line))
                          .add("count", json::count(result.count))
                          .add("passed", std::array{"true", "false", "null"}.at(outcome))
                          .add("message", json::string(result.text))
                          .text() +
                      "\n";
    }
    if (!options.json)
        report.out +=
            std::to_string(outcomes[0]) + " of " + counted(grammar.examples.size(), "example") + " passed\n";
    report.status = outcomes[1] > 0 ? Status::Underivable : outcomes[2] > 0 ? Status::Undecided : Status::Derivable;
    return report;
}

Report runExportOfSentence(const Session& session, const Options& options) {
    const Lattice lattice = latticeFor(session, options);
    Document document = session.document();
    document.pruning = options.pruning.value_or(Pruning::Exact);
    document.sentence += options.settings.contains("goal") ? " : " + options.settings.at("goal") : "";
    const auto numberOf = [](const std::optional<Count>& reading) {
        return reading.value_or(1).atMost(std::numeric_limits<std::uint64_t>::max());
    };
    const std::uint64_t wanted = std::max(numberOf(options.proof), numberOf(options.compare));
    Budget budget(options.timeout);
    const Parse parse = parseLattice(lattice, document.calculus, {.limit = wanted}, budget);
    if (parse.verdict == Verdict::Derivable && parse.readings.size() < wanted && parse.stopped.empty())
        throw InputError("There is no reading " + withCommas(wanted) + ", but only " +
                         counted(*parse.count, "reading") + ".");
    if (!parse.stopped.empty() && (parse.readings.size() < wanted || lattice.doubt(false) == nullptr)) {
        const std::string object =
            json::Object().add("verdict", json::string("undecided")).add("file", "null").text();
        return {Status::Undecided, options.json ? object + "\n" : "",
                "lambent-cli: The search was stopped (" + parse.stopped + "). Nothing was written.\n"};
    }
    const auto* reading = parse.readings.empty() ? nullptr : &parse.readings.at(numberOf(options.proof) - 1);
    const bool refusal = !options.proof && std::ranges::count(options.marks, Mark::On::Refused, &Mark::on) > 0;
    const bool ownLinks = reading == nullptr || options.bare || refusal || !options.links.empty() ||
                          !options.constraints.empty() || options.exporting.ambiguity;
    document = withReading(std::move(document), lattice,
                           reading == nullptr ? likeliestPath(lattice, budget) : reading->path,
                           ownLinks ? options.links : reading->proof.links());
    document.constraints = options.constraints;
    Options rest = options;
    if (options.compare && reading != nullptr) {
        const auto& other = parse.readings.at(numberOf(options.compare) - 1);
        if (other.path != reading->path)
            throw InputError("The two readings take different entries of the lexicon, so no one net holds both.");
        document.compared = other.proof.links();
        rest.compare.reset();
        rest.exporting.marks = true;
    }
    rest.proof.reset();
    return runExport(session.with(std::move(document)), rest);
}

} // namespace lambent::cli
