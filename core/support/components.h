#pragma once

#include <numeric>
#include <utility>
#include <vector>

namespace lambent {

/// Union-find over the numbers from 0.
class Components {
public:
    explicit Components(int size) : parents_(static_cast<std::size_t>(size)), count_(size) {
        std::iota(parents_.begin(), parents_.end(), 0);
    }
    int find(int member) {
        while (parents_[member] != member)
            member = parents_[member] = parents_[parents_[member]];
        return member;
    }
    bool together(int a, int b) { return find(a) == find(b); }
    /// Merges the component of `a` into that of `b`, which keeps its name. False if they were already one.
    bool join(int a, int b) {
        if (together(a, b))
            return false;
        parents_[find(a)] = find(b);
        --count_;
        return true;
    }
    int count() const { return count_; }

private:
    std::vector<int> parents_;
    int count_;
};

} // namespace lambent
