#pragma once

#include "app/cli/report.h"
#include "app/cli/typesetter/typesetter.h"

#include <memory>

namespace lambent::cli {

/// The fonts of figures, and their saving. Main thread only.
class Typesetting {
public:
    /// Loads the Typesetter. Throws InputError if it cannot be found.
    Typesetting();

    const Measure& measure() const { return measure_; }
    /// Writes the figure to `path`, where "-" is standard output. Returns the warnings from composing and saving
    /// it. Throws InputError.
    std::vector<std::string> save(const ComposedFigure& composed, const ExportOptions& options,
                                  const std::string& path) const;

private:
    std::unique_ptr<Typesetter> typesetter_;
    Measure measure_;
};

/// Appends the warnings to `report.err`, and returns them as a JSON array.
std::string reportWarnings(const std::vector<std::string>& warnings, Report& report);

} // namespace lambent::cli
