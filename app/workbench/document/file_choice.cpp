#include "app/workbench/document/file_choice.h"

#include "core/import/formalisms.h"
#include "views/paint/fonts.h"

#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QTimer>

namespace lambent {

QString askWhereToSave(QWidget& parent, const QString& title, const QString& path, const QString& kind,
                       std::string_view ending) {
    return askWhereToSave(parent, title, path, {{kind, qString(ending)}});
}

QString askWhereToSave(QWidget& parent, const QString& title, const QString& path,
                       const std::vector<std::pair<QString, QString>>& kinds) {
    QStringList filters;
    for (const auto& [kind, ending] : kinds)
        filters << QString("%1 (*%2)").arg(kind, ending);
    QFileDialog dialog(&parent, title, path.isEmpty() ? lastFolder() : path, filters.join(";;"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const auto own = std::ranges::find_if(kinds, [&](const auto& kind) { return path.endsWith(kind.second); });
    const auto first = own == kinds.end() ? 0 : own - kinds.begin();
    dialog.selectNameFilter(filters.at(first));
    dialog.setDefaultSuffix(kinds.at(first).second);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(kinds.at(filters.indexOf(filter)).second);
    });
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().front() : QString();
}

void reportFailure(QWidget& parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, &parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QTimer::singleShot(0, box, qOverload<>(&QMessageBox::open)); // at start-up, after the window is shown
}

Conflict askAboutConflict(QWidget& parent, const QString& path) {
    QMessageBox box(
        QMessageBox::Warning, QObject::tr("Changed elsewhere"),
        QObject::tr("“%1” has been changed by another program since it was read.").arg(QFileInfo(path).fileName()),
        QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(
        QObject::tr("Overwriting it loses those changes. Saving under another name keeps both."));
    QPushButton* saveAs = box.addButton(QObject::tr("Save &As…"), QMessageBox::AcceptRole);
    const QPushButton* overwrite = box.addButton(QObject::tr("&Overwrite"), QMessageBox::DestructiveRole);
    box.setDefaultButton(saveAs);
    box.exec();
    return box.clickedButton() == saveAs      ? Conflict::SaveAs
           : box.clickedButton() == overwrite ? Conflict::Overwrite
                                              : Conflict::Cancel;
}

std::optional<Formalism> askForKindOfGrammar(QWidget& parent) {
    QStringList titles;
    for (const Formalism formalism : allFormalisms)
        titles << qString(std::string(rowOf(formalism).title) + " (." + std::string(nameOf(formalism)) + ")");
    bool given = false;
    const QString title = QInputDialog::getItem(&parent, QObject::tr("New Grammar"), QObject::tr("Its kind:"),
                                                titles, 1, false, &given);
    return given ? std::optional(allFormalisms.at(titles.indexOf(title))) : std::nullopt;
}

QString grammarPatterns() {
    QStringList patterns;
    for (const Formalism formalism : allFormalisms)
        patterns << "*." + qString(nameOf(formalism));
    return (patterns << "*.pcfg" << "*.lex").join(' ');
}

std::string nativeName(const QString& path) {
    return QFile::encodeName(path).toStdString();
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
