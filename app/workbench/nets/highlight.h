#pragma once

#include "core/figure/matrix_figure.h"
#include "core/figure/net_figure.h"
#include "core/session/analysis.h"
#include "views/message_strip.h"

namespace lambent {

/// What the user has in hand, in whichever view.
struct Attention {
    AtomId selected = 0;
    Tag pointed;
    bool switching = false; ///< a failing switching is wanted in place of the guilty path
};

/// The cell that the attention is on: one pointed at, or that of the selected atom and the atom pointed at.
std::optional<Link> cellOf(const Analysis& analysis, const Attention& attention);

/// The marks of the net and of the matrices, and the sentence that goes with them. They are made together, so the
/// views cannot disagree.
struct Highlight {
    NetMarks net;
    MatrixMarks matrix;
    Message message;
};

/// `reason` is that of cellOf(), if the cell is excluded and its reason has been found.
Highlight highlightOf(const Analysis& analysis, const Attention& attention, const Reason* reason);

} // namespace lambent
