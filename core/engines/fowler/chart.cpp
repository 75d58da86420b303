// Fowler's chart for L and L* without products (section 4). An arc covers a stretch of atoms that are linked among
// themselves without a crossing, and carries an abstract term graph (ATG): all that the atoms outside can see of
// those links (see atg.cpp). Two operations make arcs (section 4.2). Bracketing links the atoms on either side of
// an arc, or two neighbours, and adjoining joins two arcs that lie side by side. The arcs over one stretch are an
// entry, and those of an entry with equivalent ATGs are merged into one (section 4.3). An arc over all the atoms
// holds proofs.
//
// Arcs are extended from short to long, so an arc has all its linkings before it is used. The left part of an
// adjoining is always a single bracket, so each linking is built in exactly one way, and the forest counts proofs
// correctly.

#include "core/engines/fowler/chart.h"

#include "core/engines/arc_links.h"
#include "core/engines/fowler/narration.h"
#include "core/support/assertion.h"

#include <algorithm>
#include <unordered_set>

namespace lambent {

/// The agenda and the indexes that are needed only while the chart is being filled.
class Chart::Filler {
public:
    Filler(Chart& chart, Budget& budget, Trace* trace)
        : chart_(&chart), budget_(&budget), trace_(trace), atoms_(chart.frame_.atomCount()),
          combiner_(chart.frame_, chart.base_, chart.calculus_), known_(0, Identity{&chart}, Identity{&chart}),
          agenda_(static_cast<std::size_t>(atoms_) + 1),
          startingAt_(static_cast<std::size_t>(chart.places_.back().after) + 1),
          bracketsEndingAt_(startingAt_.size()), leaving_(startingAt_.size()), entering_(startingAt_.size()) {
        for (AtomId atom = 1; atom <= atoms_; ++atom) {
            leaving_[chart.places_[atom].before].push_back(atom);
            entering_[chart.places_[atom].after].push_back(atom);
        }
    }

    Forest run() {
        for (AtomId atom = 1; atom < atoms_; ++atom)
            for (const AtomId next : leaving_[chart_->places_[atom].after])
                bracket(-1, {atom, next});
        // An arc is made from shorter ones only, so it has all its linkings when its turn comes.
        for (std::vector<int>& arcs : agenda_) {
            std::ranges::sort(arcs, {}, [&](int arc) { return std::pair(chart_->arcs_[arc].span.first, arc); });
            for (const int arc : arcs)
                extend(arc);
            arcs = {};
        }
        Forest::Node root = Forest::none;
        for (const Arc& arc : chart_->arcs_)
            if (chart_->isWhole(arc.span))
                builder_.add(root, arc.any, Forest::unit);
        std::vector<bool> kept;
        Forest forest = std::move(builder_).finish(root, &kept);
        for (Arc& arc : chart_->arcs_)
            arc.inProof = kept[arc.any] || (arc.single != Forest::none && kept[arc.single]);
        return forest;
    }

private:
    /// Hashes and compares arcs by their entry and ATG.
    struct Identity {
        const Chart* chart;

        std::size_t operator()(int arc) const {
            constexpr std::uint64_t odd = 0x9e3779b97f4a7c15;
            const Span span = chart->arcs_[arc].span;
            std::uint64_t hash =
                (static_cast<std::uint64_t>(span.first) << 32 | static_cast<std::uint64_t>(span.last)) * odd;
            for (const Fact& fact : chart->atgOf(arc))
                hash = (std::rotl(hash, 23) ^
                        (std::uint64_t{fact.key} << 32 | std::uint64_t{fact.target} << 16 | fact.member)) *
                       odd;
            return hash;
        }
        bool operator()(int a, int b) const {
            return chart->arcs_[a].span == chart->arcs_[b].span &&
                   std::ranges::equal(chart->atgOf(a), chart->atgOf(b));
        }
    };

    /// Brackets an arc, and adjoins it to each neighbouring arc that has already been extended.
    void extend(int id) {
        const Span span = chart_->arcs_[id].span;
        const int before = chart_->places_[span.first].before;
        const int after = chart_->places_[span.last].after;
        for (const AtomId first : entering_[before])
            for (const AtomId last : leaving_[after])
                bracket(id, {first, last});
        for (const int left : bracketsEndingAt_[before])
            adjoin(left, id);
        startingAt_[before].push_back(id);
        if (chart_->arcs_[id].single == Forest::none)
            return;
        for (const int right : startingAt_[after])
            adjoin(id, right);
        bracketsEndingAt_[after].push_back(id);
    }

    void bracket(int inner, Span span) {
        Step step{.action = Step::Action::Bracket, .span = span, .inputs = {inner, -1}};
        if (combiner_.bracket(chart_->atgOf(inner), span, chart_->isWhole(span))) {
            Arc& arc = enter(step);
            const Forest::Node inside = inner < 0 ? Forest::unit : chart_->arcs_[inner].any;
            builder_.add(arc.any, inside, Forest::unit, {span.first, span.last});
            builder_.add(arc.single, inside, Forest::unit, {span.first, span.last});
        }
        finish(step);
    }

