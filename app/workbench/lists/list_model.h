#pragma once

#include "app/workbench/document/background_job.h"
#include "core/import/list_reader.h"
#include "core/support/count.h"
#include "core/support/limits.h"

#include <QAbstractTableModel>
#include <optional>

namespace lambent {

/// The items of a file, and what is known of each. It reads the file in the background, and then counts proofs.
class ListModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { Number, Id, Text, Outcome, Proofs, Length, Time, Remark, Columns };

    /// The user's search text, normalised once rather than for each row.
    struct Search {
        explicit Search(const QString& typed);
        QString text; ///< without accents
    };

    explicit ListModel(const std::string& path);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& /*parent*/ = {}) const override { return Columns; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

    QString cell(int row, int column) const;
    bool precedes(int first, int second, int column) const;
    bool matches(int row, const Search& search) const;
    /// Throws InputError.
    Item itemAt(int row) const;
    /// Whether any item that has been read has an id.
    bool hasIds() const { return hasIds_; }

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

private:
    enum class State { Derivable, Underivable, Undecided, Error, Waiting };

    struct Row {
        std::shared_ptr<const Record> record;
        QString id;
        QString text;
        int length = 0;
        State state = State::Waiting;
        std::optional<Count> count;
        double milliseconds = 0;
        QString remark;

        bool isOpen() const { return state == State::Waiting || (state != State::Error && !count); }
    };

    struct Source {
        explicit Source(const std::string& path) : file(openForReading(path)), reader(*file) {}

        std::unique_ptr<std::istream> file;
        ListReader reader;
    };

    static Row rowOf(const ListReader& reader, Record record);
    static void settle(Row& row, const ListReader& reader, Budget budget);
    void readOn();
    void append(const std::vector<Row>& rows);
    void count();
    void update(const std::vector<std::pair<int, Row>>& rows);

    std::shared_ptr<Source> source_;
    std::vector<Row> rows_;
    std::array<std::size_t, 5> tally_{}; // the number of rows in each State
    std::string note_;
    double seconds_ = limits::secondsForRow;
    bool read_ = false;
    bool hasIds_ = false;
    BackgroundJob job_;
};

} // namespace lambent
