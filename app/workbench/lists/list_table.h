#pragma once

#include <cstddef>
#include <string>
#include <vector>

namespace lambent {

class ListModel;

struct ListTable {
    std::string text;
    std::size_t withoutSequent = 0; ///< rows that are errors or lattices
};

/// Writes the rows as a table with tabs, which can be opened as a list again.
ListTable tableOf(const ListModel& model, const std::vector<int>& rows);

} // namespace lambent
