// Each node is split by what its links make of the variables, so a proof is still exactly one derivation and counts
// stay exact. A variable is forgotten once all its occurrences are linked. So a phrase is told apart only by the
// features that it shows to the outside, and a node seldom falls into more than a few parts.

#include "core/forest/unify.h"

#include "core/net/bindings.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <map>

namespace lambent {
namespace {

/// A state lists the variables that are partly linked, in order, by three numbers each: the variable, how many of
/// its occurrences are linked, and its constant or else the first variable of the state that it is equal to.
class UnifierStates {
public:
    explicit UnifierStates(const Frame& frame)
        : frame_(&frame), bindings_(frame), occurrences_(frame.sequent().features.size()),
          linked_(occurrences_.size()) {
        for (const FeaturedAtom& atom : frame.sequent().featured)
            for (const int feature : atom.arguments)
                ++occurrences_[feature];
        states_.add({});
    }

    /// The state of the links of two states and one more link, or -1 if they clash.
    int joined(int first, int second, Link link, Budget& budget) {
        if ((first == 0 || second == 0) && (link == Link() || argumentsOf(*frame_, link.low).empty()))
            return first + second;
        bool fits = take(first) && take(second);
        if (fits && link != Link()) {
            for (const AtomId atom : {link.low, link.high})
                for (const int feature : argumentsOf(*frame_, atom))
                    count(feature, 1);
            fits = !bindings_.unify(link);
        }
        budget.spend(30 * touched_.size());
        const int state = fits ? states_.add(summary()).first : -1;
        for (const int variable : touched_) {
            bindings_.release(variable);
            linked_[variable] = 0;
        }
        touched_.clear();
        return state;
    }

    std::size_t bytes() const { return states_.bytes(); }

private:
    void count(int feature, int times) {
        if (!frame_->sequent().isVariable(feature))
            return;
        if (linked_[feature] == 0)
            touched_.push_back(feature);
        linked_[feature] += times;
    }

    bool take(int state) {
        const Tuples::Tuple numbers = states_[state];
        for (std::size_t at = 0; at < numbers.size(); at += 3) {
            count(numbers[at], numbers[at + 1]);
            if (bindings_.unify(numbers[at], numbers[at + 2]))
                return false;
        }
        return true;
    }

    std::vector<int> summary() {
        std::ranges::sort(touched_);
        std::vector<int> numbers;
        std::map<int, int> firstWith;
        for (const int variable : touched_) {
            if (linked_[variable] == occurrences_[variable])
                continue;
            const int value = bindings_.valueOf(variable);
            numbers.insert(numbers.end(), {variable, linked_[variable],
                                           frame_->sequent().isVariable(value)
                                               ? firstWith.try_emplace(value, variable).first->second
                                               : value});
        }
        return numbers;
    }

    const Frame* frame_;
    FeatureBindings bindings_;
    std::vector<int> occurrences_; // by feature
    std::vector<int> linked_;      // by feature; 0 between calls
    std::vector<int> touched_;
    Tuples states_; // state 0 has no variable
};

} // namespace

Forest unified(Forest forest, const Frame& frame, Budget& budget) {
    if (!frame.hasFeatures() || forest.root() == Forest::none)
        return forest;
    UnifierStates states(frame);
    std::vector<std::map<int, Forest::Node>> parts(static_cast<std::size_t>(forest.nodeCount())); // by state
    parts[Forest::unit] = {{0, Forest::unit}};
    Forest::Builder builder;
    for (const Forest::Edge& edge : forest.edges()) {
        const Link link = edge.link < 0 ? Link() : forest.links()[edge.link];
        for (const auto& [firstState, first] : parts[edge.parts[0]]) {
            for (const auto& [secondState, second] : parts[edge.parts[1]]) {
                budget.spend(20);
                if (const int state = states.joined(firstState, secondState, link, budget); state >= 0)
                    builder.add(parts[edge.head].try_emplace(state, Forest::none).first->second, first, second,
                                link);
            }
        }
        budget.hold(3 * builder.bytes() + states.bytes());
    }
    // At the root every variable is wholly linked, so there is one part at most.
    return std::move(builder).finish(parts.back().empty() ? Forest::none : parts.back().begin()->second);
}

} // namespace lambent
