#include "core/export/fitting.h"
#include "core/figure/structure_figure.h"
#include "core/support/error.h"

namespace lambent {

void composers::structure(const NetComposition& job) {
    const std::vector<Tree> parts = job.options.structure.size() > 0
                                        ? std::vector{drawnStructure(job.frame, job.options.structure)}
                                        : drawnStructures(job.frame, job.composed.document.links);
    if (job.options.format == Format::Dot) {
        for (const Tree& part : parts)
            job.composed.graphs.emplace_back("", graphOf(part, job.measure));
        return;
    }
    fitFigure(job.composed, job.options,
              [&](const Room& room) { job.composed.slides = {structuresFigure(parts, room.width, job.measure)}; });
}

void composers::postulates(const NetComposition& job) {
    constexpr double usualWidth = 800;
    if (job.frame.sequent().postulates.empty())
        throw InputError("There are no postulates to draw.");
    fitFigure(job.composed, job.options, [&](const Room& room) {
        job.composed.slides = {postulatesFigure(job.frame.sequent(), room.width.value_or(usualWidth), job.measure)};
    });
}

} // namespace lambent
