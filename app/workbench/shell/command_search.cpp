#include "app/workbench/shell/command_search.h"

#include "views/controls.h"
#include "views/paint/fonts.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QTreeWidget>

namespace lambent {

CommandSearch::CommandSearch(const Actions& actions, QWidget* parent)
    : QDialog(parent), actions_(&actions), line_(new QLineEdit), found_(new QTreeWidget) {
    setWindowTitle(tr("Search for a Command"));
    line_->setAccessibleName(tr("Command"));
    line_->setPlaceholderText(tr("Type some words of a command"));
    line_->setTextMargins(4, 3, 4, 3);
    found_->setAccessibleName(tr("Commands"));
    found_->setColumnCount(3);
    found_->setHeaderHidden(true);
    found_->setRootIsDecorated(false);
    found_->setFocusPolicy(Qt::NoFocus);
    found_->header()->setStretchLastSection(false);
    found_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    found_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    auto* column = new QVBoxLayout(this);
    column->addWidget(line_);
    column->addWidget(found_);
    resize(80 * fontMetrics().averageCharWidth(), 22 * fontMetrics().height());

    connect(line_, &QLineEdit::textChanged, this, &CommandSearch::fill);
    connect(line_, &QLineEdit::returnPressed, this, &CommandSearch::acceptIfEnabled);
    connect(found_, &QTreeWidget::itemClicked, this, &CommandSearch::acceptIfEnabled);
    fill();
}

/// Those that can be done now come first, and among them those whose name has a word that begins with the text.
void CommandSearch::fill() {
    const QStringList words = line_->text().split(' ', Qt::SkipEmptyParts);
    std::multimap<std::pair<bool, bool>, QTreeWidgetItem*> ranked;
    for (const MenuRow& menu : menuRows()) {
        for (const ActionRow& row : menu.actions) {
            const QAction* action = (*actions_)[row.name];
            const QString name = action->text().remove('&').trimmed();
            const QString title = qString(menu.title).remove('&');
            const auto occurs = [&](const QString& word) {
                return (name + " " + title).contains(word, Qt::CaseInsensitive);
            };
            if (row.name == "help.search" || !std::ranges::all_of(words, occurs))
                continue;
            auto* item = new QTreeWidgetItem({(action->isChecked() ? "✓ " : "") + name, title,
                                              action->shortcut().toString(QKeySequence::NativeText)});
            item->setData(0, Qt::UserRole, qString(row.name));
            item->setDisabled(!action->isEnabled());
            for (const int column : {1, 2})
                item->setForeground(column, palette().placeholderText());
            ranked.emplace(std::pair(!action->isEnabled(),
                                     !(" " + name).contains(" " + line_->text().trimmed(), Qt::CaseInsensitive)),
                           item);
        }
    }
    found_->clear();
    for (const auto& [rank, item] : ranked)
        found_->addTopLevelItem(item);
    found_->setCurrentItem(found_->topLevelItem(0));
}

void CommandSearch::acceptIfEnabled() {
    if (found_->currentItem() != nullptr && !found_->currentItem()->isDisabled())
        accept();
}

std::string CommandSearch::chosen() const {
    return found_->currentItem()->data(0, Qt::UserRole).toString().toStdString();
}

void CommandSearch::keyPressEvent(QKeyEvent* event) {
    const int by = event->key() == Qt::Key_Down ? 1 : event->key() == Qt::Key_Up ? -1 : 0;
    QTreeWidgetItem* next = found_->topLevelItem(found_->indexOfTopLevelItem(found_->currentItem()) + by);
    if (by == 0)
        QDialog::keyPressEvent(event);
    else if (next != nullptr && !next->isDisabled())
        found_->setCurrentItem(next);
}

} // namespace lambent
