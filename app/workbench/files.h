#pragma once

#include "core/formats/embedded.h"

#include <QStringList>

/// Documents on disk, and the list of those used last.
namespace lambent {

/// Both throw InputError with a sentence that names the file.
Opened loadDocument(const QString& path);
void saveDocument(const QString& path, const Document& document);

/// The gallery, in its order. The first is the one that the window opens on.
std::vector<Document> samples();

QStringList recentFiles();
void rememberFile(const QString& path);

} // namespace lambent
