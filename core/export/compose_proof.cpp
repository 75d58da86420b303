#include "core/engines/morrill/resolution_figure.h"
#include "core/export/fitting.h"
#include "core/figure/categorial_figure.h"
#include "core/figure/drs_figure.h"
#include "core/figure/load_figure.h"
#include "core/figure/mark_style.h"
#include "core/net/clauses.h"
#include "core/support/error.h"

namespace lambent {
namespace {

/// LaTeX's packages space a derivation a little more widely than our figures do.
constexpr double shareForLatex = 0.94;

Graph graphOfProof(const ProofTree& tree, const Measure& measure) {
    Graph graph;
    for (const ProofTree::Node& node : tree.nodes) {
        for (const int premise : node.premises)
            graph.edges.push_back({premise, static_cast<int>(graph.nodes.size())});
        graph.nodes.push_back(
            labelAt(node.rule.empty() ? node.text : node.text + symbols("  (") + node.rule + symbols(")"),
                    Role::Formula, {}, measure));
        graph.nodes.back().name = "n" + std::to_string(graph.nodes.size());
    }
    return graph;
}

/// Lays a derivation out for a room, whose width already allows for LaTeX's wider spacing.
using DerivationLayout = std::function<Figure(const Room&)>;

void fitDerivation(const NetComposition& job, const DerivationLayout& layOut) {
    fitFigure(job.composed, job.options, [&](Room room) {
        if (room.width && isLatex(job.options.format) && has(job.options.figure, FigureTrait::Typeset))
            *room.width *= shareForLatex;
        job.composed.slides = {layOut(room)};
    });
}

/// Like fitDerivation(), except that for DOT it adds the graph of the tree that `make` builds.
void composeDerivation(const NetComposition& job, TreeMaker make, const DerivationLayout& layOut) {
    if (job.options.format == Format::Dot)
        job.composed.graphs.emplace_back(
            "", graphOfProof(make(job.frame.sequent(), *job.proof, job.options.lettering), job.measure));
    else
        fitDerivation(job, layOut);
}

/// The lettering that elides enough for the room's width. As a last resort it elides more, so that the figure is
/// less tall.
Lettering letteringFor(const NetComposition& job, TreeMaker make, const Room& room) {
    return room.width ? elidedToWidth(make, job.frame.sequent(), *job.proof, job.options.lettering,
                                      room.lastResort ? *room.width / 2 : *room.width, job.measure)
                      : job.options.lettering;
}

Figure treeWithLemmas(const NetComposition& job, const ProofTree& tree, std::optional<double> width) {
    constexpr double widest = 2800 / pointsPerUnit; // a metre
    ComposedFigure& composed = job.composed;
    Folds folds = job.options.folds;
    std::erase_if(folds, [&](int node) { return !canFold(tree, node); });
    if (!width) {
        composed.trees = lemmasOf(tree, foldedToWidth(tree, folds, widest, job.measure));
        return treesFigure(composed.trees, job.measure);
    }
    composed.treeRows = treeRowsWithin(tree, folds, *width, job.measure);
    composed.trees.clear();
    for (const std::vector<ProofTree>& row : composed.treeRows.rows)
        composed.trees.insert(composed.trees.end(), row.begin(), row.end());
    return treeRowsFigure(composed.treeRows, job.measure);
}

} // namespace

void composers::load(const NetComposition& job) {
    fitDerivation(job, [&](const Room& room) {
        return loadFigureWithin(job.frame, job.proof->links(), room.width.value_or(Box::far), job.measure);
    });
}

void composers::meaning(const NetComposition& job) {
    constexpr double usualWidth = 900;
    fitDerivation(job, [&](const Room& room) {
        return meaningFigure(job.frame.sequent(), *job.proof, room.width.value_or(usualWidth), job.measure);
    });
}

void composers::sequent(const NetComposition& job) {
    composeDerivation(job, sequentTree, [&](const Room& room) {
        const Lettering lettering = letteringFor(job, sequentTree, room);
        return treeWithLemmas(job, sequentTree(job.frame.sequent(), *job.proof, lettering), room.width);
    });
}

void composers::natural(const NetComposition& job) {
    composeDerivation(job, naturalTree, [&](const Room& room) {
        // Folds are node numbers of the full tree, so the short tree can be used only if there are none.
        const TreeMaker make = room.lastResort && job.options.folds.empty() ? shortNaturalTree : naturalTree;
        const Lettering lettering = letteringFor(job, naturalTree, room);
        return treeWithLemmas(job, make(job.frame.sequent(), *job.proof, lettering), room.width);
    });
}

void composers::fitch(const NetComposition& job) {
    composeDerivation(job, naturalTree, [&](const Room& room) {
        Room wider = room; // Fitch lines can wrap, so they need less eliding than a tree
        if (room.width)
            wider.width = 4 * *room.width;
        std::vector<FitchLine>& lines = job.composed.fitch;
        lines = fitchLines(job.frame.sequent(), *job.proof, letteringFor(job, naturalTree, wider));
        if (room.width)
            lines = fitchWithin(lines, *room.width, job.measure);
        return fitchFigure(lines, job.measure);
    });
}

void composers::resolution(const NetComposition& job) {
    constexpr double usualColumn = 640;
    if (const auto why = whyNoClauses(job.frame, job.proof->calculus()))
        throw InputError(*why);
    const Table listing = resolutionListing(job.frame, job.proof->calculus(), job.proof->links(), job.budget);
    fitDerivation(job, [&](const Room& room) {
        Table& table = job.composed.table = listing;
        if (room.width)
            table.fit(*room.width, Role::Formula, job.measure);
        else
            table.wrap(usualColumn, Role::Formula, job.measure);
        return tableFigure(table, Role::Formula, job.measure);
    });
}

void composers::categorial(const NetComposition& job) {
    composeDerivation(job, categorialTree, [&](const Room& room) {
        const Lettering lettering = letteringFor(job, categorialTree, room);
        Figure figure =
            categorialFigure(categorialTree(job.frame.sequent(), *job.proof, lettering), room, job.measure);
        markWords(figure, job.composed.document.marks);
        return figure;
    });
}

} // namespace lambent
