#pragma once

#include "core/document/document.h"
#include "core/engines/criteria/net_walk.h"
#include "core/export/figures.h"

namespace lambent {

/// The walk that a figure of the trait OfWalk shows for a document, whose frame is given. Throws InputError if the
/// calculus has no such figure, the net is too large to watch, or the choices are not of this net.
std::unique_ptr<const NetWalk> walkOf(FigureKind kind, const Document& document, const Frame& frame,
                                      const WalkChoices& choices = {});

} // namespace lambent
