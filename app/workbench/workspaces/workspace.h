#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/export/exporter.h"
#include "views/input_bar.h"

#include <QWidget>

class QSplitter;
class QTabWidget;

namespace lambent {

class FigureView;

/// The part of a tab that depends on the kind of its document: a stage above, and panels in tabs below. There is
/// one subclass for nets and one for trees. The tab and the window know only this class, and never ask which they
/// have.
class Workspace : public QWidget {
    Q_OBJECT

public:
    /// Whether it can show this session. If not, the tab replaces it before it hears of the change.
    virtual bool suits(const Session& session) const = 0;
    /// Call it once the workspace is in its tab, and its signals are connected.
    void start();

    // What it puts around the input line, and still owns. The banner may be null.
    virtual QWidget* banner() const { return nullptr; }
    virtual QWidget* settings() const = 0;
    virtual InputPrompt prompt() const = 0;

    /// A panel that belongs to the tab, and stands among the others while `applies`. Its actions bring it forward.
    void addGuest(const char* action, const QString& title, Panel* panel, std::function<bool()> applies);
    /// The action that brings forward the panel which is in front now.
    std::string panelInFront() const;
    bool isShowing(const Panel* panel) const;
    void showPanel(Panel* panel);
    /// From now on the panes keep the sizes that the user has given them.
    void keepSizes() { userSplit_ = true; }

    /// Null if neither the workspace nor a panel of it handles the action.
    const Handler* handlerOf(const std::string& action) const;
    /// A panel's actions work only while it is in front. These two require an action that has a handler here.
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
    virtual bool isSpentLesson() const { return false; }
    /// Begins the guided tour, if it has one for the document.
    virtual void beginTour() {}
    void focusStage() { stage_->setFocus(); }

signals:
    /// The state of an action, the summary or the prompt may have changed.
    void changed();
    /// The input line was entered anew, or could not be.
    void inputTaken();
    void inputRefused(const lambent::InputError& error);
    /// The stage would be the better for a narrower grammar.
    void wantsWidth();

protected:
    /// A panel in a tab.
    struct PanelTab {
        const char* action; ///< brings it forward
        QString title;
        Panel* panel;
        int share;                     ///< of the height, in percent
        std::function<bool()> applies; ///< always, if there is no such function
        bool leavesFocus = false;      ///< the keyboard stays on the stage when it comes forward
    };

    explicit Workspace(OpenDocument& document);

    void setStage(Panel* stage);
    void addTab(PanelTab tab);
    /// For a panel that is neither the stage nor in a tab.
    void addPanel(Panel* panel);
    void addJob(BackgroundJob& job);
    /// Gives a panel another share of the height, unless the user has sized the panes.
    void setShare(const Panel* panel, int share);
    /// The panels refer to a subclass's members, so its destructor calls this.
    void deletePanels();

    /// Follows a change of the document. A tab is there only where it applies.
    virtual void showWhatApplies();
    /// The view that zooming is for, unless another has the keyboard.
    virtual FigureView& mainView() const = 0;
    /// The figure that has the keyboard, as it is shown.
    virtual ExportOptions figureInView() const = 0;
    /// Lets the panel in front describe its figure, unless the keyboard is in the main view.
    void describePanelInFront(ExportOptions& options) const;

    OpenDocument* document_;
    QTabWidget* tabs_;
    Handlers handlers_;
    Panel* guest_ = nullptr;
    bool userSplit_ = false;

private:
    Panel* ownerOf(const std::string& action) const;
    void followTab(int index);
    ExportOptions optionsToExport() const;
    void askHowToExport();
    void addHandlers();

    QSplitter* splitter_; // of the stage and the tabs
    Panel* stage_ = nullptr;
    std::vector<PanelTab> panelTabs_; // in the order of the tabs
    std::vector<Panel*> panels_;
    std::vector<BackgroundJob*> jobs_; // besides those of the panels
    std::map<const QWidget*, QList<int>> heights_;
    const QWidget* inFront_ = nullptr;
    Exporter copier_;
};

} // namespace lambent
