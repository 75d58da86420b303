#include "app/workbench/shell/tab_saving.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/lists/list_panel.h"
#include "app/workbench/lists/list_saving.h"
#include "app/workbench/shell/document_tab.h"
#include "core/session/files.h"
#include "core/support/error.h"
#include "views/paint/fonts.h"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace lambent {
namespace {

/// The path to write to, or empty if the user cancels. `path` is the usual one, which should have `onDisk`.
QString pathToSaveTo(QWidget& parent, const QString& path, std::optional<Fingerprint> onDisk, bool askForName,
                     const std::vector<std::pair<QString, QString>>& kinds, const QString& suggested = {}) {
    if (!askForName && QFileInfo(path).isFile() && fingerprintOfFile(nativeName(path)) != onDisk) {
        const Conflict answer = askAboutConflict(parent, path);
        if (answer == Conflict::Cancel)
            return {};
        askForName = answer == Conflict::SaveAs;
    }
    return askForName || path.isEmpty()
               ? askWhereToSave(parent, QObject::tr("Save As"), path.isEmpty() ? suggested : path, kinds)
               : path;
}

bool writeDocumentOf(QWidget& parent, OpenDocument& document, const QString& path) {
    try {
        document.setOnDisk(saveDocument(nativeName(path), document.content()));
    } catch (const InputError& error) {
        reportFailure(parent, QObject::tr("The document was not saved"), qString(error.what()));
        return false;
    }
    document.markSaved(path);
    rememberFile(path);
    return true;
}

bool saveDocumentOf(QWidget& parent, DocumentTab& tab, bool askForName) {
    OpenDocument& document = tab.document();
    if (document.content().input().empty() && !tab.enterDraft()) // otherwise the net is saved as it is drawn
        return false;
    const QString path = pathToSaveTo(parent, document.path(), document.onDisk(), askForName,
                                      {{QObject::tr("Lambent documents"), qString(documentEnding)}});
    return !path.isEmpty() && writeDocumentOf(parent, document, path);
}

bool closesDespite(QWidget& parent, const std::string& loss) {
    QMessageBox box(QMessageBox::Warning, QObject::tr("Unsaved work"),
                    QObject::tr("The XML is written, but lacks some of your work. Close all the same?"),
                    QMessageBox::Close | QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(qString(loss));
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Close;
}

/// If the tab is `closing`, the user may accept a file that lacks some of the work.
bool saveListOf(QWidget& parent, DocumentTab& tab, bool askForName, bool closing) {
    auto kinds = kindsOfList();
    kinds.emplace_back(QObject::tr("Only this row, as a Lambent document"), qString(documentEnding));
    const QFileInfo source(tab.list().path());
    const QString suggested = source.path() + "/" + source.completeBaseName() +
                              (source.suffix() == "csv" ? "-settled.csv" : "-settled.tsv");
    const QString path =
        pathToSaveTo(parent, tab.list().savedAs(), tab.list().onDisk(), askForName, kinds, suggested);
    if (path.endsWith(qString(documentEnding)))
        return writeDocumentOf(parent, tab.document(), path) && !tab.list().modified();
    try {
        const auto loss = path.isEmpty() ? std::nullopt : tab.list().saveAs(path);
        return loss && (loss->empty() || (closing && closesDespite(parent, *loss)));
    } catch (const InputError& error) {
        reportFailure(parent, QObject::tr("The list was not saved"), qString(error.what()));
        return false;
    }
}

QString remarkOnClosing(DocumentTab& tab) {
    const OpenDocument& document = tab.document();
    if (document.draft() != document.content().input() && !document.content().input().empty())
        return QObject::tr("The text in the top line has not been entered, and will not be saved.");
    if (document.hasShelvedWork())
        return QObject::tr(
            "Save keeps only what is on show. Undo goes back to your work on what was no row of the list.");
    return tab.grammarUnsaved()
               ? QObject::tr("The grammar differs from its file. Save makes a document with a copy of it.")
               : QString();
}

Closing askAbout(QWidget& parent, DocumentTab& tab, bool ofList, bool othersFollow) {
    QMessageBox box(
        QMessageBox::Question, QObject::tr("Unsaved work"),
        ofList ? QObject::tr("Save your work on the rows of “%1”?").arg(QFileInfo(tab.listPath()).fileName())
               : QObject::tr("Save the changes to “%1”?").arg(tab.document().name()),
        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &parent);
    box.setTextFormat(Qt::PlainText);
    box.setInformativeText(ofList ? QString() : remarkOnClosing(tab));
    const QAbstractButton* grammar = !ofList && tab.grammarUnsaved()
                                         ? box.addButton(QObject::tr("Save &Grammar"), QMessageBox::AcceptRole)
                                         : nullptr;
    const QAbstractButton* all =
        othersFollow ? box.addButton(QObject::tr("Discard &All"), QMessageBox::DestructiveRole) : nullptr;
    const int answer = box.exec();
    if (all != nullptr && box.clickedButton() == all)
        return Closing::DiscardAll;
    if (grammar != nullptr && box.clickedButton() == grammar) {
        tab.perform("grammar.save");
        return tab.grammarUnsaved()          ? Closing::Refused
               : tab.documentIsWorthSaving() ? askAbout(parent, tab, false, othersFollow)
                                             : Closing::Allowed;
    }
    const bool saved = answer == QMessageBox::Save &&
                       (ofList ? saveListOf(parent, tab, false, true) : saveDocumentOf(parent, tab, false));
    return saved || answer == QMessageBox::Discard ? Closing::Allowed : Closing::Refused;
}

} // namespace

bool saveTab(QWidget& parent, DocumentTab& tab, bool askForName) {
    tab.flush();
    const bool ofList = tab.list().keepsDocument() || (tab.list().modified() && !tab.documentIsWorthSaving());
    return ofList ? saveListOf(parent, tab, askForName, false) : saveDocumentOf(parent, tab, askForName);
}

Closing askToClose(QWidget& parent, DocumentTab& tab, bool othersFollow) {
    const Closing ofList = tab.list().modified() ? askAbout(parent, tab, true, othersFollow) : Closing::Allowed;
    return ofList == Closing::Allowed && tab.documentIsWorthSaving() ? askAbout(parent, tab, false, othersFollow)
                                                                     : ofList;
}

} // namespace lambent
