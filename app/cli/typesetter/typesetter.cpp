#include "app/cli/typesetter/typesetter.h"

#include "core/support/error.h"
#include "views/paint/exporting.h"
#include "views/paint/fonts.h"

#include <QGuiApplication>
#include <QLoggingCategory>
#include <clocale>

namespace lambent::cli {
namespace {

/// Owns the QGuiApplication that fonts need, on the offscreen platform, which needs no display.
class QtTypesetter final : public Typesetter {
public:
    QtTypesetter() {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qunsetenv("QT_QPA_PLATFORMTHEME");
        QLoggingCategory::setFilterRules("*.warning=false"); // such as for a missing XDG_RUNTIME_DIR
        application_.emplace(count_, &name_);
        std::setlocale(LC_NUMERIC, "C");
    }

    Measure measure() const override { return measureText; }

    std::optional<std::string> bytesOf(const ComposedFigure& composed, const ExportOptions& options,
                                       std::string& refusal) const override {
        try {
            return exportedBytes(composed, options);
        } catch (const InputError& error) { // not every system lets the program catch a library's own class
            refusal = error.what();
            return std::nullopt;
        }
    }

private:
    int count_ = 1;
    std::string text_ = "lambent-cli";
    char* name_ = text_.data();
    std::optional<QGuiApplication> application_;
};

} // namespace
} // namespace lambent::cli

lambent::cli::Typesetter* lambentTypesetter() {
    return new lambent::cli::QtTypesetter;
}
