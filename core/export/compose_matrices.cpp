#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/figure/matrix_figure.h"
#include "core/support/error.h"

namespace lambent {

void composers::matrices(const NetComposition& job) {
    const Links& order = job.order;
    constexpr std::size_t mostCells = 100'000;
    if (job.options.overlays)
        checkSlides(order.size() + 1);
    std::vector<Pruned> states;
    std::size_t cells = 0;
    for (auto made = job.options.overlays ? 0 : std::ssize(order); made <= std::ssize(order); ++made) {
        states.push_back(job.pruner.prune(validated(job.frame, {order.begin(), order.begin() + made}),
                                          job.composed.document.pruning, job.budget));
        states.back().matrices.forEachCell([&](Link) { ++cells; });
        if (cells > mostCells)
            throw InputError("The matrices have more than 100,000 cells, which is too many for a figure.");
    }
    if (cells == 0)
        throw InputError("No two atoms match, so there is no matrix.");
    Lettering lettering = job.options.lettering;
    lettering.settled = lettering.settled && !job.options.ambiguity;
    if (!lettering.settled && states.front().contested().empty())
        throw InputError(
            "No atom has a choice, so the matrices would be empty. Export them with their settled rows.");
    const double usual = widthNamed("text")->width / pointsPerUnit;
    fitFigure(job.composed, job.options, [&](const Room& room) {
        for (const Pruned& pruned : states)
            job.composed.slides.push_back(
                room.width ? MatrixLayout::printed(job.frame, pruned, *room.width, job.measure, lettering)
                           : MatrixLayout(job.frame, pruned, usual, job.measure, lettering).figure());
    });
}

} // namespace lambent
