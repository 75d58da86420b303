#pragma once

#include "core/net/cut/cuts.h"
#include "core/net/frame.h"

namespace lambent {

struct MeaningCuts {
    Cuts cuts;                      ///< of LP
    std::vector<std::string> whole; ///< the words that stay as they are, since their terms are no nets
};

/// A sentence's proof with the net of each linear lexical term cut into it, so that reducing the cuts computes the
/// meaning. The constants of a term become its inputs. A word whose term is a constant just takes that name. Throws
/// InputError if there is nothing to cut.
MeaningCuts cutsOfMeaning(const Frame& frame, Calculus calculus, const Links& proof);

} // namespace lambent
