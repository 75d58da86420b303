#include "core/export/composed_figure.h"

#include "core/export/compose_chart.h"
#include "core/export/compose_net.h"
#include "core/export/compose_proof.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/figure/matrix_figure.h"
#include "core/lexicon/sentence_replay.h"
#include "core/rules/questions.h"
#include "core/support/error.h"

namespace lambent {
namespace {

void composeRun(ComposedFigure& composed, const Frame& frame, const ExportOptions& options, const Measure& measure,
                Budget& budget) {
    const Calculus calculus = composed.document.calculus;
    const Engine engine = options.engine != Engine::Auto ? options.engine
                          : options.figure == FigureKind::Chart && calculus != Calculus::NL
                              ? Engine::Chart
                              : firstReplayEngine(frame, calculus);
    if (engine == Engine::Chart)
        composeChart(composed, frame, options, measure, budget);
    else if (options.format == Format::Dot)
        throw InputError("DOT is for graphs, and this figure is none.");
    else
        composeSteps(composed, *replayOfNet(engine, composed.document, frame, budget), options, measure);
}

Proof firstProof(const Links& links, Pruner& pruner, Budget& budget) {
    std::optional<Proof> proof;
    pruner.list(links, 0, 1, budget, [&](const Proof& first) { proof = first; });
    if (!proof)
        throw InputError(links.empty() ? "The sequent has no proof, so there is no derivation."
                                       : "No proof holds these links, so there is no derivation.");
    return std::move(*proof);
}

void composeMatrices(ComposedFigure& composed, const Frame& frame, Pruner& pruner, const Links& order,
                     const ExportOptions& options, const Measure& measure, Budget& budget) {
    constexpr std::size_t mostCells = 100'000;
    if (options.overlays)
        checkSlides(order.size() + 1);
    std::vector<Pruned> states;
    std::size_t cells = 0;
    for (auto made = options.overlays ? 0 : std::ssize(order); made <= std::ssize(order); ++made) {
        states.push_back(pruner.prune(validated(frame, {order.begin(), order.begin() + made}),
                                      composed.document.pruning, budget));
        states.back().matrices.forEachCell([&](Link) { ++cells; });
        if (cells > mostCells)
            throw InputError("The matrices have more than 100,000 cells, which is too many for a figure.");
    }
    if (cells == 0)
        throw InputError("No two atoms match, so there is no matrix.");
    const double usual = widthNamed("text")->width / pointsPerUnit;
    fitFigure(composed, options, [&](const Room& room) {
        for (const Pruned& pruned : states)
            composed.slides.push_back(
                room.width ? MatrixLayout::printed(frame, pruned, *room.width, measure, options.lettering)
                           : MatrixLayout(frame, pruned, usual, measure, options.lettering).figure());
    });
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
    return [&measure, &budget, overtime = std::make_shared<Overtime>(budget, 20'000)](const auto&... text) {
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
    if (options.figure == FigureKind::Tree)
        throw InputError("A net has no tree, but has a derivation: see the figures natural and sequent.");
    ComposedFigure composed = blankFigure(std::move(document), options);
    const std::optional<Proof> proof = needsProof(options.figure)
                                           ? std::optional(firstProof(composed.document.links, pruner, budget))
                                           : std::nullopt;
    if (proof)
        composed.document.links = proof->links();
    const Links made = inOrderOfMaking(composed.document.links, order);
    if (showsLinks(options.figure))
        composeNet(composed, frame, pruner, made, options, within, budget);
    else if (proof)
        composeProof(composed, frame, *proof, options, within, budget);
    else if (isRun(options.figure))
        composeRun(composed, frame, options, within, budget);
    else
        composeMatrices(composed, frame, pruner, made, options, within, budget);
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
