#pragma once

#include "core/document/document.h"
#include "core/draw/graph.h"
#include "core/draw/table.h"
#include "core/export/options.h"
#include "core/figure/proof_fit.h"
#include "core/prover/pruner.h"

namespace lambent {

/// The margin around a figure, since italic letters reach a little beyond their boxes.
inline constexpr Point figureMargin{4, 3};

/// What an export shows, before it has a format.
struct ComposedFigure {
    std::vector<Figure> slides;   ///< one, unless there are overlays; none for DOT
    Box bounds;                   ///< around all the slides
    std::vector<ProofTree> trees; ///< for a derivation: the form that LaTeX's packages take
    std::vector<FitchLine> fitch;
    Table table;
    std::vector<std::pair<std::string, Graph>> graphs; ///< for DOT, each with its title
    Document document;                                 ///< the source of the figure

    TreeRows treeRows;                 ///< `trees` arranged in rows, if there is a width
    double scale = 1;                  ///< the type size of the layout, as a share of 10 pt
    std::vector<std::string> warnings; ///< sentences for the author

    static double wantedScale(const ExportOptions& options);
    /// The factor by which to scale the figure: `scale`, or less if the figure would otherwise exceed the width or
    /// the height in `options`, or have a side longer than `most` points.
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
    Links order;                ///< the document's links, in the order of their making
    std::optional<Proof> proof; ///< for a figure that is OfProof
};

/// Throws InputError if the options do not go together.
ComposedFigure blankFigure(Document document, const ExportOptions& options);

/// Composes a figure of a sequent. `order` has the document's links in the order of their making. A derivation
/// shows the first proof that holds those links. Throws InputError if there is no such figure, and Stopped.
ComposedFigure composeFigure(const Frame& frame, Pruner& pruner, Document document, const Links& order,
                             const ExportOptions& options, const Measure& measure, Budget& budget);

/// Reorders `links`: any that are in `earlier` come first, in the order of `earlier`, and the rest follow from the
/// inside out.
Links inOrderOfMaking(const Links& links, const Links& earlier);

/// Measures as `measure` does, and throws Stopped once the budget has run out, so that no layout outlasts the
/// budget. A small figure is always finished. `measure` and `budget` must outlive the result.
Measure measuringWithin(const Measure& measure, const Budget& budget);

} // namespace lambent
