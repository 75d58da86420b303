#include "core/export/compose_proof.h"

#include "core/engines/morrill/resolution_figure.h"
#include "core/export/fitting.h"
#include "core/figure/categorial_figure.h"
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

TreeMaker makerOf(FigureKind figure) {
    return figure == FigureKind::Sequent      ? sequentTree
           : figure == FigureKind::Categorial ? categorialTree
                                              : naturalTree;
}

class ProofComposer {
public:
    ProofComposer(ComposedFigure& composed, const Frame& frame, const Proof& proof, const ExportOptions& options,
                  const Measure& measure)
        : composed_(&composed), frame_(&frame), proof_(&proof), options_(&options), measure_(&measure) {}

    Figure figureWithin(const Room& room, const Table& listing) {
        std::optional<double> width = room.width;
        lastResort_ = room.lastResort;
        if (width && isLatex(options_->format) && isDerivation(options_->figure))
            *width *= shareForLatex;
        switch (options_->figure) {
        case FigureKind::Load:
            return loadFigureWithin(*frame_, proof_->links(), width.value_or(Box::far), *measure_);
        case FigureKind::Resolution: return resolution(width, listing);
        case FigureKind::Fitch: return fitch(width);
        case FigureKind::Categorial: return categorial(room);
        default: return trees(width);
        }
    }

private:
    Lettering letteringFor(std::optional<double> width) const {
        if (width && lastResort_)
            *width /= 2;
        return width ? elidedToWidth(makerOf(options_->figure), frame_->sequent(), *proof_, options_->lettering,
                                     *width, *measure_)
                     : options_->lettering;
    }

    Figure resolution(std::optional<double> width, const Table& listing) {
        constexpr double usualColumn = 640;
        composed_->table = listing;
        if (width)
            composed_->table.fit(*width, Role::Formula, *measure_);
        else
            composed_->table.wrap(usualColumn, Role::Formula, *measure_);
        return tableFigure(composed_->table, Role::Formula, *measure_);
    }

    /// A line may go on in the next, so less of it need be elided than in a tree.
    Figure fitch(std::optional<double> width) {
        composed_->fitch =
            fitchLines(frame_->sequent(), *proof_, letteringFor(width ? std::optional(4 * *width) : width));
        if (width)
            composed_->fitch = fitchWithin(composed_->fitch, *width, *measure_);
        return fitchFigure(composed_->fitch, *measure_);
    }

    Figure categorial(const Room& room) const {
        Figure figure =
            categorialFigure(categorialTree(frame_->sequent(), *proof_, letteringFor(room.width)), room, *measure_);
        markWords(figure, composed_->document.marks);
        return figure;
    }

    Figure trees(std::optional<double> width) {
        constexpr double widest = 2800 / pointsPerUnit; // a metre
        const bool shorten = lastResort_ && options_->figure == FigureKind::Natural && options_->folds.empty();
        const ProofTree tree = (shorten ? shortNaturalTree : makerOf(options_->figure))(frame_->sequent(), *proof_,
                                                                                        letteringFor(width));
        Folds folds = options_->folds;
        std::erase_if(folds, [&](int node) { return !canFold(tree, node); });
        if (!width) {
            composed_->trees = lemmasOf(tree, foldedToWidth(tree, folds, widest, *measure_));
            return treesFigure(composed_->trees, *measure_);
        }
        composed_->treeRows = treeRowsWithin(tree, folds, *width, *measure_);
        composed_->trees.clear();
        for (const std::vector<ProofTree>& row : composed_->treeRows.rows)
            composed_->trees.insert(composed_->trees.end(), row.begin(), row.end());
        return treeRowsFigure(composed_->treeRows, *measure_);
    }

    ComposedFigure* composed_;
    const Frame* frame_;
    const Proof* proof_;
    const ExportOptions* options_;
    const Measure* measure_;
    bool lastResort_ = false; // then more is left out, so that the figure is lower
};

} // namespace

void composeProof(ComposedFigure& composed, const Frame& frame, const Proof& proof, const ExportOptions& options,
                  const Measure& measure, Budget& budget) {
    if (options.format == Format::Dot) {
        composed.graphs.emplace_back(
            "", graphOfProof(makerOf(options.figure)(frame.sequent(), proof, options.lettering), measure));
        return;
    }
    Table listing;
    if (options.figure == FigureKind::Resolution) {
        if (const auto why = whyNoClauses(frame, proof.calculus()))
            throw InputError(*why);
        listing = resolutionListing(frame, proof.calculus(), proof.links(), budget);
    }
    ProofComposer composer(composed, frame, proof, options, measure);
    fitFigure(composed, options,
              [&](const Room& room) { composed.slides = {composer.figureWithin(room, listing)}; });
}

} // namespace lambent
