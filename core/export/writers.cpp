#include "core/export/writers.h"

#include "core/support/error.h"
#include "core/support/saving.h"

namespace lambent {

std::string writeText(const ComposedFigure& composed, const ExportOptions& options, const Measure& measure,
                      const FontFinder& fontFor, const Outliner& outline) {
    if (options.format == Format::Dot)
        return sealed(writeDot(composed, options), "//");
    if (isLatex(options.format))
        return sealed(writeLatex(composed, options, fontFor), "%");
    if (options.format == Format::Svg)
        return sealed(writeOutlinedSvg(composed, options, measure, options.svgText ? Outliner() : outline), "<!--",
                      " -->");
    throw InputError("PDF and PNG are drawn with Qt, which the library lacks. Use lambent-cli, or LaTeX or SVG.");
}

} // namespace lambent
