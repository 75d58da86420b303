#include "core/support/saving.h"

#include "core/support/error.h"
#include "core/support/platform.h"

#include <filesystem>
#include <fstream>
#include <random>
#include <utility>

namespace lambent {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view sealWords = " Written by Lambent; checksum ";

/// Passes on the result of a system call, or throws std::system_error from errno if the result is negative.
template <class Result>
Result succeeded(Result result) {
    if (result < 0)
        throw std::system_error(errno, std::generic_category());
    return result;
}

/// A file descriptor that is open for writing. A call that fails throws std::system_error.
class OpenFile {
public:
    OpenFile(const fs::path& path, bool fresh, const SystemCalls& calls)
        : calls_(&calls), file_(succeeded(calls.open(path.string().c_str(), fresh))) {}
    OpenFile(const OpenFile&) = delete;
    OpenFile& operator=(const OpenFile&) = delete;
    ~OpenFile() {
        if (file_ >= 0)
            platform::close(file_);
    }

    /// Copies the owner and the permissions of `model` as far as possible: a file system such as FAT has none.
    void resemble(const fs::path& model) const {
        platform::copyOwner(file_, model.string().c_str());
        const auto mode = static_cast<unsigned>(fs::status(model).permissions() & fs::perms::all);
        if (calls_->setMode(file_, mode) != 0 && errno != EPERM && errno != ENOTSUP)
            succeeded(-1);
    }

    void write(std::string_view bytes) const {
        while (!bytes.empty())
            if (const long written = calls_->write(file_, bytes); written >= 0 || errno != EINTR)
                bytes.remove_prefix(static_cast<std::size_t>(succeeded(written)));
    }

    void sync() const {
        if (calls_->sync(file_) != 0 && errno != EINVAL && errno != ENOTSUP)
            succeeded(-1);
    }

    void close() { succeeded(calls_->close(std::exchange(file_, -1))); }

private:
    const SystemCalls* calls_;
    int file_;
};

/// The ordinary file, old or new, that a path leads to. Nothing for what must be written in place: a pipe, a
/// device, or a file that is open already, as /dev/stdout is.
std::optional<fs::path> replaceableAt(fs::path path) {
    std::error_code absent;
    if (const fs::file_status status = fs::status(path, absent); fs::exists(status) && !fs::is_regular_file(status))
        return std::nullopt;
    if (absent == std::errc::too_many_symbolic_link_levels)
        throw std::system_error(absent);
    for (; fs::is_symlink(path, absent); path = path.parent_path() / fs::read_symlink(path))
        if (fs::canonical(fs::absolute(path).parent_path()).string().starts_with("/proc/"))
            return std::nullopt;
    return path;
}

/// Writes a draft beside `path`, and renames it to `path`. The new file gets the owner and the permissions of
/// `model`, if that file exists.
void replaceFile(const fs::path& path, std::string_view bytes, const fs::path& model, const SystemCalls& calls) {
    std::error_code absent;
    const bool modelled = fs::exists(model, absent);
    if (modelled)
        succeeded(platform::access(model.string().c_str(), false));
    const fs::path draft = path.parent_path() / (".lambent-" + std::to_string(std::random_device()()));
    OpenFile file(draft, true, calls);
    try {
        if (modelled)
            file.resemble(model);
        file.write(bytes);
        file.sync();
        file.close();
        succeeded(calls.rename(draft.string().c_str(), path.string().c_str()));
    } catch (...) {
        fs::remove(draft, absent);
        throw;
    }
}

template <class Work>
auto whileWriting(const std::string& path, const Work& work) {
    try {
        return work();
    } catch (const std::system_error& error) {
        throw InputError("Cannot write " + path + ": " + error.code().message() + ".");
    }
}

std::optional<std::string> bytesOfFile(const fs::path& path) {
    std::error_code absent;
    const auto size = fs::file_size(path, absent);
    if (absent)
        return std::nullopt;
    std::string bytes(size, '\0');
    const bool whole = !!std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes));
    return whole ? std::optional(std::move(bytes)) : std::nullopt;
}

/// Whether the text ends in a valid checksum from sealed(). Carriage returns are ignored, since version control may
/// have changed the line ends.
bool isSealed(std::string text) {
    std::erase(text, '\r');
    const std::size_t words = text.rfind(sealWords);
    if (words == std::string::npos)
        return false;
    const std::string sum = std::to_string(fingerprintOf(std::string_view(text).substr(0, words)));
    const std::string rest = text.substr(words + sealWords.size());
    return rest == sum + "\n" || rest == sum + " -->\n";
}

/// Whether replacing `old` by `bytes` could lose somebody's edits. An empty or sealed file holds none, and nor does
/// a PDF or a PNG that is replaced by another.
bool mayHoldWork(const std::string& old, std::string_view bytes) {
    const auto bothAre = [&](std::string_view magic) { return old.starts_with(magic) && bytes.starts_with(magic); };
    return !old.empty() && old != bytes && !bothAre("%PDF-") && !bothAre("\x89PNG") && !isSealed(old);
}

} // namespace

SystemCalls::SystemCalls()
    : open(platform::openToWrite), setMode(platform::setMode), write(platform::write), sync(platform::sync),
      close(platform::close), rename(platform::rename) {}

void saveFile(const std::string& path, std::string_view bytes, const SystemCalls& calls) {
    whileWriting(path, [&] {
        if (const auto target = replaceableAt(path)) {
            replaceFile(*target, bytes, *target, calls);
            return;
        }
        OpenFile file(path, false, calls);
        file.write(bytes);
        file.close();
    });
}

std::string sealed(std::string text, std::string_view open, std::string_view close) {
    text += open;
    std::string plain = text;
    std::erase(plain, '\r');
    return text.append(sealWords).append(std::to_string(fingerprintOf(plain))).append(close) + "\n";
}

std::string saveOutput(const std::string& path, std::string_view bytes, const SystemCalls& calls) {
    const std::string kept = path + "~";
    const bool keeping = whileWriting(path, [&] {
        if (!replaceableAt(path) || !fs::exists(path))
            return false;
        succeeded(platform::access(path.c_str(), true));
        const auto old = bytesOfFile(path);
        if (!old)
            throw std::system_error(EIO, std::generic_category());
        if (!mayHoldWork(*old, bytes))
            return false;
        if (fs::exists(fs::symlink_status(kept)) && bytesOfFile(kept) != old) {
            std::string older;
            for (int number = 1; older.empty() || fs::exists(fs::symlink_status(older)); ++number)
                older = path + ".~" + std::to_string(number) + "~";
            succeeded(calls.rename(kept.c_str(), older.c_str()));
        }
        replaceFile(kept, *old, path, calls);
        return true;
    });
    saveFile(path, bytes, calls);
    return keeping ? "What " + path + " held was not wholly Lambent's, and is kept as " + kept + "." : "";
}

Fingerprint fingerprintOf(std::string_view bytes) {
    Fingerprint hash = 0xCBF29CE484222325; // FNV-1a
    for (const char c : bytes)
        hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    return hash;
}

std::optional<Fingerprint> fingerprintOfFile(const std::string& path) {
    const auto bytes = bytesOfFile(path);
    return bytes ? std::optional(fingerprintOf(*bytes)) : std::nullopt;
}

} // namespace lambent
