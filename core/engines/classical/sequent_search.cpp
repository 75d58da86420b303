// Focused search for classical sequents (Andreoli). Pars and ⊥s are removed at once, since that loses no proof. One
// formula is then put in focus, and taken apart until only pars, ⊥s and negated atoms are left: each tensor shares
// out the other formulas, and an atom needs its negation alone beside it. A sequent holds only parts of the end
// sequent, so it is a sorted list of nodes, and is proved once however often it is met.
//
// A provable sequent has as many of each atom as of its negation and, without mix, one axiom more than it has
// tensors. These counts are hashed into one number, the weight, and formulas are only shared out where the weights
// are right; a false agreement costs time, never a wrong answer.
//
// A net with several splitting tensors is found several times, and so is one whose ⊥ can be attached in several
// places. withoutRepeats() merges those.

#include "core/engines/classical/sequent_search.h"

#include "core/forest/distinct.h"
#include "core/support/stack.h"
#include "core/support/text.h"
#include "core/support/tuples.h"

#include <bit>
#include <numeric>
#include <random>

namespace lambent {
namespace {

std::string narrateSequents(const Frame& frame, const Step& step) {
    if (step.action == Step::Action::Link)
        return frame.label(step.span.first) + " and " + frame.label(step.span.last) +
               " are alone, and make an axiom.";
    return "Focusing on " + frame.describe(step.inputs[0]) + ", beside " +
           counted(step.inputs[1], "other formula") +
           (step.outcome == Step::Outcome::Failed ? ", fails: no way to share them out proves both premises."
                                                  : ", succeeds.");
}

class SequentSearch {
public:
    SequentSearch(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace)
        : frame_(&frame), laws_(rowOf(calculus)), budget_(&budget), trace_(trace) {
        std::mt19937_64 random; // the same on every run
        const std::uint64_t half = laws_.mix ? 0 : random();
        provable_ = 2 * half;
        std::vector<std::uint64_t> ofName(static_cast<std::size_t>(frame.nameCount()));
        std::ranges::generate(ofName, std::ref(random));
        for (NodeId id = 0; id < frame.nodeCount(); ++id) {
            const Frame::Node& node = frame[id];
            const std::uint64_t own = node.isPar() ? 0 : provable_;
            const std::uint64_t name = node.isAtom() ? ofName[frame.nameId(node.atoms.first)] : 0;
            weights_.push_back(node.isAtom()   ? half + (node.positive ? name : -name)
                               : node.isLeaf() ? own
                                               : weights_[node.premises[0]] + weights_[node.premises[1]] - own);
        }
    }

    Forest run() {
        Nodes sequent;
        for (const NodeId root : frame_->roots())
            open(root, sequent);
        Forest::Node top = Forest::none;
        if (const Forest::Node all = weightOf(sequent) == provable_ ? prove(sequent) : Forest::none;
            all != Forest::none)
            builder_.add(top, all, Forest::unit);
        return std::move(builder_).finish(top);
    }

private:
    using Nodes = std::vector<NodeId>;
    static constexpr NodeId noFocus = -1;

    std::uint64_t weightOf(const Nodes& nodes) const {
        return std::accumulate(nodes.begin(), nodes.end(), std::uint64_t{0},
                               [this](std::uint64_t sum, NodeId node) { return sum + weights_[node]; });
    }

    /// Adds what is left of a formula once its pars and ⊥s are removed.
    void open(NodeId node, Nodes& sequent) const {
        if (!(*frame_)[node].isPar())
            sequent.insert(std::ranges::upper_bound(sequent, node), node);
        else
            for (const NodeId premise : frame_->premisesOf(node))
                open(premise, sequent);
    }

    template <class Solve>
    Forest::Node memoised(NodeId focus, const Nodes& others, const Solve& solve) {
        budget_->spend(60 + 6 * others.size());
        key_.assign(others.begin(), others.end());
        key_.push_back(focus);
        const auto [index, fresh] = sequents_.add(key_);
        if (fresh) {
            budget_->hold(sequents_.bytes() + builder_.bytes());
            results_.push_back(Forest::none);
            Forest::Node result = Forest::none;
            solve(result);
            results_[index] = result;
        }
        return results_[index];
    }

    /// Adds the ways to prove two premises. The second is not tried if the first has no proof.
    template <class Second>
    void addBoth(Forest::Node& result, Forest::Node first, const Second& second) {
        if (const Forest::Node other = first == Forest::none ? first : second(); other != Forest::none)
            builder_.add(result, first, other);
    }

    Forest::Node prove(const Nodes& sequent) {
        if (sequent.empty())
            return laws_.mix ? Forest::unit : Forest::none;
        return memoised(noFocus, sequent, [&](Forest::Node& result) {
            for (std::size_t place = 0; place < sequent.size(); ++place) {
                const Frame::Node& node = (*frame_)[sequent[place]];
                if (!node.positive || (node.isLeaf() && sequent.size() > 2))
                    continue;
                Nodes others = sequent;
                others.erase(others.begin() + static_cast<std::ptrdiff_t>(place));
                addBoth(result, focusOn(sequent[place], others), [] { return Forest::unit; });
            }
            if (laws_.mix)
                addMixes(result, sequent);
        });
    }

    void addMixes(Forest::Node& result, const Nodes& sequent) {
        const NodeId first = sequent.front();
        eachSubset({sequent.begin() + 1, sequent.end()}, -weights_[first], [&](Nodes with, const Nodes& rest) {
            with.insert(with.begin(), first);
            if (!rest.empty())
                addBoth(result, prove(with), [&] { return prove(rest); });
        });
    }

