#include "core/export/compose_steps.h"

#include "core/export/fitting.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

void checkSlides(std::size_t slides) {
    constexpr std::size_t most = 300;
    if (slides > most)
        throw InputError("That would be " + counted(slides, "slide") +
                         ", and the limit is 300. For steps, leave out the failed attempts, take longer strides or "
                         "end at an earlier one.");
}

std::vector<std::size_t> positionsToExport(const Replay& replay, const ExportOptions& options, const Links& proof) {
    if (options.step > replay.trace().size())
        throw InputError("The run has " + counted(replay.trace().size(), "step") + ".");
    const std::size_t last = options.step.value_or(replay.end());
    std::vector<std::size_t> positions;
    if (options.overlays) {
        Budget unlimited; // the trace is bounded
        const Stride stride =
            options.stride == Stride::Attempt && !options.failures ? Stride::Success : options.stride;
        std::ranges::copy_if(stopsOf(replay, stride, proof, unlimited), std::back_inserter(positions),
                             [&](std::size_t position) { return position < last; });
    }
    positions.push_back(last);
    checkSlides(positions.size());
    return positions;
}

FittedStates::FittedStates(const Replay& replay, Replay::Scene scene, const Measure& measure)
    : replay_(&replay), measure_(&measure) {
    scene.position = replay.end();
    const Box extent = scene.width && !replay.isListing() ? replay.extent(scene, measure) : Box();
    if (extent.width() <= scene.width.value_or(Box::far) + 1)
        return;
    const Figure whole = replay.state(scene, measure);
    if (std::ranges::any_of(whole.labels, &Label::turned)) // a triangle cannot be read in strips
        return;
    Figure heading = replay.heading(measure);
    const bool letters = heading.labels.empty();
    cutter_.emplace(
        whole, StripCutter::Setting{*scene.width, std::move(heading), whole.bounds().top - extent.top, letters},
        measure);
}

Figure FittedStates::state(const Replay::Scene& scene) const {
    return cutter_ ? cutter_->cut(replay_->state(scene, *measure_)) : replay_->state(scene, *measure_);
}

Box FittedStates::extent(const Replay::Scene& scene) const {
    return cutter_ ? cutter_->bounds() : replay_->extent(scene, *measure_);
}

void composeSteps(ComposedFigure& composed, const Replay& replay, const ExportOptions& options,
                  const Measure& measure) {
    constexpr double gap = 20;
    const bool compact = options.triangle.value_or(replay.prefersCompact());
    const std::vector<std::size_t> positions = positionsToExport(replay, options, composed.document.links);
    fitFigure(composed, options, [&](const Room& room) {
        Replay::Scene scene{.compact = replay.canDraw(compact) ? compact : !compact,
                            .lettering = options.lettering,
                            .width = room.width};
        const FittedStates states(replay, scene, measure);
        for (const std::size_t position : positions) {
            scene.position = position;
            Figure& slide = composed.slides.emplace_back(states.state(scene));
            Figure detail = replay.detail(scene, measure);
            const Box state = states.extent(scene);
            // The part that grows from step to step goes below, so that the other part stays still.
            if (const Box box = detail.bounds(); !box.empty())
                slide.add(std::move(detail),
                          replay.isListing()
                              ? Point{state.left - box.left, state.top - gap - box.bottom}
                              : Point{state.centre().x - box.centre().x, state.bottom + gap - box.top});
            if (position != replay.end() || options.overlays || !replay.complete())
                addCaptionWithin(slide, sentenceText(replay.sentence(position)), Role::Note,
                                 room.width.value_or(Box::far), measure);
        }
    });
}

} // namespace lambent
