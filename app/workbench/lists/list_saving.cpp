#include "app/workbench/lists/list_saving.h"

#include "app/workbench/document/waiting.h"
#include "app/workbench/lists/list_model.h"
#include "core/import/assessment.h"

#include <QFile>

namespace lambent {
namespace {

TableWriter newTable(const QString& path) {
    return TableWriter(std::vector<std::string>(assessedHeadings.begin(), assessedHeadings.end()),
                       path.toStdString());
}

} // namespace

std::vector<std::pair<QString, QString>> kindsOfList() {
    return {{QObject::tr("Tables"), ".tsv"},
            {QObject::tr("Tables with commas"), ".csv"},
            {QObject::tr("LCGbank’s XML"), ".xml"}};
}

bool namesLcgBank(const QString& path) {
    return path.endsWith(".xml", Qt::CaseInsensitive);
}

bool isOwnTable(const QString& path) {
    constexpr int mostBytes = 1000;
    QFile file(path);
    if (!(path.endsWith(".tsv") || path.endsWith(".csv")) || !file.open(QIODevice::ReadOnly))
        return false;
    const std::string separator = path.endsWith(".csv") ? "," : "\t";
    return (file.readLine(mostBytes).trimmed().toStdString() + separator)
        .starts_with(newTable(path).headings() + separator);
}

std::optional<WrittenList> textOfRows(QWidget& parent, const ListModel& model, const std::vector<int>& rows,
                                      const QString& path) {
    std::vector<ListModel::Snapshot> snapshots;
    snapshots.reserve(rows.size());
    for (const int row : rows)
        snapshots.push_back(model.snapshotOf(row));
    const auto written = std::make_shared<WrittenList>();
    const auto write = [written, path, snapshots = std::move(snapshots), asXml = namesLcgBank(path)] {
        TableWriter table = newTable(path);
        LcgBankWriter bank;
        for (const ListModel::Snapshot& row : snapshots) {
            Budget budget(limits::secondsForPicture);
            const Item own = row.item();
            const Item item = row.hasOneProof ? withOnlyProof(own, budget) : own;
            std::vector<std::string> cells = row.cells;
            if (item.document.links != own.document.links)
                cells.at(ListModel::Progress - ListModel::Outcome) = "settled";
            asXml ? bank.add(item) : table.add(static_cast<std::size_t>(row.row) + 1, item, cells);
        }
        *written = asXml ? std::move(bank).finish() : std::move(table).finish();
    };
    return waitFor(parent, QObject::tr("Writing the list…"), write) ? std::optional(std::move(*written))
                                                                    : std::nullopt;
}

} // namespace lambent
