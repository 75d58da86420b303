#pragma once

#include "app/cli/json.h"
#include "app/cli/options.h"
#include "core/net/reason.h"
#include "core/session/session.h"

#include <functional>

/// What the commands print in common.
namespace lambent::cli {

enum class Status { Derivable = 0, Underivable = 1, BadInput = 2, Undecided = 3 };

Status statusOf(Verdict verdict);
/// The status of a file after one more of its items. An underivable item leaves the status as it is.
Status worseOf(Status file, Status item);

/// The answer to one input.
struct Report {
    Status status = Status::Derivable;
    std::string out;
    std::string err;
};

/// Writes the report to standard output and standard error.
void write(const Report& report, bool flush = true);
/// A line for standard error; nothing if the message is empty.
std::string warning(const std::string& place, const std::string& message);

/// Where an input came from.
struct Origin {
    std::string file = "<argument>";
    std::size_t line = 1;
    std::string id;
};

Report errorReport(bool asJson, const std::string& message);
Report errorReport(bool asJson, const std::string& message, const Origin& origin, std::string_view text,
                   std::size_t column);

/// Reports the exception being handled, so call it in a handler of std::exception. Work that was stopped or ran out
/// of memory is undecided; anything else is an error.
Report failureReport(bool asJson, const std::optional<Origin>& origin = {});

/// Writes the beginning of an answer that is too long to keep in memory. May block until earlier answers are out.
using Spill = std::function<void(std::string_view)>;
void spillAtOnce(std::string_view text);

/// The heading of an answer: its first JSON fields, or its first two lines of text.
json::Object headingObject(const Session& session, Verdict verdict, const std::optional<Count>& count);
std::string headingText(const Session& session, Verdict verdict, const std::optional<Count>& count,
                        const std::string& stopped);

/// Adds "why" and "blame".
void addReason(json::Object& object, const Frame& frame, const Reason& reason);
/// "1-2 3-4", as --link takes them.
std::string linksText(const Links& links);

/// Adds the field "trace". Like traceText(), it leaves out the last steps if time or memory runs out.
void addTrace(json::Object& object, const Trace& trace, const Budget& budget);
std::string traceText(const Trace& trace, const Budget& budget);

/// The size limit for one part of an answer. It is well below the budget, as the text is copied several times on
/// the way out.
inline constexpr std::size_t mostBytesOfPart = Budget::defaultMemory / 4;

} // namespace lambent::cli
