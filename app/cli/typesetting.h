#pragma once

#include "app/cli/report.h"
#include "core/export/composed_figure.h"

#include <memory>

class QGuiApplication;

namespace lambent::cli {

/// Owns the QGuiApplication that fonts need, on the offscreen platform, which needs no display. Main thread only.
class Typesetting {
public:
    Typesetting();
    Typesetting(const Typesetting&) = delete;
    Typesetting& operator=(const Typesetting&) = delete;
    ~Typesetting();

    const Measure& measure() const { return measure_; }
    /// Writes the figure to `path`, where "-" is standard output. Returns the warnings from composing and saving
    /// it. Throws InputError.
    std::vector<std::string> save(const ComposedFigure& composed, const ExportOptions& options,
                                  const std::string& path) const;

private:
    int count_ = 1;
    std::string text_ = "lambent-cli";
    char* name_ = text_.data();
    std::unique_ptr<QGuiApplication> application_;
    Measure measure_;
};

/// Appends the warnings to `report.err`, and returns them as a JSON array.
std::string reportWarnings(const std::vector<std::string>& warnings, Report& report);

} // namespace lambent::cli
