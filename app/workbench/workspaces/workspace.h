#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/export/exporter.h"
#include "app/workbench/workspaces/docks.h"
#include "views/input_bar.h"

#include <QWidget>
#include <set>
#include <unordered_map>

namespace lambent {

class FigureView;
class Tour;
struct Analysis;
struct Attention;

/// The part of a tab that depends on the kind of its document: a stage, with panels in docks around it. There is
/// a subclass for nets, one for nets with cuts, and one for trees. The tab and the window know only this class, and
/// never ask which they have.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// Whether it can show this session. If not, the tab replaces it before it hears of the change.
    virtual bool suits(const Session& session) const = 0;
    /// Call it once the workspace is in its tab, and its signals are connected.
    void start(Layout layout);

    // What it puts around the input line, and still owns. The banner may be null.
    virtual QWidget* banner() const { return nullptr; }
    virtual QWidget* settings() const = 0;
    virtual InputPrompt prompt() const = 0;

    /// A panel that belongs to the tab, and stands among the others while `applies`. Its actions work even while it
    /// is closed.
    void addGuest(const char* action, const QString& title, Panel* panel, int share, std::function<bool()> applies);
    Docks& docks() const { return *docks_; }
    bool isShowing(const Panel* panel) const { return docks_->isShowing(panel); }

    /// Null if neither the workspace nor a panel of it handles the action.
    const Handler* handlerOf(const std::string& action) const;
    /// A panel's actions work only while it is showing. These two require an action that has a handler here.
    bool can(const std::string& action) const;
    void perform(const std::string& action);
    /// Whether the document allows an action at all, whoever handles it.
    virtual bool permits(const ActionRow& /*action*/) const { return true; }

    /// For the status line.
    virtual std::string summary() const = 0;
    /// From 0 to 1, while that is known.
    virtual std::optional<double> progress() const { return std::nullopt; }
    /// Shows a message under the stage.
    virtual void say(const Message& message) = 0;
    std::vector<BackgroundJob*> jobs() const;
    /// Whether all that the user has asked for is on show, the jobs aside.
    virtual bool settled() const { return true; }
    /// Whether the changes to the document are only those of a lesson that is over, and so need not be saved.
    virtual bool isSpentLesson() const;
    /// Null in a workspace that no chapter of the tour uses.
    Tour* tour() const { return tour_; }
    void focusStage() { stage_->setFocus(); }
    /// Gives the keyboard to the place where work on a row of a list begins.
    virtual void takeUpRow() { focusStage(); }

signals:
    /// The state of an action, the summary or the prompt may have changed.
    void changed();
    /// The input line was entered anew, or could not be.
    void inputTaken();
    void inputRefused(const lambent::InputError& error);

protected:
    /// `kind` names the workspace's layouts in the settings.
    Workspace(OpenDocument& document, const QString& kind);

    void setStage(Panel* stage);
    /// `action` shows the panel and gives it the keyboard. `share` and `applies` are as in a Docks::Row.
    void addDock(const char* action, const QString& title, Panel* panel, int share,
                 std::function<bool()> applies = {});
    /// For a panel that is neither the stage nor in a dock.
    void addPanel(Panel* panel);
    void addJob(BackgroundJob& job);
    /// Makes the tour, for the subclass to put in its banner. The tour reads the other two, if they are given.
    Tour* addTour(const Actions& actions, const Analysis* analysis = nullptr, const Attention* attention = nullptr);
    void guide();
    /// The panels refer to a subclass's members, so its destructor calls this.
    void deletePanels();

    /// Follows a change of the document. A dock is there only where it applies.
    virtual void showWhatApplies();
    /// The view that zooming is for, unless another has the keyboard.
    virtual FigureView& mainView() const = 0;
    /// The figure that has the keyboard, as it is shown.
    virtual ExportOptions figureInView() const = 0;
    /// Lets the panel that has the keyboard describe its figure.
    void describeFocusedPanel(ExportOptions& options) const;

    OpenDocument* document_;
    Docks* docks_;
    Handlers handlers_;

private:
    Panel* ownerOf(const std::string& action) const;
    ExportOptions optionsToExport() const;
    void askHowToExport();
    void addHandlers();

    Panel* stage_ = nullptr;
    std::vector<Panel*> guests_;
    std::vector<Panel*> panels_;
    /// By action: the panels that handle it. Every change asks this of every action.
    mutable std::unordered_map<std::string, std::vector<Panel*>> owners_;
    Tour* tour_ = nullptr;
    const Analysis* analysis_ = nullptr;
    const Attention* attention_ = nullptr;
    std::set<std::string> performed_;
    std::vector<BackgroundJob*> jobs_; // besides those of the panels
    Exporter copier_;
};

} // namespace lambent
