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
std::size_t textIndexOf(const QTreeWidgetItem& row);
void fitColumns(QTreeWidget& list, const std::vector<Text>& texts);

} // namespace lambent
