#pragma once

#include "core/import/list_writers.h"

#include <QString>
#include <vector>

class QWidget;

namespace lambent {

class ListModel;

/// The kinds of file that a list is written as, for askWhereToSave().
std::vector<std::pair<QString, QString>> kindsOfList();
bool namesLcgBank(const QString& path);
/// Whether the file is a table that begins with the columns that textOfRows() writes, and so is one of ours.
bool isOwnTable(const QString& path);

/// The rows with their links, as a table or, for a `path` that ends in .xml, as LCGbank's XML. A row with only one
/// proof gets the links of that. Nothing if the user gives up waiting.
std::optional<WrittenList> textOfRows(QWidget& parent, const ListModel& model, const std::vector<int>& rows,
                                      const QString& path);

} // namespace lambent
