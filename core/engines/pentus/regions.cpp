#include "core/engines/pentus/regions.h"

#include "core/net/balance.h"
#include "core/support/assertion.h"
#include "core/support/stack.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <bit>
#include <memory>
#include <span>
#include <unordered_map>
#include <utility>

namespace lambent {
namespace {

/// Four lines of ancestors and two regions must fit the bits of a word.
constexpr int deepestForRegions = 15;

enum RegionFault : std::uint16_t { NoFault, TwoPars, NoPar, ArrowCycle, ClosedPositive };

std::string narrateRegions(const Step& step) {
    constexpr std::array faults{"", "a region would have two pars", "a region would have no par",
                                "the arrows from tensors to the pars of their regions would close a cycle",
                                "a formula would be proved from an empty antecedent"};
    const std::string what = (step.action == Step::Action::Bracket ? "Bracketing " : "Adjoining ") +
                             toString(Link{step.span.first, step.span.last});
    return what + (step.outcome == Step::Outcome::Failed  ? std::string(" fails: ") + faults.at(step.reason) + "."
                   : step.outcome == Step::Outcome::Added ? " makes a new arc."
                                                          : " makes an arc that is there already.");
}

/// What a linked stretch shows: whether its open region has a par, and then pairs in order. A pair is a path, or
/// in L a positive formula that begins before the stretch and ends where a bracket of its top level does.
using Profile = std::span<const int>;
constexpr int openRegion = -1;
constexpr int closedRegion = -2;
constexpr int mayBeEmpty = -3;

/// The arrows among the few connectives that one step has to do with.
class ArrowGraph {
public:
    explicit ArrowGraph(const Frame& frame) : frame_(&frame) {}

    void clear() { size_ = 0; }
    void add(int from, int to) {
        const std::uint64_t bit = std::uint64_t{1} << placeOf(to);
        rows_[placeOf(from)] |= bit;
    }

    /// With the arrows to its ancestors.
    int placeOf(int node) {
        const int place =
            static_cast<int>(std::find(nodes_.begin(), nodes_.begin() + size_, node) - nodes_.begin());
        if (place == size_) {
            nodes_[size_] = node;
            rows_[size_++] = 0;
            if (node >= 0 && (*frame_)[node].parent >= 0)
                add(node, (*frame_)[node].parent);
        }
        return place;
    }

    /// Makes the arrows transitive. False if there is a cycle.
    bool close() {
        for (int via = 0; via < size_; ++via) {
            if (((rows_[via] >> via) & 1U) != 0)
                return false;
            for (int from = 0; from < size_; ++from)
                rows_[from] |= ((rows_[from] >> via) & 1U) != 0 ? rows_[via] : 0;
        }
        return true;
    }

    /// Those that can be seen from outside the span, but for the ones that the frame itself has.
    void addPaths(Span span, std::vector<std::pair<int, int>>& paths) const {
        const auto isSeen = [&](int node) {
            return node == openRegion || (node >= 0 && !encloses(span, (*frame_)[node].atoms));
        };
        for (int from = 0; from < size_; ++from) {
            for (std::uint64_t row = isSeen(nodes_[from]) ? rows_[from] : 0; row != 0; row &= row - 1) {
                const int source = nodes_[from];
                const int target = nodes_[std::countr_zero(row)];
                if (isSeen(target) &&
                    (source < 0 || target < 0 || !encloses((*frame_)[target].atoms, (*frame_)[source].atoms)))
                    paths.emplace_back(source, target);
            }
        }
    }

private:
    static bool encloses(Span outer, Span inner) { return outer.first <= inner.first && inner.last <= outer.last; }

    const Frame* frame_;
    std::array<int, 64> nodes_{};
    std::array<std::uint64_t, 64> rows_{};
    int size_ = 0;
};

class RegionChart {
public:
    RegionChart(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace)
        : frame_(&frame), allowsEmpty_(allowsEmpty(calculus)), budget_(&budget), trace_(trace),
          prefixes_(cancelledPrefixes(frame)), inGap_(prefixes_.size(), -1), graph_(frame) {
        for (NodeId node = 0; node < frame.nodeCount(); ++node)
            if (!frame[node].isAtom())
                inGap_[frame[frame[node].premises[0]].atoms.last] = node;
        profiles_.add(std::array{0});
    }

