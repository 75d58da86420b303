#include "core/export/compose_cuts.h"
#include "core/export/compose_steps.h"
#include "core/export/fitting.h"
#include "core/figure/caption_text.h"
#include "core/figure/dependency_figure.h"
#include "core/figure/mark_style.h"
#include "core/figure/meaning_text.h"
#include "core/figure/net_figure.h"
#include "core/figure/net_planner.h"
#include "core/lexicon/diagnosis.h"
#include "core/net/classical_derivation.h"
#include "core/net/sequentialise.h"
#include "core/prover/resolved_marks.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <utility>

namespace lambent {
namespace {

/// Trees are the default only for a figure that is not much taller than it is wide.
constexpr double tallestTrees = 1.25;

/// Composes the figures that are drawn from a net and its marks: the net itself, its graph and its dependencies.
class NetComposer {
public:
    NetComposer(const NetComposition& job, bool essential)
        : composed_(&job.composed), frame_(&job.frame), options_(&job.options), measure_(&job.measure) {
        const Document& document = job.composed.document;
        if (job.options.overlays)
            checkSlides(job.order.size() + 1);
        checkMarks(document.marks, job.frame);
        ResolvedMarks resolved = resolveMarks(job.frame, document.calculus, document.links, document.marks,
                                              document.compared, job.pruner, job.budget);
        composed_->warnings = resolved.warnings;
        scene_ = {.links = document.links,
                  .essential = essential,
                  .marks = {.blame = std::move(resolved.refusal)},
                  .authors = document.marks,
                  .compared = std::move(resolved.compared)};
        if (job.options.marks && 2 * std::ssize(document.links) < job.frame.atomCount())
            scene_.marks.showConstraints(document.constraints);
        if (job.frame.isClassical())
            if (const Checked checked = certify(job.frame, document.calculus, document.links, job.budget);
                std::holds_alternative<Proof>(checked))
                scene_.marks.jumps = jumpsOf(job.frame, std::get<Proof>(checked));
        if (job.options.ambiguity && has(job.options.figure, FigureTrait::Ambiguity))
            addAmbiguity(job);
    }

    void dependencies() {
        scene_.marks.blame.reset();
        const auto arrowsOfProof = [&](const Links& links) {
            std::multiset<std::pair<int, int>> arrows;
            for (const Dependency& dependency : dependenciesOf(*frame_, links))
                arrows.emplace(dependency.from, dependency.to);
            return arrows;
        };
        if (!scene_.compared.empty() && arrowsOfProof(scene_.compared) == arrowsOfProof(scene_.links))
            composed_->warnings.emplace_back(
                "The two proofs have the same dependencies. They differ only in scope, which "
                "the net shows.");
        fitFigure(*composed_, *options_, [&](const Room& room) {
            const DependencyScene scene{scene_.links, scene_.compared, scene_.authors, room.width,
                                        options_->stretch};
            composed_->slides = {captioned(dependencyFigure(*frame_, scene, *measure_), room)};
        });
    }

    void graph(const Links& order) {
        const NetLayout layout =
            layOutEssentialNet(essentialGraph(*frame_, scene_.links, options_->lettering, *measure_));
        fitFigure(*composed_, *options_, [&](const Room& room) { addSlides(drawn(layout), order, room); });
    }

    void net(const Links& order) {
        const NetPlanner planner(*frame_, composed_->document.calculus, options_->lettering, *measure_);
        fitFigure(*composed_, *options_, [&](const Room& room) { addSlides(richest(planner, room), order, room); });
    }

private:
    void addAmbiguity(const NetComposition& job) {
        const Pruned exact = job.pruner.prune(scene_.links, Pruning::Exact, job.budget);
        scene_.marks.showAmbiguity(exact);
        if (!exact.count)
            composed_->warnings.push_back("The search was stopped (" + exact.stopped +
                                          "), so the figure may lack some choices and some settled links.");
        const auto diagnosis = exact.verdict == Verdict::Underivable
                                   ? diagnose(job.frame, job.pruner.calculus(), job.budget)
                                   : std::nullopt;
        if (!diagnosis)
            return;
        for (const Diagnosis::Fragment& fragment : diagnosis->fragments)
            scene_.marks.bands.push_back({fragment.words, WordBand::Kind::Fragment});
        scene_.marks.bands.push_back({{diagnosis->word, diagnosis->word}, WordBand::Kind::Blamed});
        remark_ = diagnosis->text();
    }

    Figure drawn(const NetLayout& layout) const { return drawNet(*frame_, layout, scene_, *measure_).figure; }

    /// The links that must stay in view when phrases are folded.
    Links keptLinks() const {
        Links kept = scene_.marks.blame ? scene_.marks.blame->links : Links();
        if (!scene_.compared.empty())
            std::ranges::set_symmetric_difference(scene_.links, scene_.compared, std::back_inserter(kept));
        return kept;
    }

