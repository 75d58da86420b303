#pragma once

#include "core/engines/focus/focus.h"

/// What the ordered and the commutative search have in common. Internal to this folder.
namespace lambent::focus {

constexpr int maxCommutativeInputs = 64;

/// Gathers a search's successes into a forest, within its options and its budget.
class Packer {
public:
    Packer(const Frame& frame, const FocusOptions& options, Budget& budget)
        : frame_(&frame), options_(&options), budget_(&budget),
          partners_(partnersOf(options.given, frame.atomCount())) {
        if (options.count != nullptr) {
            counts_.reserve(128);
            counts_.emplace_back(1); // Forest::unit has one derivation
        }
    }

    const Frame& frame() const { return *frame_; }
    void spend(std::uint64_t steps) { budget_->spend(steps); }
    /// Accounts for a new entry of a memo table.
    void remember(std::size_t bytes) {
        constexpr std::uint64_t stepsPerEntry = 100;
        budget_->spend(stepsPerEntry);
        budget_->hold(builder_.bytes() + (remembered_ += bytes));
    }

    /// Whether the search may stop adding edges to `node`: one proof is wanted, and the node has one.
    bool enough(Forest::Node node) const { return options_->firstOnly && node != Forest::none; }
    bool canLink(AtomId goal, AtomId head) const {
        return frame_->nameId(goal) == frame_->nameId(head) &&
               (partners_[goal] == head || (partners_[goal] == 0 && partners_[head] == 0));
    }

    /// Adds an edge to `node` if both parts have proofs. `second` computes the second part, and is called only if
    /// `first` has a proof.
    template <class Second>
    void add(Forest::Node& node, Forest::Node first, const Second& second, Link link = {}) {
        const Forest::Node other = first == Forest::none ? first : second();
        if (other != Forest::none && (options_->count == nullptr || node == Forest::none)) {
            builder_.add(node, first, other, link);
            budget_->hold(builder_.bytes() + remembered_);
        }
        if (other != Forest::none && options_->count != nullptr) {
            if (node == std::ssize(counts_)) {
                counts_.emplace_back();
                remembered_ += bytesOfCount + static_cast<std::size_t>(frame_->atomCount()) / 16;
            }
            counts_[node].addProduct(counts_[first], counts_[other]);
        }
        if (options_->trace && link != Link{}) {
            const auto outcome = other == Forest::none ? Step::Outcome::Failed : Step::Outcome::Added;
            options_->trace->add({Step::Action::Focus, outcome, 0, {link.low, link.high}, {first, other}, node});
        }
    }

    Forest finish(Forest::Node root) && {
        if (options_->count != nullptr)
            *options_->count = root == Forest::none ? Count() : counts_[root];
        return std::move(builder_).finish(root);
    }

private:
    static constexpr std::size_t bytesOfCount = 2 * sizeof(Count);

    const Frame* frame_;
    const FocusOptions* options_;
    Budget* budget_;
    std::vector<AtomId> partners_;
    Forest::Builder builder_;
    std::vector<Count> counts_; // by node
    std::size_t remembered_ = 0;
};

/// Each search returns the forest node of the whole sequent, or Forest::none if it has no proof.
Forest::Node searchOrdered(Packer& packer, Calculus calculus);
Forest::Node searchCommutative(Packer& packer);

} // namespace lambent::focus