    /// The region around all the links has the comma at which the circle of formulas was cut.
    Forest run() {
        Forest::Node root = Forest::none;
        if (prefixes_.front() == prefixes_.back())
            for (const Arc arc : arcsOver({1, frame_->atomCount()}))
                if (profiles_[arc.profile][0] == 0)
                    builder_.add(root, arc.node, Forest::unit);
        return std::move(builder_).finish(root);
    }

private:
    struct Arc {
        int profile = 0;
        Forest::Node node = Forest::none;
    };
    using Arcs = std::vector<Arc>;

    template <class Fill>
    const Arcs& memoised(std::unordered_map<std::uint64_t, Arcs>& table, Span span, const Fill& fill) {
        const auto [entry, fresh] = table.try_emplace(keyOf(span.first, span.last));
        Arcs& arcs = entry->second;
        if (fresh) {
            budget_->hold(builder_.bytes() + profiles_.bytes() + 100 * (rows_.size() + brackets_.size()));
            fill(arcs);
        }
        return arcs;
    }

    /// A row is a bracket, and perhaps a row after it.
    const Arcs& arcsOver(Span span) {
        return memoised(rows_, span, [&](Arcs& arcs) {
            budget_->spend(static_cast<std::uint64_t>(span.size()));
            for (AtomId end = span.first + 1; end <= span.last; end += 2) {
                if (!frame_->match(span.first, end) || prefixes_[span.first] != prefixes_[end - 1])
                    continue;
                for (const Arc left : bracketsOver({span.first, end})) {
                    if (end == span.last) {
                        builder_.add(arcWith(left.profile, arcs).node, left.node, Forest::unit);
                        continue;
                    }
                    for (const Arc right : arcsOver({end + 1, span.last}))
                        enter(adjoin(span, end, left, right), {.action = Step::Action::Adjoin, .span = span},
                              {left.node, right.node}, arcs);
                }
            }
        });
    }

    const Arcs& bracketsOver(Span span) {
        return memoised(brackets_, span, [&](Arcs& arcs) {
            for (const Arc inner : span.size() == 2 ? nothing_ : arcsOver({span.first + 1, span.last - 1}))
                enter(bracket(span, inner), {.action = Step::Action::Bracket, .span = span},
                      {inner.node, Forest::unit}, arcs);
        });
    }

    static Arc& arcWith(int profile, Arcs& arcs) {
        const auto found = std::ranges::find(arcs, profile, &Arc::profile);
        return found == arcs.end() ? arcs.emplace_back(Arc{profile}) : *found;
    }

    void begin() {
        graph_.clear();
        pairs_.clear();
        pars_ = 0;
    }

    /// Its open region becomes `region`. Only the formulas that begin by `first` can still turn out empty.
    void take(Profile profile, int region, AtomId first) {
        pars_ += profile[0];
        const auto renamed = [&](int node) { return node == openRegion ? region : node; };
        for (std::size_t at = 1; at < profile.size(); at += 2) {
            if (profile[at + 1] != mayBeEmpty)
                graph_.add(renamed(profile[at]), renamed(profile[at + 1]));
            else if ((*frame_)[profile[at]].atoms.first <= first)
                pairs_.emplace_back(profile[at], mayBeEmpty);
        }
    }

    /// The gap after this atom belongs to the region.
    void takeGap(AtomId atom, int region) {
        const NodeId node = inGap_[atom];
        const bool par = node < 0 || (*frame_)[node].isPar();
        pars_ += par ? 1 : 0;
        if (node >= 0)
            graph_.add(par ? region : node, par ? node : region);
    }

