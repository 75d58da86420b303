#pragma once

#include "core/export/composed_figure.h"
#include "core/rules/rulebook.h"

namespace lambent {

/// All that the composer of a rulebook's figure is given.
struct ResultsComposition {
    ComposedFigure& composed; ///< blank, but for its document
    const ExportOptions& options;
    const Measure& measure;
    Budget& budget;
    const Rulebook& rules;
};

/// The trees of one result of a document's question, or the steps of its engine. Throws InputError if there is no
/// such figure, and Stopped.
ComposedFigure composeFigure(const Rulebook& rules, Document document, const ExportOptions& options,
                             const Measure& measure, Budget& budget);

} // namespace lambent
