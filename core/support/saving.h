#pragma once

#include <sys/types.h>

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

/// The one way in which bytes reach a file.
namespace lambent {

/// The system calls of a save, so that a test can make each of them fail.
struct SystemCalls {
    SystemCalls();

    std::function<int(const char* path, int flags)> open;
    std::function<int(int file, mode_t mode)> setMode;
    std::function<ssize_t(int file, std::string_view bytes)> write;
    std::function<int(int file)> sync;
    std::function<int(int file)> close;
    std::function<int(const char* from, const char* to)> rename;
};

/// Replaces a file in one step, so that a failure leaves the old one whole. It keeps the file's permissions, and
/// follows symbolic links. A pipe or a device is written to. Throws InputError with the path and the cause.
void saveFile(const std::string& path, std::string_view bytes, const SystemCalls& calls = {});

/// Adds a last line with a checksum, between the marks of a comment. It shows later that nobody has changed the
/// text.
std::string sealed(std::string text, std::string_view open, std::string_view close = {});

/// For what a program makes, such as a figure. A file that may hold somebody's work is first kept as NAME~, and an
/// earlier NAME~ as NAME.~1~. Returns a sentence that says so, or nothing. Throws InputError.
std::string saveOutput(const std::string& path, std::string_view bytes, const SystemCalls& calls = {});

/// Tells whether a file has changed. It is the same on every machine and in every release.
using Fingerprint = std::uint64_t;
Fingerprint fingerprintOf(std::string_view bytes);
/// Nothing unless it is an ordinary file that can be read.
std::optional<Fingerprint> fingerprintOfFile(const std::string& path);

} // namespace lambent
