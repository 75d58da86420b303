#include "core/prover/answering.h"

#include "core/engines/moot/proof_search.h"
#include "core/net/sequentialise.h"
#include "core/support/error.h"

namespace lambent {

Answering::Answering(const Frame& frame, Calculus calculus, const ProveOptions& options, Budget& budget,
                     const ProofSink& sink)
    : frame_(&frame), calculus_(calculus), options_(options), budget_(&budget), sink_(&sink) {
    if (options.decide)
        options_.limit = std::min<std::uint64_t>(options.limit, 1);
}

bool Answering::attempt(const std::function<void()>& work) {
    try {
        answer_.stopped.clear();
        work();
        return true;
    } catch (...) {
        answer_.stopped = whyStopped();
        return false;
    }
}

bool Answering::succeeds(const std::function<void()>& work) {
    const bool ended = attempt(work);
    answer_.stopped.clear();
    return ended;
}

void Answering::list(const Proof& proof) const {
    if (*sink_)
        (*sink_)(proof);
}

void Answering::settle(const Count& count) {
    answer_.verdict = count.isZero() ? Verdict::Underivable : Verdict::Derivable;
    if (count.isZero() || !options_.decide)
        answer_.count = count;
}

std::optional<Proof> Answering::vouchForFirst(const Count& count, const ProofByNumber& at) {
    std::optional<Proof> first = count.isZero() ? std::nullopt : std::optional(at(0));
    settle(count);
    return first;
}

void Answering::read(const Packed& packed, std::uint64_t limit) {
    answer_.engine = packed.engine;
    const Tally tally(packed.forest, {});
    const ProofByNumber at = [&](std::uint64_t number) { return vouchFor(*frame_, calculus_, tally.at(number)); };
    std::optional<Proof> proof = vouchForFirst(packed.count.value_or(tally.count()), at);
    const std::uint64_t wanted = tally.count().atMost(limit);
    if (proof && limit > 1 && options_.packedSink != nullptr) {
        (*options_.packedSink)(tally.count(), wanted, at);
        return;
    }
    for (std::uint64_t number = 0; number < wanted; ++number) {
        if (number > 0) {
            budget_->spend(100 * (proof->lines().size() + proof->steps().size()));
            proof.emplace(at(number));
        }
        list(*proof);
    }
}

void Answering::read(ProofCounter& counter, const Count& count, std::uint64_t limit) {
    answer_.engine = Engine::Focus;
    const ProofByNumber at = [&](std::uint64_t number) {
        return vouchFor(*frame_, calculus_, counter.at(number, *budget_));
    };
    const std::optional<Proof> first = vouchForFirst(count, at);
    for (std::uint64_t number = 0; number < count.atMost(limit); ++number)
        number == 0 ? list(*first) : list(at(number));
}

/// Lists up to the limit, and with `counting` goes on through all the proofs.
void Answering::enumerate(bool counting) {
    answer_.engine = Engine::Net;
    ProofSearch nets(*frame_, calculus_, {}, options_.trace);
    if (!counting && !answer_.count && options_.trace == nullptr)
        nets.settleForOne();
    for (std::uint64_t found = 0; counting || found < std::max<std::uint64_t>(options_.limit, 1); ++found) {
        const auto proof = nets.next(*budget_);
        if (!proof) {
            settle(found);
            return;
        }
        answer_.verdict = Verdict::Derivable;
        if (found < options_.limit)
            list(*proof);
    }
}

void Answering::listBySearch() {
    if (options_.limit > 0 && answer_.verdict == Verdict::Derivable)
        enumerate(false);
}

} // namespace lambent
