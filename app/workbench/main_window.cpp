#include "app/workbench/main_window.h"

#include "app/workbench/file_choice.h"
#include "app/workbench/files.h"
#include "app/workbench/page.h"
#include "app/workbench/samples.h"
#include "app/workbench/status_line.h"
#include "app/workbench/tour.h"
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
    : commands_(*menuBar()), tabs_(new QTabWidget), status_(new StatusLine(commands_)) {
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
    connect(&commands_, &Commands::triggered, this, &MainWindow::perform);
    connect(&commands_.recentMenu(), &QMenu::aboutToShow, this, &MainWindow::fillRecentMenu);

    connect(tabs_, &QTabWidget::currentChanged, this, [this] {
        present();
        page().takeFocus();
    });

    restoreUnsavedWork();
    for (const QString& input : inputs)
        openInput(input);
    if (tabs_->count() == 0 && welcoming && !QSettings().value("toured").toBool())
        perform(Command::StartTour);
    else if (tabs_->count() == 0)
        addPage(firstSample());
}

/// The pages go while the commands that their buttons show are still there.
MainWindow::~MainWindow() {
    tabs_->disconnect(this);
    delete tabs_;
}

Page& MainWindow::page() const {
    return *static_cast<Page*>(tabs_->currentWidget());
}

std::vector<Page*> MainWindow::pages() const {
    std::vector<Page*> all; // not by count(): while a tab is being removed, that still includes it
    while (QWidget* widget = tabs_->widget(static_cast<int>(all.size())))
        all.push_back(static_cast<Page*>(widget));
    return all;
}

Page& MainWindow::addPage(Document document, const QString& path) {
    auto* added = new Page(std::move(document), path, commands_);
    connect(added, &Page::changed, this, &MainWindow::present);
    connect(&added->document(), &OpenDocument::touched, this, [this] {
        if (!keeping_.isActive())
            keeping_.start();
    });
    QToolButton* closer = flatButton("×", tr("Close the tab"));
    closer->setFocusPolicy(Qt::NoFocus);
    closer->setStyleSheet("padding: 0");
    connect(closer, &QToolButton::clicked, added, [this, added] { closePage(*added); });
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
    Page& added = addPage({});
    added.document().setDraft(input.toStdString());
    if (added.enterDraft()) {
        added.document().history().clear();
        added.document().markSaved({});
    }
}

