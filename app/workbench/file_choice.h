#pragma once

#include <QStringList>
#include <string_view>

class QWidget;

/// What helps the user to name a file: the dialog, its patterns, and the files used last.
namespace lambent {

/// Empty if the user gives up.
QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending);

/// "*.tlg *.acsg" and so on.
QString grammarPatterns();
QString lastFolder();
QStringList recentFiles();
void rememberFile(const QString& path);

} // namespace lambent
