#include "core/draw/braces.h"

#include "core/draw/arcs.h"

namespace lambent {
namespace {

constexpr double braceRoom = 9;
constexpr double braceLabelRoom = 18;

struct BracePiece {
    const Brace* brace;
    Span slots;
    bool labelled;
};

void drawBracePieces(const std::vector<BracePiece>& pieces, Span line, const std::vector<Box>& extents,
                     FigureLine& drawn, const Measure& measure) {
    std::vector<Span> spans; // doubled, so that a brace under one word has a length
    spans.reserve(pieces.size());
    for (const BracePiece& piece : pieces)
        spans.push_back({2 * (piece.slots.first - line.first) + 1, 2 * (piece.slots.last - line.first) + 2});
    const std::vector<int> levels = levelsOf(spans, 2 * line.size());
    for (int level = 1, deepest = std::ranges::max(levels); level <= deepest; ++level) {
        const double top = drawn.depth;
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            if (levels[i] != level)
                continue;
            const auto& [brace, slots, labelled] = pieces[i];
            const double left = extents[slots.first].left;
            const double right = extents[slots.last].right;
            const double y = top + (brace->ruled ? braceRoom : 0);
            Stroke rule{{{left, y - 6}, {left, y}, {right, y}, {right, y - 6}}, brace->pen, brace->ink};
            if (slots.last != brace->last)
                rule.points.pop_back();
            if (slots.first != brace->first)
                rule.points.erase(rule.points.begin());
            if (brace->ruled)
                drawn.figure.strokes.push_back(std::move(rule));
            if (labelled)
                drawn.figure.labels.push_back(
                    inked(labelAt(brace->label, Role::Note, {(left + right) / 2, y + 10}, measure), brace->ink));
            drawn.depth = std::max(drawn.depth, y + (labelled ? braceLabelRoom + 2 : 1));
        }
    }
}

} // namespace

std::vector<double> makeRoomForBraces(const std::vector<Brace>& braces, std::vector<Slot>& slots,
                                      const Measure& measure) {
    std::vector<double> added(slots.size());
    for (const Brace& brace : braces) {
        if (brace.label.empty())
            continue;
        const double needed = typeset(brace.label, sizeOf(Role::Note), measure);
        double width = 0;
        for (int slot = brace.first; slot <= brace.last; ++slot)
            width += slots[slot].width;
        const double each = std::max(0.0, needed - width) / (brace.last - brace.first + 1);
        for (int slot = brace.first; slot <= brace.last; ++slot) {
            slots[slot].width += each;
            added[slot] += each;
            // A brace twice as wide as its label may be broken, since one of the two parts will still hold the
            // label.
            slots[slot].glued = slots[slot].glued || (slot < brace.last && width < 2 * needed);
        }
    }
    return added;
}

void drawBraces(const std::vector<Brace>& braces, const LinePlan& plan, const std::vector<Box>& extents,
                std::vector<FigureLine>& lines, const Measure& measure) {
    std::vector<std::vector<BracePiece>> pieces(lines.size());
    for (const Brace& brace : braces) {
        const auto widthOf = [&](Span slots) { return extents[slots.last].right - extents[slots.first].left; };
        BracePiece* widest = nullptr;
        for (int line = plan.lineOf[brace.first]; line <= plan.lineOf[brace.last]; ++line) {
            const Span slots{std::max(brace.first, plan.starts[line]),
                             std::min(brace.last, plan.starts[line + 1] - 1)};
            pieces[line].push_back({&brace, slots, false});
            if (widest == nullptr || widthOf(slots) > widthOf(widest->slots))
                widest = &pieces[line].back();
        }
        if (widest != nullptr)
            widest->labelled = !brace.label.empty();
    }
    for (std::size_t line = 0; line < lines.size(); ++line)
        if (!pieces[line].empty())
            drawBracePieces(pieces[line], {plan.starts[line], plan.starts[line + 1] - 1}, extents, lines[line],
                            measure);
}

} // namespace lambent
