#pragma once

#include "core/document/formalism.h"

#include <QStringList>
#include <string_view>

class QWidget;

/// What helps the user to name a file: the dialog, its patterns, and the files used last.
namespace lambent {

/// Empty if the user gives up.
QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending);

/// Nothing if the user gives up.
std::optional<Formalism> askForKindOfGrammar(QWidget& parent);
/// "*.tlg *.acsg" and so on.
QString grammarPatterns();
QString lastFolder();
/// The name of a file as core takes it.
std::string nativeName(const QString& path);
QStringList recentFiles();
void rememberFile(const QString& path);

enum class Conflict { Cancel, SaveAs, Overwrite };
/// Asks what to do, now that somebody else has changed the file that is to be saved.
Conflict askAboutConflict(QWidget& parent, const QString& path);

} // namespace lambent
