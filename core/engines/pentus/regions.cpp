// A chart for CyMLL, and for L and L* with products, on Pentus's criterion for planar nets. Each connective stands
// in the gap between the two atoms where its parts meet, and a comma is a par. The links cut the plane above the
// atoms into regions. Arrows lead from each connective to its parent, and from each tensor to the par of its
// region. A planar linking is a proof of CyMLL, or of L*, when each region has exactly one par and the arrows have
// no cycle.
//
// Take a stretch of atoms that are linked among themselves, and call the region just above its links open. The rest
// of the net can see only whether the open region has a par, and which paths of arrows join that region and the
// connectives that reach over the stretch's ends. That is the stretch's profile. Linkings with equal profiles share
// one arc of the chart, so the time is polynomial where formulas are of bounded depth.

#include "core/engines/pentus/regions.h"

#include "core/net/balance.h"
#include "core/net/mentions.h"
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

/// The limit on the depth of a formula. The graph of one step has up to four chains of ancestors and two regions,
/// and its nodes must fit the 64 bits of a row of ArrowGraph.
constexpr int deepestForRegions = 15;

enum RegionFault : std::uint16_t { NoFault, TwoPars, NoPar, ArrowCycle, ClosedPositive };

/// What the rest of the net can see of a linked stretch. Entry 0 says whether its open region has a par, and sorted
/// pairs follow. A pair (from, to) is a path of arrows. In L, a pair (formula, mayBeEmpty) is a positive formula
/// that begins before the stretch, and ends where one of the stretch's outermost links does.
using Profile = std::span<const int>;
constexpr int openRegion = -1;
constexpr int closedRegion = -2;
constexpr int mayBeEmpty = -3;

/// The arrows among the few connectives and regions that one step involves, as rows of bits.
class ArrowGraph {
public:
    explicit ArrowGraph(const Frame& frame) : frame_(&frame) {}

    void clear() { size_ = 0; }
    void add(int from, int to) {
        const std::uint64_t bit = std::uint64_t{1} << placeOf(to);
        rows_[placeOf(from)] |= bit;
    }

    /// The index of a node in the graph. A new node is added together with its ancestors and the arrows to them.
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

    /// Appends the paths whose two ends are visible from outside `span`: the open region, and connectives that
    /// reach beyond the span. Paths from a connective to its own ancestors are left out, since the frame implies
    /// them.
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

/// The chart, filled on demand from the whole row of atoms downwards. An arc is a profile with its linkings.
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

    /// The outermost region already has a par, the comma at which the circle of formulas is cut into a row. So only
    /// arcs without a par in their open region are proofs.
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

    /// The arcs for all linkings of `span`. Each is one bracket, perhaps followed by a linking of the rest.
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
                        enter(adjoin(span, end, left, right),
                              {.action = Step::Action::Adjoin,
                               .span = span,
                               .inputs = {itemOf({span.first, end}, left), itemOf({end + 1, span.last}, right)}},
                              {left.node, right.node}, arcs);
                }
            }
        });
    }

    /// The arcs for the brackets over `span`: the linkings in which its two end atoms are linked to each other.
    const Arcs& bracketsOver(Span span) {
        return memoised(brackets_, span, [&](Arcs& arcs) {
            for (const Arc inner : span.size() == 2 ? nothing_ : arcsOver({span.first + 1, span.last - 1}))
                enter(bracket(span, inner),
                      {.action = Step::Action::Bracket,
                       .span = span,
                       .inputs = {itemOf({span.first + 1, span.last - 1}, inner), -1}},
                      {inner.node, Forest::unit}, arcs);
        });
    }

    /// The number that an arc has in the trace, whether its linkings are brackets or not.
    int itemOf(Span span, Arc arc) {
        return trace_ == nullptr || span.size() == 0
                   ? -1
                   : items_.add(std::array{span.first, span.last, arc.profile}).first;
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

    /// Adds a part's profile to the current step, with its open region renamed `region`. Only the formulas that
    /// begin at or before the atom `first` can still turn out to have an empty antecedent.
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

    /// Adds the connective or comma in the gap after `atom` to `region`.
    void takeGap(AtomId atom, int region) {
        const NodeId node = inGap_[atom];
        const bool par = node < 0 || (*frame_)[node].isPar();
        pars_ += par ? 1 : 0;
        if (node >= 0)
            graph_.add(par ? region : node, par ? node : region);
    }

    /// Checks the current step for an empty antecedent and for a cycle, and adds its visible paths to `pairs_`.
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

    /// Records the current step and, unless it has a fault, adds its linkings to the arc that has its profile.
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
            step.result = itemOf(step.span, arc);
            step.reason = step.span.size() == frame_->atomCount() && pars_ == 0 ? regionsProved : 0;
        }
        if (trace_ != nullptr)
            trace_->add(step);
    }

    const Frame* frame_;
    bool allowsEmpty_;
    Budget* budget_;
    Trace* trace_;
    std::vector<int> prefixes_;
    std::vector<NodeId> inGap_; // by atom: the connective in the gap after it; -1 for a comma
    Forest::Builder builder_;
    Tuples profiles_;
    Tuples items_; // filled only for a trace
    std::unordered_map<std::uint64_t, Arcs> rows_;
    std::unordered_map<std::uint64_t, Arcs> brackets_;
    Arcs nothing_{{0, Forest::unit}};

    // Working state of the current step.
    ArrowGraph graph_;
    std::vector<std::pair<int, int>> pairs_;
    std::vector<int> key_;
    int pars_ = 0;
};

} // namespace

std::string narrateRegions(const Frame& frame, const Step& step) {
    constexpr std::array faults{"", "a region would have two pars", "a region would have no par",
                                "the arrows from tensors to the pars of their regions would close a cycle",
                                "a formula would be proved from an empty antecedent"};
    const std::string what =
        (step.action == Step::Action::Bracket ? "Bracketing " : "Adjoining ") +
        (hasWords(frame) ? mentionOfAtoms(frame, step.span) : toString(Link{step.span.first, step.span.last}));
    if (step.outcome == Step::Outcome::Failed)
        return what + " fails: " + faults.at(step.reason) + ".";
    return what + (step.outcome == Step::Outcome::Proved  ? " spans all the atoms, and gives a proof."
                   : step.outcome == Step::Outcome::Added ? " makes a new arc."
                                                          : " makes an arc that is there already.");
}

std::optional<std::string> whyNoRegions(const Frame& frame, Calculus calculus) {
    if (!isPlanar(calculus) || !isAssociative(calculus))
        return "The chart of regions is for L, L* and CyMLL.";
    if (std::ranges::any_of(frame.sequent().formulas, &Formula::isUnit))
        return "The chart of regions takes no units.";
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
        trace->start(
            [own = std::make_shared<Frame>(frame)](const Step& step) { return narrateRegions(*own, step); });
    Forest forest;
    withStack(2 * static_cast<std::size_t>(frame.atomCount()),
              [&] { forest = RegionChart(frame, calculus, budget, trace).run(); });
    return forest;
}

} // namespace lambent
