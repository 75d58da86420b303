#pragma once

#include "core/document/document.h"
#include "core/support/saving.h"

#include <QLockFile>
#include <QString>
#include <memory>

namespace lambent {

/// The unsaved work of one tab.
struct UnsavedWork {
    Document document;
    std::string draft;
    QString path;
    std::optional<Fingerprint> onDisk; ///< of the file that the work began from
};

/// Keeps a window's unsaved work in a file of its own, under a lock. A file whose lock is free was left by a
/// program that was killed.
class Recovery {
public:
    Recovery();

    /// Returns the work that killed programs left behind. The next keep() deletes their files, except unreadable
    /// ones.
    std::vector<UnsavedWork> adoptOrphans();
    /// Replaces the contents of this window's recovery file by `work`. Throws InputError.
    void keep(const std::vector<UnsavedWork>& work);

private:
    QString file_;
    QLockFile lock_;
    std::vector<std::pair<QString, std::unique_ptr<QLockFile>>> adopted_;
};

} // namespace lambent
