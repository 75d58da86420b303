#pragma once

#include "core/net/danos_regnier.h"

namespace lambent {

/// The setting, left or right, of each par and tensor of a structure. A par keeps the premise that it is set to.
class Switches {
public:
    /// `letters` are as in WalkChoices. If there are none, the switches follow `fault`: the pars as it has them,
    /// and the tensors so that a trip goes straight round its cycle. Throws InputError. The structure must outlive
    /// this.
    Switches(const ProofStructure& structure, std::string_view letters, const std::optional<Switching>& fault);

    /// From left to right.
    const std::vector<NodeId>& pars() const { return pars_; }
    bool isRight(NodeId node) const { return right_[node]; }
    void flip(NodeId node) { right_[node].flip(); }
    std::vector<NodeId> dropped() const;
    std::string letters(bool withTensors) const;

private:
    void collect(NodeId node);
    void follow(const Switching& fault);

    const ProofStructure* structure_;
    std::vector<NodeId> pars_;
    std::vector<NodeId> tensors_;
    std::vector<bool> right_; // by node
};

} // namespace lambent
