#pragma once

#include "core/lexicon/lattice.h"
#include "core/logic/term.h"
#include "core/prover/prove.h"

#include <memory>

namespace lambent {

/// A choice of entries, and a proof of their sequent.
struct Reading {
    Lattice::Path path;
    std::shared_ptr<const Frame> frame;
    Proof proof;
    long long weight = 0; ///< of its links and its entries, in thousandths
};

struct ParseOptions {
    std::uint64_t limit = 10;
    bool decide = false; ///< any one reading will do
    bool byEdge = false; ///< count the readings of each entry too
    Trace* trace =
        nullptr; ///< of the chart over all the entries, or of resolution with the first that have a proof
    Engine engine = Engine::Auto;
};

struct Parse {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::vector<Count> byEdge;     ///< with a count, if asked for
    std::vector<Reading> readings; ///< the lightest; after a stop, the lightest of those found
    std::string stopped;
    Engine engine = Engine::Auto;
};

/// Product-free L, L* and NL are parsed in one chart over all the entries. Otherwise the choices whose atoms
/// balance are proved one at a time. Throws InputError if the sentence is too long.
Parse parseLattice(const Lattice& lattice, Calculus calculus, const ParseOptions& options, Budget& budget);

/// A choice of entries to look at when there is no reading: one whose atoms balance, if that is soon found.
Lattice::Path likeliestPath(const Lattice& lattice, Budget& budget);
/// Requires that there is no reading.
std::string whyNoReading(const Lattice& lattice, Calculus calculus, Budget& budget);

} // namespace lambent
