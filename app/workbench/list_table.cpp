#include "app/workbench/list_table.h"

#include "app/workbench/list_model.h"
#include "core/logic/print.h"
#include "views/paint/fonts.h"

namespace lambent {
namespace {

/// Empty if it is faulty, which its remark says.
Item itemOrNothing(const ListModel& model, int row) {
    try {
        return model.itemAt(row);
    } catch (const InputError&) {
        return {};
    }
}

QString tableCell(const QString& text) {
    QString cell = text.simplified();
    return cell.startsWith('"') ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
}

} // namespace

ListTable tableOf(const ListModel& model, const std::vector<int>& rows) {
    ListTable table{"number\tid\twords\tverdict\tproofs\tlength\tmilliseconds\tremark\tcalculus\tsequent\n"};
    for (const int row : rows) {
        Item item = itemOrNothing(model, row);
        QStringList cells;
        for (int column = 0; column < ListModel::Columns; ++column)
            cells << tableCell(column == ListModel::Text ? qString(item.text) : model.cell(row, column));
        if (item.sequent) {
            item.sequent->notation = Notation::Lambek;
            cells << qString(nameOf(item.document.calculus)) << qString(toString(*item.sequent));
        } else {
            cells << QString() << QString();
            ++table.withoutSequent;
        }
        table.text.append(cells.join('\t').toStdString()).push_back('\n');
    }
    return table;
}

} // namespace lambent
