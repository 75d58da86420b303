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
/// The status of a file, after one more of its items. One that is underivable changes nothing.
Status worseOf(Status file, Status item);

/// The answer to one input.
struct Report {
    Status status = Status::Derivable;
    std::string out;
    std::string err;
};

/// To standard output and standard error.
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

/// Call it in the handler of a std::exception. Work that was stopped or lacked memory is undecided, and the rest an
/// error.
Report failureReport(bool asJson, const std::optional<Origin>& origin = {});

/// Writes the beginning of an answer that is too long to hold. It may wait for the answers before it.
using Spill = std::function<void(std::string_view)>;
void spillAtOnce(std::string_view text);

/// The first fields of an answer, or its first two lines.
json::Object headingObject(const Session& session, Verdict verdict, const std::optional<Count>& count);
std::string headingText(const Session& session, Verdict verdict, const std::optional<Count>& count,
                        const std::string& stopped);

/// Adds "why" and "blame".
void addReason(json::Object& object, const Frame& frame, const Reason& reason);
/// "1-2 3-4", as --link takes them.
std::string linksText(const Links& links);

/// Adds "trace". These two leave out the steps that there is no time or memory to tell.
void addTrace(json::Object& object, const Trace& trace, const Budget& budget);
std::string traceText(const Trace& trace, const Budget& budget);

/// The most that one part of an answer may hold. Its text is copied several times on the way out.
inline constexpr std::size_t mostBytesOfPart = Budget::defaultMemory / 4;

} // namespace lambent::cli
