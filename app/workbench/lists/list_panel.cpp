#include "app/workbench/lists/list_panel.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/document/open_document.h"
#include "app/workbench/lists/list_saving.h"
#include "core/support/limits.h"
#include "core/support/saving.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QProgressBar>
#include <QScopedValueRollback>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QToolButton>
#include <numeric>

namespace lambent {
namespace {

/// The rows that the search finds, in the order of a column.
class ShownRows : public QSortFilterProxyModel {
public:
    ShownRows(ListModel& model, const QLineEdit& search)
        : QSortFilterProxyModel(&model), model_(&model), wanted_(search.text()) {
        setSourceModel(&model);
        connect(&search, &QLineEdit::textChanged, this,
                [this](const QString& text) { wanted_ = ListModel::Search(text); });
    }

protected:
    bool lessThan(const QModelIndex& first, const QModelIndex& second) const override {
        return model_->precedes(first.row(), second.row(), first.column());
    }
    bool filterAcceptsRow(int row, const QModelIndex& /*parent*/) const override {
        return wanted_.text.isEmpty() || model_->matches(row, wanted_);
    }

private:
    const ListModel* model_;
    ListModel::Search wanted_;
};

/// The key that finds a document's row. A sentence's words are left out, since they depend on the reading shown.
std::pair<std::string, std::vector<std::string>> rowKeyOf(const Document& document) {
    return {document.input(), document.sentence.empty() ? document.words : std::vector<std::string>()};
}

} // namespace

ListPanel::ListPanel(OpenDocument& document, const Actions& actions)
    : document_(&document), search_(new QLineEdit), summary_(elidingLabel(Tone::Muted)),
      progress_(new QProgressBar), goOn_(flatButton(actions["list.goOn"])), table_(new QTableView) {
    search_->setAccessibleName(tr("Search the list"));
    search_->setPlaceholderText(tr("Word, id, verdict or state"));
    search_->setClearButtonEnabled(true);
    summary_->setAccessibleName(tr("About the list"));
    summary_->setContentsMargins(10, 0, 10, 0);
    progress_->setAccessibleName(tr("Progress of the list"));
    table_->setAccessibleName(tr("List"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setMinimumHeight(50);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setSortIndicator(ListModel::Number, Qt::AscendingOrder);

    QBoxLayout* row = newTitleRow();
    row->addWidget(search_);
    row->addWidget(summary_, 1);
    row->addWidget(progress_);
    row->addWidget(goOn_);
    addButtonStrip(*row, actions, {"list.next", "list.save"});
    QBoxLayout* column = newColumn(this);
    column->addWidget(table_, 1);
    setFocusProxy(table_);
    addHandlers();
}

void ListPanel::open(UnsavedList list) {
    modified_ = !list.rows.empty();
    model_ = new ListModel(nativeName(list.path), std::move(list.rows), nativeName(list.grammar));
    grammar_ = list.grammar;
    model_->setParent(this);
    path_ = list.path;
    firstRow_ = list.shownRow;
    savedAs_ = !list.savedAs.isEmpty() ? list.savedAs : isOwnTable(path_) ? path_ : QString();
    onDisk_ = !list.savedAs.isEmpty() || savedAs_.isEmpty() ? list.onDisk : fingerprintOfFile(nativeName(path_));
    shown_ = new ShownRows(*model_, *search_);
    table_->setModel(shown_);
    table_->setSortingEnabled(true);
    table_->horizontalHeader()->moveSection(ListModel::Progress, ListModel::Outcome);
    followFont(*this, [this] { fitColumns(); });

    connect(model_, &ListModel::workChanged, this, [this] {
        modified_ = true;
        emit workChanged();
        emit changed();
    });
    connect(&document_->history(), &QUndoStack::indexChanged, this, &ListPanel::keepWork);
    connect(model_, &ListModel::progressed, this, &ListPanel::present);
    connect(&model_->job(), &BackgroundJob::busyChanged, this, &ListPanel::present);
    // The selection, and not the cursor, which a table also moves when it merely gets the keyboard.
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [this](const QItemSelection& selected) {
                if (!selected.isEmpty())
                    choose(selected.first().topLeft());
            });
    connect(document_, &OpenDocument::changed, this, &ListPanel::followDocument);
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) {
        choose(index);
        emit rowTakenUp();
    });
    connect(search_, &QLineEdit::textChanged, this, [this] {
        // Filtering out the current row must not change the document.
        const QScopedValueRollback quietly(quiet_, true);
        shown_->invalidate();
        present();
    });
    connect(search_, &QLineEdit::returnPressed, this, [this] {
        table_->selectRow(0);
        table_->setFocus();
    });
    present();
}