    void adjoin(int left, int right) {
        const Arc& first = chart_->arcs_[left];
        const Arc& second = chart_->arcs_[right];
        Step step{
            .action = Step::Action::Adjoin, .span = {first.span.first, second.span.last}, .inputs = {left, right}};
        if (combiner_.adjoin(chart_->atgOf(left), chart_->atgOf(right), step.span, chart_->isWhole(step.span)))
            builder_.add(enter(step).any, first.single, second.any);
        finish(step);
    }

    /// Finds or adds the arc for the combiner's result, and sets the step's result and outcome.
    Arc& enter(Step& step) {
        auto& arcs = chart_->arcs_;
        auto& facts = chart_->facts_;
        const Atg atg = combiner_.result();
        arcs.push_back({step.span, step.inputs, static_cast<std::uint32_t>(trace_ ? trace_->size() + 1 : 0),
                        static_cast<std::uint32_t>(facts.size()), static_cast<std::uint32_t>(atg.size())});
        facts.insert(facts.end(), atg.begin(), atg.end());
        const auto [entry, fresh] = known_.insert(static_cast<int>(arcs.size()) - 1);
        if (fresh) {
            agenda_[step.span.size()].push_back(*entry);
        } else {
            facts.resize(arcs.back().firstFact);
            arcs.pop_back();
        }
        step.result = *entry;
        step.outcome = fresh ? Step::Outcome::Added : Step::Outcome::Merged;
        return arcs[*entry];
    }

    void finish(Step& step) {
        constexpr std::size_t tablesPerArc = 64;
        constexpr std::uint64_t stepsPerAttempt = 100;
        if (step.result < 0) {
            step.outcome = Step::Outcome::Failed;
            step.reason = static_cast<std::uint16_t>(combiner_.violation().kind);
        } else if (chart_->isWhole(step.span)) {
            step.outcome = Step::Outcome::Proved;
        }
        if (trace_)
            trace_->add(step);
        budget_->spend(stepsPerAttempt + 20 * combiner_.result().size());
        if (step.result >= 0)
            budget_->hold(chart_->arcs_.size() * (sizeof(Arc) + tablesPerArc) +
                          chart_->facts_.capacity() * sizeof(Fact) + builder_.bytes());
    }

    Chart* chart_;
    Budget* budget_;
    Trace* trace_;
    int atoms_;
    AtgCombiner combiner_;
    std::unordered_set<int, Identity, Identity> known_;
    std::vector<std::vector<int>> agenda_; // the arcs still to be extended, by number of atoms
    // Indexed by gap. The first two list arcs that have been extended; the last two list the atoms just after and
    // just before the gap.
    std::vector<std::vector<int>> startingAt_;
    std::vector<std::vector<int>> bracketsEndingAt_;
    std::vector<std::vector<AtomId>> leaving_;
    std::vector<std::vector<AtomId>> entering_;
    Forest::Builder builder_;
};

Chart::Chart(Frame frame, Calculus calculus, std::vector<Place> places)
    : frame_(std::move(frame)), calculus_(calculus), base_(frame_), places_(std::move(places)) {
    LAMBENT_ASSERT(!whyNoChart(frame_, calculus));
    for (auto atom = static_cast<AtomId>(places_.size()); atom <= frame_.atomCount(); ++atom)
        places_.push_back({atom - 1, atom});
}

Forest Chart::fill(Budget& budget, Trace* trace) {
    if (trace) {
        const auto narrator = std::make_shared<ChartNarrator>(shared_from_this());
        trace->start([narrator](const Step& step) { return narrator->sentence(step); },
                     [](std::uint16_t reason) { return nameOf(static_cast<Violation::Kind>(reason)); });
    }
    return Filler(*this, budget, trace).run();
}

Atg Chart::atgOf(int arc) const {
    return arc < 0 ? Atg() : Atg(facts_).subspan(arcs_[arc].firstFact, arcs_[arc].factCount);
}

Links Chart::linksOf(int arc) const {
    Links links;
    addLinksOfArc(arcs_, arc, links);
    std::ranges::sort(links);
    return links;
}

Violation Chart::violationOf(const Step& step) const {
    AtgCombiner combiner(frame_, base_, calculus_);
    if (step.action == Step::Action::Bracket)
        combiner.bracket(atgOf(step.inputs[0]), step.span, isWhole(step.span));
    else
        combiner.adjoin(atgOf(step.inputs[0]), atgOf(step.inputs[1]), step.span, isWhole(step.span));
    return combiner.violation();
}

Forest chartForest(const Frame& frame, Calculus calculus, Budget& budget, Trace* trace) {
    return std::make_shared<Chart>(frame, calculus)->fill(budget, trace);
}

} // namespace lambent
