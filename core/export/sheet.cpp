#include "core/export/sheet.h"

#include "core/clausal/clauses.h"
#include "core/export/chart_sheet.h"
#include "core/export/steps_sheet.h"
#include "core/figure/load_figure.h"
#include "core/figure/matrix_figure.h"
#include "core/figure/meaning_text.h"
#include "core/figure/net_figure.h"
#include "core/figure/resolution_figure.h"
#include "core/grammar/views.h"
#include "core/net/sequentialise.h"
#include "core/support/error.h"

#include <ranges>

namespace lambent {
namespace {

Graph graphOf(const ProofTree& tree, const Measure& measure) {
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

void composeRun(Sheet& sheet, const Frame& frame, const ExportOptions& options, const Measure& measure,
                Budget& budget) {
    const Calculus calculus = sheet.document.calculus;
    const Engine engine = options.engine != Engine::Auto ? options.engine
                          : options.figure == FigureKind::Chart && calculus != Calculus::NL
                              ? Engine::Chart
                              : firstReplayEngine(frame, calculus);
    if (engine == Engine::Chart)
        composeChart(sheet, frame, options, measure, budget);
    else if (options.format == Format::Dot)
        throw InputError("DOT is for graphs, and this figure is none.");
    else
        composeSteps(sheet, *replayOfNet(engine, sheet.document, frame, budget), options, measure);
}

class Composer {
public:
    Composer(const Frame& frame, Pruner& pruner, const ExportOptions& options, const Measure& measure,
             Budget& budget, Sheet& sheet)
        : frame_(&frame), pruner_(&pruner), options_(&options), measure_(&measure), budget_(&budget),
          sheet_(&sheet) {}

    void ofProof() {
        std::optional<Proof> proof;
        pruner_->list(links(), 0, 1, *budget_, [&](const Proof& first) { proof = first; });
        if (!proof)
            throw InputError(links().empty() ? "The sequent has no proof, so there is no derivation."
                                             : "No proof holds these links, so there is no derivation.");
        sheet_->document.links = proof->links();
        if (options_->figure == FigureKind::Load) {
            sheet_->slides = {loadFigure(*frame_, links(), *measure_)};
            return;
        }
        if (options_->figure == FigureKind::Resolution) {
            listing();
            return;
        }
        if (options_->figure == FigureKind::Fitch && options_->format != Format::Dot) {
            sheet_->fitch = fitchLines(frame_->sequent(), *proof, options_->lettering);
            sheet_->slides = {fitchFigure(sheet_->fitch, *measure_)};
            return;
        }
        const ProofTree tree = (options_->figure == FigureKind::Sequent ? sequentTree : naturalTree)(
            frame_->sequent(), *proof, options_->lettering);
        if (options_->format == Format::Dot) {
            sheet_->graphs.emplace_back("", graphOf(tree, *measure_));
            return;
        }
        constexpr double widestPoints = 2800; // a metre
        Folds folds = options_->folds;
        std::erase_if(folds, [&](int node) { return !canFold(tree, node); });
        sheet_->trees = lemmasOf(
            tree, foldedToWidth(tree, folds, options_->width.value_or(widestPoints) / pointsPerUnit, *measure_));
        sheet_->slides = {treesFigure(sheet_->trees, *measure_)};
    }

    void matrices(const Links& order) {
        constexpr double textWidth = 345;
        constexpr std::size_t mostCells = 100'000;
        std::size_t cells = 0;
        for (std::size_t made = firstSlide(); made <= order.size(); ++made) {
            const Links some =
                validated(*frame_, {order.begin(), order.begin() + static_cast<std::ptrdiff_t>(made)});
            const Pruned pruned = pruner_->prune(some, sheet_->document.pruning, *budget_);
            pruned.matrices.forEachCell([&](Link) { ++cells; });
            if (cells > mostCells)
                throw InputError("The matrices have more than 100,000 cells, which is too many for a figure.");
            const double width = options_->width.value_or(textWidth) / pointsPerUnit;
            sheet_->slides.push_back(MatrixLayout(*frame_, pruned, width, *measure_, options_->lettering).figure());
        }
        if (cells == 0)
            throw InputError("No two atoms match, so there is no matrix.");
    }

    /// The slides share the layout of the last, so that no link moves when the next is added.
    void net(const Links& order) {
        const bool essential = options_->figure != FigureKind::Net;
        if (options_->format == Format::Dot) {
            sheet_->graphs.emplace_back("", (essential ? essentialGraph : structureGraph)(
                                                *frame_, links(), options_->lettering, *measure_));
            return;
        }
        const NetLayout layout =
            options_->figure == FigureKind::Graph
                ? layOutEssentialNet(essentialGraph(*frame_, links(), options_->lettering, *measure_))
                : layOutFrame(*frame_, sheet_->document.calculus, options_->lettering, *measure_);
        const Figure whole = netFigure(*frame_, layout, links(), essential, {}, *measure_);
        for (std::size_t made = firstSlide(); made <= order.size(); ++made) {
            Figure& slide = sheet_->slides.emplace_back(whole);
            for (std::size_t later = made; later < order.size(); ++later)
                std::erase_if(slide.strokes,
                              [&](const Stroke& stroke) { return stroke.tag == Tag::link(order[later]); });
            if (options_->overlays && made > 0 && made < order.size())
                std::ranges::find(std::views::reverse(slide.strokes), Tag::link(order[made - 1]), &Stroke::tag)
                    ->pen = Pen::Strong;
        }
        if (options_->lettering.terms)
            addTerm(sheet_->slides.back());
    }

private:
    const Links& links() const { return sheet_->document.links; }

    void listing() {
        if (const auto why = whyNoClauses(*frame_, sheet_->document.calculus))
            throw InputError(*why);
        sheet_->table = resolutionListing(*frame_, sheet_->document.calculus, links(), *budget_);
        sheet_->table.wrap(0.55 * options_->width.value_or(650) / pointsPerUnit, Role::Formula, *measure_);
        sheet_->slides = {tableFigure(sheet_->table, Role::Formula, *measure_)};
    }

    std::size_t firstSlide() const {
        if (options_->overlays)
            checkSlides(links().size() + 1);
        return options_->overlays ? 0 : links().size();
    }

    void addTerm(Figure& figure) const {
        if (2 * std::ssize(links()) != frame_->atomCount())
            return;
        const Checked checked = certify(*frame_, sheet_->document.calculus, links());
        if (const auto* proof = std::get_if<Proof>(&checked))
            addCaption(figure, readingText(frame_->sequent(), *proof), Role::Formula, *measure_);
    }

    const Frame* frame_;
    Pruner* pruner_;
    const ExportOptions* options_;
    const Measure* measure_;
    Budget* budget_;
    Sheet* sheet_;
};

} // namespace

double Sheet::shrinkage(const ExportOptions& options, double most) const {
    const double width = bounds.width() * pointsPerUnit;
    return std::min(
        {1.0, std::min(options.width.value_or(most), most) / width, most / (bounds.height() * pointsPerUnit)});
}

void Sheet::findBounds() {
    for (const Figure& slide : slides)
        bounds = bounds.united(slide.bounds());
    bounds = bounds.grown(4, 3); // italic letters reach a little beyond their boxes
}

Sheet blankSheet(Document document, const ExportOptions& options) {
    if (const auto why = options.conflict())
        throw InputError(*why);
    document.grammarFile.clear(); // a figure is published, and must not show where its author keeps files
    return {.document = std::move(document)};
}

Sheet composeSheet(const Frame& frame, Pruner& pruner, Document document, const Links& order,
                   const ExportOptions& options, const Measure& measure, Budget& budget) {
    if (options.figure == FigureKind::Tree)
        throw InputError("A net has no tree, but has a derivation: see the figures natural and sequent.");
    Sheet sheet = blankSheet(std::move(document), options);
    Composer composer(frame, pruner, options, measure, budget, sheet);
    if (needsProof(options.figure))
        composer.ofProof();
    else if (isRun(options.figure))
        composeRun(sheet, frame, options, measure, budget);
    else if (options.figure == FigureKind::Matrix)
        composer.matrices(inOrderOfMaking(sheet.document.links, order));
    else
        composer.net(inOrderOfMaking(sheet.document.links, order));
    sheet.findBounds();
    return sheet;
}

Links inOrderOfMaking(const Links& links, const Links& earlier) {
    std::set<Link> left(links.begin(), links.end());
    Links order;
    std::ranges::copy_if(earlier, std::back_inserter(order), [&](Link link) { return left.erase(link) > 0; });
    const auto rest = order.insert(order.end(), left.begin(), left.end());
    std::ranges::sort(rest, order.end(), {}, &Link::high);
    return order;
}

} // namespace lambent
