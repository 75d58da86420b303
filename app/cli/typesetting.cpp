#include "app/cli/typesetting.h"

#include "views/paint/exporting.h"
#include "views/paint/fonts.h"
#include "views/paint/saving.h"

#include <QFile>
#include <QGuiApplication>
#include <QLoggingCategory>
#include <clocale>

namespace lambent::cli {

Typesetting::Typesetting() : measure_(measureText) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qunsetenv("QT_QPA_PLATFORMTHEME");
    QLoggingCategory::setFilterRules("*.warning=false"); // such as for a missing XDG_RUNTIME_DIR
    application_ = std::make_unique<QGuiApplication>(count_, &name_);
    std::setlocale(LC_NUMERIC, "C");
}

Typesetting::~Typesetting() = default;

// NOLINTNEXTLINE(readability-convert-member-functions-to-static): it needs the application to be there
void Typesetting::save(const Sheet& sheet, const ExportOptions& options, const std::string& path) const {
    saveBytes(QFile::decodeName(path.c_str()), exportedBytes(sheet, options));
}

} // namespace lambent::cli
