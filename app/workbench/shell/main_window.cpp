#include "app/workbench/shell/main_window.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/learn/samples.h"
#include "app/workbench/learn/tour.h"
#include "app/workbench/shell/document_tab.h"
#include "app/workbench/shell/status_line.h"
#include "core/document/embedded.h"
#include "core/session/files.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "views/gallery.h"
#include "views/manual_view.h"
#include "views/paint/fonts.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

namespace lambent {
MainWindow::MainWindow(const QStringList& inputs, bool welcoming)
    : actions_(*menuBar()), tabs_(new QTabWidget), status_(new StatusLine(actions_)) {
    setWindowIcon(QIcon(":/resources/lambent.png"));
    tabs_->setAccessibleName(tr("Documents"));

    tabs_->setMovable(true);
    tabs_->tabBar()->setFocusPolicy(Qt::NoFocus);
    setCentralWidget(tabs_);
    setStatusBar(status_);
    setAcceptDrops(true);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(QSize(1280, 820).boundedTo(screen()->availableSize() - QSize(20, 40)));

    constexpr int milliseconds = 200;
    keeping_.setSingleShot(true);
    keeping_.setInterval(milliseconds);
    connect(&keeping_, &QTimer::timeout, this, &MainWindow::keepUnsavedWork);
    connect(&actions_, &Actions::triggered, this, &MainWindow::perform);
    connect(&actions_.recentMenu(), &QMenu::aboutToShow, this, &MainWindow::fillRecentMenu);

    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        present();
        tab().takeFocus();
    });

    addHandlers();
    restoreUnsavedWork();
    for (const QString& input : inputs)
        openInput(input);
    if (tabs_->count() == 0 && welcoming && !QSettings().value("toured").toBool())
        perform("learn.tour");
    else if (tabs_->count() == 0)
        addTab(firstSample());
}

/// The tabs go while the actions that their buttons show are still there.
MainWindow::~MainWindow() {
    tabs_->disconnect(this);
    delete tabs_;
}

DocumentTab& MainWindow::tab() const {
    return *static_cast<DocumentTab*>(tabs_->currentWidget());
}

std::vector<DocumentTab*> MainWindow::allTabs() const {
    std::vector<DocumentTab*> all; // not by count(): while a tab is being removed, that still includes it
    while (QWidget* widget = tabs_->widget(static_cast<int>(all.size())))
        all.push_back(static_cast<DocumentTab*>(widget));
    return all;
}

DocumentTab& MainWindow::addTab(Document document, const QString& path) {
    auto* added = new DocumentTab(std::move(document), path, actions_);
    connect(added, &DocumentTab::changed, this, &MainWindow::present);
    connect(&added->document(), &OpenDocument::touched, this, [this] {
        if (!keeping_.isActive())
            keeping_.start();
    });
    QToolButton* closer = flatButton("×", tr("Close the tab"));
    closer->setFocusPolicy(Qt::NoFocus);
    closer->setStyleSheet("padding: 0");
    connect(closer, &QToolButton::clicked, added, [this, added] { closeTab(*added); });
    const int index = tabs_->addTab(added, {});
    tabs_->tabBar()->setTabButton(index, QTabBar::RightSide, closer);
    tabs_->setCurrentIndex(index);
    return *added;
}

void MainWindow::openInput(const QString& input) {
    if (QFileInfo::exists(input) || namesDocument(input.toStdString()) || formalismOfPath(input.toStdString())) {
        openFile(input);
        return;
    }
    DocumentTab& added = addTab({});
    added.document().setDraft(input.toStdString());
    if (added.enterDraft()) {
        added.document().history().clear();
        added.document().markSaved({});
    }
}

void MainWindow::openFile(const QString& path) {
    const QString full = QFileInfo(path).absoluteFilePath();
    for (DocumentTab* each : allTabs()) {
        const QString& shown = each->listPath().isEmpty() ? each->document().path() : each->listPath();
        if (!shown.isEmpty() && QFileInfo(shown) == QFileInfo(full)) {
            tabs_->setCurrentWidget(each);
            return;
        }
    }
    try {
        OpenedFile loaded = lambent::openFile(nativeName(full));
        DocumentTab& added = addTab(std::move(loaded.document), loaded.own ? full : QString());
        added.document().setOnDisk(loaded.onDisk);
        if (loaded.list)
            added.openList(full);
        if (!loaded.note.empty())
            status_->notice(qString(loaded.note));
        rememberFile(full);
    } catch (const InputError& error) {
        report(tr("The file was not opened"), qString(error.what()));
    }
}

void MainWindow::restoreUnsavedWork() {
    for (UnsavedWork& work : recovery_.adoptOrphans()) {
        DocumentTab& restored = addTab(std::move(work.document), work.path);
        restored.document().setDraft(work.draft);
        restored.document().setOnDisk(work.onDisk);
        restored.document().markUnsaved();
    }
    if (tabs_->count() > 0)
        status_->notice(tr("Unsaved work has been restored."));
    keepUnsavedWork();
}

