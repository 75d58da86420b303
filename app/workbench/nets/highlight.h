#pragma once

#include "core/figure/matrix_figure.h"
#include "core/figure/net_figure.h"
#include "core/session/analysis.h"
#include "views/message_strip.h"

namespace lambent {

/// What the user has selected and is pointing at, in the net or the matrices.
struct Attention {
    AtomId selected = 0;
    Tag pointed;
    std::optional<Link> refused; ///< the link that the last click asked for in vain
    bool switching = false;      ///< whether to show a failing switching in place of the blamed path
    bool ambiguity = true;       ///< whether to show the links that every proof holds, and the atoms with a choice
};

/// The cell that the user attends to: the cell or link pointed at, or else the cell of the selected atom and the
/// atom pointed at. While nothing is pointed at, it is the one that was refused.
std::optional<Link> cellOf(const Analysis& analysis, const Attention& attention);

/// The marks of the net and of the matrices, and the sentence that goes with them. They are made together, so the
/// views cannot disagree.
struct Highlight {
    NetMarks net;
    MatrixMarks matrix;
    Message message;
};

/// `reason` says why the cell of cellOf() is excluded. It is null if the cell is not, or no reason is known yet.
Highlight highlightOf(const Analysis& analysis, const Attention& attention, const Reason* reason);

} // namespace lambent
