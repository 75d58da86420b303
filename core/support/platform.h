#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

/// All that Lambent needs of an operating system beyond standard C++. A port changes only platform.cpp.
namespace lambent::platform {

/// Runs `work(data)` to its end on a stack of this size. False if there is no room for one.
bool runOnStack(std::size_t bytes, void (*work)(void*), void* data);
/// The cores that this process may run on.
int usableCores();

/// The file of the running program; empty if that is not known.
std::string programFile();

enum class Stream { In, Out, Err };
bool isTerminal(Stream stream);
/// From now on a write beyond the limit on the size of files gives an error, and does not end the process. With
/// `pipes`, so does one to a closed pipe.
void surviveFailedWrites(bool pipes);

/// Loads a shared library for good. A bare name is looked for as the program's other libraries are. Null on
/// failure, and `why` then tells the cause.
void* loadLibrary(const std::string& name, std::string& why);
void* symbolIn(void* library, const char* name);

// Files, by descriptor. A call that fails gives a negative number, and sets errno.

/// With `fresh`, makes a file that must not exist. Otherwise appends to one that does.
int openToWrite(const char* path, bool fresh);
long write(int file, std::string_view bytes);
int sync(int file);
int close(int file);
int setMode(int file, unsigned mode);
/// Replaces `to` in one step.
int rename(const char* from, const char* to);
/// Tests that the file may be written, and perhaps read too.
int access(const char* path, bool reading);
/// Gives a file the owner of another as far as possible: only root can give a file away.
void copyOwner(int file, const char* model);

} // namespace lambent::platform
