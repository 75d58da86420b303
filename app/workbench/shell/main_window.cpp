#include "app/workbench/shell/main_window.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/document/waiting.h"
#include "app/workbench/learn/samples.h"
#include "app/workbench/learn/tour.h"
#include "app/workbench/shell/command_search.h"
#include "app/workbench/shell/cut_choice.h"
#include "app/workbench/shell/document_tab.h"
#include "app/workbench/shell/status_line.h"
#include "app/workbench/shell/tool_bar.h"
#include "core/document/embedded.h"
#include "core/import/grail_tags.h"
#include "core/import/list_reader.h"
#include "core/session/cutting.h"
#include "core/session/files.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "views/gallery.h"
#include "views/glossary.h"
#include "views/manual_view.h"
#include "views/paint/fonts.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileDialog>
#include <QMenu>
#include <QMessageBox>
#include <QMimeData>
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
    addToolBar(new ToolBar(actions_));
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

DocumentTab& MainWindow::addTab(Document document, const QString& path, SharedGrammar grammar) {
    if (document.grammar && !grammar) // if the user gives up waiting, the tab reads it, so that no work is lost
        grammar = waitForGrammar(*this, *document.grammar, document.formalism);
    auto* added = new DocumentTab(std::move(document), path, std::move(grammar), actions_);
    connect(added, &DocumentTab::changed, this, &MainWindow::present);
    connect(added, &DocumentTab::touched, this, [this] {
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
        const auto opened = std::make_shared<std::pair<OpenedFile, SharedGrammar>>();
        const auto read = [opened, name = nativeName(full)] {
            const Document& document = (opened->first = lambent::openFile(name)).document;
            if (document.grammar)
                (opened->second = std::make_shared<LoadedGrammar>(*document.grammar, document.formalism))->index();
        };
        if (!waitFor(*this, tr("Reading %1…").arg(QFileInfo(full).fileName()), read))
            return;
        OpenedFile& loaded = opened->first;
        DocumentTab& added = addTab(std::move(loaded.document), loaded.own ? full : QString(), opened->second);
        added.document().setOnDisk(loaded.onDisk);
        if (loaded.list)
            added.openList({.path = full, .shownRow = 0});
        if (!loaded.note.empty())
            status_->notice(qString(loaded.note));
        rememberFile(full);
    } catch (const InputError& error) {
        reportFailure(*this, tr("The file was not opened"), qString(error.what()));
    }
}

void MainWindow::openTagged(const QString& path, const QString& grammar) {
    try {
        const auto check = [list = nativeName(path), name = nativeName(grammar)] {
            if (ListReader(*openForReading(list)).format() != ListFormat::Supertags)
                throw InputError(list + " is not a supertagger's output.");
            const GrailTags read(name);
        };
        if (waitFor(*this, tr("Reading %1…").arg(QFileInfo(grammar).fileName()), check))
            addTab({}, {}).openList({.path = QFileInfo(path).absoluteFilePath(),
                                     .shownRow = 0,
                                     .grammar = QFileInfo(grammar).absoluteFilePath()});
    } catch (const InputError& error) {
        reportFailure(*this, tr("The file was not opened"), qString(error.what()));
    }
}

void MainWindow::restoreUnsavedWork() {
    keeping_.blockSignals(true); // keeping deletes the old files, so it must wait until all their tabs are back
    for (UnsavedWork& work : recovery_.adoptOrphans()) {
        const bool onlyList = work.list && work.document == Document() && work.draft.empty();
        DocumentTab& restored = addTab(std::move(work.document), work.path);
        restored.document().setDraft(work.draft);
        restored.document().setOnDisk(work.onDisk);
        if (!onlyList)
            restored.document().markUnsaved();
        if (work.list && !work.list->rows.empty())
            restored.openList(std::move(*work.list));
    }
    keeping_.blockSignals(false);
    if (tabs_->count() > 0)
        status_->notice(tr("Unsaved work has been restored."));
    keepUnsavedWork();
}

void MainWindow::keepUnsavedWork() {
    std::vector<UnsavedWork> work;
    for (DocumentTab* each : allTabs()) {
        for (const Document& shelved : each->document().shelved()) // each comes back in a tab of its own
            if (shelved != each->document().content())
                work.push_back({shelved, shelved.input()});
        if (each->isWorthSaving())
            work.push_back(each->unsavedWork());
    }
    try {
        recovery_.keep(work);
    } catch (const InputError& error) {
        status_->notice(tr("Unsaved work is not being kept. ") + qString(error.what()));
    }
}

void MainWindow::present() {
    for (int i = 0; DocumentTab * each : allTabs()) {
        const OpenDocument& document = each->document();
        const QString text = each->name().replace("&", "&&") + (each->isModified() ? " •" : "");
        if (tabs_->tabText(i) != text)
            tabs_->setTabText(i, text);
        tabs_->setTabToolTip(i++, document.path().isEmpty() ? QString() : plainTip(document.path()));
    }
    OpenDocument& document = tab().document();
    setWindowTitle(tab().name() + "[*] – Lambent");
    setWindowModified(tab().isModified());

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
    handlers_.add("file.openTagged", [this] { chooseTagged(); });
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
    handlers_.add("learn.tour", [this] { beginTour(0); });
    const auto nextChapter = [this] {
        const Tour* tour = tab().workspace().tour();
        return tour != nullptr ? tour->nextChapter() : std::nullopt;
    };
    handlers_.add(
        "learn.nextChapter", [this, nextChapter] { beginTour(nextChapter().value_or(0)); },
        [nextChapter] { return nextChapter().has_value(); });
    handlers_.add("learn.exercises", [this] { chooseAmong(tr("Exercises"), exercises()); });
    handlers_.add(
        "learn.nextExercise", [this] { goToNextExercise(); },
        [this] { return exerciseAfter(tab().document().content()) != nullptr; });
    handlers_.add("help.search", [this] { searchForCommand(); });
    handlers_.add("help.manual", [this] { (new ManualView(":/README.md", this))->show(); });
    handlers_.add("help.glossary", [this] { lookUpTerm(); });
    handlers_.add("help.keys", [this] { QMessageBox::about(this, tr("Keys"), Actions::keysHelp()); });
    handlers_.add("help.about", [this] {
        QMessageBox::about(this, tr("About Lambent"),
                           tr("Lambent %1\nA workbench for proof nets and type-logical grammar.")
                               .arg(QApplication::applicationVersion()));
    });
    appearance_.addHandlersTo(handlers_);
    addCutHandlers();
}

void MainWindow::addCutHandlers() {
    const auto open = [this](const std::function<std::optional<Document>()>& make, bool isWork) {
        try {
            if (std::optional<Document> document = make())
                if (OpenDocument& opened = addTab(std::move(*document)).document(); isWork)
                    opened.markUnsaved();
        } catch (const InputError& error) {
            tab().workspace().say({error.what(), Tone::Blame});
        }
    };
    const auto join = [this] {
        std::vector<NamedNet> nets;
        for (DocumentTab* each : allTabs())
            nets.push_back({each->name(), each->document().session()});
        return askForCut(*this, nets.at(tabs_->currentIndex()), nets);
    };
    const auto session = [this]() -> const Session& { return tab().document().session(); };
    handlers_.add("cut.join", [=] { open(join, true); }, [=] { return session().net() != nullptr; });
    handlers_.add(
        "cut.meaning", [=] { open([=] { return documentOfMeaning(session()); }, false); },
        [=] {
            return !session().document().meanings.empty() && session().net() &&
                   session().net()->isComplete(session().links());
        });
}

void MainWindow::beginTour(std::size_t chapter) {
    QSettings().setValue("toured", true);
    addTab(tourChapters().at(chapter).document).workspace().tour()->start(chapter);
}

/// Opens the glossary at a term of the message nearest to the keyboard, or of the view that is chosen.
void MainWindow::lookUpTerm() {
    QString text =
        actions_["view.essential"]->isChecked() || actions_["view.graph"]->isChecked() ? "essential net" : "";
    const MessageStrip* strip = nullptr;
    for (const QWidget* around = tab().isAncestorOf(focusWidget()) ? focusWidget() : &tab();
         around != nullptr && strip == nullptr; around = around->parentWidget())
        for (const MessageStrip* each : around->findChildren<MessageStrip*>())
            strip = strip == nullptr && each->isVisible() ? each : strip;
    showGlossary(*this, glossaryTermIn(text.append(" ").append(strip != nullptr ? strip->text() : "")));
}

/// Saves the grammar while the keyboard is in its editor, and otherwise the document.
void MainWindow::saveWhatIsEdited(bool askForName) {
    if (tab().editingGrammar() && !tab().document().keepsOnlyCopyOfGrammar())
        tab().perform(askForName ? "grammar.saveAs" : "grammar.save");
    else
        saveTab(*this, tab(), askForName);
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

void MainWindow::chooseTagged() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Open a Supertagger’s Output"), lastFolder());
    const QString grammar =
        path.isEmpty() ? QString()
                       : QFileDialog::getOpenFileName(this, tr("Choose the Grail Grammar"), QFileInfo(path).path(),
                                                      tr("Grail grammars (*.pl);;All files (*)"));
    if (!grammar.isEmpty())
        openTagged(path, grammar);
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

void MainWindow::searchForCommand() {
    CommandSearch search(actions_, this);
    if (search.exec() == QDialog::Accepted)
        perform(search.chosen());
}

Closing MainWindow::mayClose(DocumentTab& tab, bool othersFollow) {
    tab.flush();
    if (!tab.isWorthSaving())
        return Closing::Allowed;
    tabs_->setCurrentWidget(&tab);
    return askToClose(*this, tab, othersFollow);
}

void MainWindow::closeTab(DocumentTab& tab) {
    if (mayClose(tab, false) == Closing::Refused)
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
    const std::vector<DocumentTab*> tabs = allTabs();
    Closing closing = Closing::Allowed;
    for (auto each = tabs.begin(); each != tabs.end() && closing == Closing::Allowed; ++each)
        closing = mayClose(**each, std::any_of(each + 1, tabs.end(), std::mem_fn(&DocumentTab::isWorthSaving)));
    event->setAccepted(closing != Closing::Refused);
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
