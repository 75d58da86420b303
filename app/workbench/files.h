#pragma once

#include "core/formats/embedded.h"

#include <QStringList>

class QWidget;

/// Documents on disk, and the list of those used last.
namespace lambent {

/// These three throw InputError with a sentence that names the file. A grammar opens as a document on its first
/// example.
std::string loadGrammar(const QString& path);
Opened loadDocument(const QString& path);
void saveDocument(const QString& path, const Document& document);

/// The gallery, in its order. The first is the one that the window opens on.
std::vector<Document> samples();
Document firstSample();

/// Empty if the user gives up.
QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending);

/// "*.tlg *.acsg" and so on.
QString grammarPatterns();
QString lastFolder();
QStringList recentFiles();
void rememberFile(const QString& path);

} // namespace lambent
