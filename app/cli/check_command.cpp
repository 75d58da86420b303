#include "app/cli/commands.h"
#include "app/cli/inputs.h"
#include "core/logic/print.h"
#include "core/support/error.h"

namespace lambent::cli {
namespace {

Report checkOne(const std::string& path, const Options& options) {
    const Document document = loadDocument(path);
    if (!document.exercise)
        throw InputError(path + " is not an exercise.");
    const Session session(document);
    const Frame& frame = session.frame();
    Marking marking;
    try {
        Budget budget(options.timeout);
        marking = session.markExercise(budget);
    } catch (const Stopped& stop) {
        marking.text = std::string("It was stopped: ") + stop.what() + ".";
    }
    const bool stopped = marking.verdict == Verdict::Undecided;
    const Status status = stopped ? Status::Undecided : marking.right ? Status::Derivable : Status::Underivable;
    const std::string& reading = document.exercise->reading;
    if (!options.json) // the task is shown too, since it comes from the student's file
        return {status, path +
                            (stopped         ? ": undecided. "
                             : marking.right ? ": "
                                             : ": wrong. ") +
                            marking.text + "\n  " + toString(frame.sequent()) + "  in " +
                            std::string(nameOf(document.calculus)) + (reading.empty() ? "" : ", as " + reading) +
                            "\n"};
    json::Object object;
    object.add("verdict", json::string(nameOf(marking.verdict)))
        .add("file", json::string(path))
        .add("title", json::string(document.title))
        .add("sequent", json::string(toString(frame.sequent())))
        .add("calculus", json::string(nameOf(document.calculus)))
        .add("reading", reading.empty() ? "null" : json::string(reading))
        .add("correct", stopped         ? "null"
                        : marking.right ? "true"
                                        : "false")
        .add("message", json::string(marking.text));
    return {status, object.text() + "\n"};
}

} // namespace

Report runCheck(const Options& options) {
    Report all;
    for (const std::string& path : options.documents) {
        Report one;
        try {
            one = checkOne(path, options);
        } catch (const InputError& error) {
            one = errorReport(options.json, error.what());
        }
        write(one);
        all.status = all.status == Status::Derivable ? one.status : worseOf(all.status, one.status);
    }
    return all;
}

} // namespace lambent::cli
