#include "core/engines/fowler/chart_replay.h"

#include "core/engines/fowler/atg_graph.h"
#include "core/engines/fowler/narration.h"
#include "core/figure/net_figure.h"

namespace lambent {
namespace {

constexpr std::size_t mostDrawnArcs = 400;

double arcTop(int level) {
    return -12 - 22.0 * level;
}

Label pill(Text text, Point at, Ink ink, Tag tag, const Measure& measure) {
    Label label = inked(labelAt(std::move(text), Role::Note, at, measure), ink);
    label.plate = {Box::around(at, label.width + 6, 16), 4, Ink::Paper, Ink::None, tag};
    return label;
}

} // namespace

ChartReplay::ChartReplay(const Frame& frame, Calculus calculus, Budget& budget)
    : chart_(std::make_shared<Chart>(frame, calculus)) {
    opening_ = "The base B, an abstract term graph (ATG): a plain edge runs from a head to each of its arguments, "
               "and a labelled edge from a binder to its hypothesis.";
    Count proofs;
    std::string stopped;
    try {
        Budget limited = budget.withMemory(mostReplayBytes);
        const Forest forest = chart_->fill(limited, &trace_);
        proofs = Tally(forest, {}).count();
    } catch (const Stopped& stop) {
        stopped = stop.what();
    }
    std::vector<ChartArc> all;
    std::vector<Span> spans;
    all.reserve(chart_->arcs().size());
    for (const Chart::Arc& arc : chart_->arcs()) {
        all.push_back({arc.span, arc.parts, arc.bornAt, arc.inProof});
        if (chart_->arcs().size() <= mostDrawnArcs)
            spans.push_back(arc.span);
    }
    if (!spans.empty()) {
        levels_ = levelsOf(spans, frame.atomCount());
        height_ = std::ranges::max(levels_);
    }
    setArcs(std::move(all), proofs, stopped);
}

std::string ChartReplay::nameOfArc(int arc) const {
    return arc < 0 ? "B" : arcName(arc);
}

bool ChartReplay::prefersCompact() const {
    constexpr int mostLevels = 14;
    constexpr int mostAtoms = 30;
    return !canDraw(false) || height_ > mostLevels || chart_->frame().atomCount() > mostAtoms;
}

/// Draws the labelled frame, or only its atoms, as the scene asks. `atoms` receives the atoms' labels, from entry
/// 1.
Figure ChartReplay::row(const Scene& scene, const Measure& measure, std::vector<Label>& atoms) const {
    const Frame& frame = chart_->frame();
    Lettering lettering = scene.lettering;
    lettering.variables = true;
    const NetLayout layout = layOutFrame(frame, chart_->calculus(), lettering, measure);
    atoms.resize(1);
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom)
        atoms.push_back(layout.nodes[frame.nodeOf(atom)]);
    Figure figure = scene.frame ? netFigure(frame, layout, {}, false, {}, measure)
                                : Figure{.labels = {atoms.begin() + 1, atoms.end()}};
    for (Label& label : figure.labels)
        label.plate.tag = {};
    return figure;
}

Figure ChartReplay::arcs(const Scene& scene, const Measure& measure) const {
    std::vector<Label> atoms;
    Figure figure = row(scene, measure, atoms);
    const auto arch = [&](Span span, int level) {
        // Arcs that share an end fan out a little, the higher ones further out.
        const double spread = std::min(3.5, 22.0 / (height_ + 1)) * (level - (height_ + 2) / 2.0);
        return archBetween(atoms[span.first].box().north() - Point{spread, 0},
                           atoms[span.last].box().north() + Point{spread, 0}, arcTop(level));
    };
    // An arc's name goes between its two middle atoms, where no other arc comes down.
    const auto middleOf = [&](Span span, const Stroke& stroke) {
        const AtomId left = (span.first + span.last) / 2;
        return Point{(atoms[left].box().centre().x + atoms[left + 1].box().centre().x) / 2, stroke.points[1].y};
    };
    const Step* step = scene.selected < 0 ? stepAt(scene.position) : nullptr;
    int below = 0; // the highest level of an arc that overlaps the step's span
    for (int arc = 0, shown = itemsAt(scene.position); arc < shown; ++arc) {
        const Span span = chart_->arcs()[arc].span;
        const Emphasis emphasis = emphasisOf(arc, scene);
        Stroke stroke = arch(span, levels_[arc]);
        if (emphasis == Emphasis::Input || emphasis == Emphasis::Current) {
            Stroke halo = stroke;
            halo.pen = Pen::Halo;
            halo.ink = Ink::AccentWash;
            figure.strokes.insert(figure.strokes.begin(), halo);
        }
        stroke.pen = emphasis >= Emphasis::InProof   ? Pen::Strong
                     : emphasis == Emphasis::Useless ? Pen::Rule
                                                     : Pen::Tensor;
        stroke.ink = emphasis >= Emphasis::InProof   ? Ink::Accent
                     : emphasis == Emphasis::Useless ? Ink::Muted
                                                     : Ink::Main;
        stroke.tag = Tag::item(arc);
        const bool merged = step != nullptr && arc == step->result && chart_->arcs()[arc].parts != step->inputs;
        figure.labels.push_back(pill(arcText(arc) + (merged ? prose(" again") : Text()), middleOf(span, stroke),
                                     stroke.ink, stroke.tag, measure));
        figure.strokes.push_back(std::move(stroke));
        if (step != nullptr && span.first <= step->span.last && step->span.first <= span.last)
            below = std::max(below, levels_[arc]);
    }
    if (step != nullptr && step->outcome == Step::Outcome::Failed) {
        Stroke attempt = arch(step->span, below + 1);
        attempt.pen = Pen::Proposed;
        attempt.ink = Ink::Blame;
        figure.labels.push_back(pill(symbols("×"), middleOf(step->span, attempt), Ink::Blame, {}, measure));
        figure.strokes.push_back(std::move(attempt));
    }
    return figure;
}

Figure ChartReplay::state(const Scene& scene, const Measure& measure) const {
    return scene.compact ? ArcReplay::state(scene, measure) : arcs(scene, measure);
}

Box ChartReplay::extent(const Scene& scene, const Measure& measure) const {
    if (scene.compact)
        return ArcReplay::extent(scene, measure);
    std::vector<Label> atoms;
    Box box = row(scene, measure, atoms).bounds();
    box.top = arcTop(height_ + 1) - 9;
    return box;
}

Figure ChartReplay::detail(const Scene& scene, const Measure& measure) const {
    const Step* step = stepAt(scene.position);
    const double width = scene.width.value_or(Box::far);
    if (scene.selected >= 0 || scene.position == 0)
        return atgFigureWithin(*chart_, scene.selected, width, measure);
    return step == nullptr ? Figure() : stepFigureWithin(*chart_, *step, width, measure);
}

} // namespace lambent
