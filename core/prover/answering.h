#pragma once

#include "core/forest/counter.h"
#include "core/prover/packing.h"
#include "core/prover/prove.h"

namespace lambent {

/// Turns what an engine has found into an Answer and a list of checked proofs. The answer is filled in as the work
/// goes on, so a run that is stopped keeps what it has found. Which engine to ask is left to a derived class.
class Answering {
public:
    /// The frame, the budget and the sink must outlive it.
    Answering(const Frame& frame, Calculus calculus, const ProveOptions& options, Budget& budget,
              const ProofSink& sink);

protected:
    /// Runs `work`, and tells whether it ran to its end. If it was stopped, the answer gets the reason.
    bool attempt(const std::function<void()>& work);
    /// As attempt(), where another way remains: the answer gets no reason.
    bool succeeds(const std::function<void()>& work);

    /// Gives the verdict that follows from the number of proofs, and that number if it is wanted.
    void settle(const Count& count);
    /// Settles the verdict and the count, and lists up to `limit` proofs. The first proof is checked even if none
    /// is to be listed.
    void read(const Packed& packed, std::uint64_t limit);
    void read(ProofCounter& counter, const Count& count, std::uint64_t limit);
    /// Answers by net search, which goes through all the proofs unless only a verdict is wanted.
    void search() { enumerate(!options_.decide); }
    /// Lists proofs that have been counted, in the order of net search.
    void listBySearch();

    const Frame* frame_;
    Calculus calculus_;
    ProveOptions options_;
    Budget* budget_;
    Answer answer_;

private:
    /// Checks the first proof, and only then settles. Gives nothing if there is none.
    std::optional<Proof> vouchForFirst(const Count& count, const ProofByNumber& at);
    void list(const Proof& proof) const;
    void enumerate(bool counting);

    const ProofSink* sink_;
};

} // namespace lambent
