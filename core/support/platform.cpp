#include "core/support/platform.h"

#include <fcntl.h>
#include <sys/stat.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <filesystem>
#include <thread>
#include <tuple>

#ifdef _WIN32
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <io.h>
#include <windows.h>
#else
#include <dlfcn.h>
#include <pthread.h>
#include <sched.h>
#include <unistd.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace lambent::platform {
namespace {

struct StackCall {
    void (*work)(void*);
    void* data;
};

template <class Result>
Result runStackCall(void* call) {
    static_cast<StackCall*>(call)->work(static_cast<StackCall*>(call)->data);
    return {};
}

} // namespace

int usableCores() {
#ifdef __linux__
    if (cpu_set_t cores; sched_getaffinity(0, sizeof(cores), &cores) == 0)
        return CPU_COUNT(&cores);
#endif
    return std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

std::string programFile() {
#if defined(_WIN32)
    std::array<wchar_t, 4096> name{};
    GetModuleFileNameW(nullptr, name.data(), name.size() - 1);
#elif defined(__APPLE__)
    std::array<char, 4096> name{};
    std::uint32_t room = name.size();
    _NSGetExecutablePath(name.data(), &room);
#else
    constexpr auto name = std::to_array("/proc/self/exe");
#endif
    std::error_code unknown;
    return std::filesystem::canonical(name.data(), unknown).string();
}

#ifdef _WIN32

bool runOnStack(std::size_t bytes, void (*work)(void*), void* data) {
    StackCall call{work, data};
    const HANDLE thread =
        CreateThread(nullptr, bytes, runStackCall<DWORD>, &call, STACK_SIZE_PARAM_IS_A_RESERVATION, nullptr);
    return thread != nullptr && WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0 && CloseHandle(thread) != 0;
}

bool isTerminal(Stream stream) {
    return _isatty(static_cast<int>(stream)) != 0;
}

void surviveFailedWrites(bool /*pipes*/) {} // there are no such signals

void* loadLibrary(const std::string& name, std::string& why) {
    const HMODULE library = LoadLibraryA(name.c_str());
    why = library != nullptr ? "" : name + ": error " + std::to_string(GetLastError());
    return library;
}

void* symbolIn(void* library, const char* name) {
    return reinterpret_cast<void*>(GetProcAddress(static_cast<HMODULE>(library), name));
}

int openToWrite(const char* path, bool fresh) {
    return _open(path, _O_WRONLY | _O_BINARY | _O_NOINHERIT | (fresh ? _O_CREAT | _O_EXCL : _O_APPEND),
                 _S_IREAD | _S_IWRITE);
}

long write(int file, std::string_view bytes) {
    return _write(file, bytes.data(), static_cast<unsigned>(std::min<std::size_t>(bytes.size(), 1U << 30)));
}

int sync(int file) {
    return _commit(file);
}

int close(int file) {
    return _close(file);
}

// A new file takes its owner and its permissions from its folder.
int setMode(int /*file*/, unsigned /*mode*/) {
    return 0;
}

void copyOwner(int /*file*/, const char* /*model*/) {}

int rename(const char* from, const char* to) {
    errno = EACCES;
    return MoveFileExA(from, to, MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0 ? 0 : -1;
}

int access(const char* path, bool reading) {
    return _access(path, reading ? 6 : 2);
}

#else

bool runOnStack(std::size_t bytes, void (*work)(void*), void* data) {
    StackCall call{work, data};
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, (bytes | 0xFFFFU) + 1); // macOS wants whole pages
    pthread_t thread{};
    const int failure = pthread_create(&thread, &attributes, runStackCall<void*>, &call);
    pthread_attr_destroy(&attributes);
    return failure == 0 && pthread_join(thread, nullptr) == 0;
}

bool isTerminal(Stream stream) {
    return isatty(static_cast<int>(stream)) != 0;
}

void surviveFailedWrites(bool pipes) {
    std::signal(SIGXFSZ, SIG_IGN);
    if (pipes)
        std::signal(SIGPIPE, SIG_IGN);
}

void* loadLibrary(const std::string& name, std::string& why) {
    void* library = dlopen(name.c_str(), RTLD_LAZY | RTLD_LOCAL);
    why = library != nullptr ? "" : dlerror();
    return library;
}

void* symbolIn(void* library, const char* name) {
    return dlsym(library, name);
}

int openToWrite(const char* path, bool fresh) {
    return ::open(path, O_WRONLY | O_CLOEXEC | (fresh ? O_CREAT | O_EXCL : O_APPEND), 0666);
}

long write(int file, std::string_view bytes) {
    return ::write(file, bytes.data(), bytes.size());
}

int sync(int file) {
    return fsync(file);
}

int close(int file) {
    return ::close(file);
}

int setMode(int file, unsigned mode) {
    return fchmod(file, static_cast<mode_t>(mode));
}

void copyOwner(int file, const char* model) {
    if (struct stat old{}; stat(model, &old) == 0 && fchown(file, old.st_uid, old.st_gid) != 0)
        std::ignore = fchown(file, static_cast<uid_t>(-1), old.st_gid);
}

int rename(const char* from, const char* to) {
    return std::rename(from, to);
}

int access(const char* path, bool reading) {
    return ::access(path, reading ? R_OK | W_OK : W_OK);
}

#endif

} // namespace lambent::platform