    RegionFault conclude(Span span) {
        for (const AtomId end : {span.first, span.last})
            if (const NodeId parent = (*frame_)[frame_->nodeOf(end)].parent; parent >= 0)
                graph_.placeOf(parent);
        if (std::ranges::any_of(pairs_, [&](auto pair) { return (*frame_)[pair.first].atoms.first == span.first; }))
            return ClosedPositive;
        if (!graph_.close())
            return ArrowCycle;
        graph_.addPaths(span, pairs_);
        return NoFault;
    }

    RegionFault bracket(Span span, Arc inner) {
        begin();
        take(profiles_[inner.profile], closedRegion, 0);
        takeGap(span.first, closedRegion);
        if (span.size() > 2)
            takeGap(span.last - 1, closedRegion);
        if (const int pars = std::exchange(pars_, 0); pars != 1)
            return pars == 0 ? NoPar : TwoPars;
        for (NodeId node = frame_->nodeOf(span.last);
             !allowsEmpty_ && node >= 0 && (*frame_)[node].atoms.last == span.last; node = (*frame_)[node].parent)
            if ((*frame_)[node].positive && (*frame_)[node].atoms.first <= span.first)
                pairs_.emplace_back(node, mayBeEmpty);
        return conclude(span);
    }

    RegionFault adjoin(Span span, AtomId middle, Arc left, Arc right) {
        begin();
        take(profiles_[left.profile], openRegion, span.first);
        take(profiles_[right.profile], openRegion, span.first);
        takeGap(middle, openRegion);
        return pars_ > 1 ? TwoPars : conclude(span);
    }

    void enter(RegionFault fault, Step step, std::array<Forest::Node, 2> parts, Arcs& arcs) {
        budget_->spend(150 + 20 * pairs_.size() + arcs.size());
        step.outcome = Step::Outcome::Failed;
        step.reason = fault;
        if (fault == NoFault) {
            std::ranges::sort(pairs_);
            key_.assign(1, pars_);
            for (const auto& [first, second] : pairs_)
                key_.insert(key_.end(), {first, second});
            Arc& arc = arcWith(profiles_.add(key_).first, arcs);
            step.outcome = arc.node == Forest::none ? Step::Outcome::Added : Step::Outcome::Merged;
            builder_.add(arc.node, parts[0], parts[1],
                         step.action == Step::Action::Bracket ? Link{step.span.first, step.span.last} : Link());
            step.result = arc.node;
        }
        if (trace_ != nullptr)
            trace_->add(step);
    }

    const Frame* frame_;
    bool allowsEmpty_;
    Budget* budget_;
    Trace* trace_;
    std::vector<int> prefixes_;
    std::vector<NodeId> inGap_; // by the atom before it; -1 for a comma
    Forest::Builder builder_;
    Tuples profiles_;
    std::unordered_map<std::uint64_t, Arcs> rows_;
    std::unordered_map<std::uint64_t, Arcs> brackets_;
    Arcs nothing_{{0, Forest::unit}};

    // Of the step that is being tried.
    ArrowGraph graph_;
    std::vector<std::pair<int, int>> pairs_;
    std::vector<int> key_;
    int pars_ = 0;
};

} // namespace

std::optional<std::string> whyNoRegions(const Frame& frame, Calculus calculus) {
    if (!hasStrings(calculus))
        return "The chart of regions is for L and L*.";
    std::vector<int> depths(static_cast<std::size_t>(frame.nodeCount()));
    for (NodeId node = frame.nodeCount(); node-- > 0;) {
        depths[node] = frame[node].parent < 0 ? 0 : depths[frame[node].parent] + 1;
        if (depths[node] > deepestForRegions)
            return "The chart of regions takes formulas that are at most 15 levels deep.";
    }
    return std::nullopt;
}

Forest regionForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    LAMBENT_ASSERT(!whyNoRegions(frame, calculus));
    if (trace != nullptr)
        trace->start(narrateRegions);
    Forest forest;
    withStack(2 * static_cast<std::size_t>(frame.atomCount()),
              [&] { forest = RegionChart(frame, calculus, budget, trace).run(); });
    return forest;
}

} // namespace lambent
