#include "app/workbench/lists/list_panel.h"

#include "app/workbench/document/file_choice.h"
#include "app/workbench/document/open_document.h"
#include "app/workbench/lists/list_table.h"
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
    : document_(&document), search_(new QLineEdit), summary_(plainLabel(Tone::Muted)), progress_(new QProgressBar),
      goOn_(flatButton(actions["list.goOn"])), table_(new QTableView) {
    search_->setAccessibleName(tr("Search the list"));
    search_->setPlaceholderText(tr("Search words, ids or a verdict"));
    search_->setClearButtonEnabled(true);
    summary_->setAccessibleName(tr("About the list"));
    summary_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    summary_->setContentsMargins(10, 0, 10, 0);
    progress_->setAccessibleName(tr("Progress of the list"));
    table_->setAccessibleName(tr("List"));
    table_->setFrameShape(QFrame::NoFrame);
    table_->setShowGrid(false);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->verticalHeader()->hide();
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setSortIndicator(ListModel::Number, Qt::AscendingOrder);

    QBoxLayout* row = newRow();
    row->addWidget(search_);
    row->addWidget(summary_, 1);
    row->addWidget(progress_);
    row->addWidget(goOn_);
    addButtons(*row, actions, {"list.save"});
    QBoxLayout* column = newColumn(this);
    column->addLayout(row);
    column->addWidget(table_, 1);
    setFocusProxy(table_);
    addHandlers();
}

void ListPanel::open(const QString& path) {
    model_ = new ListModel(nativeName(path));
    model_->setParent(this);
    path_ = path;
    shown_ = new ShownRows(*model_, *search_);
    table_->setModel(shown_);
    table_->setSortingEnabled(true);
    followFont(*this, [this] {
        const int letter = fontMetrics().averageCharWidth();
        search_->setFixedWidth(34 * letter);
        progress_->setFixedSize(160, fontMetrics().height());
        table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
        for (int column = 0; const int letters : {9, 15, 0, 14, 17, 12, 15, 28})
            table_->setColumnWidth(column++, letters * letter + 8);
    });
    table_->horizontalHeader()->setSectionResizeMode(ListModel::Text, QHeaderView::Stretch);

    connect(model_, &ListModel::progressed, this, &ListPanel::present);
    connect(&model_->job(), &BackgroundJob::busyChanged, this, &ListPanel::present);
    connect(table_->selectionModel(), &QItemSelectionModel::currentRowChanged, this, &ListPanel::choose);
    connect(document_, &OpenDocument::changed, this, &ListPanel::followDocument);
    connect(table_, &QTableView::activated, this, &ListPanel::choose);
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
    if (opened_.empty() && search_->text().isEmpty() && document_->content().input().empty())
        table_->selectRow(0);
    emit changed();
}

void ListPanel::choose(const QModelIndex& index) {
    if (!index.isValid() || quiet_)
        return;
    const int row = shown_->mapToSource(index).row();
    Document document;
    std::string fault;
    try {
        document = model_->itemAt(row).opened();
    } catch (const InputError&) {
        fault = model_->cell(row, ListModel::Remark).toStdString();
    }
    document.title = QFileInfo(path_).fileName().toStdString();
    opened_[rowKeyOf(document)] = row;
    document_->showItem(document);
    if (!fault.empty())
        emit said({fault, Tone::Blame});
}

/// Makes the current row follow the document: Undo returns to an earlier row, and a typed input has no row.
void ListPanel::followDocument() {
    const auto known = opened_.find(rowKeyOf(document_->content()));
    const QModelIndex wanted =
        known == opened_.end() ? QModelIndex() : shown_->mapFromSource(model_->index(known->second, 0));
    if (wanted.row() == table_->currentIndex().row())
        return;
    const QScopedValueRollback quietly(quiet_, true);
    table_->setCurrentIndex(wanted);
}

std::vector<BackgroundJob*> ListPanel::jobs() {
    return model_ == nullptr ? std::vector<BackgroundJob*>() : std::vector{&model_->job()};
}

/// Saves the rows that the search finds, in the order shown.
void ListPanel::save() {
    const QString path = askWhereToSave(*this, tr("Save the List"), {}, tr("Tables"), ".tsv");
    if (path.isEmpty())
        return;
    std::vector<int> rows(static_cast<std::size_t>(shown_->rowCount()));
    for (int shown = 0; int& row : rows)
        row = shown_->mapToSource(shown_->index(shown++, 0)).row();
    const ListTable table = tableOf(*model_, rows);
    std::string text = "The list is saved in " + path.toStdString() + ".";
    if (table.withoutSequent > 0)
        text += " The sequent is left empty in " + counted(table.withoutSequent, "row") +
                ", since an error or a lattice has no single one.";
    try {
        saveFile(nativeName(path), table.text);
        emit said({text, Tone::Accent});
    } catch (const InputError& error) {
        emit said({error.what(), Tone::Blame});
    }
}

void ListPanel::addHandlers() {
    const auto opened = [this] { return model_ != nullptr; };
    const auto find = [this] {
        search_->setFocus();
        search_->selectAll();
    };
    handlers_.add("list.find", find, opened);
    handlers_.add(
        "list.goOn", [this] { model_->goOn(); }, [this] { return model_ != nullptr && model_->canGoOn(); });
    handlers_.add("list.save", [this] { save(); }, opened);
}

} // namespace lambent
