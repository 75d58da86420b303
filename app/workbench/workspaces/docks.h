#pragma once

#include "app/workbench/workspaces/layouts.h"

#include <QMainWindow>
#include <functional>
#include <vector>

namespace lambent {

/// A stage, with panels in docks around it that the user can move, close and open again. Whatever the user makes of
/// a layout is kept in the settings. A panel that is closed or behind another is hidden, so that it need not work.
class Docks : public QMainWindow {
    Q_OBJECT

public:
    struct Row {
        std::string name; ///< as in a PanelPlace
        QString title;
        QWidget* panel;
        int share;                     ///< of the height, in percent, while the panel is at the bottom
        std::function<bool()> applies; ///< the dock is there only while this holds; always, if there is no function
        QWidget* tools = nullptr;      ///< for the title bar
    };

    /// Workspaces of one `kind` share their layouts.
    explicit Docks(QString kind);

    void add(Row row);
    /// Gives panels back to their owner, with their tools, just before the docks are deleted.
    void release(const std::vector<QWidget*>& panels);

    Layout currentLayout() const { return layout_; }
    void setCurrentLayout(Layout layout);
    void resetLayout();
    void showWhatApplies();

    /// False also for a widget that is in no dock.
    bool has(const QWidget* panel) const { return dockOf(panel) != nullptr; }
    bool applies(const QWidget* panel) const;
    bool isShowing(const QWidget* panel) const;
    /// The panel that has the keyboard, or null.
    QWidget* focusedPanel() const;
    /// Opens the panel and brings it forward. If `remembered`, that becomes part of the layout.
    void bringForward(QWidget* panel, bool remembered);
    void closePanel(QWidget* panel);

signals:
    /// Other panels are showing.
    void rearranged();

protected:
    bool event(QEvent* event) override;

private:
    class Dock;

    Dock* dockOf(const QWidget* panel) const;
    QString settingsKey() const;
    void arrange();
    void placeByDefault();
    void sizeByDefault(const QStringList& sized = {});
    void scaleSides();
    void follow(Dock& dock);
    void nameTabBars();
    void remember();

    QString kind_;
    Layout layout_ = Layout::Linking;
    std::vector<Dock*> docks_;
    bool arranged_ = false; // whether the layout has been applied at the workspace's real size
    QSize arrangedFor_;
    QWidget* wanted_ = nullptr; // the panel that was last brought forward
    int letterWidth_ = 1;
    // While these are set, what happens to the docks is not the user's doing.
    bool arranging_ = false;
    bool raising_ = false;
};

} // namespace lambent
