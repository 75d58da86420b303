#include "core/api/lambent/exporting.h"

#include "core/export/writers.h"

namespace lambent {

ExportedText exportedText(const Session& session, const ExportOptions& options, Budget& budget,
                          const Measure& measure) {
    const ComposedFigure composed = session.figure(options, measure, budget);
    // No fonts can be searched here, so text that pdfLaTeX cannot set is given one with many scripts.
    const auto fontFor = [](const std::string&) { return "DejaVu Serif"; };
    return {writeText(composed, options, measure, fontFor, {}), composed.warnings};
}

} // namespace lambent
