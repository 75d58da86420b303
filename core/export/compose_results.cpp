#include "core/export/compose_results.h"

#include "core/draw/tree_fit.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/rules/questions.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

namespace lambent {

void composers::trees(const ResultsComposition& job) {
    const ExportOptions& options = job.options;
    Question question = questionOf(job.composed.document);
    question.limit = options.result + 1;
    Budget most = job.budget.withShare(limits::shareOfListing);
    const Results results = job.rules.ask(question, most);
    if (results.items.size() <= options.result && !results.stopped.empty())
        throw Stopped(results.stopped);
    if (results.items.size() <= options.result)
        throw InputError(results.items.empty()
                             ? "There is no " + results.noun + ", and so no tree. " + results.why
                             : "There is no " + results.noun + " " + withCommas(options.result + 1) +
                                   ", but only " + results.summary() + ".");
    const std::vector<Tree> trees = results.trees(options.result, job.budget);
    if (options.format == Format::Dot) {
        for (const Tree& tree : trees)
            job.composed.graphs.emplace_back(trees.size() > 1 ? tree.title : "", graphOf(tree, job.measure));
        return;
    }
    fitFigure(job.composed, options, [&](const Room& room) {
        job.composed.slides = {treesWithin(trees, room.width, job.measure)};
        if (options.lettering.terms)
            addCaptionWithin(job.composed.slides[0], results.items[options.result].text, Role::Formula,
                             room.width.value_or(Box::far), job.measure);
    });
}

void composers::stepsOfRules(const ResultsComposition& job) {
    composeSteps(job.composed, *job.rules.replay(questionOf(job.composed.document), job.budget), job.options,
                 job.measure);
}

ComposedFigure composeFigure(const Rulebook& rules, Document document, const ExportOptions& options,
                             const Measure& measure, Budget& budget) {
    const Measure within = measuringWithin(measure, budget);
    ComposedFigure composed = blankFigure(std::move(document), options);
    if (rowOf(options.figure).ofResults == nullptr)
        throw InputError("The figures of this grammar are tree and steps.");
    rowOf(options.figure).ofResults({composed, options, within, budget, rules});
    return composed;
}

} // namespace lambent
