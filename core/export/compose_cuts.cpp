#include "core/export/compose_cuts.h"

#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/figure/caption_text.h"
#include "core/figure/cut_figure.h"
#include "core/net/cut/lexical_nets.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

/// Adds lines below the box that all the states fill, so that they stay in one place from slide to slide.
void addBelow(Figure& figure, const Box& box, const std::vector<std::pair<Text, Role>>& texts, double width,
              const Measure& measure) {
    double y = box.bottom + 14;
    for (const auto& [text, role] : texts) {
        for (const Text& line : text.empty() ? std::vector<Text>() : wrapped(text, sizeOf(role), width, measure)) {
            figure.labels.push_back(labelAt(line, role, {box.centre().x, y + 0.75 * sizeOf(role)}, measure));
            y += 1.4 * sizeOf(role);
        }
    }
}

double captionWidth(const Box& box, const Room& room) {
    constexpr double least = 520;
    return room.width.value_or(std::max(box.width(), least));
}

/// The states of a reduction, each with the cut that is reduced next.
struct States {
    std::vector<Reduction> states;
    std::vector<std::size_t> next; // for all but the last
};

/// The steps that the user took, and then those of Reduction::finish().
States statesOf(const CutNet& net, const std::vector<int>& taken) {
    States all{{Reduction(net)}};
    while (!all.states.back().cuts().empty()) {
        checkSlides(all.states.size() + 1);
        all.next.push_back(all.next.size() < taken.size() ? taken[all.next.size()] - 1
                                                          : all.states.back().nextCut());
        Reduction state = all.states.back();
        state.reduce(all.next.back());
        all.states.push_back(std::move(state));
    }
    return all;
}

/// With `brief`, the caption only names the step.
Figure captionedState(const CutPainter& painter, const States& all, std::size_t at, bool brief, const Room& room,
                      const Measure& measure) {
    const Reduction& state = all.states[at];
    const bool last = at == all.next.size();
    const CutStep step = last ? CutStep() : state.stepAt(all.next[at]);
    Figure figure = painter.figure(state, last ? std::nullopt : std::optional(all.next[at]));
    const std::string name =
        last ? "No cut is left" : "Step " + std::to_string(at + 1) + ", " + std::string(step.rule);
    Box box = painter.extent();
    box.bottom = brief ? figure.bounds().bottom : box.bottom;
    addBelow(figure, box,
             {{termTextOf(state), Role::Formula},
              {brief ? sentenceText(name) : sentenceText(name + ". ") + captionText(step.text), Role::Word}},
             brief ? box.width() : captionWidth(box, room), measure);
    return figure;
}

} // namespace

void composeNetWithCuts(const NetComposition& job) {
    const ExportOptions& options = job.options;
    if (options.overlays) {
        composers::reduction(job);
        return;
    }
    const CutNet net(job.composed.document.cuts.value(), job.composed.document.calculus);
    Reduction state(net);
    state.replay(job.composed.document.cuts->steps);
    if (options.stretch || options.format == Format::Dot || !job.composed.document.marks.empty())
        throw InputError("A net with cuts is drawn whole, without marks, and not as DOT.");
    fitFigure(job.composed, options, [&](const Room& room) {
        Figure figure = CutPainter(net, options.lettering, room.width, job.measure).figure(state);
        const Box box = figure.bounds();
        if (options.lettering.terms)
            addBelow(figure, box, {{termTextOf(state), Role::Formula}}, captionWidth(box, room), job.measure);
        job.composed.slides = {std::move(figure)};
    });
}

void composers::reduction(const NetComposition& job) {
    const Document& document = job.composed.document;
    const ExportOptions& options = job.options;
    MeaningCuts source;
    if (document.cuts)
        source.cuts = *document.cuts;
    else
        source = cutsOfMeaning(job.frame, document.calculus, document.links);
    if (!source.whole.empty())
        job.composed.warnings.push_back("The terms of " + listed(source.whole) +
                                        " are no nets, so those words stay as they are.");
    const CutNet net(source.cuts, document.cuts ? document.calculus : Calculus::LP);
    const States all = statesOf(net, source.cuts.steps);
    if (options.step > all.next.size())
        throw InputError("The reduction has " + counted(all.next.size(), "step") + ".");
    const std::size_t last = options.step.value_or(all.next.size());
    const bool inARow = !options.overlays && !options.step;

    fitFigure(job.composed, options, [&](const Room& room) {
        constexpr double usualWidth = 1500;
        constexpr Point gap{44, 26};
        const CutPainter painter(net, options.lettering, room.width, job.measure);
        std::vector<Figure> figures;
        for (std::size_t at = options.overlays || inARow ? 0 : last; at <= last; ++at)
            figures.push_back(captionedState(painter, all, at, inARow, room, job.measure));
        job.composed.slides = inARow ? std::vector{inRows(std::move(figures), room.width.value_or(usualWidth), gap)}
                                     : std::move(figures);
    });
}

} // namespace lambent
