#pragma once

#include "core/export/composed_figure.h"

#include <QImage>

/// Writes a figure in any format of export. These functions need a QGuiApplication, may be called from any thread,
/// and throw InputError.
namespace lambent {

/// The contents of the file.
std::string exportedBytes(const ComposedFigure& composed, const ExportOptions& options);
QImage exportedImage(const ComposedFigure& composed, const ExportOptions& options);

} // namespace lambent