void MainWindow::keepUnsavedWork() {
    std::vector<UnsavedWork> work;
    for (DocumentTab* each : allTabs())
        if (const OpenDocument& document = each->document(); each->isWorthSaving())
            work.push_back({document.content(), document.draft(), document.path(), document.onDisk()});
    try {
        recovery_.keep(work);
    } catch (const InputError& error) {
        status_->notice(tr("Unsaved work is not being kept. ") + qString(error.what()));
    }
}

void MainWindow::present() {
    for (int i = 0; DocumentTab * each : allTabs()) {
        const OpenDocument& document = each->document();
        const QString text = document.name().replace("&", "&&") + (document.modified() ? " •" : "");
        if (tabs_->tabText(i) != text)
            tabs_->setTabText(i, text);
        tabs_->setTabToolTip(i++, document.path().isEmpty() ? QString() : plainTip(document.path()));
    }
    OpenDocument& document = tab().document();
    setWindowTitle(document.name() + "[*] – Lambent");
    setWindowModified(document.modified());

    for (const auto& [name, entry] : actions_.all()) {
        const Handler* own = handlers_.find(name);
        const Handler* handler = own != nullptr ? own : tab().handlerOf(name);
        entry.action->setEnabled(own != nullptr ? tab().workspace().permits(entry.row) && own->isEnabled()
                                                : tab().can(name));
        entry.action->setChecked(handler != nullptr && handler->isChecked());
    }
    actions_["edit.undo"]->setText(tr("&Undo ") + document.history().undoText());
    actions_["edit.redo"]->setText(tr("&Redo ") + document.history().redoText());
    status_->present(tab());
}

bool MainWindow::handles(const std::string& action) const {
    return handlers_.find(action) != nullptr || tab().handlerOf(action) != nullptr;
}

void MainWindow::perform(const std::string& action) {
    if (const Handler* own = handlers_.find(action))
        own->perform();
    else
        tab().perform(action);
    present();
}

void MainWindow::addHandlers() {
    handlers_.add("file.new", [this] { addTab({}); });
    handlers_.add("file.open", [this] { chooseFiles(); });
    handlers_.add("file.gallery", [this] { chooseAmong(tr("Gallery"), samples()); });
    handlers_.add("file.save", [this] { saveWhatIsEdited(false); });
    handlers_.add("file.saveAs", [this] { saveWhatIsEdited(true); });
    handlers_.add("file.close", [this] { closeTab(tab()); });
    handlers_.add("file.quit", [this] { close(); });
    handlers_.add("grammar.new", [this] { beginGrammar(Formalism::Lexicon); });
    handlers_.add("grammar.newOther", [this] { beginGrammar(askForKindOfGrammar(*this)); });
    const auto turn = [this](int by) {
        tabs_->setCurrentIndex((tabs_->currentIndex() + tabs_->count() + by) % tabs_->count());
    };
    handlers_.add("tab.next", [turn] { turn(1); });
    handlers_.add("tab.previous", [turn] { turn(-1); });
    handlers_.add("learn.tour", [this] { beginTour(); });
    handlers_.add("learn.exercises", [this] { chooseAmong(tr("Exercises"), exercises()); });
    handlers_.add(
        "learn.nextExercise", [this] { goToNextExercise(); },
        [this] { return exerciseAfter(tab().document().content()) != nullptr; });
    handlers_.add("help.manual", [this] { (new ManualView(":/README.md", this))->show(); });
    handlers_.add("help.keys", [this] { QMessageBox::about(this, tr("Keys"), Actions::keysHelp()); });
    handlers_.add("help.about", [this] {
        QMessageBox::about(this, tr("About Lambent"),
                           tr("Lambent %1\nA workbench for proof nets and type-logical grammar.")
                               .arg(QApplication::applicationVersion()));
    });
    appearance_.addHandlersTo(handlers_);
}

void MainWindow::beginTour() {
    QSettings().setValue("toured", true);
    addTab(Tour::document()).workspace().beginTour();
}

/// Saves the grammar while the keyboard is in its editor, and otherwise the document.
void MainWindow::saveWhatIsEdited(bool askForName) {
    if (tab().editingGrammar() && !tab().document().keepsOnlyCopyOfGrammar())
        tab().perform(askForName ? "grammar.saveAs" : "grammar.save");
    else
        save(tab(), askForName);
}

void MainWindow::fillRecentMenu() {
    QMenu& menu = actions_.recentMenu();
    menu.clear();
    for (const QString& path : recentFiles())
        menu.addAction(QString(path).replace("&", "&&"), this, [this, path] { openFile(path); });
    if (menu.isEmpty())
        menu.addAction(tr("No recent files"))->setEnabled(false);
}

void MainWindow::beginGrammar(std::optional<Formalism> formalism) {
    if (!formalism)
        return;
    const bool dropsNet = formalism != Formalism::Lexicon && tab().document().session().net();
    if (tab().document().session().grammar() || !tab().listPath().isEmpty() || dropsNet)
        addTab({});
    tab().beginGrammar(*formalism);
}

