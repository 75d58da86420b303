#include "app/workbench/lists/list_model.h"

#include "core/import/assessment.h"
#include "core/import/grail_tags.h"
#include "core/import/list_writers.h"
#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/controls.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"

#include <QApplication>
#include <QElapsedTimer>
#include <QPalette>
#include <algorithm>
#include <istream>
#include <optional>
#include <sstream>
#include <utility>

namespace lambent {
namespace {

constexpr std::size_t mostRows = 500'000;
constexpr int millisecondsOfBatch = 80;

QString withoutAccents(const QString& text) {
    return text.normalized(QString::NormalizationForm_D).removeIf([](QChar c) { return c.isMark(); });
}

QString remarkOn(const Item& item) {
    const std::string units = item.sequent ? warningOnUnits(*item.sequent, item.document.calculus) : "";
    return qString(units + " " + item.remark()).trimmed();
}

} // namespace

ListModel::ListModel(const std::string& path, std::vector<RowWork> restored, const std::string& grammar)
    : restored_(std::move(restored)) {
    try {
        source_ = std::make_shared<Source>(
            openForReading(path),
            ListOptions{.grail = grammar.empty() ? nullptr : std::make_shared<GrailTags>(grammar)});
    } catch (const InputError&) {
        if (restored_.empty())
            throw;
        source_ = std::make_shared<Source>(std::make_unique<std::istringstream>());
    }
    connect(&job_, &BackgroundJob::failed, this, [this](const std::string& why) {
        note_ = "The work was stopped: " + why + ".";
        emit progressed();
    });
    readOn();
}

ListModel::Row ListModel::rowOf(const ListReader& reader, Record record) {
    constexpr std::size_t mostShown = 400;
    Row row{.id = qString(record.id), .text = qString(shortened(record.text, mostShown))};
    try {
        const Item item = reader.read(record);
        row.id = qString(item.id);
        row.text = qString(shortened(item.text.empty() ? trimmed(item.document.input()) : item.text, mostShown));
        row.length =
            static_cast<int>(item.sequent ? item.sequent->antecedent.size() : splitAtSpaces(item.text).size());
        for (const auto& [heading, cell] : item.otherCells)
            if (!isBlank(cell))
                row.notes += (row.notes.isEmpty() ? "" : "  ·  ") + qString(shortened(trimmed(cell), mostShown));
        row.remark = remarkOn(item);
        row.linking = linkingOf(item.document);
    } catch (const InputError& error) {
        row.state = State::Error;
        row.remark = tr("Line %1: ").arg(record.line) + qString(error.what());
    }
    row.record = std::make_shared<const Record>(std::move(record));
    return row;
}

void ListModel::readOn() {
    job_.start([this, source = source_, room = mostRows - rows_.size()](const BackgroundJob::Run& run) {
        const Budget budget = run.budget(limits::secondsWithoutLimit);
        std::vector<Row> rows;
        QElapsedTimer clock;
        clock.start();
        std::optional<Record> record;
        bool ended = false;
        for (std::size_t left = room; !ended && !budget.exhausted(); --left) {
            record = source->reader.next();
            ended = !record || left == 0;
            if (!ended)
                rows.push_back(rowOf(source->reader, std::move(*record)));
            if (clock.hasExpired(millisecondsOfBatch)) {
                run.post([this, some = std::exchange(rows, {})] { append(some); });
                clock.restart();
            }
        }
        const std::string note = ended && record
                                     ? "Only the first 500,000 items are listed; the command line takes any number."
                                     : source->reader.note();
        run.post([this, rows, ended, note, cut = ended && record] {
            note_ = note;
            read_ = ended;
            cut_ = cut;
            append(rows);
            if (ended)
                count();
        });
    });
}

void ListModel::append(const std::vector<Row>& rows) {
    if (!rows.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(rows.size()) - 1);
        for (const Row& row : rows) {
            ++tally_.at(static_cast<std::size_t>(rows_.emplace_back(row).state));
            hasNotes_ = hasNotes_ || !row.notes.isEmpty();
            hasIds_ = hasIds_ || !row.id.isEmpty();
            hasRemarks_ = hasRemarks_ || !row.remark.isEmpty();
        }
        endInsertRows();
    }
    if (!restored_.empty())
        placeRestored();
    emit progressed();
}