void ListPanel::fitColumns() {
    const QFontMetrics metrics = fontMetrics();
    search_->setFixedWidth(metrics.horizontalAdvance(search_->placeholderText()) + 40);
    progress_->setFixedSize(100, metrics.height());
    table_->verticalHeader()->setDefaultSectionSize(metrics.height() + 6);
    constexpr std::array widest{"0000",
                                "daccord-0000",
                                "",
                                "A comment of some five words",
                                "underivable",
                                "0,000,000",
                                "Length  0",
                                "Time (ms)  0",
                                "Erased: features.",
                                "settled"};
    for (int column = 0; column < ListModel::Columns; ++column)
        table_->setColumnWidth(column, metrics.horizontalAdvance(widest.at(column)) + 18);
    table_->horizontalHeader()->setMinimumSectionSize(metrics.horizontalAdvance("00000"));
    table_->horizontalHeader()->setSectionResizeMode(ListModel::Text, QHeaderView::Stretch);
    hideLesserColumns();
}

/// In a narrow dock the lesser columns give their room to the sentence.
void ListPanel::hideLesserColumns() {
    const int letters = width() / fontMetrics().averageCharWidth();
    const int notes = model_ != nullptr && model_->hasNotes() ? 40 : 0;
    for (const auto& [column, least] : {std::pair{ListModel::Time, 150 + notes},
                                        {ListModel::Length, 130 + notes},
                                        {ListModel::Remark, 110},
                                        {ListModel::Notes, 100},
                                        {ListModel::Outcome, 80}}) {
        const bool empty =
            model_ != nullptr && (column == ListModel::Remark ? !model_->hasRemarks()
                                                              : column == ListModel::Notes && !model_->hasNotes());
        table_->setColumnHidden(column, letters < least || empty);
    }
}

void ListPanel::present() {
    const std::string found =
        search_->text().isEmpty() ? "" : withCommas(static_cast<std::uint64_t>(shown_->rowCount())) + " found  ·  ";
    summary_->setText(qString(found + model_->summary()));
    summary_->setToolTip(plainTip(summary_->text()));
    progress_->setVisible(model_->job().busy());
    progress_->setRange(0, model_->progress() ? 100 : 0);
    progress_->setValue(static_cast<int>(100 * model_->progress().value_or(0)));
    goOn_->setVisible(model_->canGoOn());
    table_->setColumnHidden(ListModel::Id, !model_->hasIds());
    hideLesserColumns();
    if (firstRow_ >= 0 && (firstRow_ < model_->rowCount() || model_->isWhole())) {
        const int row = std::min(std::exchange(firstRow_, -1), model_->rowCount() - 1);
        const QModelIndex index = shown_->mapFromSource(model_->index(row, 0));
        if (search_->text().isEmpty() && document_->content().input().empty() && document_->draft().empty())
            table_->setCurrentIndex(index);
        if (row > 0) // queued, since a restored tab has yet to get its size
            QTimer::singleShot(0, table_, [this, kept = QPersistentModelIndex(index)] { table_->scrollTo(kept); });
    }
    emit changed();
}

