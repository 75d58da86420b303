#pragma once

#include "app/cli/report.h"
#include "core/prover/prove.h"

namespace lambent::cli {

/// Formats proofs as they arrive, as text or as the members of a JSON array.
class Listing {
public:
    /// If `overflow` is given, a long listing is handed to it in parts, which bounds the memory used.
    Listing(const Frame& frame, bool asJson, Spill overflow = {})
        : frame_(&frame), asJson_(asJson), overflow_(std::move(overflow)) {}

    /// add() and addAll() throw Stopped when the budget runs out. addAll() works on all cores.
    void add(const Proof& proof, const Budget& budget);
    void addAll(std::uint64_t count, const ProofByNumber& proofAt, Budget& budget);

    /// The text that has not been handed to `overflow`.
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
