#pragma once

#include "app/cli/report.h"
#include "core/prover/prove.h"

namespace lambent::cli {

/// Proofs as they arrive, as text or as the members of a JSON array.
class Listing {
public:
    /// With `overflow`, a listing that grows long is passed on in parts, so that it takes no more memory.
    Listing(const Frame& frame, bool asJson, Spill overflow = {})
        : frame_(&frame), asJson_(asJson), overflow_(std::move(overflow)) {}

    /// These throw Stopped when the budget runs out. The second works on all cores.
    void add(const Proof& proof, const Budget& budget);
    void addAll(std::uint64_t count, const ProofByNumber& proofAt, Budget& budget);

    /// What has not been passed on.
    const std::string& text() const { return text_; }
    std::uint64_t size() const { return size_; }

private:
    void write(const Proof& proof, std::uint64_t number, std::string& text) const;
    void drain(const Budget& budget);

    const Frame* frame_;
    bool asJson_;
    Spill overflow_;
    std::string text_;
    std::uint64_t size_ = 0;
};

} // namespace lambent::cli
