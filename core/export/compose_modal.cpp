#include "core/export/fitting.h"
#include "core/figure/structure_figure.h"
#include "core/support/error.h"

namespace lambent {

void composers::structure(const NetComposition& job) {
    const Links& links = job.composed.document.links;
    if (job.options.format == Format::Dot) {
        for (const Tree& part : drawnStructures(job.frame, links))
            job.composed.graphs.emplace_back("", graphOf(part, job.measure));
        return;
    }
    fitFigure(job.composed, job.options, [&](const Room& room) {
        job.composed.slides = {structuresFigure(job.frame, links, room.width, job.measure)};
    });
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
