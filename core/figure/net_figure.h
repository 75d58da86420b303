#pragma once

#include "core/figure/net_layout.h"
#include "core/figure/word_bands.h"
#include "core/net/constraints.h"
#include "core/net/danos_regnier.h"
#include "core/net/pruned.h"
#include "core/net/reason.h"

namespace lambent {

/// Inks in place of the usual ones. What has Ink::None is left out.
struct NetPaint {
    std::map<NodeId, Ink> nodes;
    std::map<NodeId, Ink> edges; ///< by the premise
    std::map<Link, Ink> links;
    std::map<NodeId, Ink> jumps; ///< by the ⊥
};

/// What stands out in a drawn net.
struct NetMarks {
    AtomId selected = 0;
    /// The selected atom's possible partners, each with its badge. All other atoms are dimmed.
    std::map<AtomId, Text> partners;
    NodeId pointed = -1;
    Links lit; ///< highlighted links; any that are not made are dashed
    std::vector<NodeId> litNodes;
    std::optional<Reason> blame;
    std::optional<Switching> switching;

    Links implied;                 ///< links that are not made, but that every proof holds; they are drawn faintly
    std::vector<AtomId> contested; ///< the atoms that have a real choice
    Links forbidden;
    std::vector<WordBand> bands;

    std::vector<NodeId> jumps; ///< by node: where the jump of a ⊥ leads, or -1; may be empty
    NetPaint paint;

    /// Adds the implied links and the contested atoms. Requires exact pruning.
    void showAmbiguity(const Pruned& exact);
    /// Adds the forbidden links, and a bracket for each phrase that is demanded or banned.
    void showConstraints(const Constraints& constraints);
};

/// All that is drawn on a layout.
struct NetScene {
    Links links;
    bool essential = false;
    NetMarks marks;
    Marks authors;  ///< the author's marks; a refusal is drawn through `marks` instead
    Links compared; ///< the links of another proof to compare with
    /// By line, if given: the room above the line's atoms. The links move closer together to stay within it.
    std::vector<double> heights;
    bool rigid = false; ///< a line keeps its given height even if its links need more
};

struct NetDrawing {
    Figure figure;
    std::vector<double> heights;   ///< by line, as in NetScene
    std::vector<double> baselines; ///< by line: the y of its atoms
};

NetDrawing drawNet(const ProofStructure& structure, const NetLayout& layout, const NetScene& scene,
                   const Measure& measure);

/// Draws a proof structure, or with `essential` its essential net. A layout by Graphviz must have been made for the
/// same `links`.
Figure netFigure(const Frame& frame, const NetLayout& layout, const Links& links, bool essential,
                 const NetMarks& marks, const Measure& measure);

/// How far above the atoms' line the links reach when they are stacked `levels` deep.
double archHeight(int levels);

} // namespace lambent