    Forest::Node focusOn(NodeId focus, const Nodes& others) {
        const Frame::Node& node = (*frame_)[focus];
        if (!node.positive) {
            Nodes sequent = others;
            open(focus, sequent);
            return prove(sequent);
        }
        if (node.isLeaf() && !node.isAtom())
            return others.empty() ? Forest::unit : Forest::none;
        if (node.isAtom() && (others.size() != 1 || !matches(focus, others.front())))
            return Forest::none;
        return memoised(focus, others, [&](Forest::Node& result) {
            Step step{.action = Step::Action::Focus,
                      .span = node.atoms,
                      .inputs = {focus, static_cast<int>(others.size())}};
            if (node.isAtom()) {
                const Link link = Link::between(node.atoms.first, (*frame_)[others.front()].atoms.first);
                builder_.add(result, Forest::unit, Forest::unit, link);
                step = {.span = {link.low, link.high}};
            } else {
                addSplits(result, focus, others);
            }
            step.outcome = result == Forest::none ? Step::Outcome::Failed : Step::Outcome::Added;
            if (trace_ != nullptr)
                trace_->add(step);
        });
    }

    bool matches(NodeId atom, NodeId other) const {
        return (*frame_)[other].isAtom() &&
               frame_->match((*frame_)[atom].atoms.first, (*frame_)[other].atoms.first);
    }

    void addSplits(Forest::Node& result, NodeId tensor, const Nodes& others) {
        const auto isAxiom = [&](NodeId node) { return (*frame_)[node].isAtom() && (*frame_)[node].positive; };
        const auto [left, right] = (*frame_)[tensor].premises;
        const NodeId first = laws_.commutative && isAxiom(left) ? left : right;
        const NodeId second = left + right - first;
        const auto split = [&](const Nodes& ofFirst, const Nodes& ofSecond) {
            addBoth(result, focusOn(first, ofFirst), [&] { return focusOn(second, ofSecond); });
        };
        if (!laws_.commutative) {
            eachArc(others, tensor, provable_ - weights_[first], split);
        } else if (!isAxiom(first)) {
            eachSubset(others, provable_ - weights_[first], split);
        } else {
            for (const NodeId other : others) {
                if (!matches(first, other))
                    continue;
                Nodes rest = others;
                std::erase(rest, other);
                split({other}, rest);
            }
        }
    }

    /// Visits each stretch of the circle that begins just after `from` and has this weight, with the other nodes.
    template <class Visit>
    void eachArc(const Nodes& nodes, NodeId from, std::uint64_t weight, const Visit& visit) {
        const auto start = static_cast<std::size_t>(std::ranges::upper_bound(nodes, from) - nodes.begin());
        for (std::size_t length = 0; length <= nodes.size(); ++length) {
            if (length > 0)
                weight -= weights_[nodes[(start + length - 1) % nodes.size()]];
            if (weight == 0)
                divide(
                    nodes, [&](std::size_t at) { return (at + nodes.size() - start) % nodes.size() < length; },
                    visit);
        }
    }

    /// The same for each subset. They come in Gray code order, so that each costs one addition.
    template <class Visit>
    void eachSubset(const Nodes& nodes, std::uint64_t weight, const Visit& visit) {
        constexpr std::size_t most = 40; // a million million subsets, which no budget allows
        if (nodes.size() > most)
            throw Stopped("there are too many ways to share out the formulas");
        std::uint64_t subset = 0;
        for (std::uint64_t turn = 1;; ++turn) {
            budget_->spend(2);
            if (weight == 0)
                divide(nodes, [&](std::size_t at) { return (subset >> at & 1U) != 0; }, visit);
            const auto flipped = static_cast<std::size_t>(std::countr_zero(turn));
            if (flipped >= nodes.size())
                return;
            subset ^= std::uint64_t{1} << flipped;
            weight += (subset >> flipped & 1U) != 0 ? -weights_[nodes[flipped]] : weights_[nodes[flipped]];
        }
    }

    template <class IsTaken, class Visit>
    static void divide(const Nodes& nodes, const IsTaken& isTaken, const Visit& visit) {
        Nodes taken;
        Nodes rest;
        taken.reserve(nodes.size() + 1);
        rest.reserve(nodes.size());
        for (std::size_t at = 0; at < nodes.size(); ++at)
            (isTaken(at) ? taken : rest).push_back(nodes[at]);
        visit(std::move(taken), rest);
    }

    const Frame* frame_;
    const CalculusRow& laws_;
    Budget* budget_;
    Trace* trace_;
    std::vector<std::uint64_t> weights_; // by node
    std::uint64_t provable_ = 0;         // the weight of every provable sequent
    Tuples sequents_;                    // the other formulas, and then the focus
    std::vector<Forest::Node> results_;  // by sequent
    std::vector<int> key_;
    Forest::Builder builder_;
};

} // namespace

std::optional<std::string> whyNoSequentSearch(const Frame& /*frame*/, Calculus calculus) {
    if (isClassical(calculus))
        return std::nullopt;
    return "The search for one-sided sequents is for MLL, MLL+mix and CyMLL.";
}

Forest focusedDerivations(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    if (trace != nullptr)
        trace->start(
            [own = std::make_shared<Frame>(frame)](const Step& step) { return narrateSequents(*own, step); });
    Forest forest;
    withStack(3 * static_cast<std::size_t>(frame.nodeCount()),
              [&] { forest = SequentSearch(frame, calculus, budget, trace).run(); });
    return forest;
}

Forest sequentForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    return withoutRepeats(focusedDerivations(frame, calculus, budget, trace), budget);
}

} // namespace lambent