void MainWindow::goToNextExercise() {
    DocumentTab& done = tab();
    addTab(*exerciseAfter(done.document().content()));
    if (!done.isWorthSaving() && done.document().path().isEmpty())
        closeTab(done);
}

void MainWindow::chooseFiles() {
    for (const QString& path : QFileDialog::getOpenFileNames(
             this, tr("Open"), lastFolder(),
             tr("All files (*);;Documents and exports (*.lambent *.tex *.tikz *.svg);;Grammars (%1);;"
                "Lists and treebanks (*.txt *.tsv *.csv *.auto *.xml *.p)")
                 .arg(grammarPatterns())))
        openFile(path);
}

/// The dialog opens on the first document that is not a solved exercise.
void MainWindow::chooseAmong(const QString& title, const std::vector<Document>& documents) {
    std::vector<Gallery::Entry> entries(documents.size());
    std::ranges::transform(documents, entries.begin(), [](const Document& each) {
        return Gallery::Entry{qString(each.title) + "  (" + qString(kindOf(each)) +
                                  (wasSolved(each) ? ")  ✓" : ")"),
                              qString(each.note)};
    });
    Gallery gallery(title, std::move(entries), this);
    BackgroundJob pictures;
    connect(&gallery, &Gallery::currentChanged, &pictures, [&](int index) {
        pictures.start([&gallery, document = documents.at(index)](const BackgroundJob::Run& run) {
            run.post([&gallery, picture = pictureOf(document, run.budget(limits::secondsForPicture))] {
                gallery.setPicture(picture);
            });
        });
    });
    gallery.setCurrent(static_cast<int>((std::ranges::find_if_not(documents, wasSolved) - documents.begin()) %
                                        std::ssize(documents)));
    if (gallery.exec() == QDialog::Accepted)
        addTab(documents.at(gallery.current()));
}

void MainWindow::report(const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QTimer::singleShot(0, box, qOverload<>(&QMessageBox::open)); // at start-up, after the window is shown
}

bool MainWindow::save(DocumentTab& tab, bool askForName) {
    OpenDocument& document = tab.document();
    tab.flush();
    if (document.content().input().empty() && !tab.enterDraft()) // otherwise the net is saved as it is drawn
        return false;
    QString path = document.path();
    if (!askForName && QFileInfo(path).isFile() && fingerprintOfFile(nativeName(path)) != document.onDisk()) {
        const Conflict answer = askAboutConflict(*this, path);
        if (answer == Conflict::Cancel)
            return false;
        askForName = answer == Conflict::SaveAs;
    }
    if (askForName || path.isEmpty())
        path = askWhereToSave(*this, tr("Save As"), path, tr("Lambent documents"), documentEnding);
    if (path.isEmpty())
        return false;
    try {
        document.setOnDisk(saveDocument(nativeName(path), document.content()));
    } catch (const InputError& error) {
        report(tr("The document was not saved"), qString(error.what()));
        return false;
    }
    document.markSaved(path);
    rememberFile(path);
    return true;
}

bool MainWindow::mayClose(DocumentTab& tab) {
    tab.flush();
    if (!tab.isWorthSaving())
        return true;
    tabs_->setCurrentWidget(&tab);
    QMessageBox box(QMessageBox::Question, tr("Unsaved work"),
                    tr("Save the changes to “%1”?").arg(tab.document().name()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    if (const Document& content = tab.document().content();
        tab.document().draft() != content.input() && !content.input().empty())
        box.setInformativeText(tr("The text in the top line has not been entered, and will not be saved."));
    else if (tab.document().hasShelvedWork())
        box.setInformativeText(tr("Save keeps only the row on show. Undo goes back to your work on other rows."));
    else if (tab.grammarUnsaved())
        box.setInformativeText(tr("The grammar differs from its file. Save makes a document with a copy of it."));
    const QAbstractButton* grammar =
        tab.grammarUnsaved() ? box.addButton(tr("Save &Grammar"), QMessageBox::AcceptRole) : nullptr;
    const int answer = box.exec();
    if (grammar != nullptr && box.clickedButton() == grammar) {
        tab.perform("grammar.save");
        return !tab.grammarUnsaved() && mayClose(tab);
    }
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(tab, false));
}

void MainWindow::closeTab(DocumentTab& tab) {
    if (!mayClose(tab))
        return;
    if (tabs_->count() == 1)
        addTab({});
    const int index = tabs_->indexOf(&tab);
    if (index == tabs_->currentIndex())
        tabs_->setCurrentIndex(index + 1 < tabs_->count() ? index + 1 : index - 1);
    tabs_->removeTab(index);
    delete &tab;
    keepUnsavedWork();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(std::ranges::all_of(allTabs(), [this](DocumentTab* each) { return mayClose(*each); }));
    if (!event->isAccepted())
        return;
    keeping_.stop();
    recovery_.keep({});
    QSettings().setValue("geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(event->mimeData()->hasUrls());
}

void MainWindow::dropEvent(QDropEvent* event) {
    for (const QUrl& url : event->mimeData()->urls())
        if (url.isLocalFile())
            openFile(url.toLocalFile());
}

} // namespace lambent
