#pragma once

#include "core/document/document.h"
#include "core/support/saving.h"

#include <QLockFile>
#include <QString>
#include <memory>

namespace lambent {

/// What the user has made of one row of a list.
struct RowWork {
    int row = 0;
    QString id; ///< the row's id and text, by which it is found again if the file has changed
    QString text;
    Document document;
};

struct UnsavedList {
    QString path;
    QString savedAs;                   ///< where the work was last saved, if it ever was
    std::optional<Fingerprint> onDisk; ///< of that file
    int shownRow = -1;
    std::vector<RowWork> rows;
    QString grammar; ///< the Grail grammar that a supertagger's lines are read with, if any
};

/// The unsaved work of one tab.
struct UnsavedWork {
    Document document;
    std::string draft;
    QString path;
    std::optional<Fingerprint> onDisk; ///< of the file that the work began from
    std::optional<UnsavedList> list;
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
