#pragma once

#include "core/net/proof_structure.h"
#include "core/support/count.h"

#include <unordered_map>
#include <utility>

namespace lambent::focus {

/// The outside pass of a chart that keeps its states but not its edges, and knows an atomic goal only by its name.
/// What lies around such a state is kept apart for each atom that may be the goal. Internal to this folder.
class Outsides {
public:
    Outsides(std::size_t states, int nodes) : lists_(states, -1), nodes_(static_cast<std::uint64_t>(nodes)) {}

    /// The ways to complete a proof around the state, where `goal` is its goal. For other states `goal` is -1.
    Count& of(int state, NodeId goal) {
        int entry = lists_[state];
        while (entry >= 0 && entries_[entry].goal != goal)
            entry = entries_[entry].next;
        if (entry >= 0)
            return entries_[entry].ways;
        const int next = std::exchange(lists_[state], static_cast<int>(entries_.size()));
        return entries_.emplace_back(Entry{0, goal, next}).ways;
    }

    /// The same for any goal.
    Count around(int state) const {
        Count sum;
        for (int entry = lists_[state]; entry >= 0; entry = entries_[entry].next)
            sum += entries_[entry].ways;
        return sum;
    }

    /// Records that the goal of a state is linked to `head` in so many of the state's own derivations.
    void link(int state, NodeId head, const Count& derivations) {
        for (int entry = lists_[state]; entry >= 0; entry = entries_[entry].next)
            sums_[static_cast<std::uint64_t>(entries_[entry].goal) * nodes_ + static_cast<std::uint64_t>(head)]
                .addProduct(entries_[entry].ways, derivations);
    }

    /// Visits each goal and head that have been linked, with the number of whole derivations in which they are.
    template <class Visit>
    void forEachLink(const Visit& visit) const {
        for (const auto& [key, sum] : sums_)
            visit(static_cast<NodeId>(key / nodes_), static_cast<NodeId>(key % nodes_), sum);
    }

    std::size_t bytes() const { return 2 * entries_.size() * sizeof(Entry) + 64 * sums_.size(); }

private:
    struct Entry {
        Count ways;
        NodeId goal = -1;
        int next = -1;
    };

    std::vector<int> lists_; // by state: its first entry
    std::vector<Entry> entries_;
    std::uint64_t nodes_;
    std::unordered_map<std::uint64_t, Count> sums_;
};

} // namespace lambent::focus
