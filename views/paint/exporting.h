#pragma once

#include "core/export/sheet.h"

#include <QImage>

/// Every format of export. These need a QGuiApplication, may be called from any thread, and throw InputError.
namespace lambent {

/// The contents of the file.
std::string exportedBytes(const Sheet& sheet, const ExportOptions& options);
QImage exportedImage(const Sheet& sheet, const ExportOptions& options);

} // namespace lambent
