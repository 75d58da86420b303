#pragma once

#include "core/document/formalism.h"

#include <QStringList>
#include <string_view>

class QWidget;

/// The file dialogs, their name patterns, and the list of recent files.
namespace lambent {

/// Returns an empty path if the user cancels.
QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending);

/// The same with several kinds of file, each a name and an ending. The first is the default.
QString askWhereToSave(QWidget& parent, const QString& title, const QString& path,
                       const std::vector<std::pair<QString, QString>>& kinds);
/// Says in a dialog that something has failed, and returns at once.
void reportFailure(QWidget& parent, const QString& title, const QString& text);

/// Returns nothing if the user cancels.
std::optional<Formalism> askForKindOfGrammar(QWidget& parent);
/// "*.tlg *.acsg" and so on.
QString grammarPatterns();
QString lastFolder();
/// The path in the file system's encoding, as the functions of core expect it.
std::string nativeName(const QString& path);
QStringList recentFiles();
void rememberFile(const QString& path);

enum class Conflict { Cancel, SaveAs, Overwrite };
/// Asks what to do, now that somebody else has changed the file that is to be saved.
Conflict askAboutConflict(QWidget& parent, const QString& path);

} // namespace lambent
