#include "core/export/compose_chart.h"

#include "core/engines/fowler/atg_graph.h"
#include "core/engines/fowler/chart_replay.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/lexicon/sentence_replay.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <utility>

namespace lambent {
namespace {

constexpr int mostCards = 16;

/// The arcs whose ATGs are shown at a position of the replay. The arc -1 stands for the base ATG.
std::vector<int> arcsAt(const ChartReplay& replay, std::size_t position) {
    std::vector<int> arcs{-1};
    if (const Step* step = replay.stepAt(position)) {
        arcs = {step->inputs[0], step->inputs[1], step->result};
        arcs.erase(std::remove(arcs.begin() + 1, arcs.end(), -1), arcs.end());
    } else if (replay.itemsAt(position) <= mostCards) {
        for (int arc = 0; arc < replay.itemsAt(position); ++arc)
            arcs.push_back(arc);
    }
    return arcs;
}

/// Draws the ATG of each arc as a card, in centred rows no wider than `width`.
Figure cardsOf(const Chart& chart, const std::vector<int>& arcs, double width, const Measure& measure) {
    constexpr double gap = 12;
    Figure all;
    Figure row;
    const auto endRow = [&] {
        const Point corner{-row.bounds().centre().x, all.labels.empty() ? 0 : all.bounds().bottom + gap};
        all.add(std::exchange(row, {}), corner);
    };
    for (const int arc : arcs) {
        Figure card = atgFigureWithin(chart, arc, width, measure);
        const Box box = card.bounds();
        if (!row.labels.empty() && row.bounds().right + gap + box.width() > width)
            endRow();
        row.add(std::move(card), {(row.labels.empty() ? 0 : row.bounds().right + gap) - box.left, -box.top});
    }
    endRow();
    return all;
}

Figure slideAt(const ChartReplay& replay, const FittedStates& states, const Replay::Scene& scene,
               const ExportOptions& options, const Measure& measure) {
    Figure slide = states.state(scene);
    const Box state = states.extent(scene);
    const double most = scene.width.value_or(Box::far);
    const bool result = scene.position == replay.end();
    if (result && (options.overlays || replay.itemsAt(scene.position) > mostCards)) {
        if (options.overlays)
            addCaptionWithin(slide, sentenceText(replay.sentence(scene.position)), Role::Note, most, measure);
        return slide;
    }
    const double width = std::min(std::max(state.width(), 500.0), most);
    Figure below = result ? cardsOf(replay.chart(), arcsAt(replay, scene.position), width, measure)
                          : replay.detail(scene, measure);
    const Box box = below.bounds();
    slide.add(std::move(below), {state.centre().x - box.centre().x, state.bottom + 16 - box.top});
    if (!result)
        addCaptionWithin(slide, sentenceText(replay.sentence(scene.position)), Role::Note, most, measure);
    return slide;
}

} // namespace

void composeChart(ComposedFigure& composed, const Frame& frame, const ExportOptions& options,
                  const Measure& measure, Budget& budget) {
    if (const auto why = whyNotApplicable(Engine::Chart, frame, composed.document.calculus))
        throw InputError(*why);
    const ChartReplay replay(frame, composed.document.calculus, budget);
    if (options.step > replay.trace().size())
        throw InputError("The chart has " + counted(replay.trace().size(), "step") + ".");
    if (!options.step && !replay.full())
        throw InputError(replay.sentence(replay.end()) + " One of its steps can still be exported.");
    const std::size_t last = options.step.value_or(replay.end());
    if (options.format == Format::Dot) {
        const Step* step = replay.stepAt(last);
        for (const int arc : arcsAt(replay, last)) {
            const Span around = step != nullptr ? step->span
                                : arc < 0       ? Span{1, frame.atomCount()}
                                                : replay.chart().arcs()[arc].span;
            composed.graphs.emplace_back(toString(arcText(arc)),
                                         atgGraph(replay.chart(), arc, around, measure).graph);
        }
        return;
    }
    const bool compact = options.triangle.value_or(replay.prefersCompact());
    if (!replay.canDraw(compact))
        throw InputError("The chart has too many arcs to draw one by one. It can be drawn as a triangle.");
    const std::vector<std::size_t> positions = positionsToExport(replay, options, composed.document.links);
    fitFigure(composed, options, [&](const Room& room) {
        Replay::Scene scene{.compact = compact,
                            .frame = !options.overlays,
                            .lettering = options.lettering,
                            .width = room.width,
                            .height = room.height,
                            .proof = composed.document.links};
        if (scene.height && (options.step || options.overlays)) // leave room below for the step's ATGs
            *scene.height *= 0.45;
        // Arcs that are too wide are first tried in smaller type. As a last resort they give way to the triangle,
        // or are cut into strips.
        if (!compact && room.width && replay.extent(scene, measure).width() > *room.width) {
            scene.compact = room.lastResort && !options.triangle.has_value();
            scene.width = room.lastResort ? room.width : std::nullopt;
        }
        const FittedStates states(replay, scene, measure);
        for (const std::size_t position : positions) {
            scene.position = position;
            composed.slides.push_back(slideAt(replay, states, scene, options, measure));
        }
    });
}

/// The figure "chart" is Fowler's chart if no engine is named and the calculus is associative and not classical.
/// Otherwise it is the same as "steps".
void composers::chart(const NetComposition& job) {
    const bool fowler = job.options.engine == Engine::Auto && isAssociative(job.composed.document.calculus) &&
                        !job.frame.hasFeatures() && !job.frame.isClassical();
    if (fowler)
        composeChart(job.composed, job.frame, job.options, job.measure, job.budget);
    else
        steps(job);
}

/// Fowler's chart has a figure of its own, with its ATGs. Any other run is shown as the stepper shows it.
void composers::steps(const NetComposition& job) {
    const Document& document = job.composed.document;
    const Engine engine =
        job.options.engine != Engine::Auto ? job.options.engine : firstReplayEngine(job.frame, document.calculus);
    if (engine == Engine::Chart)
        composeChart(job.composed, job.frame, job.options, job.measure, job.budget);
    else if (job.options.format == Format::Dot)
        throw InputError("DOT is for graphs, and this figure is none.");
    else
        composeSteps(job.composed, *replayOfNet(engine, document, job.frame, job.budget), job.options, job.measure);
}

} // namespace lambent
