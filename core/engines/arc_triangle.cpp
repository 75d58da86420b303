// Draws an ArcReplay as a triangle, in which an entry stands above the middle of its atoms. The detail grows with
// the zoom: patches, then the number of each entry's arcs over the atoms, and at last the arcs' names and the
// words. For print, where the width leaves no room for numbers, the entries are dots.

#include "core/engines/arc_replay.h"
#include "core/engines/chart_dots.h"
#include "core/engines/word_edge.h"
#include "core/figure/matrix_figure.h"
#include "core/net/mentions.h"
#include "core/net/variables.h"
#include "core/support/text.h"

#include <algorithm>
#include <cmath>

namespace lambent {
namespace {

constexpr double entryHeight = 22;
constexpr double scaleForNumbers = 0.7; // they are then 9 pixels high
constexpr double scaleForNames = 2;

/// The distance between neighbouring atoms.
double pitchOf(const Replay::Scene& scene) {
    return 34 * scene.stretch;
}

bool showsNames(const Replay::Scene& scene) {
    return scene.window && scene.scale >= scaleForNames;
}

} // namespace

Box ArcReplay::entryBox(Span span, const Scene& scene) {
    const int row = span.size() / 2;
    return Box::around({pitchOf(scene) * (span.first + span.last) / 2, -4 - entryHeight * row}, pitchOf(scene) - 3,
                       entryHeight - 3);
}

/// An entry is tagged with the arc after the selected one, so that repeated clicks cycle through its arcs.
void ArcReplay::drawEntry(const Entry& entry, int shown, const Scene& scene, const Measure& measure,
                          Figure& figure) const {
    const std::span<const int> arcs = arcsOf(entry, shown);
    Emphasis emphasis = Emphasis::Useless;
    for (const int arc : arcs)
        emphasis = std::max(emphasis, emphasisOf(arc, scene));
    const auto next = std::ranges::find(arcs, scene.selected);
    const bool strong = emphasis >= Emphasis::InProof;
    const bool legible = scene.scale >= scaleForNumbers;
    const Ink fill = strong                        ? Ink::Accent
                     : emphasis == Emphasis::Input ? Ink::AccentWash
                     : legible                     ? Ink::Wash
                                                   : Ink::Faint;
    const Plate plate{entryBox(entry.span, scene), legible ? 3.0 : 0.0, fill,
                      legible && !strong ? Ink::Faint : Ink::None,
                      Tag::item(arcs.end() - next > 1 ? next[1] : arcs.front())};
    if (!legible || showsNames(scene)) {
        figure.plates.push_back(plate);
        return;
    }
    Label label = labelAt(briefCount(arcs.size()), Role::Badge, {}, measure);
    label.plate = plate;
    figure.labels.push_back(inked(std::move(label), strong ? Ink::Paper : Ink::Main));
}

/// Lines from the entries of the step, or of the selected arc, down to their two ends.
void ArcReplay::drawGuides(const Scene& scene, Figure& figure) const {
    const double pixel = 1 / scene.scale;
    const auto guide = [&](Span span, Ink ink, Pen pen) {
        const Box ring = entryBox(span, scene).grown(2 * pixel, 2 * pixel);
        figure.strokes.push_back({.points = {{pitchOf(scene) * span.first, -10},
                                             {ring.left, ring.bottom},
                                             {ring.left, ring.top},
                                             {ring.right, ring.top},
                                             {ring.right, ring.bottom},
                                             {pitchOf(scene) * span.last, -10}},
                                  .pen = pen,
                                  .ink = ink,
                                  .weight = scene.window ? pixel : 1});
    };
    const Step* step = stepAt(scene.position);
    if (scene.pointed >= 0)
        guide(arcs_[scene.pointed].span, Ink::Main, Pen::Rule);
    if (scene.selected >= 0) {
        guide(arcs_[scene.selected].span, Ink::Accent, Pen::Axiom);
    } else if (step != nullptr) {
        for (const int input : step->inputs)
            if (input >= 0)
                guide(arcs_[input].span, Ink::Muted, Pen::Rule);
        const bool failed = step->outcome == Step::Outcome::Failed;
        guide(step->span, failed ? Ink::Blame : Ink::Accent, failed ? Pen::Proposed : Pen::Axiom);
    }
}

/// The outline, and the atoms where they can be read. On a screen the words are in the ruler instead.
Figure ArcReplay::base(const Scene& scene, const Measure& measure) const {
    const int count = frame().atomCount();
    Figure figure;
    figure.strokes.push_back({.points = {{0, -12},
                                         entryBox({1, count}, scene).north() - Point{0, 14},
                                         {pitchOf(scene) * (count + 1), -12}},
                              .ink = Ink::Faint,
                              .weight = std::max(1.0, 1 / scene.scale)});
    if (scene.scale < scaleForNumbers)
        return figure;
    const std::vector<std::string> variables =
        usesVariables() ? surfaceVariables(frame()) : std::vector<std::string>();
    for (AtomId atom = 1; atom <= count; ++atom) {
        const double x = pitchOf(scene) * atom;
        if (scene.window && (x < scene.window->left - pitchOf(scene) || x > scene.window->right + pitchOf(scene)))
            continue;
        Label label = labelAt(atomText(frame(), atom, scene.lettering), Role::Badge, {x, 0}, measure);
        if (label.width > pitchOf(scene) - 1)
            label = labelAt(symbols(std::to_string(atom)), Role::Badge, {x, 0}, measure);
        figure.labels.push_back(std::move(label));
        if (usesVariables())
            figure.labels.push_back(
                inked(labelAt(variableText(variables[atom]), Role::Note, {x, 20}, measure), Ink::Muted));
    }
    if (!scene.window && scene.lettering.words && hasWords(frame()))
        figure.add(wordsUnderAtoms(frame(), pitchOf(scene), pitchOf(scene) * (count + 1), measure),
                   {0, usesVariables() ? 32.0 : 12.0});
    return figure;
}

Figure ArcReplay::triangle(const Scene& scene, const Measure& measure) const {
    const double pixel = 1 / scene.scale;
    const int shown = itemsAt(scene.position);
    Figure figure;
    // Where entries are smaller than pixels, one is drawn for each patch of the screen.
    const int stride = static_cast<int>(std::ceil(3 * pixel / entryHeight));
    const auto patches = static_cast<std::size_t>(frame().atomCount()) / stride + 1;
    std::vector<char> drawn(stride > 1 ? patches * patches : 0); // 1 for a plain entry, 2 for one in a proof
    for (const Entry& entry : entries_) {
        if (byEntry_[entry.first] >= shown || (scene.window && !entryBox(entry.span, scene).meets(*scene.window)))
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
            figure.plates.back().box =
                Box::around(figure.plates.back().box.centre(), 3 * pixel * scene.stretch, 2.5 * pixel);
    }
    drawGuides(scene, figure);
    figure.add(base(scene, measure));
    return figure;
}

bool ArcReplay::needsDots(const Scene& scene) const {
    return pitchOf(scene) * (frame().atomCount() + 1) + 1 > scene.width.value_or(Box::far);
}

Figure ArcReplay::dots(const Scene& scene, const Measure& measure) const {
    const DotTriangle dotted(frame(), *scene.width, scene.height.value_or(Box::far), measure);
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
                figure.strokes.push_back(dotted.tent(arcs_[input].span, Pen::Rule, Ink::Muted));
        const bool failed = step->outcome == Step::Outcome::Failed;
        figure.strokes.push_back(
            dotted.tent(step->span, failed ? Pen::Proposed : Pen::Axiom, failed ? Ink::Blame : Ink::Accent));
    }
    return figure;
}