void MainWindow::openFile(const QString& path) {
    const QString full = QFileInfo(path).absoluteFilePath();
    for (Page* each : pages()) {
        const QString& shown = each->listPath().isEmpty() ? each->document().path() : each->listPath();
        if (!shown.isEmpty() && QFileInfo(shown) == QFileInfo(full)) {
            tabs_->setCurrentWidget(each);
            return;
        }
    }
    try {
        Loaded loaded = loadFile(full);
        Page& added = addPage(std::move(loaded.document), loaded.own ? full : QString());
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
        Page& restored = addPage(std::move(work.document), work.path);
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
    for (Page* each : pages())
        if (const OpenDocument& document = each->document(); each->isWorthSaving())
            work.push_back({document.content(), document.draft(), document.path(), document.onDisk()});
    try {
        recovery_.keep(work);
    } catch (const InputError& error) {
        status_->notice(tr("Unsaved work is not being kept. ") + qString(error.what()));
    }
}

void MainWindow::present() {
    for (int i = 0; Page * each : pages()) {
        const OpenDocument& document = each->document();
        const QString text = document.name().replace("&", "&&") + (document.modified() ? " •" : "");
        if (tabs_->tabText(i) != text)
            tabs_->setTabText(i, text);
        tabs_->setTabToolTip(i++, document.path().isEmpty() ? QString() : plainTip(document.path()));
    }
    OpenDocument& document = page().document();
    setWindowTitle(document.name() + "[*] – Lambent");
    setWindowModified(document.modified());

    for (const auto& [command, action] : commands_.all()) {
        action->setEnabled(command == Command::Undo   ? document.history().canUndo()
                           : command == Command::Redo ? document.history().canRedo()
                                                      : appearance_.can(command) && page().can(command));
        action->setChecked(appearance_.isOn(command) || page().isOn(command));
    }
    commands_[Command::Undo]->setText(tr("&Undo ") + document.history().undoText());
    commands_[Command::Redo]->setText(tr("&Redo ") + document.history().redoText());
    status_->present(page());
}

void MainWindow::perform(Command command) {
    using enum Command;
    switch (command) {
    case New: addPage({}); break;
    case Open: chooseFiles(); break;
    case Gallery: chooseAmong(tr("Gallery"), samples()); break;
    case Exercises: chooseAmong(tr("Exercises"), exercises()); break;
    case NextExercise: goToNextExercise(); break;
    case NewGrammar: beginGrammar(Formalism::Lexicon); break;
    case NewOther: beginGrammar(askForKindOfGrammar(*this)); break;
    case StartTour:
        QSettings().setValue("toured", true);
        addPage(Tour::document()).startTour();
        break;
    case Manual: (new ManualView(":/README.md", this))->show(); break;
    case Save:
    case SaveAs:
        if (page().editingGrammar() && !page().document().keepsOnlyCopyOfGrammar())
            page().perform(command == Save ? SaveGrammar : SaveGrammarAs);
        else
            save(page(), command == SaveAs);
        break;
    case Close: closePage(page()); break;
    case Quit: close(); break;
    case NextTab: tabs_->setCurrentIndex((tabs_->currentIndex() + 1) % tabs_->count()); break;
    case PreviousTab: tabs_->setCurrentIndex((tabs_->currentIndex() + tabs_->count() - 1) % tabs_->count()); break;
    case Keys: QMessageBox::about(this, tr("Keys"), commands_.keysHelp()); break;
    case About:
        QMessageBox::about(this, tr("About Lambent"),
                           tr("Lambent %1\nA workbench for proof nets and type-logical grammar.")
                               .arg(QApplication::applicationVersion()));
        break;
    default: Appearance::owns(command) ? appearance_.perform(command) : page().perform(command);
    }
    present();
}

void MainWindow::fillRecentMenu() {
    QMenu& menu = commands_.recentMenu();
    menu.clear();
    for (const QString& path : recentFiles())
        menu.addAction(QString(path).replace("&", "&&"), this, [this, path] { openFile(path); });
    if (menu.isEmpty())
        menu.addAction(tr("No recent files"))->setEnabled(false);
}

void MainWindow::beginGrammar(std::optional<Formalism> formalism) {
    if (!formalism)
        return;
    const bool dropsNet = formalism != Formalism::Lexicon && page().document().subject();
    if (page().document().grammar() || !page().listPath().isEmpty() || dropsNet)
        addPage({});
    page().beginGrammar(*formalism);
}

void MainWindow::goToNextExercise() {
    Page& done = page();
    addPage(*exerciseAfter(done.document().content()));
    if (!done.isWorthSaving() && done.document().path().isEmpty())
        closePage(done);
}

void MainWindow::chooseFiles() {
    for (const QString& path : QFileDialog::getOpenFileNames(
             this, tr("Open"), lastFolder(),
             tr("All files (*);;Documents and exports (*.lambent *.tex *.tikz *.svg);;Grammars (%1);;"
                "Lists and treebanks (*.txt *.tsv *.csv *.auto *.xml *.p)")
                 .arg(grammarPatterns())))
        openFile(path);
}

/// It opens on the first that is not solved.
void MainWindow::chooseAmong(const QString& title, const std::vector<Document>& documents) {
    std::vector<Gallery::Entry> entries(documents.size());
    std::ranges::transform(documents, entries.begin(), [](const Document& each) {
        const std::string_view kind =
            each.formalism == Formalism::Lexicon ? nameOf(each.calculus) : nameOf(each.formalism);
        return Gallery::Entry{qString(each.title) + "  (" + qString(kind) + (wasSolved(each) ? ")  ✓" : ")"),
                              qString(each.note)};
    });
    Gallery gallery(title, std::move(entries), this);
    Lane pictures;
    connect(&gallery, &Gallery::currentChanged, &pictures, [&](int index) {
        pictures.run([&gallery, document = documents.at(index)](const Lane::Job& job) {
            job.post([&gallery, picture = pictureOf(document, job.budget(limits::secondsForPicture))] {
                gallery.setPicture(picture);
            });
        });
    });
    gallery.setCurrent(static_cast<int>((std::ranges::find_if_not(documents, wasSolved) - documents.begin()) %
                                        std::ssize(documents)));
    if (gallery.exec() == QDialog::Accepted)
        addPage(documents.at(gallery.current()));
}

void MainWindow::report(const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, this);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    QTimer::singleShot(0, box, qOverload<>(&QMessageBox::open)); // at start-up, after the window is shown
}

bool MainWindow::save(Page& page, bool askForName) {
    OpenDocument& document = page.document();
    page.flush();
    if (document.content().input().empty() && !page.enterDraft()) // otherwise the net is saved as it is drawn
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
        document.setOnDisk(saveDocument(path, document.content()));
    } catch (const InputError& error) {
        report(tr("The document was not saved"), qString(error.what()));
        return false;
    }
    document.markSaved(path);
    rememberFile(path);
    return true;
}

bool MainWindow::mayClose(Page& page) {
    page.flush();
    if (!page.isWorthSaving())
        return true;
    tabs_->setCurrentWidget(&page);
    QMessageBox box(QMessageBox::Question, tr("Unsaved work"),
                    tr("Save the changes to “%1”?").arg(page.document().name()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, this);
    box.setTextFormat(Qt::PlainText);
    if (const Document& content = page.document().content();
        page.document().draft() != content.input() && !content.input().empty())
        box.setInformativeText(tr("The text in the top line has not been entered, and will not be saved."));
    else if (page.document().hasShelvedWork())
        box.setInformativeText(tr("Save keeps only the row on show. Undo goes back to your work on other rows."));
    else if (page.grammarUnsaved())
        box.setInformativeText(tr("The grammar differs from its file. Save makes a document with a copy of it."));
    const QAbstractButton* grammar =
        page.grammarUnsaved() ? box.addButton(tr("Save &Grammar"), QMessageBox::AcceptRole) : nullptr;
    const int answer = box.exec();
    if (grammar != nullptr && box.clickedButton() == grammar) {
        page.perform(Command::SaveGrammar);
        return !page.grammarUnsaved() && mayClose(page);
    }
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save(page, false));
}

void MainWindow::closePage(Page& page) {
    if (!mayClose(page))
        return;
    if (tabs_->count() == 1)
        addPage({});
    const int index = tabs_->indexOf(&page);
    if (index == tabs_->currentIndex())
        tabs_->setCurrentIndex(index + 1 < tabs_->count() ? index + 1 : index - 1);
    tabs_->removeTab(index);
    delete &page;
    keepUnsavedWork();
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(std::ranges::all_of(pages(), [this](Page* each) { return mayClose(*each); }));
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
