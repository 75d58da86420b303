#pragma once

#include "core/draw/arcs.h"
#include "core/draw/braces.h"
#include "core/figure/marks.h"

/// How an author's marks are drawn, in every figure that has words or links.
namespace lambent {

Ink inkOf(MarkColour colour);

/// Whether a mark gives some link a colour.
bool coloursLinks(const Marks& marks);
/// Styles the arc of a link that joins two `words`, counted from 1. The marks of subnets that hold both words apply
/// first, and then the link's own mark.
void markArc(Arc& arc, Link link, Span words, const Marks& marks);
/// Styles an arc by which of two compared proofs has it. With neither flag, both proofs have it.
void markDifference(Arc& arc, bool onlyHere, bool onlyThere);
/// Colours, washes and frames the labels that are tagged as marked words.
void markWords(Figure& figure, const Marks& marks);

/// The braces of subnets and the labels of words. `slotOf` has the slot of each word, or -1 if it is not shown.
std::vector<Brace> bracesOf(const Marks& marks, const std::vector<int>& slotOf);
/// The width that an arc needs between its ends to carry the label.
double widthForArcLabel(const std::string& label, const Measure& measure);
/// Widens and glues the slots so that a label fits on an arc from slot `first` to slot `last`, whose ends are
/// `insets` from the right of the first and from the left of the last. The room is added at the right of a slot.
void makeRoomForArcLabel(const std::string& label, Span arc, Point insets, std::vector<Slot>& slots,
                         const Measure& measure);

/// The legend that says which arcs belong to which of two compared proofs.
Figure differenceKey(double width, const Measure& measure);

} // namespace lambent