Figure ArcReplay::state(const Scene& scene, const Measure& measure) const {
    return needsDots(scene) ? dots(scene, measure) : triangle(scene, measure);
}

Box ArcReplay::extent(const Scene& scene, const Measure& measure) const {
    const int count = frame().atomCount();
    if (needsDots(scene))
        return DotTriangle(frame(), *scene.width, scene.height.value_or(Box::far), measure).extent();
    const Box box{0, entryBox({1, count}, scene).top - 16, pitchOf(scene) * (count + 1),
                  usesVariables() ? 32.0 : 12.0};
    return scene.window ? box : box.united(base(scene, measure).bounds());
}

Figure ArcReplay::overlay(const Scene& scene, const Measure& measure) const {
    Figure figure;
    if (!scene.compact || !showsNames(scene))
        return figure;
    const int shown = itemsAt(scene.position);
    const auto letters = static_cast<std::size_t>((pitchOf(scene) - 3) * scene.scale / 7);
    const auto lastWord = static_cast<int>(frame().sequent().words.size());
    for (const Entry& entry : entries_) {
        const Box box = entryBox(entry.span, scene);
        if (byEntry_[entry.first] >= shown || !box.meets(*scene.window))
            continue;
        const std::span<const int> arcs = arcsOf(entry, shown);
        const bool strong =
            std::ranges::any_of(arcs, [&](int arc) { return emphasisOf(arc, scene) >= Emphasis::InProof; });
        const Span words{wordOfAtom(frame(), entry.span.first),
                         std::min(wordOfAtom(frame(), entry.span.last), lastWord)};
        const std::array lines{nameOfArc(arcs.front()) +
                                   (arcs.size() > 1 ? " +" + withCommas(arcs.size() - 1) : ""),
                               words.size() > 0 ? wordsText(frame().sequent().words, words, 3)
                                                : toString(Link{entry.span.first, entry.span.last})};
        Point at = (box.centre() - Point{scene.window->left, scene.window->top}) * scene.scale - Point{0, 8};
        for (const std::string& line : lines) {
            figure.labels.push_back(inked(labelAt(prose(shortened(line, letters)), Role::Badge, at, measure),
                                          strong ? Ink::Paper : Ink::Main));
            at.y += 16;
        }
    }
    return figure;
}

Figure ArcReplay::ruler(const Scene& scene, const Measure& measure) const {
    if (!scene.compact || !scene.window)
        return {};
    return wordRuler(frame(), pitchOf(scene) * scene.scale, scene.window->left * scene.scale,
                     scene.window->right * scene.scale, spanInFocus(scene), measure);
}

} // namespace lambent
