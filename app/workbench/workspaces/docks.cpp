#include "app/workbench/workspaces/docks.h"

#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QDockWidget>
#include <QEvent>
#include <QLabel>
#include <QScopedValueRollback>
#include <QSettings>
#include <QTabBar>
#include <QTimer>
#include <QToolButton>
#include <algorithm>
#include <ranges>

namespace lambent {

/// Qt puts a dock that is behind another off the screen, and does not hide it. So the panel inside is hidden then.
class Docks::Dock : public QDockWidget {
public:
    Dock(Docks& owner, Row own) : QDockWidget(own.title, &owner), row(std::move(own)), owner_(&owner) {
        setObjectName(qString(row.name));
        setAccessibleName(Docks::tr("Panel %1").arg(row.title));
        setFeatures(QDockWidget::DockWidgetMovable | QDockWidget::DockWidgetClosable);
        auto* holder = new QWidget;
        newColumn(holder)->addWidget(row.panel);
        holder->layout()->setSizeConstraint(
            QLayout::SetNoConstraint); // a row of buttons must not push the stage aside
        holder->setMinimumSize(150, 60);
        setWidget(holder);

        auto* bar = new QWidget;
        QLabel* title = plainLabel(Tone::Muted, row.title);
        title->setObjectName("panelTitle");
        QToolButton* closer = flatButton("✕", Docks::tr("Close the panel %1").arg(row.title));
        closer->setFocusPolicy(Qt::NoFocus);
        closer->setStyleSheet("padding: 0");
        connect(closer, &QToolButton::clicked, this, [this] { owner_->closePanel(row.panel); });
        QBoxLayout* line = newRow(bar);
        line->setContentsMargins(10, 0, 4, 0);
        line->addWidget(title, row.tools == nullptr ? 1 : 0);
        if (row.tools != nullptr) {
            row.tools->layout()->setContentsMargins(14, 1, 4, 1);
            row.tools->layout()->setSizeConstraint(QLayout::SetNoConstraint);
            row.tools->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
            line->addWidget(row.tools, 1);
            row.tools->show();
        }
        line->addWidget(closer);
        followFont(*bar, [bar, title] { title->setMinimumHeight(bar->fontMetrics().height() + 14); });
        setTitleBarWidget(bar);
    }

    bool applies() const { return !row.applies || row.applies(); }
    bool isBehind() const { return !isFloating() && geometry().right() < 0; }

