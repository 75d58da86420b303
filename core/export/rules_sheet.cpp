#include "core/export/rules_sheet.h"

#include "core/export/fitting.h"
#include "core/export/steps_sheet.h"
#include "core/figure/tree_fit.h"
#include "core/grammar/views.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {
namespace {

void composeTrees(Sheet& sheet, const Rulebook& rules, const ExportOptions& options, const Measure& measure,
                  Budget& budget) {
    Question question = questionOf(sheet.document);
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
            sheet.graphs.emplace_back(trees.size() > 1 ? tree.title : "", graphOf(tree, measure));
        return;
    }
    fitSheet(sheet, options, [&](const Room& room) {
        sheet.slides = {treesWithin(trees, room.width, measure)};
        if (options.lettering.terms)
            addCaptionWithin(sheet.slides[0], results.items[options.result].text, Role::Formula,
                             room.width.value_or(Box::far), measure);
    });
}

} // namespace

Sheet composeSheet(const Rulebook& rules, Document document, const ExportOptions& options, const Measure& measure,
                   Budget& budget) {
    const Measure within = measuringWithin(measure, budget);
    Sheet sheet = blankSheet(std::move(document), options);
    if (options.figure == FigureKind::Tree)
        composeTrees(sheet, rules, options, within, budget);
    else if (options.figure == FigureKind::Steps)
        composeSteps(sheet, *rules.replay(questionOf(sheet.document), budget), options, within);
    else
        throw InputError("The figures of this grammar are tree and steps.");
    return sheet;
}

} // namespace lambent