void ListPanel::choose(const QModelIndex& index) {
    const int row = shown_->mapToSource(index).row();
    if (!index.isValid() || quiet_ || row == row_)
        return;
    const QScopedValueRollback quietly(quiet_, true);
    const bool kept = keepsDocument();
    const Document* work = model_->workOn(row);
    std::string fault;
    try {
        opened_ = work != nullptr ? *work : model_->itemAt(row).opened();
    } catch (const InputError&) {
        opened_ = {};
        fault = model_->cell(row, ListModel::Remark).toStdString();
    }
    opened_.title = QFileInfo(path_).fileName().toStdString();
    latest_ = opened_;
    hadWork_ = work != nullptr;
    firstRow_ = -1;
    row_ = fault.empty() ? row : -1;
    if (row_ >= 0)
        rowsByKey_[rowKeyOf(opened_)] = row;
    document_->showItem(opened_, kept);
    if (!fault.empty())
        emit said({fault, Tone::Blame});
}

/// A row's document stays the row's if its sequent is corrected, as long as it keeps its words.
bool ListPanel::isOfRow(const Document& document) const {
    return row_ >= 0 && document.grammar == latest_.grammar && document.formalism == latest_.formalism &&
           (document.input() == latest_.input() ||
            (document.sentence.empty() && !document.words.empty() && document.words == latest_.words));
}

/// Makes the current row follow the document: Undo may return to an earlier row, and a typed input has no row.
void ListPanel::followDocument() {
    const Document& content = document_->content();
    if (quiet_)
        return;
    if (!isOfRow(content)) {
        const auto known = rowsByKey_.find(rowKeyOf(content));
        row_ = known == rowsByKey_.end() || (content.grammar && content.sentence.empty()) ? -1 : known->second;
        if (const Document* work = model_->workOn(row_); work != nullptr && *work != content)
            row_ = -1; // the same input was typed anew, and must not replace the row's work
        const QScopedValueRollback quietly(quiet_, true);
        table_->clearSelection();
        table_->setCurrentIndex(shown_->mapFromSource(model_->index(row_, 0)));
        if (row_ >= 0 && rowKeyOf(content) != rowKeyOf(opened_)) {
            opened_ = content;
            hadWork_ = model_->workOn(row_) != nullptr;
        }
    }
    if (row_ >= 0) {
        latest_ = content;
        rowsByKey_[rowKeyOf(content)] = row_;
    }
}

/// What the window does by itself, such as showing a sentence's best reading, leaves no step to undo and is no
/// work.
void ListPanel::keepWork() {
    if (quiet_ || row_ < 0)
        return;
    const bool untouched = document_->history().index() == 0 || document_->content() == opened_;
    model_->setWork(row_, !untouched ? &document_->content() : hadWork_ ? &opened_ : nullptr);
}

/// First completes the net of a row that has been worked on, if only one proof is left.
void ListPanel::goToNextUnsettled() {
    if (const Session session = document_->session(); row_ >= 0 && session.net() &&
                                                      model_->workOn(row_) != nullptr &&
                                                      !session.net()->isComplete(session.links())) {
        Document accepted = session.document();
        try {
            Budget budget(limits::secondsForRow);
            accepted = completed(session, session.links(), budget).document;
        } catch (const Stopped&) {
            accepted = session.document();
        }
        if (session.net()->isComplete(accepted.links)) {
            model_->setWork(row_, &accepted);
            hadWork_ = true;
            opened_ = accepted;
        }
    }
    const int rows = shown_->rowCount();
    for (int step = 1, from = table_->currentIndex().row(); step <= rows; ++step) {
        const QModelIndex index = shown_->index((from + step) % rows, 0);
        if (const int row = shown_->mapToSource(index).row(); row != row_ && model_->isUnsettled(row)) {
            table_->setCurrentIndex(index);
            choose(index);
            emit rowTakenUp();
            return;
        }
    }
    std::string text = row_ >= 0 && model_->isUnsettled(row_) ? "This is the only row that is still unsettled."
                                                              : "No row that is listed is still unsettled.";
    const std::size_t failed = model_->rowsWithoutProof();
    if (failed > 0)
        text += " But there is no proof for " + counted(failed, "row") + "; search the list for “underivable”.";
    emit said({text, failed > 0 ? Tone::Plain : Tone::Accent});
}

