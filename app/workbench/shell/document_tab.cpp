#include "app/workbench/shell/document_tab.h"

#include "app/workbench/grammars/grammar_pane.h"
#include "app/workbench/lists/list_panel.h"
#include "app/workbench/workspaces/kinds.h"
#include "core/support/error.h"

#include <QBoxLayout>
#include <QSplitter>

namespace lambent {

DocumentTab::DocumentTab(Document document, const QString& path, const Actions& actions)
    : actions_(&actions), document_(std::move(document), path), column_(newColumn(this)), bar_(new InputBar),
      body_(new QSplitter) {
    // This connection comes first, so that a workspace never hears of a document that it cannot show.
    connect(&document_, &OpenDocument::changed, this, [this] {
        if (!workspace_->suits(document_.session()))
            installWorkspace();
    });
    grammar_ = new GrammarPane(document_, actions);
    list_ = new ListPanel(document_, actions);
    body_->setHandleWidth(1);
    body_->setChildrenCollapsible(false);
    body_->addWidget(grammar_);
    column_->addWidget(bar_);
    column_->addWidget(body_, 1);
    addHandlers();

    connect(body_, &QSplitter::splitterMoved, this, [this] { workspace_->keepSizes(); });
    connect(&document_, &OpenDocument::touched, this, &DocumentTab::presentInput);
    connect(&document_.history(), &QUndoStack::indexChanged, this, &DocumentTab::changed);
    connect(bar_, &InputBar::drafted, &document_, &OpenDocument::setDraft);
    connect(bar_, &InputBar::entered, this, &DocumentTab::enterDraft);
    connect(grammar_->jobs().front(), &BackgroundJob::busyChanged, this, &DocumentTab::changed);
    connect(grammar_, &Panel::said, this, [this](const Message& message) { workspace_->say(message); });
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
    const std::string inFront = replaces ? workspace_->panelInFront() : "";
    const QList<int> widths = replaces && !grammar_->isHidden() ? body_->sizes() : QList{2800, 7200};
    delete workspace_;

    workspace_ = newWorkspace(document_, *actions_);
    workspace_->addGuest("panel.list", tr("List"), list_, [this] { return !list_->path().isEmpty(); });
    body_->addWidget(workspace_);
    body_->setSizes(widths);
    bar_->addSettings(workspace_->settings());
    if (workspace_->banner() != nullptr)
        column_->insertWidget(0, workspace_->banner());
    connect(workspace_, &Workspace::changed, this, &DocumentTab::changed);
    connect(workspace_, &Workspace::inputTaken, this, &DocumentTab::takeFocus);
    connect(workspace_, &Workspace::inputRefused, bar_, &InputBar::showError);
    connect(workspace_, &Workspace::wantsWidth, this, [this] { body_->setSizes({2200, 7800}); });
    workspace_->start();
    if (workspace_->handlerOf(inFront) != nullptr && workspace_->can(inFront))
        workspace_->perform(inFront);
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
    for (const Handlers* own : {&handlers_, &grammar_->handlers()})
        if (const Handler* handler = own->find(action))
            return handler;
    return workspace_->handlerOf(action);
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

void DocumentTab::openList(const QString& path) {
    grammar_->stayAway(); // or the list would move whenever a row has a lexicon
    list_->open(path);
    workspace_->showPanel(list_);
}

const QString& DocumentTab::listPath() const {
    return list_->path();
}

void DocumentTab::beginGrammar(Formalism formalism) {
    grammar_->begin(formalism);
}

bool DocumentTab::isWorthSaving() const {
    return document_.modified() && !(workspace_->isSpentLesson() && document_.path().isEmpty());
}

std::vector<BackgroundJob*> DocumentTab::jobs() const {
    std::vector<BackgroundJob*> all = workspace_->jobs();
    std::ranges::copy(grammar_->jobs(), std::back_inserter(all));
    return all;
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
    if (workspace_->isShowing(list_) && document_.history().count() == 0)
        list_->setFocus();
    else if (document_.content().input().empty())
        bar_->edit();
    else
        workspace_->focusStage();
}

} // namespace lambent
