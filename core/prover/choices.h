#pragma once

#include "core/prover/pruner.h"

namespace lambent {

/// A question about the partner of one atom. Its options divide the remaining proofs among them.
struct OpenChoice {
    struct Option {
        std::string text;
        Link link;    ///< the link of the atom that is asked about
        Links links;  ///< that link, and every other that is in the same proofs
        Count proofs; ///< how many are left once any or all of `links` are made
        Span words;   ///< those that the text names, from 1; or {0, 0}
    };

    std::string text;
    std::vector<Option> options; ///< at least two, in the order of the sentence
    Span words;                  ///< as in an option
};

struct OpenChoices {
    Count proofs;
    std::vector<OpenChoice> choices; ///< the most telling first; none if at most one proof is left
};

/// The questions that tell apart the proofs which hold the links, up to limits::choicesOffered of them. `exact`, if
/// given, is what exact pruning gave for those links. Nothing if the proofs are neither packed nor counted in
/// `exact`. Throws Stopped.
std::optional<OpenChoices> choicesOf(Pruner& pruner, const Links& links, const Pruned* exact, Budget& budget);

} // namespace lambent
