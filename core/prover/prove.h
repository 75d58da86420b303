#pragma once

#include "core/logic/trace.h"
#include "core/logic/verdict.h"
#include "core/net/frame.h"
#include "core/proof/checker.h"
#include "core/prover/engines.h"
#include "core/support/budget.h"
#include "core/support/count.h"

#include <functional>
#include <optional>

namespace lambent {

/// Gives the proof with a number, counted from 0. It may be called from several threads at once.
using ProofByNumber = std::function<Proof(std::uint64_t)>;
/// Receives the count of all proofs, how many are to be listed, and a function that fetches them. May throw
/// Stopped.
using PackedSink = std::function<void(const Count&, std::uint64_t, const ProofByNumber&)>;

struct ProveOptions {
    Engine engine = Engine::Auto;
    std::uint64_t limit = 10; ///< how many proofs to list
    bool decide = false;      ///< stop at the first proof, and do not count
    Trace* trace = nullptr;
    bool ranked = false;                    ///< list the lightest proofs, in order
    const PackedSink* packedSink = nullptr; ///< if the proofs are packed and limit > 1, it replaces the ProofSink
};

struct Answer {
    Verdict verdict = Verdict::Undecided;
    std::optional<Count> count;
    std::string stopped;          ///< why counting or listing ended early, if it did
    Engine engine = Engine::Auto; ///< the engine that answered
};

/// Receives the listed proofs one by one. May throw Stopped to end the listing.
using ProofSink = std::function<void(const Proof&)>;

/// Decides a sequent, counts its proofs, and passes the first `options.limit` of them to `sink`. A derivable
/// verdict rests on a checked proof. Throws InputError if the engine that was asked for does not apply.
Answer prove(const Frame& frame, Calculus calculus, const ProveOptions& options, Budget& budget,
             const ProofSink& sink = {});

} // namespace lambent