    Row row;
    bool open = false;
    bool showing = false;
    int lastHeight = 0; // at the bottom, if the user has chosen one

protected:
    bool event(QEvent* event) override {
        const QEvent::Type type = event->type();
        const bool handled = QDockWidget::event(event);
        if (type == QEvent::Move || type == QEvent::Resize || type == QEvent::ShowToParent ||
            type == QEvent::HideToParent)
            owner_->follow(*this);
        return handled;
    }

private:
    Docks* owner_;
};

Docks::Docks(QString kind) : kind_(std::move(kind)) {
    setWindowFlags(Qt::Widget);
    setDockOptions(QMainWindow::AllowTabbedDocks | QMainWindow::AllowNestedDocks);
    setContextMenuPolicy(Qt::PreventContextMenu);
    setDocumentMode(true);
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    followFont(*this, [this] { scaleSides(); });
    connect(this, &QMainWindow::tabifiedDockWidgetActivated, this, [this] {
        if (!arranging_ && !raising_)
            QMetaObject::invokeMethod(this, &Docks::remember, Qt::QueuedConnection);
    });
}

void Docks::add(Row row) {
    Dock* dock = docks_.emplace_back(new Dock(*this, std::move(row)));
    dock->hide();
    dock->row.panel->hide();
    connect(dock, &QDockWidget::topLevelChanged, this, [this](bool dragged) {
        if (!dragged && !arranging_)
            QMetaObject::invokeMethod(this, &Docks::remember, Qt::QueuedConnection);
    });
}

void Docks::release(const std::vector<QWidget*>& panels) {
    arranging_ = true;
    for (Dock* dock : std::exchange(docks_, {})) {
        dock->hide();
        if (std::ranges::count(panels, dock->row.panel) == 0)
            continue;
        dock->row.panel->setParent(nullptr);
        if (dock->row.tools != nullptr)
            dock->row.tools->setParent(dock->row.panel);
    }
}

Docks::Dock* Docks::dockOf(const QWidget* panel) const {
    const auto found = std::ranges::find(docks_, panel, [](const Dock* dock) { return dock->row.panel; });
    return found == docks_.end() ? nullptr : *found;
}

bool Docks::applies(const QWidget* panel) const {
    return has(panel) && dockOf(panel)->applies();
}

bool Docks::isShowing(const QWidget* panel) const {
    return has(panel) && dockOf(panel)->showing;
}

QWidget* Docks::focusedPanel() const {
    const auto found = std::ranges::find_if(
        docks_, [this](const Dock* dock) { return dock->showing && dock->isAncestorOf(window()->focusWidget()); });
    return found == docks_.end() ? nullptr : (*found)->row.panel;
}

QString Docks::settingsKey() const {
    return "layouts/" + kind_ + "/" + qString(nameOf(layout_));
}

void Docks::setCurrentLayout(Layout layout) {
    layout_ = layout;
    wanted_ = nullptr;
    arrange();
}

void Docks::resetLayout() {
    QSettings().remove(settingsKey());
    arrange();
}

void Docks::remember() {
    if (!arranged_ || docks_.empty())
        return;
    QStringList open;
    QStringList sized;
    for (const Dock* dock : docks_) {
        if (dock->open)
            open << dock->objectName();
        if (!dock->isHidden())
            sized << dock->objectName();
    }
    QSettings settings;
    settings.setValue(settingsKey() + "/state", saveState());
    settings.setValue(settingsKey() + "/open", open);
    settings.setValue(settingsKey() + "/sized", sized);
    nameTabBars();
}

void Docks::placeByDefault() {
    std::map<std::pair<int, int>, Dock*> firsts; // by area and group
    for (const PanelPlace& place : placesOf(layout_)) {
        const auto found = std::ranges::find(docks_, place.panel,
                                             [](const Dock* dock) -> std::string_view { return dock->row.name; });
        if (found == docks_.end())
            continue;
        Dock* dock = *found;
        dock->open = place.open;
        addDockWidget(place.area, dock);
        if (const auto [first, fresh] = firsts.try_emplace({place.area, place.group}, dock); !fresh)
            tabifyDockWidget(first->second, dock);
    }
}

/// The side docks get the width of about fifty letters. A dock keeps its size if one of those in its area is
/// `sized`.
void Docks::sizeByDefault(const QStringList& sized) {
    const int side = std::min(54 * fontMetrics().averageCharWidth(), 3 * width() / 10);
    int bottom = 0;
    for (Dock* dock : docks_) {
        const auto sizesIt = [&](Dock* other) {
            return dockWidgetArea(other) == dockWidgetArea(dock) && sized.contains(other->objectName());
        };
        if (!dock->showing || std::ranges::any_of(docks_, sizesIt))
            continue;
        if (dockWidgetArea(dock) == Qt::BottomDockWidgetArea) {
            resizeDocks({dock}, {dock->row.name == "panel.choices" ? side : width() - 2 * side}, Qt::Horizontal);
            bottom = std::max(bottom, dock->row.share);
            resizeDocks({dock}, {height() * bottom / 100}, Qt::Vertical);
        } else {
            resizeDocks({dock}, {side}, Qt::Horizontal);
            resizeDocks({dock}, {height() * (dock->row.name == "panel.choices" ? 56 : 44) / 100}, Qt::Vertical);
        }
    }
}

/// The side docks hold text, so they grow and shrink with it.
void Docks::scaleSides() {
    const int letter = fontMetrics().averageCharWidth();
    const int before = std::exchange(letterWidth_, letter);
    for (Dock* dock : docks_)
        if (arranged_ && letter != before && dock->showing &&
            (dockWidgetArea(dock) & (Qt::LeftDockWidgetArea | Qt::RightDockWidgetArea)) != 0)
            resizeDocks({dock},
                        {std::min(dock->width() * letter / before, std::max(dock->width(), 3 * width() / 10))},
                        Qt::Horizontal);
}

void Docks::arrange() {
    const QScopedValueRollback busy(arranging_, true);
    const bool hadFocus = focusedPanel() != nullptr;
    for (Dock* dock : docks_) {
        removeDockWidget(dock);
        dock->lastHeight = 0;
    }
    placeByDefault();
    const QSettings settings;
    const bool restored = restoreState(settings.value(settingsKey() + "/state").toByteArray());
    for (Dock* dock : docks_)
        dock->open = restored ? settings.value(settingsKey() + "/open").toStringList().contains(dock->objectName())
                              : dock->open;
    showWhatApplies();
    layout()->activate();
    if (!restored) {
        for (const PanelPlace& place :
             std::views::reverse(placesOf(layout_))) // so the first of a group ends in front
            if (auto* dock = findChild<QDockWidget*>(qString(place.panel)); dock != nullptr && !dock->isHidden())
                dock->raise();
        layout()->activate();
        sizeByDefault();
    } else if (settings.contains(settingsKey() +
                                 "/sized")) { // the state has no size for a dock that did not apply then
        sizeByDefault(settings.value(settingsKey() + "/sized").toStringList());
    }
    layout()->activate();
    nameTabBars();
    if (hadFocus && focusedPanel() == nullptr)
        centralWidget()->setFocus();
    emit rearranged();
}

void Docks::showWhatApplies() {
    const QScopedValueRollback busy(raising_, true);
    for (Dock* dock : docks_) {
        const bool wanted = dock->open && dock->applies();
        if (wanted == !dock->isHidden())
            continue;
        if (!wanted && dock->isAncestorOf(window()->focusWidget()))
            centralWidget()->setFocus();
        dock->setVisible(wanted);
    }
}

void Docks::bringForward(QWidget* panel, bool remembered) {
    Dock* dock = dockOf(panel);
    const QScopedValueRollback busy(raising_, true);
    wanted_ = panel;
    const bool known = dock->open && dock->showing;
    dock->open = true;
    showWhatApplies();
    layout()->activate();
    dock->raise();
    layout()->activate();
    if (remembered && !known) // queued behind the sizing that follow() asks for
        QMetaObject::invokeMethod(this, &Docks::remember, Qt::QueuedConnection);
}

void Docks::closePanel(QWidget* panel) {
    dockOf(panel)->open = false;
    showWhatApplies();
    layout()->activate();
    QMetaObject::invokeMethod(this, &Docks::remember, Qt::QueuedConnection);
}

/// At the bottom each panel has a height of its own, which it keeps while another is in front.
void Docks::follow(Dock& dock) {
    if (docks_.empty())
        return;
    const bool showing = !dock.isHidden() && !dock.isBehind();
    const bool below = dockWidgetArea(&dock) == Qt::BottomDockWidgetArea;
    if (showing == dock.showing)
        return;
    dock.showing = showing;
    if (!showing && dock.isAncestorOf(window()->focusWidget()))
        centralWidget()->setFocus();
    dock.row.panel->setVisible(showing);
    if (arranging_ || !arranged_)
        return;
    if (showing) {
        const auto resize = [this, &dock, below] {
            if (dock.showing && below)
                resizeDocks({&dock}, {dock.lastHeight > 0 ? dock.lastHeight : height() * dock.row.share / 100},
                            Qt::Vertical);
            else if (dock.showing && dock.width() < 30 * fontMetrics().averageCharWidth())
                resizeDocks({&dock}, {54 * fontMetrics().averageCharWidth()}, Qt::Horizontal);
            layout()->activate();
            nameTabBars();
        };
        QMetaObject::invokeMethod(this, resize, Qt::QueuedConnection);
    }
    QMetaObject::invokeMethod(this, &Docks::rearranged, Qt::QueuedConnection);
}

void Docks::nameTabBars() {
    for (QTabBar* bar : findChildren<QTabBar*>(Qt::FindDirectChildrenOnly)) {
        bar->setAccessibleName(tr("Panels"));
        bar->setDrawBase(false);
        bar->setExpanding(false);
        bar->setUsesScrollButtons(true);
    }
}

bool Docks::event(QEvent* event) {
    const QEvent::Type type = event->type();
    const bool handled = QMainWindow::event(event);
    // The workspace may be shown before it has its real size, which it gets before the window next waits.
    if (type == QEvent::Show && !arranged_)
        QTimer::singleShot(0, this, [this] { arranged_ = true; });
    if ((type == QEvent::Show || type == QEvent::Resize) && !arranged_ && !arranging_ && isVisible() &&
        std::exchange(arrangedFor_, size()) != size()) {
        QWidget* focus = focusedPanel() != nullptr ? window()->focusWidget() : nullptr;
        arrange();
        if (wanted_ != nullptr)
            bringForward(wanted_, false);
        if (focus != nullptr && focus->isVisible())
            focus->setFocus();
    }
    if (type == QEvent::MouseButtonRelease) { // the user has moved a separator
        for (Dock* dock : docks_)
            dock->lastHeight = dock->showing && dockWidgetArea(dock) == Qt::BottomDockWidgetArea ? dock->height()
                                                                                                 : dock->lastHeight;
        remember();
    }
    return handled;
}

} // namespace lambent
