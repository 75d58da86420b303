#pragma once

#include "app/workbench/actions/panel.h"
#include "app/workbench/lists/list_model.h"
#include "views/message_strip.h"

class QLabel;
class QLineEdit;
class QProgressBar;
class QSortFilterProxyModel;
class QTableView;

namespace lambent {

class OpenDocument;

/// The items of a file as a table to sort and search. Choosing a row makes its item the tab's document.
class ListPanel : public Panel {
    Q_OBJECT

public:
    ListPanel(OpenDocument& document, const Actions& actions);

    /// Throws InputError.
    void open(const QString& path);
    /// The list's file. Empty until a list is open.
    const QString& path() const { return path_; }

    /// Empty until a list is open.
    std::vector<BackgroundJob*> jobs() override;

private:
    void addHandlers();
    void present();
    void choose(const QModelIndex& index);
    void followDocument();
    void save();

    OpenDocument* document_;
    QString path_;
    ListModel* model_ = nullptr;
    QSortFilterProxyModel* shown_ = nullptr;
    QLineEdit* search_;
    QLabel* summary_;
    QProgressBar* progress_;
    QWidget* goOn_;
    QTableView* table_;
    // The rows opened so far, by input and words.
    std::map<std::pair<std::string, std::vector<std::string>>, int> opened_;
    bool quiet_ = false; // the current row is moving, but not by the user's choice
};

} // namespace lambent
