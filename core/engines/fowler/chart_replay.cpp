#include "core/engines/fowler/chart_replay.h"

#include "core/engines/fowler/atg_graph.h"
#include "core/engines/fowler/chart_dots.h"
#include "core/engines/fowler/narration.h"
#include "core/figure/matrix_figure.h"
#include "core/figure/net_figure.h"
#include "core/support/text.h"

#include <numeric>

namespace lambent {
namespace {

constexpr std::size_t mostDrawnArcs = 400;
constexpr double entryWidth = 34;
constexpr double entryHeight = 22;

double arcTop(int level) {
    return -12 - 22.0 * level;
}

Box entryBox(Span span) {
    const int row = span.size() / 2;
    return Box::around({entryWidth * (span.first + span.last) / 2, -4 - entryHeight * row}, entryWidth - 3,
                       entryHeight - 3);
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
    try {
        Budget limited = budget.withMemory(mostReplayBytes);
        const Forest forest = chart_->fill(limited, &trace_);
        const Count proofs = Tally(forest, {}).count();
        const auto used =
            static_cast<std::uint64_t>(std::ranges::count(chart_->arcs(), true, &Chart::Arc::inProof));
        full_ = true;
        closing_ = "The chart is full, with " + counted(chart_->arcs().size(), "arc") +
                   (proofs.isZero() ? ". None spans all the atoms, so the sequent is not derivable."
                                    : " and " + counted(proofs, "proof") + ". The bold arcs, " + withCommas(used) +
                                          " in all, belong to a proof.");
    } catch (const Stopped& stop) {
        complete_ = false;
        closing_ = "The chart was stopped at " + counted(chart_->arcs().size(), "arc") + " (" + stop.what() +
                   "), so it leaves the sequent undecided.";
    }
    if (trace_.truncated())
        closing_ += " The steps after the first " + withCommas(trace_.size()) + " were not recorded.";
    index();
}

/// Assigns the arcs their levels for drawing, and groups them into entries by span.
void ChartReplay::index() {
    const auto& all = chart_->arcs();
    std::vector<Span> spans;
    spans.reserve(all.size());
    for (const Chart::Arc& arc : all)
        spans.push_back(arc.span);
    if (!all.empty() && all.size() <= mostDrawnArcs) {
        levels_ = levelsOf(spans, chart_->frame().atomCount());
        height_ = std::ranges::max(levels_);
    }
    byEntry_.resize(all.size());
    std::iota(byEntry_.begin(), byEntry_.end(), 0);
    std::ranges::sort(byEntry_, {}, [&](int arc) { return std::tuple(spans[arc].size(), spans[arc].first, arc); });
    for (int i = 0; i < std::ssize(byEntry_); ++i) {
        if (entries_.empty() || entries_.back().span != spans[byEntry_[i]])
            entries_.push_back({spans[byEntry_[i]], i, i});
        ++entries_.back().end;
    }
}

bool ChartReplay::prefersCompact() const {
    constexpr int mostLevels = 14;
    constexpr int mostAtoms = 30;
    return !canDraw(false) || height_ > mostLevels || chart_->frame().atomCount() > mostAtoms;
}

int ChartReplay::itemsAt(std::size_t position) const {
    const auto& all = chart_->arcs();
    return static_cast<int>(std::ranges::upper_bound(all, position, {}, &Chart::Arc::bornAt) - all.begin());
}

ChartReplay::Emphasis ChartReplay::emphasisOf(int arc, const Scene& scene) const {
    const Step* step = stepAt(scene.position);
    if (scene.selected >= 0 ? arc == scene.selected : step != nullptr && arc == step->result)
        return Emphasis::Current;
    if (scene.selected < 0 && step != nullptr && (arc == step->inputs[0] || arc == step->inputs[1]))
        return Emphasis::Input;
    if (full_ && scene.position == end() && scene.selected < 0)
        return chart_->arcs()[arc].inProof ? Emphasis::InProof : Emphasis::Useless;
    return Emphasis::Plain;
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

/// Draws an entry as the number of its arcs. It is tagged with the arc after the selected one, so that repeated
/// clicks cycle through its arcs.
void ChartReplay::drawEntry(const Entry& entry, int shown, const Scene& scene, const Measure& measure,
                            Figure& figure) const {
    const auto begin = byEntry_.begin() + entry.first;
    const auto end = std::lower_bound(begin, byEntry_.begin() + entry.end, shown);
    Emphasis emphasis = Emphasis::Useless;
    for (auto arc = begin; arc != end; ++arc)
        emphasis = std::max(emphasis, emphasisOf(*arc, scene));
    const auto next = std::find(begin, end, scene.selected);
    const bool strong = emphasis >= Emphasis::InProof;
    const bool legible = scene.scale * sizeOf(Role::Badge) >= 6;
    const Ink fill = strong                        ? Ink::Accent
                     : emphasis == Emphasis::Input ? Ink::AccentWash
                     : legible                     ? Ink::Wash
                                                   : Ink::Faint;
    const Plate plate{entryBox(entry.span), legible ? 3.0 : 0.0, fill, Ink::None,
                      Tag::item(end - next > 1 ? next[1] : *begin)};
    if (!legible) {
        figure.plates.push_back(plate);
        return;
    }
    Label label = labelAt(briefCount(static_cast<std::uint64_t>(end - begin)), Role::Badge, {}, measure);
    label.plate = plate;
    label.plate.border = strong ? Ink::None : Ink::Faint;
    figure.labels.push_back(inked(std::move(label), strong ? Ink::Paper : Ink::Main));
}

Figure ChartReplay::triangle(const Scene& scene, const Measure& measure) const {
    const Frame& frame = chart_->frame();
    const Box window = scene.window.value_or(extent(scene, measure));
    const double pixel = 1 / scene.scale;
    const int shown = itemsAt(scene.position);
    Figure figure;
    // Where entries are smaller than pixels, one is drawn for each patch of the screen.
    const int stride = static_cast<int>(std::ceil(3 * pixel / entryHeight));
    const auto patches = static_cast<std::size_t>(frame.atomCount()) / stride + 1;
    std::vector<char> drawn(stride > 1 ? patches * patches : 0); // 1 for a plain entry, 2 for one in a proof
    for (const Entry& entry : entries_) {
        if (byEntry_[entry.first] >= shown || !entryBox(entry.span).meets(window))
            continue;
        if (stride > 1) {
            char& patch = drawn[(entry.span.size() / 2 / stride) * patches +
                                (entry.span.first + entry.span.last) / 2 / stride];
            const char rank = emphasisOf(byEntry_[entry.first], scene) == Emphasis::InProof ? 2 : 1;
            if (patch >= rank)
                continue;
            patch = rank;
        }
        drawEntry(entry, shown, scene, measure, figure);
        if (stride > 1)
            figure.plates.back().box = Box::around(figure.plates.back().box.centre(), 3 * pixel, 2.5 * pixel);
    }

    // An entry stands above the middle of its atoms, and lines run down to its two ends.
    const auto guide = [&](Span span, Ink ink, Pen pen) {
        const Box box = entryBox(span);
        const Box ring = box.grown(2 * pixel, 2 * pixel);
        const Point left{entryWidth * span.first, -10};
        const Point right{entryWidth * span.last, -10};
        figure.strokes.push_back({.points = {left,
                                             {ring.left, ring.bottom},
                                             {ring.left, ring.top},
                                             {ring.right, ring.top},
                                             {ring.right, ring.bottom},
                                             right},
                                  .pen = pen,
                                  .ink = ink,
                                  .weight = std::max(1.0, pixel)});
    };
    const Step* step = stepAt(scene.position);
    if (scene.selected >= 0) {
        guide(chart_->arcs()[scene.selected].span, Ink::Accent, Pen::Axiom);
    } else if (step != nullptr) {
        for (const int input : step->inputs)
            if (input >= 0)
                guide(chart_->arcs()[input].span, Ink::Muted, Pen::Rule);
        const bool failed = step->outcome == Step::Outcome::Failed;
        guide(step->span, failed ? Ink::Blame : Ink::Accent, failed ? Pen::Proposed : Pen::Axiom);
    }
    const Box apex = entryBox({1, frame.atomCount()});
    figure.strokes.push_back(
        {.points = {{0, -12}, apex.north() - Point{0, 14}, {entryWidth * (frame.atomCount() + 1), -12}},
         .ink = Ink::Faint,
         .weight = std::max(1.0, pixel)});

    const std::vector<std::string> variables = pixel < 4 ? surfaceVariables(frame) : std::vector<std::string>();
    for (AtomId atom = 1; atom < std::ssize(variables); ++atom) {
        Label label = labelAt(atomText(frame, atom, scene.lettering), Role::Badge, {entryWidth * atom, 0}, measure);
        if (label.width > entryWidth - 1)
            label = labelAt(symbols(std::to_string(atom)), Role::Badge, {entryWidth * atom, 0}, measure);
        figure.labels.push_back(std::move(label));
        figure.labels.push_back(inked(
            labelAt(variableText(variables[atom]), Role::Note, {entryWidth * atom, 20}, measure), Ink::Muted));
    }
    return figure;
}

bool ChartReplay::needsDots(const Scene& scene) const {
    return scene.compact && entryWidth * (chart_->frame().atomCount() + 1) + 1 > scene.width.value_or(Box::far);
}

Figure ChartReplay::dots(const Scene& scene, const Measure& measure) const {
    const DotTriangle dotted(chart_->frame(), *scene.width, scene.height.value_or(Box::far), measure);
    const int shown = itemsAt(scene.position);
    std::vector<DotTriangle::Dot> all;
    for (const Entry& entry : entries_) {
        DotTriangle::Dot dot{entry.span};
        for (int at = entry.first; at < entry.end && byEntry_[at] < shown; ++at, ++dot.arcs)
            dot.ink = emphasisOf(byEntry_[at], scene) >= Emphasis::Input ? Ink::Accent : dot.ink;
        if (dot.arcs > 0)
            all.push_back(dot);
    }
    const Step* step = stepAt(scene.position);
    Figure figure = dotted.figure(all, scene.position == end() ? scene.proof : Links());
    if (step != nullptr) {
        for (const int input : step->inputs)
            if (input >= 0)
                figure.strokes.push_back(dotted.tent(chart_->arcs()[input].span, Pen::Rule, Ink::Muted));
        const bool failed = step->outcome == Step::Outcome::Failed;
        figure.strokes.push_back(
            dotted.tent(step->span, failed ? Pen::Proposed : Pen::Axiom, failed ? Ink::Blame : Ink::Accent));
    }
    return figure;
}

Figure ChartReplay::state(const Scene& scene, const Measure& measure) const {
    return needsDots(scene) ? dots(scene, measure)
           : scene.compact  ? triangle(scene, measure)
                            : arcs(scene, measure);
}

Box ChartReplay::extent(const Scene& scene, const Measure& measure) const {
    const int count = chart_->frame().atomCount();
    if (needsDots(scene))
        return DotTriangle(chart_->frame(), *scene.width, scene.height.value_or(Box::far), measure).extent();
    if (scene.compact)
        return {0, entryBox({1, count}).top - 16, entryWidth * (count + 1), 32};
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

Links ChartReplay::links(const Scene& scene) const {
    const Step* step = stepAt(scene.position);
    if (scene.selected >= 0 || step == nullptr)
        return chart_->linksOf(scene.selected);
    Links made = chart_->linksOf(step->inputs[0]);
    const Links more = chart_->linksOf(step->inputs[1]);
    made.insert(made.end(), more.begin(), more.end());
    if (step->action == Step::Action::Bracket && chart_->frame().match(step->span.first, step->span.last))
        made.insert(made.begin(), {step->span.first, step->span.last});
    return made;
}

std::string ChartReplay::describe(int item) const {
    const Chart::Arc& arc = chart_->arcs()[item];
    const std::string made = arc.parts[1] >= 0
                                 ? "adjoining " + arcName(arc.parts[0]) + " and " + arcName(arc.parts[1])
                             : arc.parts[0] >= 0 ? "bracketing " + arcName(arc.parts[0])
                                                 : "bracketing B";
    return arcName(item) + " spans the atoms " + std::to_string(arc.span.first) + " to " +
           std::to_string(arc.span.last) + ", and was first made by " + made + "." +
           (!full_        ? ""
            : arc.inProof ? " It belongs to a proof."
                          : " It belongs to no proof.");
}

} // namespace lambent
