#include "app/workbench/lists/list_table.h"

#include "app/workbench/lists/list_model.h"
#include "core/import/table_layout.h"
#include "core/logic/print.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// The row's item, or an empty one if it is faulty. The row's remark already gives the fault.
Item itemOrNothing(const ListModel& model, int row) {
    try {
        return model.itemAt(row);
    } catch (const InputError&) {
        return {};
    }
}

} // namespace

ListTable tableOf(const ListModel& model, const std::vector<int>& rows) {
    ListTable table{"number\tid\twords\tverdict\tproofs\tlength\tmilliseconds\tremark\tcalculus\tsequent\n"};
    for (const int row : rows) {
        Item item = itemOrNothing(model, row);
        std::vector<std::string> cells;
        cells.reserve(ListModel::Columns + 2);
        for (int column = 0; column < ListModel::Columns; ++column)
            cells.push_back(column == ListModel::Text ? item.text : model.cell(row, column).toStdString());
        if (item.sequent)
            item.sequent->notation = Notation::Lambek;
        else
            ++table.withoutSequent;
        cells.emplace_back(item.sequent ? nameOf(item.document.calculus) : "");
        cells.push_back(item.sequent ? toString(*item.sequent) : "");
        std::ranges::transform(cells, cells.begin(), tableCell);
        table.text.append(joined(cells, "\t")).push_back('\n');
    }
    return table;
}

} // namespace lambent
