#include "app/workbench/workspaces/workspace.h"

#include "app/workbench/export/export_dialog.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QSettings>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace lambent {
namespace {

QList<int> heightsFor(int share) {
    return {100 * (100 - share), 100 * share};
}

} // namespace

Workspace::Workspace(OpenDocument& document)
    : document_(&document), tabs_(new QTabWidget), splitter_(new QSplitter(Qt::Vertical)), copier_(document) {
    newColumn(this)->addWidget(splitter_);
    splitter_->setHandleWidth(1);
    tabs_->setAccessibleName(tr("Panels"));
    tabs_->tabBar()->setAccessibleName(tr("Panels"));
    addJob(copier_.job());
    addHandlers();
    connect(splitter_, &QSplitter::splitterMoved, this, &Workspace::keepSizes);
    connect(&copier_, &Exporter::copied, this, [this](const std::string& text) { say({text, Tone::Accent}); });
    connect(&copier_, &Exporter::failed, this, [this](const std::string& text) { say({text, Tone::Blame}); });
}

void Workspace::start() {
    showWhatApplies();
    inFront_ = tabs_->currentWidget();
    splitter_->setSizes(heights_[inFront_]);
    connect(tabs_, &QTabWidget::currentChanged, this, &Workspace::followTab);
    connect(document_, &OpenDocument::changed, this, &Workspace::showWhatApplies);
    connect(document_, &OpenDocument::touched, this, &Workspace::changed);
    emit changed();
}

void Workspace::setStage(Panel* stage) {
    splitter_->addWidget(stage_ = stage);
    splitter_->addWidget(tabs_);
    splitter_->setCollapsible(0, false);
    addPanel(stage);
}

void Workspace::addTab(PanelTab tab) {
    Panel* panel = tab.panel;
    const int index = tabs_->addTab(panel, tab.title);
    heights_[panel] = heightsFor(tab.share);
    handlers_.add(
        tab.action, [this, panel] { showPanel(panel); }, [this, index] { return tabs_->isTabVisible(index); },
        [this, panel] { return isShowing(panel); });
    addPanel(panel);
    panelTabs_.push_back(std::move(tab));
}

void Workspace::addGuest(const char* action, const QString& title, Panel* panel, std::function<bool()> applies) {
    addTab({action, title, guest_ = panel, 42, std::move(applies)});
}

void Workspace::addPanel(Panel* panel) {
    panels_.push_back(panel);
    connect(panel, &Panel::changed, this, &Workspace::changed);
    connect(panel, &Panel::said, this, &Workspace::say);
    for (const BackgroundJob* job : panel->jobs())
        connect(job, &BackgroundJob::busyChanged, this, &Workspace::changed);
}

void Workspace::addJob(BackgroundJob& job) {
    jobs_.push_back(&job);
    connect(&job, &BackgroundJob::busyChanged, this, &Workspace::changed);
}

std::vector<BackgroundJob*> Workspace::jobs() const {
    std::vector<BackgroundJob*> all = jobs_;
    for (Panel* panel : panels_)
        std::ranges::copy(panel->jobs(), std::back_inserter(all));
    return all;
}

void Workspace::deletePanels() {
    blockSignals(true);
    tabs_->disconnect(this);
    if (guest_ != nullptr) { // it is the tab's, and goes on with its work
        guest_->disconnect(this);
        guest_->setParent(nullptr);
        std::erase(panels_, guest_);
    }
    for (BackgroundJob* job : jobs())
        job->drop();
    delete tabs_;
    delete stage_;
    delete settings();
    delete banner();
}

void Workspace::setShare(const Panel* panel, int share) {
    if (userSplit_)
        return;
    heights_[panel] = heightsFor(share);
    if (panel == inFront_)
        splitter_->setSizes(heights_[panel]);
}

std::string Workspace::panelInFront() const {
    return panelTabs_.at(tabs_->currentIndex()).action;
}

bool Workspace::isShowing(const Panel* panel) const {
    return tabs_->currentWidget() == panel;
}

