#pragma once

#include "app/cli/report.h"
#include "core/export/composed_figure.h"

#include <memory>

class QGuiApplication;

namespace lambent::cli {

/// Fonts need an application object, which needs no display on the offscreen platform. Only for the main thread.
class Typesetting {
public:
    Typesetting();
    Typesetting(const Typesetting&) = delete;
    Typesetting& operator=(const Typesetting&) = delete;
    ~Typesetting();

    const Measure& measure() const { return measure_; }
    /// The path "-" is standard output. Throws InputError.
    /// Returns the warnings of the figure and of the saving.
    std::vector<std::string> save(const ComposedFigure& composed, const ExportOptions& options,
                                  const std::string& path) const;

private:
    int count_ = 1;
    std::string text_ = "lambent-cli";
    char* name_ = text_.data();
    std::unique_ptr<QGuiApplication> application_;
    Measure measure_;
};

/// Adds the warnings of a figure to standard error, and gives them as JSON.
std::string reportWarnings(const std::vector<std::string>& warnings, Report& report);

} // namespace lambent::cli
