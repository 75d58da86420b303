#pragma once

#include "core/logic/link.h"
#include "core/logic/sequent.h"

#include <map>
#include <string>

namespace lambent::test {

/// For each proof in LP whose labels can be worked out, the label of its conclusion, as parseProsody() reads it.
/// Formula i has the word wi. The mode i is associative. The equations are written out as code, and a hypothesis is
/// withdrawn by looking where it stands, so it shares neither the algebra nor the matcher with the engine.
std::map<Links, std::string> oracleLabels(const Sequent& sequent, Calculus calculus);

} // namespace lambent::test
