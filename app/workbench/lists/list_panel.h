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

/// The items of a file as a table to sort and search. Choosing a row makes its item the tab's document, and what
/// the user then does to that document is kept with the row.
class ListPanel : public Panel {
    Q_OBJECT

public:
    ListPanel(OpenDocument& document, const Actions& actions);

    /// Opens a list, with any work that was done on it before. Throws InputError.
    void open(UnsavedList list);
    /// The list's file. Empty until a list is open.
    const QString& path() const { return path_; }

    /// Whether the tab's document is a row's, and so is saved with the list.
    bool keepsDocument() const { return row_ >= 0; }
    /// Whether there is work on the rows that is in no file.
    bool modified() const { return modified_; }
    UnsavedList unsaved() const;
    /// Where Save writes without asking, or else empty; and the fingerprint that this file should still have.
    const QString& savedAs() const { return savedAs_; }
    std::optional<Fingerprint> onDisk() const { return onDisk_; }
    /// Writes every row. Returns a text on the work that the file lacks, which is empty if all is saved; or nothing
    /// if the user gave up. Throws InputError.
    std::optional<std::string> saveAs(const QString& path);

    /// Empty until a list is open.
    std::vector<BackgroundJob*> jobs() override;

signals:
    /// The user wants to work on the row that has just been chosen.
    void rowTakenUp();
    /// What unsaved() gives has changed.
    void workChanged();

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { hideLesserColumns(); }

private:
    void addHandlers();
    void fitColumns();
    void hideLesserColumns();
    void present();
    void choose(const QModelIndex& index);
    bool isOfRow(const Document& document) const;
    void followDocument();
    void keepWork();
    void goToNextUnsettled();
    std::optional<std::string> write(const std::vector<int>& rows, const QString& path);
    void writeListed();

    OpenDocument* document_;
    QString path_;
    QString grammar_; // as UnsavedList::grammar
    ListModel* model_ = nullptr;
    QSortFilterProxyModel* shown_ = nullptr;
    QLineEdit* search_;
    QLabel* summary_;
    QProgressBar* progress_;
    QWidget* goOn_;
    QTableView* table_;

    int row_ = -1;         // whose document is on show
    int firstRow_ = 0;     // to show once it has been read; -1 after that
    Document opened_;      // the row's document as it was first shown
    bool hadWork_ = false; // whether that was the user's work already
    Document latest_;      // the row's document as it was last seen
    // The rows opened so far, by input and words.
    std::map<std::pair<std::string, std::vector<std::string>>, int> rowsByKey_;
    bool quiet_ = false; // the current row or the document is changing, but not by the user's doing

    bool modified_ = false;
    bool backedUp_ = false; // whether the list's file has been kept as it was when it was opened
    QString savedAs_;
    std::optional<Fingerprint> onDisk_;
};

} // namespace lambent