UnsavedList ListPanel::unsaved() const {
    return {
        path_,   savedAs_, onDisk_, std::max(row_, firstRow_), modified_ ? model_->work() : std::vector<RowWork>(),
        grammar_};
}

std::vector<BackgroundJob*> ListPanel::jobs() {
    return model_ == nullptr ? std::vector<BackgroundJob*>() : std::vector{&model_->job()};
}

/// Returns what the file lacks, or nothing if the user gave up. Throws InputError.
std::optional<std::string> ListPanel::write(const std::vector<int>& rows, const QString& path) {
    const std::optional<WrittenList> written = textOfRows(*this, *model_, rows, path);
    if (!written)
        return std::nullopt;
    std::string backup;
    // The list's own file may have columns, comments or faulty rows that the text lacks.
    if (QFileInfo(path) == QFileInfo(path_) && !std::exchange(backedUp_, true))
        backup = saveOutput(nativeName(path), written->text);
    else
        saveFile(nativeName(path), written->text);
    rememberFile(path);
    emit said({trimmed(counted(rows.size(), "row") + (rows.size() == 1 ? " is" : " are") + " saved in " +
                       path.toStdString() + ". " + written->loss + " " + backup),
               Tone::Accent});
    return written->loss;
}

std::optional<std::string> ListPanel::saveAs(const QString& path) {
    if (!model_->isWhole())
        throw InputError("The list has not been read to its end, so saving it would leave rows out. File ▸ Write "
                         "the Rows That Are Listed writes those that are there.");
    std::vector<int> rows(static_cast<std::size_t>(model_->rowCount()));
    std::iota(rows.begin(), rows.end(), 0);
    std::optional<std::string> loss = write(rows, path);
    if (!loss || (namesLcgBank(path) && !loss->empty()))
        return loss;
    savedAs_ = path;
    onDisk_ = fingerprintOfFile(nativeName(path));
    modified_ = false;
    emit workChanged();
    emit changed();
    return "";
}

/// Writes the rows that the search finds, in the order shown.
void ListPanel::writeListed() {
    const QString path = askWhereToSave(*this, tr("Write the Rows"), {}, kindsOfList());
    if (path.isEmpty())
        return;
    if (QFileInfo(path) == QFileInfo(path_) || (!savedAs_.isEmpty() && QFileInfo(path) == QFileInfo(savedAs_))) {
        emit said({"Nothing was written, since that file holds the whole list. Give these rows another name, or "
                   "use Save.",
                   Tone::Blame});
        return;
    }
    std::vector<int> rows(static_cast<std::size_t>(shown_->rowCount()));
    for (int shown = 0; int& row : rows)
        row = shown_->mapToSource(shown_->index(shown++, 0)).row();
    try {
        write(rows, path);
    } catch (const InputError& error) {
        emit said({error.what(), Tone::Blame});
    }
}

void ListPanel::addHandlers() {
    const auto opened = [this] { return model_ != nullptr; };
    const auto find = [this] {
        emit wanted();
        search_->setFocus();
        search_->selectAll();
    };
    handlers_.add("list.find", find, opened);
    handlers_.add(
        "list.goOn", [this] { model_->goOn(); }, [this] { return model_ != nullptr && model_->canGoOn(); });
    handlers_.add("list.save", [this] { writeListed(); }, opened);
    handlers_.add("list.next", [this] { goToNextUnsettled(); }, opened);
}

} // namespace lambent
