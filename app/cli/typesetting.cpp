#include "app/cli/typesetting.h"

#include "core/support/error.h"
#include "core/support/saving.h"
#include "views/paint/exporting.h"
#include "views/paint/fonts.h"

#include <unistd.h>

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
std::vector<std::string> Typesetting::save(const ComposedFigure& composed, const ExportOptions& options,
                                           const std::string& path) const {
    std::vector<std::string> warnings = composed.warnings;
    if (path != "-")
        warnings.push_back(saveOutput(path, exportedBytes(composed, options)));
    else if ((options.format == Format::Pdf || options.format == Format::Png) && isatty(STDOUT_FILENO) != 0)
        throw InputError("PDF and PNG cannot be read in a terminal. Send the output to a file or a pipe.");
    else
        write({.out = exportedBytes(composed, options)});
    std::erase(warnings, "");
    return warnings;
}

std::string reportWarnings(const std::vector<std::string>& warnings, Report& report) {
    json::Array array;
    for (const std::string& text : warnings) {
        report.err += warning("lambent-cli", text);
        array.add(json::string(text));
    }
    return array.text();
}

} // namespace lambent::cli
