#include "app/cli/report.h"

#include "core/proof/reading.h"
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

json::Object headingObject(const Problem& problem, Verdict verdict, const std::optional<Count>& count) {
    json::Object object;
    object.add("verdict", json::string(nameOf(verdict)))
        .add("sequent", json::string(toString(problem.frame.sequent())))
        .add("calculus", json::string(nameOf(problem.document.calculus)))
        .add("count", json::count(count));
    return object;
}

std::string headingText(const Problem& problem, Verdict verdict, const std::optional<Count>& count,
                        const std::string& stopped) {
    std::string text = toString(problem.frame.sequent()) + "\n";
    text.append(nameOf(verdict)).append(" in ").append(nameOf(problem.document.calculus));
    if (!problem.document.links.empty())
        text += " with " + linksText(problem.document.links);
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

void addTrace(json::Object& object, const Trace& trace) {
    json::Array steps;
    for (std::size_t i = 0; i < trace.size(); ++i) {
        json::Object step;
        step.add("action", json::string(nameOf(trace[i].action)))
            .add("atoms", json::link({trace[i].span.first, trace[i].span.last}))
            .add("outcome", json::string(nameOf(trace[i].outcome)))
            .add("text", json::string(trace.sentence(i)));
        if (!trace.violation(i).empty())
            step.add("violation", json::string(trace.violation(i)));
        steps.add(step.text());
    }
    object.add("trace", steps.text());
    if (trace.truncated())
        object.add("trace_truncated", "true");
}

std::string traceText(const Trace& trace) {
    std::string text;
    for (std::size_t i = 0; i < trace.size(); ++i)
        text += "step " + std::to_string(i + 1) + ": " + trace.sentence(i) + "\n";
    return text + (trace.truncated() ? "The later steps were not recorded.\n" : "");
}

} // namespace lambent::cli
