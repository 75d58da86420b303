// The part of ListModel that keeps the user's work on its rows.

#include "app/workbench/lists/list_model.h"
#include "core/import/list_writers.h"
#include "core/net/sequentialise.h"

namespace lambent {

ListModel::Linking ListModel::linkingOf(const Document& document) {
    if (document.links.empty())
        return document.constraints.empty() && document.pins.empty() ? Linking::None : Linking::Begun;
    const Frame frame(sequentOf(document));
    const bool proved = 2 * std::ssize(document.links) == frame.atomCount() &&
                        std::holds_alternative<Proof>(certify(frame, document.calculus, document.links));
    return proved ? Linking::Settled : Linking::Begun;
}

ListModel::Linking ListModel::linkingAt(int row) const {
    const auto work = work_.find(row);
    return work == work_.end() ? rows_[row].linking : std::max(work->second->linking, Linking::Begun);
}

bool ListModel::isUnsettled(int row) const {
    const Row& own = rows_[row];
    return own.state != State::Error && own.state != State::Underivable && own.count != Count(1) &&
           linkingAt(row) != Linking::Settled;
}

const Document* ListModel::workOn(int row) const {
    const auto work = work_.find(row);
    return work == work_.end() ? nullptr : &work->second->document;
}

void ListModel::setWork(int row, const Document* document) {
    const Document* old = workOn(row);
    if (old == nullptr ? document == nullptr : document != nullptr && *old == *document)
        return;
    const Document own = itemAt(row).document;
    const auto problemOf = [&](const Document* work) {
        const Document& shown = work != nullptr ? *work : own;
        return std::pair(shown.input(), shown.calculus);
    };
    const bool recount = problemOf(old) != problemOf(document);
    if (document == nullptr)
        work_.erase(row);
    else
        work_[row] = std::make_shared<Work>(Work{*document, linkingOf(*document)});
    Row changed = rows_[row];
    if (recount) {
        changed.state = State::Waiting;
        changed.count.reset();
    }
    update({{row, changed}});
    if (recount && read_)
        count();
    emit workChanged();
}

std::vector<RowWork> ListModel::work() const {
    std::vector<RowWork> all = restored_;
    for (const auto& [row, work] : work_)
        all.push_back({row, rows_[row].id, rows_[row].text, work->document});
    return all;
}

/// Gives restored work to its rows as they are read. Once all are, work whose row has moved goes to a row with the
/// same id and text, or else to a new one.
void ListModel::placeRestored() {
    std::vector<Row> added;
    std::erase_if(restored_, [&](const RowWork& work) {
        const auto fits = [&](int row) {
            return rows_[row].id == work.id && rows_[row].text == work.text && rows_[row].state != State::Error &&
                   !work_.contains(row);
        };
        int row = work.row >= 0 && work.row < rowCount() && fits(work.row) ? work.row : -1;
        for (int other = 0; read_ && row < 0 && other < rowCount(); ++other)
            row = fits(other) ? other : -1;
        if (row < 0 && read_) {
            const Item item = withDocument({.id = work.id.toStdString()}, work.document);
            row = rowCount() + static_cast<int>(added.size());
            added.push_back(rowOf(source_->reader, {.content = std::make_shared<const Item>(item)}));
        }
        if (row >= 0)
            work_[row] = std::make_shared<Work>(Work{work.document, linkingOf(work.document)});
        return row >= 0;
    });
    if (!added.empty())
        append(added);
}

ListModel::Snapshot ListModel::snapshotOf(int row) const {
    const auto found = work_.find(row);
    const auto item = [source = source_, record = rows_[row].record,
                       work = found == work_.end() ? nullptr : found->second] {
        try {
            Item own = source->reader.read(*record);
            return work ? withDocument(std::move(own), work->document) : own;
        } catch (const InputError&) {
            return Item{.id = record->id}; // the row's remark gives the fault
        }
    };
    Snapshot snapshot{row, item, rows_[row].count == Count(1)};
    for (int column = Outcome; column < Columns; ++column)
        snapshot.cells.push_back(cell(row, column).toStdString());
    return snapshot;
}

} // namespace lambent
