#include "app/cli/rule_commands.h"

#include "app/cli/typesetting.h"
#include "core/rules/questions.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <algorithm>
#include <limits>
#include <optional>

namespace lambent::cli {
namespace {

void checkSettings(const Rulebook& rules, const Options& options) {
    const std::vector<Setting> offered = rules.settings();
    for (const auto& [key, value] : options.settings)
        if (std::ranges::count(offered, key, &Setting::key) == 0 && !(key == "engine" && value == "auto"))
            throw InputError(key == "direction" ? "This kind of grammar cannot generate."
                                                : "This kind of grammar has no use for --" + key + ".");
}

std::string itemsJson(const Results& results) {
    json::Array items;
    for (const Results::Item& item : results.items) {
        json::Object object;
        for (const auto& [key, value] : item.fields)
            object.add(key, json::string(value));
        items.add(item.fields.empty() ? json::string(item.plain) : object.text());
    }
    return items.text();
}

} // namespace

Report runQuestion(const Session& session, const Options& options) {
    const Rulebook& rules = *session.rules();
    const std::string& input = session.document().sentence;
    checkSettings(rules, options);
    Question question{input, options.settings, options.limit, options.decide};
    if (std::ranges::count(rules.settings(), "direction", &Setting::key) > 0)
        question.settings.emplace("direction", "parse");
    Budget budget(options.timeout);
    Budget half = budget.withShare(limits::shareOfTrace);
    const auto replay = options.trace ? rules.replay(question, half) : nullptr;
    const Results results = rules.ask(question, budget);

    if (!options.json) {
        std::string text = (replay ? traceText(replay->trace(), budget) : "") + trimmed(input) + "\n" +
                           std::string(nameOf(results.verdict));
        text += results.verdict == Verdict::Derivable ? ": " + results.summary()
                : results.stopped.empty()             ? ""
                                                      : " (stopped: " + results.stopped + ")";
        text += results.why.empty() ? "\n" : "\n  " + results.why + "\n";
        for (std::size_t number = 1; const Results::Item& item : results.items)
            text += "  " + std::to_string(number++) + ". " + item.plain + "\n";
        if (results.count && !results.items.empty() && *results.count > results.items.size())
            text += "  and " + withCommas(*results.count - results.items.size()) + " more\n";
        return {statusOf(results.verdict), text};
    }
    json::Object object;
    object.add("verdict", json::string(nameOf(results.verdict)))
        .add("input", json::string(trimmed(input)))
        .add("engine", json::string(results.engine))
        .add("count", results.infinite ? json::string("infinite") : json::count(results.count));
    if (!results.stopped.empty())
        object.add("stopped", json::string(results.stopped));
    if (!results.why.empty())
        object.add("why", json::string(results.why));
    object.add(results.noun + "s", itemsJson(results));
    if (replay)
        addTrace(object, replay->trace(), budget);
    return {statusOf(results.verdict), object.text() + "\n"};
}

Report runExportOfQuestion(const Session& session, const Options& options) {
    const Rulebook& rules = *session.rules();
    Document document = session.document();
    checkSettings(rules, options);
    if (!options.marks.empty() || options.compare)
        throw InputError("--mark and --compare are for nets, and this grammar has trees.");
    for (const auto& [key, value] : options.settings)
        document.settings[key] = value;
    ExportOptions figure = options.exporting;
    figure.figure = figure.figure == FigureKind::Net ? FigureKind::Tree : figure.figure;
    figure.result = (options.proof.value_or(1) - 1).atMost(std::numeric_limits<int>::max());

    Budget budget(options.timeout);
    Question question = questionOf(document);
    question.decide = true;
    Budget half = budget.withShare(limits::shareOfListing);
    const Results results = rules.ask(question, half);
    Report report{statusOf(results.verdict)};
    bool written = results.verdict == Verdict::Derivable || figure.figure != FigureKind::Tree;
    std::string warnings = "[]";
    try {
        if (written) {
            const Typesetting fonts;
            const ComposedFigure composed =
                session.with(std::move(document)).figure(figure, fonts.measure(), budget);
            warnings = reportWarnings(fonts.save(composed, figure, options.output), report);
        } else {
            report.err = "lambent-cli: There is no tree (" + results.summary() + "). Nothing was written.\n";
        }
    } catch (const Stopped& stop) {
        written = false;
        report = {Status::Undecided,
                  {},
                  "lambent-cli: The export was stopped: " + std::string(stop.what()) + ". Nothing was written.\n"};
    }
    if (options.json)
        report.out = json::Object()
                         .add("verdict", json::string(nameOf(report.status == Status::Undecided ? Verdict::Undecided
                                                                                                : results.verdict)))
                         .add("file", json::stringOrNull(written ? std::optional(options.output) : std::nullopt))
                         .add("warnings", warnings)
                         .text() +
                     "\n";
    return report;
}

Report runCompile(const Session& session, const Options& options) {
    if (session.rules())
        checkSettings(*session.rules(), options);
    Budget budget(options.timeout);
    std::vector<Compiled> forms;
    try {
        Document document = session.document();
        document.settings = options.settings;
        forms = session.with(std::move(document)).compiled(budget);
    } catch (const Stopped& stop) {
        return {Status::Undecided,
                options.json ? json::Object().add("verdict", json::string("undecided")).text() + "\n" : "",
                "lambent-cli: Compiling was stopped: " + std::string(stop.what()) + ".\n"};
    }
    std::vector<std::string> names;
    std::ranges::transform(forms, std::back_inserter(names), &Compiled::name);
    if (options.stage &&
        std::erase_if(forms, [&](const Compiled& form) { return form.name != *options.stage; }) == names.size())
        throw InputError("There is no stage \"" + shortened(*options.stage, 40) + "\". The choices are " +
                         listed(names, 20) + ".");

    Report report;
    for (const Compiled& form : forms) {
        if (options.json)
            report.out += json::Object()
                              .add("verdict", json::string("derivable"))
                              .add("stage", json::string(form.name))
                              .add("text", json::string(form.text))
                              .text() +
                          "\n";
        else
            report.out += forms.size() == 1
                              ? form.text
                              : "== " + form.title + " (--stage " + form.name + ")\n\n" + form.text + "\n";
    }
    return report;
}

} // namespace lambent::cli
