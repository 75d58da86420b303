#include "app/workbench/shell/document_tab.h"

#include "app/workbench/grammars/grammar_pane.h"
#include "app/workbench/lists/list_panel.h"
#include "app/workbench/workspaces/kinds.h"
#include "core/support/error.h"

#include <QBoxLayout>
#include <QFileInfo>

namespace lambent {

DocumentTab::DocumentTab(Document document, const QString& path, SharedGrammar grammar, const Actions& actions)
    : actions_(&actions), document_(std::move(document), path, std::move(grammar)), column_(newColumn(this)),
      bar_(new InputBar), hadGrammar_(document_.content().grammar.has_value()) {
    // This connection comes first, so that a workspace never hears of a document that it cannot show.
    connect(&document_, &OpenDocument::changed, this, [this] {
        if (!workspace_->suits(document_.session()))
            installWorkspace();
    });
    grammar_ = new GrammarPane(document_, actions);
    list_ = new ListPanel(document_, actions);
    column_->addWidget(bar_);
    addHandlers();

    // A document that gets a grammar gets the layout for it, unless that is the lexicon of a row.
    connect(&document_, &OpenDocument::changed, this, [this] {
        const bool hasGrammar = document_.content().grammar.has_value();
        if (std::exchange(hadGrammar_, hasGrammar) != hasGrammar && listPath().isEmpty())
            workspace_->docks().setCurrentLayout(hasGrammar ? Layout::Grammar : Layout::Linking);
    });
    connect(&document_, &OpenDocument::touched, this, &DocumentTab::touched);
    connect(list_, &ListPanel::workChanged, this, &DocumentTab::touched);
    connect(list_, &ListPanel::rowTakenUp, this, [this] { workspace_->takeUpRow(); });
    connect(&document_, &OpenDocument::touched, this, &DocumentTab::presentInput);
    connect(&document_.history(), &QUndoStack::indexChanged, this, &DocumentTab::changed);
    connect(bar_, &InputBar::drafted, &document_, &OpenDocument::setDraft);
    connect(bar_, &InputBar::entered, this, &DocumentTab::enterDraft);
    connect(grammar_, &GrammarPane::exampleChosen, this, [this](const Example& example) {
        QWidget* list = focusWidget();
        if (tryInput([&] { document_.enterExample(example); }) && list != nullptr)
            list->setFocus();
    });
    installWorkspace();
    grammar_->follow();
    presentInput();
}

/// The panels refer to the document, so they go before it.
DocumentTab::~DocumentTab() {
    blockSignals(true);
    delete workspace_;
    delete list_;
    delete grammar_;
}

void DocumentTab::installWorkspace() {
    const bool replaces = workspace_ != nullptr;
    const bool hadFocus = replaces && workspace_->isAncestorOf(focusWidget());
    const Layout layout = replaces      ? workspace_->docks().currentLayout()
                          : hadGrammar_ ? Layout::Grammar
                                        : Layout::Linking;
    delete workspace_;

    workspace_ = newWorkspace(document_, *actions_);
    workspace_->addGuest("panel.list", tr("List"), list_, 26, [this] { return !list_->path().isEmpty(); });
    workspace_->addGuest("grammar.editor", tr("Grammar"), grammar_, 45,
                         [this] { return document_.content().grammar.has_value(); });
    bar_->addSettings(workspace_->settings());
    if (workspace_->banner() != nullptr)
        column_->insertWidget(0, workspace_->banner());
    connect(workspace_, &Workspace::changed, this, &DocumentTab::changed);
    connect(workspace_, &Workspace::inputTaken, this, &DocumentTab::takeFocus);
    connect(workspace_, &Workspace::inputRefused, bar_, &InputBar::showError);
    workspace_->start(layout);
    column_->addWidget(workspace_, 1);
    if (replaces)
        workspace_->show();
    if (hadFocus && !workspace_->isAncestorOf(focusWidget()))
        workspace_->focusStage();
}

void DocumentTab::addHandlers() {
    QUndoStack* history = &document_.history();
    handlers_.add("edit.undo", [history] { history->undo(); }, [history] { return history->canUndo(); });
    handlers_.add("edit.redo", [history] { history->redo(); }, [history] { return history->canRedo(); });
    handlers_.add("edit.input", [this] { bar_->edit(); });
    handlers_.add(
        "search.stop", [this] { std::ranges::for_each(jobs(), &BackgroundJob::stop); },
        [this] { return working(); });
}

void DocumentTab::presentInput() {
    bar_->setVisible(workspace_->permits(actions_->row("edit.input")));
    bar_->present(document_.content().input(), document_.draft(), workspace_->prompt());
}

const Handler* DocumentTab::handlerOf(const std::string& action) const {
    const Handler* own = handlers_.find(action);
    return own != nullptr ? own : workspace_->handlerOf(action);
}

bool DocumentTab::can(const std::string& action) const {
    const Handler* handler = handlerOf(action);
    if (handler == nullptr || !workspace_->permits(actions_->row(action)))
        return false;
    return workspace_->handlerOf(action) != nullptr ? workspace_->can(action) : handler->isEnabled();
}

void DocumentTab::perform(const std::string& action) {
    flush();
    if (!can(action)) // what was typed may have changed that
        return;
    if (workspace_->handlerOf(action) != nullptr)
        workspace_->perform(action);
    else
        handlerOf(action)->perform();
}

QString DocumentTab::name() const {
    return list_->keepsDocument() ? QFileInfo(list_->savedAs().isEmpty() ? listPath() : list_->savedAs()).fileName()
                                  : document_.name();
}

void DocumentTab::openList(UnsavedList list) {
    list_->open(std::move(list));
    workspace_->docks().bringForward(list_, false);
    takeFocus();
}

const QString& DocumentTab::listPath() const {
    return list_->path();
}

void DocumentTab::beginGrammar(Formalism formalism) {
    grammar_->begin(formalism);
}

bool DocumentTab::documentIsWorthSaving() const {
    if (list_->keepsDocument() && !document_.hasShelvedWork())
        return document_.draft() != document_.content().input();
    return document_.modified() && !(workspace_->isSpentLesson() && document_.path().isEmpty());
}

bool DocumentTab::isWorthSaving() const {
    return list_->modified() || documentIsWorthSaving();
}

bool DocumentTab::isModified() const {
    return isWorthSaving() || (!list_->keepsDocument() && document_.modified());
}

UnsavedWork DocumentTab::unsavedWork() const {
    UnsavedWork work;
    if (documentIsWorthSaving() &&
        (!list_->keepsDocument() || document_.draft() != document_.content().input() || !list_->modified()))
        work = {document_.content(), document_.draft(), document_.path(), document_.onDisk()};
    if (list_->modified())
        work.list = list_->unsaved();
    return work;
}

std::vector<BackgroundJob*> DocumentTab::jobs() const {
    return workspace_->jobs();
}

bool DocumentTab::working() const {
    return std::ranges::any_of(jobs(), &BackgroundJob::busy);
}

bool DocumentTab::settled() const {
    return !working() && workspace_->settled() && !grammar_->typing();
}

void DocumentTab::flush() {
    grammar_->flush();
}

bool DocumentTab::grammarUnsaved() const {
    return grammar_->differsFromFile();
}

bool DocumentTab::editingGrammar() const {
    return focusWidget() != nullptr && focusWidget() == grammar_->focusProxy() && grammar_->isVisible();
}

bool DocumentTab::tryInput(const std::function<void()>& change) {
    try {
        flush();
        change();
        takeFocus();
        return true;
    } catch (const InputError& error) {
        bar_->showError(error);
        return false;
    }
}

bool DocumentTab::enterDraft() {
    return tryInput([this] { document_.enterDraft(); });
}

void DocumentTab::takeFocus() {
    if (!listPath().isEmpty() && document_.history().count() == 0 && !document_.modified() &&
        (!isVisible() || workspace_->isShowing(list_)))
        list_->setFocus();
    else if (document_.content().input().empty())
        bar_->edit();
    else
        workspace_->focusStage();
}

} // namespace lambent
