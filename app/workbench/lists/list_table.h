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

/// These rows with tabs between their cells, in a form that opens as a list again.
ListTable tableOf(const ListModel& model, const std::vector<int>& rows);

} // namespace lambent