    /// Draws the net in the detail that was asked for, or else in the richest detail that fits the room.
    Figure richest(const NetPlanner& planner, const Room& room) const {
        NetStyle style{.width = room.width,
                       .detail = options_->detail.value_or(Detail::Trees),
                       .essential = scene_.essential,
                       .stretch = options_->stretch,
                       .marks = scene_.authors,
                       .links = scene_.links,
                       .kept = keptLinks()};
        const NetLayout first = planner.layOut(style);
        Figure figure = drawn(first);
        const auto fits = [&] { return room.holds(captioned(figure, room).bounds()); };
        // An essential net needs its trees, so smaller type is tried before they are dropped.
        const bool wanted = scene_.essential || first.lines.size() <= 2 ||
                            figure.bounds().height() <= tallestTrees * room.width.value_or(Box::far);
        if (options_->detail || (wanted && fits()) || (scene_.essential && !room.lastResort))
            return figure;
        style.detail = Detail::Compact;
        figure = drawn(planner.layOut(style));
        style.detail = Detail::Folded;
        for (const double width : phraseWidths) {
            if (!room.lastResort || options_->overlays || fits())
                break;
            style.phraseWidth = width;
            figure = drawn(planner.layOut(style));
        }
        return figure;
    }

    Figure captioned(Figure figure, const Room& room) const {
        const double most = room.width.value_or(Box::far);
        if (!scene_.compared.empty()) {
            Figure key = differenceKey(most, *measure_);
            const Point corner = figure.bounds().south() + Point{-key.bounds().width() / 2, 10};
            figure.add(std::move(key), corner);
        }
        if (scene_.marks.blame)
            addCaptionWithin(figure, captionText(scene_.marks.blame->text), Role::Word, most, *measure_);
        if (!remark_.empty())
            addCaptionWithin(figure, captionText(remark_), Role::Word, most, *measure_);
        if (!options_->lettering.terms || frame_->isClassical() ||
            2 * std::ssize(scene_.links) != frame_->atomCount())
            return figure;
        const Checked checked = certify(*frame_, composed_->document.calculus, scene_.links);
        if (const auto* proof = std::get_if<Proof>(&checked))
            addCaptionWithin(figure, readingText(frame_->sequent(), *proof), Role::Formula, most, *measure_);
        return figure;
    }

    /// Adds the whole figure, after a slide for each link if there are overlays. All slides share the layout of the
    /// last, so that no link moves when the next is added.
    void addSlides(const Figure& whole, const Links& order, const Room& room) {
        for (std::size_t made = 0; options_->overlays && made < order.size(); ++made) {
            Figure& slide = composed_->slides.emplace_back(whole);
            const std::set<Link> later(order.begin() + static_cast<std::ptrdiff_t>(made), order.end());
            const auto isLater = [&](Tag tag) {
                return tag.kind == Tag::Kind::Link && later.contains(tag.asLink());
            };
            std::erase_if(slide.strokes, [&](const Stroke& stroke) { return isLater(stroke.tag); });
            std::erase_if(slide.labels, [&](const Label& label) { return isLater(label.plate.tag); });
            for (Stroke& stroke : slide.strokes)
                if (made > 0 && stroke.tag == Tag::link(order[made - 1]) && stroke.pen != Pen::Halo)
                    stroke.pen = Pen::Strong;
        }
        composed_->slides.push_back(captioned(whole, room));
    }

    ComposedFigure* composed_;
    const Frame* frame_;
    const ExportOptions* options_;
    const Measure* measure_;
    NetScene scene_;
    std::string remark_; // for the caption
};

void checkStretch(const NetComposition& job) {
    if (job.options.stretch && job.frame.isClassical())
        throw InputError("A classical sequent has no words, and so no stretch of them.");
    const std::size_t words = job.frame.sequent().antecedent.size();
    if (const auto& stretch = job.options.stretch;
        stretch && (stretch->first < 1 || std::cmp_greater(stretch->last, words)))
        throw InputError("The words of a stretch count from 1, and the sequent has " + withCommas(words) + ".");
}

/// If the format is DOT, adds the graph for Graphviz to lay out and returns true.
bool composedAsGraph(const NetComposition& job,
                     Graph (&graphOf)(const Frame&, const Links&, Lettering, const Measure&)) {
    if (job.options.format == Format::Dot)
        job.composed.graphs.emplace_back(
            "", graphOf(job.frame, job.composed.document.links, job.options.lettering, job.measure));
    return job.options.format == Format::Dot;
}

} // namespace

void composers::net(const NetComposition& job) {
    if (job.composed.document.cuts && !job.composed.document.exercise) {
        composeNetWithCuts(job);
        return;
    }
    checkStretch(job);
    if (!composedAsGraph(job, structureGraph))
        NetComposer(job, false).net(job.order);
}

void composers::essential(const NetComposition& job) {
    checkStretch(job);
    if (!composedAsGraph(job, essentialGraph))
        NetComposer(job, true).net(job.order);
}

void composers::graph(const NetComposition& job) {
    if (!composedAsGraph(job, essentialGraph))
        NetComposer(job, true).graph(job.order);
}

void composers::dependencies(const NetComposition& job) {
    if (job.frame.sequent().antecedent.empty())
        throw InputError("The antecedent is empty, so there are no words and no dependencies.");
    checkStretch(job);
    if (job.options.format == Format::Dot)
        job.composed.graphs.emplace_back("", dependencyGraph(job.frame, job.composed.document.links, job.measure));
    else
        NetComposer(job, true).dependencies();
}

} // namespace lambent
