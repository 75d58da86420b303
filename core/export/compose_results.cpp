#include "core/export/compose_results.h"

#include "core/draw/tree_fit.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/rules/questions.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

void composeTrees(ComposedFigure& composed, const Rulebook& rules, const ExportOptions& options,
                  const Measure& measure, Budget& budget) {
    Question question = questionOf(composed.document);
    question.limit = options.result + 1;
    Budget most = budget.withShare(0.5);
    const Results results = rules.ask(question, most);
    if (results.items.size() <= options.result && !results.stopped.empty())
        throw Stopped(results.stopped);
    if (results.items.size() <= options.result)
        throw InputError(results.items.empty()
                             ? "There is no " + results.noun + ", and so no tree. " + results.why
                             : "There is no " + results.noun + " " + withCommas(options.result + 1) +
                                   ", but only " + results.summary() + ".");
    const std::vector<Tree> trees = results.trees(options.result, budget);
    if (options.format == Format::Dot) {
        for (const Tree& tree : trees)
            composed.graphs.emplace_back(trees.size() > 1 ? tree.title : "", graphOf(tree, measure));
        return;
    }
    fitFigure(composed, options, [&](const Room& room) {
        composed.slides = {treesWithin(trees, room.width, measure)};
        if (options.lettering.terms)
            addCaptionWithin(composed.slides[0], results.items[options.result].text, Role::Formula,
                             room.width.value_or(Box::far), measure);
    });
}

} // namespace

ComposedFigure composeFigure(const Rulebook& rules, Document document, const ExportOptions& options,
                             const Measure& measure, Budget& budget) {
    const Measure within = measuringWithin(measure, budget);
    ComposedFigure composed = blankFigure(std::move(document), options);
    if (options.figure == FigureKind::Tree)
        composeTrees(composed, rules, options, within, budget);
    else if (options.figure == FigureKind::Steps)
        composeSteps(composed, *rules.replay(questionOf(composed.document), budget), options, within);
    else
        throw InputError("The figures of this grammar are tree and steps.");
    return composed;
}

} // namespace lambent
