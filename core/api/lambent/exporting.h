#pragma once

#include "core/draw/font_widths.h"
#include "core/session/session.h"

namespace lambent {

/// Figures as LaTeX, SVG or DOT. PDF and PNG need Qt, and so lambent-cli.

struct ExportedText {
    std::string text;
    std::vector<std::string> warnings; ///< such as of type that came out too small
};

/// A figure of the session's links; a derivation is that of the first proof that holds them. A program that has
/// fonts gets a closer fit with a `measure` of its own. Throws InputError if there is no such figure, and Stopped.
ExportedText exportedText(const Session& session, const ExportOptions& options, Budget& budget,
                          const Measure& measure = estimatedWidth);

} // namespace lambent
