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
    long long weight = 0; ///< the total for its links and its entries, in thousandths
};

struct ParseOptions {
    std::uint64_t limit = 10;
    bool decide = false;    ///< any one reading will do
    bool byEdge = false;    ///< count the readings of each entry too
    Trace* trace = nullptr; ///< records the chart, or (if labelled) resolution up to the first path with a proof
    Engine engine = Engine::Auto;
};

struct Parse {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::vector<Count> byEdge;     ///< the readings that use each edge, if asked for and `count` is known
    std::vector<Reading> readings; ///< the lightest; after a stop, the lightest of those found
    std::string stopped;
    Engine engine = Engine::Auto;
};

/// Decides a sentence, counts its readings and lists the lightest; parser.cpp says how. Running out of budget is
/// reported in Parse::stopped. Throws InputError if the sentence is too long, or if the calculus or the engine does
/// not suit the lattice.
Parse parseLattice(const Lattice& lattice, Calculus calculus, const ParseOptions& options, Budget& budget);

/// A choice of entries to look at when there is no reading: one whose atoms balance, if that is soon found.
Lattice::Path likeliestPath(const Lattice& lattice, Budget& budget);
/// Explains to the user why the sentence has no reading. Requires that it has none.
std::string whyNoReading(const Lattice& lattice, Calculus calculus, Budget& budget);

} // namespace lambent