void ListModel::assessRow(Row& row, const Work* work, const ListReader& reader, Budget budget) {
    QElapsedTimer clock;
    clock.start();
    try {
        const Item item = reader.read(*row.record);
        const Assessment found = assess(work != nullptr ? withDocument(item, work->document) : item, budget);
        row.milliseconds = static_cast<double>(clock.nsecsElapsed()) / 1e6;
        row.state = static_cast<State>(found.verdict);
        row.count = found.count;
        const bool wrong = row.linking == Linking::Begun && item.sequent &&
                           2 * std::ssize(item.document.links) == Frame(*item.sequent).atomCount();

        row.remark = (found.stopped.empty() ? "" : tr("Stopped: %1. ").arg(qString(found.stopped))) +
                     (wrong ? tr("The file’s linking is no proof. ") : "") + remarkOn(item);
    } catch (const std::exception& error) {
        row.state = State::Error;
        row.remark = qString(error.what());
    }
}

void ListModel::count() {
    std::vector<std::pair<int, Row>> open;
    for (int index = 0; index < rowCount(); ++index)
        if (rows_[index].isOpen())
            open.emplace_back(index, rows_[index]);
    job_.start([this, source = source_, open, work = work_, seconds = seconds_](const BackgroundJob::Run& run) {
        std::vector<std::pair<int, Row>> done;
        QElapsedTimer clock;
        clock.start();
        for (auto [index, row] : open) {
            assessRow(row, work.contains(index) ? work.at(index).get() : nullptr, source->reader,
                      run.budget(seconds));
            if (run.budget(seconds).exhausted())
                break;
            done.emplace_back(index, std::move(row));
            if (clock.hasExpired(millisecondsOfBatch)) {
                run.post([this, some = std::exchange(done, {})] { update(some); });
                clock.restart();
            }
        }
        run.post([this, done] { update(done); });
    });
}

void ListModel::update(const std::vector<std::pair<int, Row>>& rows) {
    for (const auto& [number, row] : rows) {
        --tally_.at(static_cast<std::size_t>(rows_[number].state));
        ++tally_.at(static_cast<std::size_t>(row.state));
        rows_[number] = row;
        hasRemarks_ = hasRemarks_ || !row.remark.isEmpty();
    }
    if (!rows.empty())
        emit dataChanged(index(rows.front().first, Outcome), index(rows.back().first, Progress));
    emit progressed();
}

bool ListModel::canGoOn() const {
    return !job_.busy() && (!read_ || std::ranges::any_of(rows_, &Row::isOpen));
}

void ListModel::goOn() {
    if (read_ && tally_.back() == 0)
        seconds_ = std::min(10 * seconds_, limits::secondsForRowAtMost);
    read_ ? count() : readOn();
}

std::optional<double> ListModel::progress() const {
    if (!read_ || tally_.back() == 0)
        return std::nullopt;
    return 1 - static_cast<double>(tally_.back()) / static_cast<double>(rows_.size());
}

std::string ListModel::summary() const {
    constexpr std::array names{" derivable", " underivable", " undecided", " not read", " to do"};
    std::vector<std::string> parts;
    for (std::size_t state = 0; state < names.size(); ++state)
        if (tally_.at(state) > 0)
            parts.push_back(withCommas(tally_.at(state)) + names.at(state));
    std::uint64_t settled = 0;
    std::uint64_t unsettled = 0;
    for (int row = 0; row < rowCount(); ++row) {
        settled += linkingAt(row) == Linking::Settled ? 1 : 0;
        unsettled += isUnsettled(row) ? 1 : 0;
    }
    return counted(rows_.size(), "item") + (parts.empty() ? "" : ": ") + joined(parts, ", ") +
           (settled == 0 ? ""
                         : "  ·  " + withCommas(settled) + " settled, " + withCommas(unsettled) + " to settle") +
           (note_.empty() ? "" : ". " + note_);
}

