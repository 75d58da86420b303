#pragma once

#include "core/draw/text.h"

#include <QStringList>

class QTreeWidget;
class QTreeWidgetItem;

/// Lists whose last column is typeset like the figures. Each row shows one of `texts`, which must outlive the list.
namespace lambent {

QTreeWidget* typesetList(const QString& name, const QStringList& headings, const std::vector<Text>& texts);
/// Adds a row that ends in `texts[index]`. `before` fills the other columns.
QTreeWidgetItem* addTypesetRow(QTreeWidgetItem& parent, const QStringList& before, const std::vector<Text>& texts,
                               std::size_t index);
/// Sets a line of prose above the typeset text of a row. Either all the rows of a list have one, or none has.
void setCaption(QTreeWidgetItem& row, const QString& caption);
QString captionOf(const QTreeWidgetItem& row);
std::size_t textIndexOf(const QTreeWidgetItem& row);
void fitColumns(QTreeWidget& list, const std::vector<Text>& texts);

} // namespace lambent
