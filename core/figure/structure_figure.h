#pragma once

#include "core/draw/tree.h"
#include "core/net/rewrite_rules.h"

/// The trees of the modal calculus: those of nets, and those of postulates.
namespace lambent {

/// What stands out in the tree of a net, by place; -1 for nothing.
struct StructureMarks {
    int lit = -1;
    int blamed = -1;
};

/// A par link has a dotted line to its tree. Each node is tagged as the item that has its place for a number.
Tree drawnStructure(const Frame& frame, const ModalTree& tree, StructureMarks marks = {});
/// The parts of a net that are joined by its links: that of the goal, and one for each negative atom that is free.
std::vector<Tree> drawnStructures(const Frame& frame, const Links& links);
/// Such trees in rows.
Figure structuresFigure(const std::vector<Tree>& parts, std::optional<double> width, const Measure& measure);

/// The arrow of a postulate, with the modes as subscripts.
Text postulateText(const Postulate& postulate, const Sequent& sequent);
/// Each postulate as a pair of trees under its name, in rows no wider than `width`. One that is off is faint. The
/// frame around a postulate is tagged as the item with its number. `notes`, if given, has a line for each.
Figure postulatesFigure(const Sequent& sequent, double width, const Measure& measure,
                        const std::vector<std::string>& notes = {});

} // namespace lambent
