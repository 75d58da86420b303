#include "core/figure/mark_style.h"

namespace lambent {
namespace {

Pen penOfMark(bool bold, bool dashed) {
    return bold ? (dashed ? Pen::StrongDashed : Pen::Strong) : dashed ? Pen::Proposed : Pen::Axiom;
}

void restyle(Arc& arc, const Mark& mark) {
    if (mark.bold || mark.dashed)
        arc.pen = penOfMark(mark.bold, mark.dashed);
    if (mark.colour)
        arc.ink = inkOf(*mark.colour);
}

} // namespace

Ink inkOf(MarkColour colour) {
    return std::array{Ink::Accent, Ink::Blame, Ink::Green, Ink::Orange, Ink::Purple}.at(
        static_cast<std::size_t>(colour));
}

bool coloursLinks(const Marks& marks) {
    return std::ranges::any_of(marks, [](const Mark& mark) { return mark.colour && mark.on != Mark::On::Word; });
}

void markArc(Arc& arc, Link link, Span words, const Marks& marks) {
    for (const Mark& mark : marks)
        if (mark.on == Mark::On::Subnet && mark.at.contains(words.first) && mark.at.contains(words.last))
            restyle(arc, mark);
    for (const Mark& mark : marks) {
        if (mark.on == Mark::On::Link && mark.link() == link) {
            restyle(arc, mark);
            arc.label = mark.label.empty() ? Text() : prose(mark.label);
        }
    }
}

void markDifference(Arc& arc, bool onlyHere, bool onlyThere) {
    arc.pen = onlyHere ? Pen::Strong : onlyThere ? Pen::StrongDashed : Pen::Tensor;
    arc.ink = onlyHere ? Ink::Accent : onlyThere ? Ink::Orange : Ink::Muted;
}

void markWords(Figure& figure, const Marks& marks) {
    for (const Mark::On target : {Mark::On::Subnet, Mark::On::Word}) {
        for (const Mark& mark : marks) {
            for (Label& label : figure.labels) {
                const Tag tag = label.plate.tag;
                if (mark.on != target || tag.kind != Tag::Kind::Word || !mark.at.contains(tag.first + 1))
                    continue;
                label.ink = mark.colour ? inkOf(*mark.colour) : label.ink;
                const Box box = label.box().grown(3, -1);
                if (mark.bold && target == Mark::On::Word)
                    figure.plates.push_back({box, 4, mark.colour ? Ink::Wash : Ink::AccentWash, label.ink});
                if (mark.dashed && target == Mark::On::Word)
                    figure.strokes.push_back(
                        {{{box.left, box.bottom + 1}, {box.right, box.bottom + 1}}, Pen::Proposed, label.ink});
            }
        }
    }
}

std::vector<Brace> bracesOf(const Marks& marks, const std::vector<int>& slotOf) {
    std::vector<Brace> braces;
    for (const Mark::On target : {Mark::On::Word, Mark::On::Subnet}) { // a word's note goes above a subnet's brace
        for (const Mark& mark : marks) {
            if (mark.on != target || (target == Mark::On::Word ? mark.label.empty() : !mark.isStyled()))
                continue;
            Brace brace{-1,
                        -1,
                        mark.label.empty() ? Text() : prose(mark.label),
                        target == Mark::On::Subnet,
                        mark.bold || mark.dashed ? penOfMark(mark.bold, mark.dashed) : Pen::Tensor,
                        mark.colour ? inkOf(*mark.colour) : Ink::Main};
            for (int word = mark.at.first - 1; word < std::min<int>(mark.at.last, std::ssize(slotOf)); ++word) {
                brace.first = brace.first < 0 ? slotOf[word] : brace.first;
                brace.last = std::max(brace.last, slotOf[word]);
            }
            if (brace.first >= 0)
                braces.push_back(std::move(brace));
        }
    }
    return braces;
}

double widthForArcLabel(const std::string& label, const Measure& measure) {
    constexpr double clearance = 14;
    return typeset(prose(label), sizeOf(Role::Note), measure) + clearance;
}

void makeRoomForArcLabel(const std::string& label, Span arc, Point insets, std::vector<Slot>& slots,
                         const Measure& measure) {
    const double needed = widthForArcLabel(label, measure);
    double width = insets.x;
    for (int slot = arc.first; slot < arc.last && width < needed; ++slot) {
        slots[slot].glued = true;
        width += slot + 1 < arc.last ? slots[slot + 1].width : insets.y;
    }
    slots[arc.first].width += std::max(0.0, needed - width);
}

Figure differenceKey(double width, const Measure& measure) {
    std::vector<Figure> entries;
    for (const int which : {0, 1, 2}) {
        Arc arc;
        markDifference(arc, which == 0, which == 1);
        const Text text = prose(std::array{"only this proof", "only the other", "both"}.at(which));
        entries.push_back({.strokes = {{{{0, 0}, {30, 0}}, arc.pen, arc.ink}},
                           .labels = {labelAt(text, Role::Note, {38, 0}, measure, Align::Left)}});
    }
    return inRows(std::move(entries), width, {26, 0});
}

} // namespace lambent
