#include "app/workbench/workspaces/workspace.h"

#include "app/workbench/export/export_dialog.h"
#include "app/workbench/learn/tour.h"
#include "views/figure_view.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QSettings>

namespace lambent {

Workspace::Workspace(OpenDocument& document, const QString& kind)
    : document_(&document), docks_(new Docks(kind)), copier_(document) {
    newColumn(this)->addWidget(docks_);
    addJob(copier_.job());
    addHandlers();
    connect(docks_, &Docks::rearranged, this, &Workspace::changed);
    connect(&copier_, &Exporter::copied, this, [this](const std::string& text) { say({text, Tone::Accent}); });
    connect(&copier_, &Exporter::failed, this, [this](const std::string& text) { say({text, Tone::Blame}); });
}

void Workspace::start(Layout layout) {
    docks_->setCurrentLayout(layout);
    showWhatApplies();
    connect(document_, &OpenDocument::changed, this, &Workspace::showWhatApplies);
    connect(document_, &OpenDocument::touched, this, &Workspace::changed);
    emit changed();
}

void Workspace::setStage(Panel* stage) {
    docks_->setCentralWidget(stage_ = stage);
    addPanel(stage);
}

void Workspace::addDock(const char* action, const QString& title, Panel* panel, int share,
                        std::function<bool()> applies) {
    docks_->add({action, title, panel, share, std::move(applies), panel->titleTools()});
    const bool toggles = !std::string_view(action).starts_with("panel.");
    const auto show = [this, panel, toggles] {
        if (toggles && isShowing(panel)) {
            docks_->closePanel(panel);
            return;
        }
        docks_->bringForward(panel, true);
        panel->setFocus();
    };
    handlers_.add(
        action, show, [this, panel] { return docks_->applies(panel); }, [this, panel] { return isShowing(panel); });
    connect(panel, &Panel::wanted, this, [this, panel] { docks_->bringForward(panel, false); });
    addPanel(panel);
}

void Workspace::addGuest(const char* action, const QString& title, Panel* panel, int share,
                         std::function<bool()> applies) {
    guests_.push_back(panel);
    addDock(action, title, panel, share, std::move(applies));
}

void Workspace::addPanel(Panel* panel) {
    panels_.push_back(panel);
    owners_.clear();
    connect(panel, &Panel::changed, this, &Workspace::changed);
    connect(panel, &Panel::said, this, &Workspace::say);
    for (const BackgroundJob* job : panel->jobs())
        connect(job, &BackgroundJob::busyChanged, this, &Workspace::changed);
}

void Workspace::addJob(BackgroundJob& job) {
    jobs_.push_back(&job);
    connect(&job, &BackgroundJob::busyChanged, this, &Workspace::changed);
}

Tour* Workspace::addTour(const Actions& actions, const Analysis* analysis, const Attention* attention) {
    analysis_ = analysis;
    attention_ = attention;
    tour_ = new Tour(actions);
    addPanel(tour_);
    connect(this, &Workspace::changed, tour_, [this] { guide(); });
    return tour_;
}

void Workspace::guide() {
    const auto checked = [this](const char* action) { return handlerOf(action)->isChecked(); };
    if (tour_ != nullptr)
        tour_->follow({document_->content(), performed_, checked, analysis_, attention_});
}

bool Workspace::isSpentLesson() const {
    const Document& content = document_->content();
    return document_->draft() == content.input() &&
           std::ranges::any_of(tourChapters(), [&](const TourChapter& chapter) {
               return content.title == chapter.document.title && chapter.isAbout(content);
           });
}

std::vector<BackgroundJob*> Workspace::jobs() const {
    std::vector<BackgroundJob*> all = jobs_;
    for (Panel* panel : panels_)
        std::ranges::copy(panel->jobs(), std::back_inserter(all));
    return all;
}

void Workspace::deletePanels() {
    blockSignals(true);
    docks_->disconnect(this);
    docks_->release({guests_.begin(), guests_.end()});
    for (Panel* guest : guests_) { // it is the tab's, and goes on with its work
        guest->disconnect(this);
        std::erase(panels_, guest);
        owners_.clear();
    }
    for (BackgroundJob* job : jobs())
        job->drop();
    delete docks_;
    delete settings();
    delete banner();
}

void Workspace::showWhatApplies() {
    docks_->showWhatApplies();
}

/// Of several panels that handle an action, it goes to the one that has the keyboard, or else to one that shows.
Panel* Workspace::ownerOf(const std::string& action) const {
    const auto [entry, fresh] = owners_.try_emplace(action);
    if (fresh)
        std::ranges::copy_if(panels_, std::back_inserter(entry->second),
                             [&](const Panel* panel) { return panel->handlers().find(action) != nullptr; });
    Panel* owner = nullptr;
    for (Panel* panel : entry->second)
        if (owner == nullptr || (isShowing(panel) && (!isShowing(owner) || panel == docks_->focusedPanel())))
            owner = panel;
    return owner;
}

const Handler* Workspace::handlerOf(const std::string& action) const {
    const Panel* owner = ownerOf(action);
    return (owner != nullptr ? owner->handlers() : handlers_).find(action);
}

bool Workspace::can(const std::string& action) const {
    const Panel* owner = ownerOf(action);
    const bool behind = docks_->has(owner) && std::ranges::count(guests_, owner) == 0 && !isShowing(owner);
    return !behind && handlerOf(action)->isEnabled();
}

void Workspace::perform(const std::string& action) {
    if (Panel* owner = ownerOf(action); docks_->has(owner) && std::ranges::count(guests_, owner) == 0)
        owner->setFocus();
    performed_.insert(action);
    guide();
    handlerOf(action)->perform();
}

void Workspace::describeFocusedPanel(ExportOptions& options) const {
    if (const auto* panel = qobject_cast<Panel*>(docks_->focusedPanel()))
        panel->describeTo(options);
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
    handlers_.add("panel.stage", [this] { focusStage(); });
    handlers_.add("panel.close", [this] {
        if (QWidget* panel = docks_->focusedPanel())
            docks_->closePanel(panel);
        else
            say({"The keyboard is in no panel. The menu Panels takes it to one.", Tone::Plain});
    });
    for (const Layout layout : allLayouts)
        handlers_.add(
            actionOf("layout", layout), [this, layout] { docks_->setCurrentLayout(layout); }, {},
            [this, layout] { return docks_->currentLayout() == layout; });
    handlers_.add("layout.reset", [this] { docks_->resetLayout(); });
}

} // namespace lambent
