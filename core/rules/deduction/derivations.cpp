#include "core/rules/deduction/derivations.h"

#include <algorithm>

namespace lambent::datalog {
namespace {

using Instance = Evaluator::Instance;

std::size_t lengthOf(const Evaluator& evaluator, const Instance& instance) {
    return instance.rule < 0 ? 0 : evaluator.program().rules[instance.rule].body.size();
}

/// The fact that an instance uses at this place of its body; -1 for a guard, a negation or a test, which are no
/// part of a derivation.
int partOf(const Evaluator& evaluator, const Instance& instance, std::size_t place) {
    return evaluator.program().rules[instance.rule].body[place].place == Atom::guard
               ? -1
               : evaluator.parent(instance, place);
}

/// A fact, and which of its derivations is wanted.
struct Wanted {
    int fact = -1;
    int turns = 0;
    Count number;
};

/// Builds the derivation `root` in terms of the original program: the parents of a supplementary fact join the node
/// above it. `choose(wanted, parts)` returns the instance to use for a fact, and fills `parts` with the derivation
/// that is wanted of each parent.
template <class Choose>
Derivation unfold(const Evaluator& evaluator, const Wanted& root, const Choose& choose, Budget& budget) {
    struct Open {
        Wanted wanted;
        int above;
        int place;
    };
    const Program& program = evaluator.program();
    std::vector<Derivation::Node> nodes;
    for (std::vector<Open> open{{root, -1, 0}}; !open.empty();) {
        const Open task = std::move(open.back());
        open.pop_back();
        budget.spend(100);
        budget.hold(1000 * nodes.size());
        std::vector<Wanted> parts;
        const Instance instance = choose(task.wanted, parts);
        int node = task.above;
        if (task.place != Atom::prefix) {
            node = static_cast<int>(nodes.size());
            const Atom fact = evaluator.fact(task.wanted.fact);
            nodes.push_back({instance.rule < 0 ? -1 : program.rules[instance.rule].origin,
                             {program.predicates[fact.predicate].base, program.unfolded(fact)}});
            if (task.above >= 0) {
                std::vector<int>& children = nodes[task.above].children;
                children.resize(std::max<std::size_t>(children.size(), task.place + 1), -1);
                children[task.place] = node;
            }
        }
        for (std::size_t place = 0; place < parts.size(); ++place)
            if (parts[place].fact >= 0)
                open.push_back({parts[place], node, program.rules[instance.rule].body[place].place});
    }
    for (Derivation::Node& node : nodes) {
        std::erase(node.children, -1);
        for (int& child : node.children)
            child = static_cast<int>(nodes.size()) - 1 - child;
    }
    std::ranges::reverse(nodes);
    return {std::move(nodes)};
}

} // namespace

Derivations::Derivations(const Evaluator& evaluator, Budget& budget)
    : evaluator_(&evaluator), answers_(evaluator.answers()), ranks_(evaluator.size(), -1) {
    sort(budget);
    countTurns(0, budget);
}

void Derivations::sort(Budget& budget) {
    constexpr int entered = -2;
    struct Visit {
        int fact;
        int instance;
        std::size_t place = 0;
    };
    std::vector<Visit> path;
    const auto enter = [&](int fact) {
        cyclic_ = cyclic_ || ranks_[fact] == entered;
        if (ranks_[fact] == -1) {
            ranks_[fact] = entered;
            path.push_back({fact, evaluator_->firstInstance(fact)});
        }
    };
    for (const int answer : answers_) {
        for (enter(answer); !path.empty(); budget.spend(4)) {
            Visit& visit = path.back();
            if (visit.instance < 0) {
                ranks_[visit.fact] = static_cast<int>(order_.size());
                order_.push_back(visit.fact);
                path.pop_back();
            } else if (const Instance& instance = evaluator_->instance(visit.instance);
                       visit.place == lengthOf(*evaluator_, instance)) {
                visit = {visit.fact, instance.next};
            } else if (const int parent = partOf(*evaluator_, instance, visit.place++); parent >= 0) {
                enter(parent);
            }
        }
    }
}

Count Derivations::waysOf(int fact, int parent, int turns) const {
    if (parent < 0)
        return turns == 0 ? 1 : 0;
    turns -= ranks_[parent] >= ranks_[fact] ? 1 : 0;
    return turns < 0 ? 0 : counts_[turns][ranks_[parent]];
}

std::vector<Count> Derivations::waysOf(int fact, const Instance& instance, std::size_t place, int turns) const {
    std::vector<Count> ways(turns + 1);
    ways[0] = 1;
    for (; place < lengthOf(*evaluator_, instance); ++place) {
        const int parent = partOf(*evaluator_, instance, place);
        for (int all = turns; parent >= 0 && all >= 0; --all) {
            Count sum = ways[all] * waysOf(fact, parent, 0);
            for (int own = 1; own <= all; ++own)
                sum += ways[all - own] * waysOf(fact, parent, own);
            ways[all] = std::move(sum);
        }
    }
    return ways;
}

void Derivations::countTurns(int turns, Budget& budget) {
    budget.hold(4 * sizeof(Count) * order_.size() * (turns + 1));
    // A level that was stopped half way is counted again.
    counts_.resize(turns);
    counts_.emplace_back(order_.size());
    for (const int fact : order_) {
        for (int at = evaluator_->firstInstance(fact); at >= 0; at = evaluator_->instance(at).next) {
            budget.spend(std::uint64_t{20} * (turns + 1) * (turns + 1));
            counts_[turns][ranks_[fact]] += waysOf(fact, evaluator_->instance(at), 0, turns).back();
        }
    }
    levels_ = turns + 1;
}

std::optional<Count> Derivations::count() const {
    Count sum;
    for (const int answer : answers_)
        sum += counts_[0][ranks_[answer]];
    return cyclic_ ? std::nullopt : std::optional(sum);
}

Derivation Derivations::at(const Count& number, Budget& budget) {
    // Whether `wanted` is below `ways`. If not, skips those ways by subtracting them from `wanted`.
    const auto isAmong = [](Count& wanted, const Count& ways) {
        const bool among = wanted < ways;
        wanted = among ? wanted : wanted - ways;
        return among;
    };
    const auto choose = [&](const Wanted& wanted, std::vector<Wanted>& parts) {
        Count left = wanted.number;
        Instance instance = evaluator_->instance(evaluator_->firstInstance(wanted.fact));
        while (!isAmong(left, waysOf(wanted.fact, instance, 0, wanted.turns).back()))
            instance = evaluator_->instance(instance.next);
        for (int turns = wanted.turns; parts.size() < lengthOf(*evaluator_, instance);) {
            const int parent = partOf(*evaluator_, instance, parts.size());
            const std::vector<Count> rest = waysOf(wanted.fact, instance, parts.size() + 1, turns);
            int own = 0;
            while (!isAmong(left, waysOf(wanted.fact, parent, own) * rest[turns - own]))
                ++own;
            turns -= own;
            parts.push_back(
                {parent, own - (parent >= 0 && ranks_[parent] >= ranks_[wanted.fact] ? 1 : 0), left / rest[turns]});
            left = left % rest[turns];
        }
        return instance;
    };
    Count left = number;
    for (int turns = 0; turns == 0 || cyclic_; ++turns) {
        if (turns == levels_)
            countTurns(turns, budget);
        for (const int answer : answers_)
            if (isAmong(left, counts_[turns][ranks_[answer]]))
                return unfold(*evaluator_, {answer, turns, left}, choose, budget);
    }
    throw std::out_of_range("There are not so many derivations.");
}

Derivation Derivations::first(const Evaluator& evaluator, int answer, Budget& budget) {
    const auto choose = [&](const Wanted& wanted, std::vector<Wanted>& parts) {
        const Instance& instance = evaluator.instance(evaluator.firstInstance(wanted.fact));
        while (parts.size() < lengthOf(evaluator, instance))
            parts.push_back({partOf(evaluator, instance, parts.size())});
        return instance;
    };
    return unfold(evaluator, {answer}, choose, budget);
}

} // namespace lambent::datalog
