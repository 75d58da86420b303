#include "core/export/compose_walk.h"

#include "core/engines/criteria/walks.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/figure/caption_text.h"
#include "core/support/assertion.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

std::unique_ptr<const NetWalk> walkOf(FigureKind kind, const Document& document, const Frame& frame,
                                      const WalkChoices& choices) {
    LAMBENT_ASSERT(has(kind, FigureTrait::OfWalk));
    if (const auto why = whyNoFigure(kind, document.calculus))
        throw InputError(*why);
    const WalkedNet net{frame, document.calculus, document.links};
    switch (kind) {
    case FigureKind::OneSided: return translationWalk(net, document.sequent);
    case FigureKind::Switching: return switchingWalk(net, choices);
    case FigureKind::Trip: return tripWalk(net, choices);
    case FigureKind::Contraction: return contractionWalk(net, choices);
    default: return splittingWalk(net, choices);
    }
}

void composers::walk(const NetComposition& job) {
    const ExportOptions& options = job.options;
    const auto walk = walkOf(options.figure, job.composed.document, job.frame, options.walk);
    if (options.step > walk->steps())
        throw InputError("This figure has " + counted(walk->steps(), "step") + ".");
    const std::size_t last = options.step.value_or(options.overlays ? walk->steps() : walk->telling());
    const std::size_t first = options.overlays ? 0 : last;
    checkSlides(last - first + 1);
    fitFigure(job.composed, options, [&](const Room& room) {
        constexpr double leastWidth = 420;
        const NetWalk::Setting setting = walk->settingFor(options.lettering, room.width, job.measure);
        Box all;
        for (std::size_t position = first; position <= last; ++position)
            all = all.united(job.composed.slides.emplace_back(walk->figure(position, setting)).bounds());
        // Every slide has its caption in the same place.
        for (std::size_t position = first; Figure & slide : job.composed.slides) {
            double y = all.bottom + 4;
            for (const Text& line : wrapped(captionText(walk->caption(position++)), sizeOf(Role::Word),
                                            room.width.value_or(std::max(all.width(), leastWidth)), job.measure))
                slide.labels.push_back(
                    labelAt(line, Role::Word, {all.centre().x, y += 1.35 * sizeOf(Role::Word)}, job.measure));
        }
    });
}

} // namespace lambent
