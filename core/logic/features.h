#pragma once

#include "core/logic/sequent.h"

namespace lambent {

/// Whether a type or a sequent has an atom with a variable, or with several arguments. Without one, atoms unify
/// only if they are spelt alike, and nothing below concerns the text.
bool hasUnifyingFeatures(std::string_view text);

/// The atom with a question mark for each argument, as np[?,?] for np[nom,?n].
std::string shapeOfAtom(const std::string& atom);

/// Fills in `features` and `featured` of a sequent whose atoms are named as they were written. Atoms that differ
/// only in their arguments get one name, if any of them has a variable or several arguments.
void splitFeatures(Sequent& sequent);

} // namespace lambent
