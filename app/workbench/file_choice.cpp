#include "app/workbench/file_choice.h"

#include "core/formats/formalism.h"
#include "views/paint/fonts.h"

#include <QFileDialog>
#include <QSettings>

namespace lambent {

QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending) {
    QFileDialog dialog(&parent, title, path.isEmpty() ? lastFolder() : path, kind + " (*" + qString(ending) + ")");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(qString(ending));
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

QString grammarPatterns() {
    QStringList patterns;
    for (const Formalism formalism : allFormalisms)
        patterns << "*." + qString(nameOf(formalism));
    return (patterns << "*.lex").join(' ');
}

QString lastFolder() {
    return recentFiles().isEmpty() ? QString() : QFileInfo(recentFiles().front()).path();
}

QStringList recentFiles() {
    return QSettings().value("recentFiles").toStringList();
}

void rememberFile(const QString& path) {
    constexpr int most = 10;
    QStringList paths = recentFiles();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recentFiles", paths.mid(0, most));
}

} // namespace lambent