void Workspace::showPanel(Panel* panel) {
    tabs_->setTabVisible(tabs_->indexOf(panel), true);
    tabs_->setCurrentWidget(panel);
}

/// Each panel has a height of its own, which it keeps while another is in front.
void Workspace::followTab(int index) {
    const PanelTab& tab = panelTabs_.at(index);
    if (isVisible())
        heights_[inFront_] = splitter_->sizes();
    inFront_ = tab.panel;
    splitter_->setSizes(heights_[inFront_]);
    (tab.leavesFocus ? stage_ : tab.panel)->setFocus();
    emit changed();
}

/// Tabs are shown before others are hidden, since Qt would otherwise choose the one to bring forward.
void Workspace::showWhatApplies() {
    const auto applies = [](const PanelTab& tab) { return !tab.applies || tab.applies(); };
    for (int index = 0; index < tabs_->count(); ++index)
        if (applies(panelTabs_[index]) && !tabs_->isTabVisible(index))
            tabs_->setTabVisible(index, true);
    if (!applies(panelTabs_[tabs_->currentIndex()]))
        tabs_->setCurrentWidget(std::ranges::find_if(panelTabs_, applies)->panel);
    for (int index = 0; index < tabs_->count(); ++index)
        if (!applies(panelTabs_[index]) && tabs_->isTabVisible(index))
            tabs_->setTabVisible(index, false);
}

Panel* Workspace::ownerOf(const std::string& action) const {
    const auto owner = std::ranges::find_if(
        panels_, [&](const Panel* panel) { return panel->handlers().find(action) != nullptr; });
    return owner == panels_.end() ? nullptr : *owner;
}

const Handler* Workspace::handlerOf(const std::string& action) const {
    const Panel* owner = ownerOf(action);
    return (owner != nullptr ? owner->handlers() : handlers_).find(action);
}

bool Workspace::can(const std::string& action) const {
    const Panel* owner = ownerOf(action);
    const bool behind = owner != nullptr && owner != guest_ && tabs_->indexOf(owner) >= 0 && !isShowing(owner);
    return !behind && handlerOf(action)->isEnabled();
}

void Workspace::perform(const std::string& action) {
    if (Panel* owner = ownerOf(action); owner != nullptr && tabs_->indexOf(owner) >= 0) {
        showPanel(owner);
        owner->setFocus();
    }
    handlerOf(action)->perform();
}

void Workspace::describePanelInFront(ExportOptions& options) const {
    if (window()->focusWidget() != &mainView())
        panelTabs_.at(tabs_->currentIndex()).panel->describeTo(options);
}

/// In the format that was used last.
ExportOptions Workspace::optionsToExport() const {
    ExportOptions options = figureInView();
    const QString ending = QSettings().value("exportFormat").toString();
    for (const Format format : allFormats)
        options.format = qString(nameOf(format)) == ending ? format : options.format;
    return options;
}

void Workspace::askHowToExport() {
    ExportDialog dialog(*document_, optionsToExport(), this);
    if (dialog.exec() == QDialog::Accepted)
        say({"The figure is saved in " + dialog.savedAs().toStdString() + "." +
                 (dialog.keptNote().empty() ? "" : " " + dialog.keptNote()),
             Tone::Accent});
}

void Workspace::addHandlers() {
    constexpr double zoomStep = 1.25;
    const auto drawn = [this] { return document_->session().hasProblem(); };
    handlers_.add("file.export", [this] { askHowToExport(); }, drawn);
    handlers_.add("edit.copyLatex", [this] { copier_.copyLatex(optionsToExport()); }, drawn);
    handlers_.add("edit.copyPicture", [this] { copier_.copyPicture(optionsToExport()); }, drawn);
    const auto view = [this]() -> FigureView& {
        auto* focused = qobject_cast<FigureView*>(window()->focusWidget());
        return focused != nullptr ? *focused : mainView();
    };
    handlers_.add("zoom.in", [view] { view().zoomBy(zoomStep); });
    handlers_.add("zoom.out", [view] { view().zoomBy(1 / zoomStep); });
    handlers_.add("zoom.fit", [view] { view().fit(); });
}

} // namespace lambent
