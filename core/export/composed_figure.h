#pragma once

#include "core/document/document.h"
#include "core/draw/graph.h"
#include "core/draw/table.h"
#include "core/export/options.h"
#include "core/figure/proof_fit.h"
#include "core/prover/pruner.h"

namespace lambent {

/// Around a figure, since italic letters reach a little beyond their boxes.
inline constexpr Point figureMargin{4, 3};

/// What an export shows, before it has a format.
struct ComposedFigure {
    std::vector<Figure> slides;   ///< one, unless there are overlays; none for DOT
    Box bounds;                   ///< of them all
    std::vector<ProofTree> trees; ///< a derivation also as LaTeX's packages take it
    std::vector<FitchLine> fitch;
    Table table;
    std::vector<std::pair<std::string, Graph>> graphs; ///< for DOT, each with its title
    Document document;                                 ///< that it was made from

    TreeRows treeRows;                 ///< `trees` as they stand, if there is a width
    double scale = 1;                  ///< of the type that it was laid out for, against 10 pt
    std::vector<std::string> warnings; ///< sentences for the author

    static double wantedScale(const ExportOptions& options);
    /// Its scale, or the smaller factor that makes it no larger than asked and neither side longer than `most`
    /// points.
    double shrinkage(const ExportOptions& options, double most) const;
    void findBounds();
};

/// All that the composer of a sequent's figure is given.
struct NetComposition {
    ComposedFigure& composed; ///< blank, but for its document
    const ExportOptions& options;
    const Measure& measure;
    Budget& budget;
    const Frame& frame;
    Pruner& pruner;
    Links order;                ///< the document's links as they were made
    std::optional<Proof> proof; ///< for a figure that is OfProof
};

/// Throws InputError if the options do not go together.
ComposedFigure blankFigure(Document document, const ExportOptions& options);

/// `order` has the document's links as they were made. A derivation is that of the first proof which holds them.
/// Throws InputError if there is no such figure, and Stopped.
ComposedFigure composeFigure(const Frame& frame, Pruner& pruner, Document document, const Links& order,
                             const ExportOptions& options, const Measure& measure, Budget& budget);

/// `links` with those of `earlier` first, in its order; the rest follow from the inside out.
Links inOrderOfMaking(const Links& links, const Links& earlier);

/// Measures as `measure` does, and throws Stopped once the budget has run out, so that no layout outlasts it. A
/// small figure is always finished. Both must outlive it.
Measure measuringWithin(const Measure& measure, const Budget& budget);

} // namespace lambent