Item ListModel::itemAt(int row) const {
    return source_->reader.read(*rows_.at(row).record);
}

int ListModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QString ListModel::cell(int row, int column) const {
    constexpr std::array outcomes{"derivable", "underivable", "undecided", "error", ""};
    const Row& own = rows_[row];
    switch (column) {
    case Number: return QString::number(row + 1);
    case Id: return own.id;
    case Text: return own.text;
    case Notes: return own.notes;
    case Outcome: return outcomes.at(static_cast<std::size_t>(own.state));
    case Proofs: return own.count ? qString(own.count->toString()) : QString();
    case Length: return own.state == State::Error ? QString() : QString::number(own.length);
    case Time: return own.state >= State::Error ? QString() : QString::number(own.milliseconds, 'f', 2);
    case Progress: return std::array{"", "begun", "settled"}.at(static_cast<std::size_t>(linkingAt(row)));
    default: return own.remark;
    }
}

QVariant ListModel::data(const QModelIndex& index, int role) const {
    const Row& row = rows_[index.row()];
    const int column = index.column();
    if (role == Qt::DisplayRole && column == Remark)
        return "  " + row.remark; // the spaces set it apart from the column of numbers before it
    if (role == Qt::DisplayRole)
        return column == Proofs && row.count ? qString(abridged(*row.count)) : cell(index.row(), column);
    if (role == Qt::ToolTipRole && (column == Text || column == Notes || column == Proofs || column == Remark) &&
        !cell(index.row(), column).isEmpty())
        return plainTip(cell(index.row(), column));
    if (role == Qt::TextAlignmentRole)
        return headerData(column, Qt::Horizontal, role);
    if (role == Qt::ForegroundRole &&
        (column == Progress || (column == Outcome && row.state != State::Underivable)))
        return qColour(column == Progress ? linkingAt(index.row()) == Linking::Settled ? Ink::Green : Ink::Orange
                       : row.state == State::Derivable ? Ink::Accent
                                                       : Ink::Blame,
                       QApplication::palette().base().color().lightness() < 128 ? Palette::Dark : Palette::Light);
    return {};
}

QVariant ListModel::headerData(int section, Qt::Orientation /*orientation*/, int role) const {
    constexpr std::array titles{"No.",    "Id",     "Sentence",  "Notes",    "Verdict",
                                "Proofs", "Length", "Time (ms)", "  Remark", "State"};
    if (role == Qt::TextAlignmentRole)
        return (Qt::AlignVCenter | (section >= Proofs && section <= Time ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    return role == Qt::DisplayRole ? titles.at(section) : QVariant();
}

bool ListModel::precedes(int first, int second, int column) const {
    const Row& a = rows_[first];
    const Row& b = rows_[second];
    switch (column) {
    case Number: return first < second;
    case Id: return std::pair(a.id.size(), a.id) < std::pair(b.id.size(), b.id); // so that 9 is before 10
    case Outcome: return a.state < b.state;
    case Proofs: return a.count < b.count;
    case Length: return a.length < b.length;
    case Time: return a.milliseconds < b.milliseconds;
    default: return cell(first, column).compare(cell(second, column), Qt::CaseInsensitive) < 0;
    }
}

ListModel::Search::Search(const QString& typed) : text(withoutAccents(typed.trimmed())) {}

bool ListModel::matches(int row, const Search& search) const {
    const auto is = [&](const QString& word) { return word.compare(search.text, Qt::CaseInsensitive) == 0; };
    return is(cell(row, Outcome)) || is(cell(row, Progress)) ||
           std::ranges::any_of(std::array{Id, Text, Notes, Remark}, [&](Column column) {
               return withoutAccents(cell(row, column)).contains(search.text, Qt::CaseInsensitive);
           });
}

} // namespace lambent
