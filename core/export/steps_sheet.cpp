#include "core/export/steps_sheet.h"

#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

void checkSlides(std::size_t slides) {
    constexpr std::size_t most = 300;
    if (slides > most)
        throw InputError(
            "That would be " + counted(slides, "slide") +
            ", and the limit is 300. For steps, leave out the failed attempts or end at an earlier one.");
}

std::vector<std::size_t> positionsToExport(const Replay& replay, const ExportOptions& options) {
    if (options.step > replay.trace().size())
        throw InputError("The run has " + counted(replay.trace().size(), "step") + ".");
    const std::size_t last = options.step.value_or(replay.end());
    std::vector<std::size_t> positions;
    for (std::size_t position = options.overlays ? 0 : last; position <= last; ++position)
        if (const Step* step = replay.stepAt(position);
            options.failures || position == last || step == nullptr || step->outcome != Step::Outcome::Failed)
            positions.push_back(position);
    checkSlides(positions.size());
    return positions;
}

void composeSteps(Sheet& sheet, const Replay& replay, const ExportOptions& options, const Measure& measure) {
    constexpr double gap = 20;
    const bool compact = options.triangle.value_or(replay.prefersCompact());
    for (const std::size_t position : positionsToExport(replay, options)) {
        const Replay::Scene scene{.position = position,
                                  .compact = replay.canDraw(compact) ? compact : !compact,
                                  .lettering = options.lettering};
        Figure slide = replay.state(scene, measure);
        Figure detail = replay.detail(scene, measure);
        const Box state = replay.extent(scene, measure);
        // The part that grows from step to step goes below, so that the other does not move.
        if (const Box box = detail.bounds(); !box.empty())
            slide.add(std::move(detail),
                      replay.isListing() ? Point{state.left - box.left, state.top - gap - box.bottom}
                                         : Point{state.centre().x - box.centre().x, state.bottom + gap - box.top});
        if (position != replay.end() || options.overlays || !replay.complete())
            addCaption(slide, sentenceText(replay.sentence(position)), Role::Note, measure);
        sheet.slides.push_back(std::move(slide));
    }
}

} // namespace lambent
