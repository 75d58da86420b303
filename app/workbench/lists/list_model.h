#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/recovery.h"
#include "core/import/list_reader.h"
#include "core/support/count.h"
#include "core/support/limits.h"

#include <QAbstractTableModel>
#include <optional>

namespace lambent {

/// The items of a file, what is known of each, and the user's work on them. It reads the file in the background,
/// and then counts proofs.
class ListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Id, Text, Notes, Outcome, Proofs, Length, Time, Remark, Progress, Columns };

    /// The user's search text, normalised once rather than for each row.
    struct Search {
        explicit Search(const QString& typed);
        QString text; ///< without accents
    };

    /// One row as it is written out. It may be handed to another thread.
    struct Snapshot {
        int row = 0;
        std::function<Item()> item; ///< with the user's work; empty if the row cannot be read
        bool hasOneProof = false;
        std::vector<std::string> cells; ///< from Outcome on
    };

    /// `restored` is work from an earlier run. What no longer has a row in the file gets one at the end, even if
    /// the file is gone. Otherwise a file that cannot be read throws InputError. `grammar`, if given, is the path
    /// of a Grail grammar for a supertagger's lines.
    explicit ListModel(const std::string& path, std::vector<RowWork> restored = {},
                       const std::string& grammar = {});

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    QString cell(int row, int column) const;
    bool precedes(int first, int second, int column) const;
    bool matches(int row, const Search& search) const;
    /// The item as the file has it. Throws InputError.
    Item itemAt(int row) const;
    Snapshot snapshotOf(int row) const;
    std::size_t rowsWithoutProof() const { return tally_.at(static_cast<std::size_t>(State::Underivable)); }
    /// Whether every item of the file has its row.
    bool isWhole() const { return read_ && !cut_; }

    /// Null if the user has done nothing on the row.
    const Document* workOn(int row) const;
    void setWork(int row, const Document* document);
    std::vector<RowWork> work() const;
    /// Whether the row may still have several proofs to choose from.
    bool isUnsettled(int row) const;
    /// Whether any item that has been read has an id.
    bool hasIds() const { return hasIds_; }
    bool hasNotes() const { return hasNotes_; }
    bool hasRemarks() const { return hasRemarks_; }

    std::string summary() const;
    /// The fraction of the rows that are done. Nothing while the file is being read, and once no row is waiting.
    std::optional<double> progress() const;
    /// Whether the work was stopped, or an item ran out of time.
    bool canGoOn() const;
    /// Resumes stopped work. If no row is waiting, retries the items that ran out of time with ten times as long,
    /// up to a limit.
    void goOn();
    BackgroundJob& job() { return job_; }

signals:
    void progressed();
    void workChanged();

private:
    enum class State { Derivable, Underivable, Undecided, Error, Waiting };

    enum class Linking { None, Begun, Settled };

    struct Work {
        Document document;
        Linking linking = Linking::Begun;
    };

    struct Row {
        std::shared_ptr<const Record> record;
        QString id;
        QString text;
        QString notes; // the cells of the table that mean nothing to Lambent
        int length = 0;
        State state = State::Waiting;
        std::optional<Count> count;
        double milliseconds = 0;
        QString remark;
        Linking linking = Linking::None; // of the file's own links

        bool isOpen() const { return state == State::Waiting || (state != State::Error && !count); }
    };

    struct Source {
        explicit Source(std::unique_ptr<std::istream> opened, ListOptions options = {})
            : file(std::move(opened)), reader(*file, std::move(options)) {}

        std::unique_ptr<std::istream> file;
        ListReader reader;
    };

    static Row rowOf(const ListReader& reader, Record record);
    static void assessRow(Row& row, const Work* work, const ListReader& reader, Budget budget);
    static Linking linkingOf(const Document& document);
    Linking linkingAt(int row) const;
    void placeRestored();
    void readOn();
    void append(const std::vector<Row>& rows);
    void count();
    void update(const std::vector<std::pair<int, Row>>& rows);

    std::shared_ptr<Source> source_;
    std::vector<Row> rows_;
    std::map<int, std::shared_ptr<const Work>> work_; // by row
    std::vector<RowWork> restored_;                   // work whose row has yet to be read
    std::array<std::size_t, 5> tally_{};              // the number of rows in each State
    std::string note_;
    double seconds_ = limits::secondsForRow;
    bool read_ = false;
    bool cut_ = false; // the file has more items than there are rows
    bool hasIds_ = false;
    bool hasNotes_ = false;
    bool hasRemarks_ = false;
    BackgroundJob job_;
};

} // namespace lambent
