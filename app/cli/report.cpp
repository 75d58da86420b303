#include "app/cli/report.h"

#include "core/proof/reading.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <iostream>

namespace lambent::cli {

void write(const Report& report, bool flush) {
    std::cout << report.out;
    if (flush)
        std::cout.flush();
    if (!report.err.empty())
        std::cerr << report.err;
}

void spillAtOnce(std::string_view text) {
    if (!(std::cout << text))
        throw Stopped("the output could not be written");
}

std::string warning(const std::string& place, const std::string& message) {
    return message.empty() ? "" : place + ": warning: " + message + "\n";
}

Status statusOf(Verdict verdict) {
    if (verdict == Verdict::Undecided)
        return Status::Undecided;
    return verdict == Verdict::Derivable ? Status::Derivable : Status::Underivable;
}

Status worseOf(Status file, Status item) {
    return item == Status::BadInput || (item == Status::Undecided && file != Status::BadInput) ? item : file;
}

namespace {

/// Calls `tell` with each step and its sentence, while time and memory last. Returns whether every step that the
/// engine took was told.
template <class Tell>
bool tellSteps(const Trace& trace, const Budget& budget, const Tell& tell) {
    constexpr std::size_t bytesAroundSentence = 80;
    Overtime overtime(budget, limits::piecesAlwaysWritten);
    for (std::size_t step = 0, bytes = 0; step < trace.size(); ++step) {
        const std::string sentence = trace.sentence(step);
        bytes += sentence.size() + bytesAroundSentence;
        if (bytes > 2 * mostBytesOfPart || !overtime.allows(sentence.size() + bytesAroundSentence))
            return false;
        tell(step, sentence);
    }
    return !trace.truncated();
}

json::Object errorObject(const std::string& message) {
    json::Object object;
    object.add("verdict", json::string("error")).add("message", json::string(message));
    return object;
}

} // namespace

Report errorReport(bool asJson, const std::string& message) {
    return {Status::BadInput, asJson ? errorObject(message).text() + "\n" : "", "lambent-cli: " + message + "\n"};
}

Report errorReport(bool asJson, const std::string& message, const Origin& origin, std::string_view text,
                   std::size_t column) {
    json::Object object = errorObject(message);
    object.add("line", std::to_string(origin.line));
    if (!origin.id.empty())
        object.add("id", json::string(origin.id));
    std::string place = origin.file + ":" + std::to_string(origin.line);
    if (column > 0) {
        object.add("column", std::to_string(column));
        place += ":" + std::to_string(column);
    }
    return {Status::BadInput, asJson ? object.text() + "\n" : "",
            place + ": error: " + message + "\n" + (column > 0 ? caretLines(text, column) : "")};
}

Report failureReport(bool asJson, const std::optional<Origin>& origin) {
    try {
        const std::string why = whyStopped();
        json::Object object;
        object.add("verdict", json::string("undecided")).add("count", "null").add("stopped", json::string(why));
        if (origin && !origin->id.empty())
            object.add("id", json::string(origin->id));
        return {Status::Undecided, asJson ? object.text() + "\n" : "undecided (stopped: " + why + ")\n"};
    } catch (const std::exception& error) {
        return origin ? errorReport(asJson, error.what(), *origin, {}, 0) : errorReport(asJson, error.what());
    }
}

json::Object headingObject(const Session& session, Verdict verdict, const std::optional<Count>& count) {
    json::Object object;
    object.add("verdict", json::string(nameOf(verdict)))
        .add("sequent", json::string(toString(session.frame().sequent())))
        .add("calculus", json::string(nameOf(session.document().calculus)))
        .add("count", json::count(count));
    return object;
}

std::string headingText(const Session& session, Verdict verdict, const std::optional<Count>& count,
                        const std::string& stopped) {
    std::string text = toString(session.frame().sequent()) + "\n";
    text.append(nameOf(verdict)).append(" in ").append(nameOf(session.document().calculus));
    if (!session.links().empty())
        text += " with " + linksText(session.links());
    if (count && !count->isZero())
        text += ": " + withCommas(*count) + (*count == 1 ? " proof" : " proofs");
    return text + (stopped.empty() ? "\n" : " (stopped: " + stopped + ")\n");
}

void addReason(json::Object& object, const Frame& frame, const Reason& reason) {
    json::Array formulas;
    for (const NodeId node : reason.nodes)
        formulas.add(json::link({frame[node].atoms.first, frame[node].atoms.last}));
    json::Object blame;
    blame.add("kind", json::string(nameOf(reason.kind)))
        .add("links", json::links(reason.links))
        .add("formulas", formulas.text());
    if (reason.stretch)
        blame.add("stretch", json::link({reason.stretch->first, reason.stretch->last}));
    object.add("why", json::string(reason.text)).add("blame", blame.text());
}

std::string linksText(const Links& links) {
    std::string text;
    for (const Link link : links)
        text += (text.empty() ? "" : " ") + std::to_string(link.low) + "-" + std::to_string(link.high);
    return text;
}

void addTrace(json::Object& object, const Trace& trace, const Budget& budget) {
    json::Array steps;
    const bool whole = tellSteps(trace, budget, [&](std::size_t i, const std::string& sentence) {
        json::Object step;
        step.add("action", json::string(nameOf(trace[i].action)))
            .add("atoms", json::link({trace[i].span.first, trace[i].span.last}))
            .add("outcome", json::string(nameOf(trace[i].outcome)))
            .add("text", json::string(sentence));
        if (!trace.violation(i).empty())
            step.add("violation", json::string(trace.violation(i)));
        steps.add(step.text());
    });
    object.add("trace", steps.text());
    if (!whole)
        object.add("trace_truncated", "true");
}

std::string traceText(const Trace& trace, const Budget& budget) {
    std::string text;
    const bool whole = tellSteps(trace, budget, [&](std::size_t i, const std::string& sentence) {
        text += "step " + std::to_string(i + 1) + ": " + sentence + "\n";
    });
    return text + (whole ? "" : "The later steps were not recorded.\n");
}

} // namespace lambent::cli
