#include "core/export/composed_figure.h"

#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

Proof firstProof(const Links& links, Pruner& pruner, Budget& budget) {
    std::optional<Proof> proof;
    pruner.list(links, 0, 1, budget, [&](const Proof& first) { proof = first; });
    if (!proof)
        throw InputError(!pruner.constraints().empty()
                             ? "No proof meets the links and the constraints, so there is no derivation."
                         : links.empty() ? "The sequent has no proof, so there is no derivation."
                                         : "No proof holds these links, so there is no derivation.");
    return std::move(*proof);
}

} // namespace

double ComposedFigure::wantedScale(const ExportOptions& options) {
    return options.typeSize.value_or(standardTypeSize) / standardTypeSize;
}

double ComposedFigure::shrinkage(const ExportOptions& options, double most) const {
    return std::min({scale, std::min(options.width.value_or(most), most) / (bounds.width() * pointsPerUnit),
                     std::min(options.height.value_or(most), most) / (bounds.height() * pointsPerUnit)});
}

void ComposedFigure::findBounds() {
    for (const Figure& slide : slides)
        bounds = bounds.united(slide.bounds());
    bounds = bounds.grown(figureMargin.x, figureMargin.y);
}

Measure measuringWithin(const Measure& measure, const Budget& budget) {
    return [&measure, &budget,
            overtime = std::make_shared<Overtime>(budget, limits::piecesAlwaysWritten)](const auto&... text) {
        if (!overtime->allows())
            Budget(budget).check();
        return measure(text...);
    };
}

ComposedFigure blankFigure(Document document, const ExportOptions& options) {
    if (const auto why = options.conflict())
        throw InputError(*why);
    document.grammarFile.clear(); // a figure is published, and must not show where its author keeps files
    if (!options.marks) {
        document.marks.clear();
        document.compared.clear();
    }
    return {.document = std::move(document)};
}

ComposedFigure composeFigure(const Frame& frame, Pruner& pruner, Document document, const Links& order,
                             const ExportOptions& options, const Measure& measure, Budget& budget) {
    const Measure within = measuringWithin(measure, budget);
    const FigureRow& row = rowOf(options.figure);
    if (const auto why = whyNoFigure(options.figure, document.calculus))
        throw InputError(*why);
    if (options.lettering.classical && !hasPlainNets(document.calculus))
        throw InputError("Only the nets of L, L* and LP can be drawn as classical ones.");
    ComposedFigure composed = blankFigure(std::move(document), options);
    std::optional<Proof> proof;
    if (has(options.figure, FigureTrait::OfProof) || (options.overlays && options.stride == Stride::Proof)) {
        proof = firstProof(composed.document.links, pruner, budget);
        composed.document.links = proof->links();
    }
    row.ofNet({composed, options, within, budget, frame, pruner, inOrderOfMaking(composed.document.links, order),
               std::move(proof)});
    return composed;
}

Links inOrderOfMaking(const Links& links, const Links& earlier) {
    std::set<Link> left(links.begin(), links.end());
    Links order;
    std::ranges::copy_if(earlier, std::back_inserter(order), [&](Link link) { return left.erase(link) > 0; });
    const auto rest = order.insert(order.end(), left.begin(), left.end());
    std::ranges::sort(rest, order.end(), {}, &Link::high);
    return order;
}

} // namespace lambent
