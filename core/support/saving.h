#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <string_view>

/// Safe saving. Every file that Lambent writes goes through these functions.
namespace lambent {

/// The system calls of a save, so that a test can make each of them fail. See platform.h.
struct SystemCalls {
    SystemCalls();

    std::function<int(const char* path, bool fresh)> open;
    std::function<int(int file, unsigned mode)> setMode;
    std::function<long(int file, std::string_view bytes)> write;
    std::function<int(int file)> sync;
    std::function<int(int file)> close;
    std::function<int(const char* from, const char* to)> rename;
};

/// Replaces a file in one step, so that a failure leaves the old one whole. Keeps the file's permissions, and
/// follows symbolic links. A pipe or a device is written in place. Throws InputError with the path and the cause.
void saveFile(const std::string& path, std::string_view bytes, const SystemCalls& calls = {});

/// Appends a last line with a checksum, between the comment marks `open` and `close`. saveOutput() can then tell
/// that nobody has edited the text.
std::string sealed(std::string text, std::string_view open, std::string_view close = {});

/// Saves generated output, such as a figure. If the file to be replaced may hold somebody's work, it is first kept
/// as NAME~, and an earlier NAME~ as NAME.~1~. Returns a sentence about that backup, or "". Throws InputError.
std::string saveOutput(const std::string& path, std::string_view bytes, const SystemCalls& calls = {});

/// A hash that tells whether a file has changed. It is the same on every machine and in every release.
using Fingerprint = std::uint64_t;
Fingerprint fingerprintOf(std::string_view bytes);
/// Nothing unless `path` names an ordinary file that can be read.
std::optional<Fingerprint> fingerprintOfFile(const std::string& path);

} // namespace lambent
