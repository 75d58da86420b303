#include "core/engines/arc_replay.h"

#include "core/engines/arc_links.h"
#include "core/net/mentions.h"
#include "core/support/text.h"

#include <algorithm>
#include <numeric>

namespace lambent {

void ArcReplay::setArcs(std::vector<ChartArc> arcs, const Count& proofs, const std::string& stopped) {
    arcs_ = std::move(arcs);
    full_ = complete_ = stopped.empty();
    const auto used = static_cast<std::uint64_t>(std::ranges::count(arcs_, true, &ChartArc::inProof));
    if (full_)
        closing_ = "The chart is full, with " + counted(arcs_.size(), "arc") +
                   (proofs.isZero() ? ". None spans all the atoms, so the sequent is not derivable."
                                    : " and " + counted(proofs, "proof") + ". The bold arcs, " + withCommas(used) +
                                          " in all, belong to a proof.");
    else
        closing_ = "The chart was stopped at " + counted(arcs_.size(), "arc") + " (" + stopped +
                   "), so it leaves the sequent undecided.";
    if (trace_.truncated())
        closing_ += " The steps after the first " + withCommas(trace_.size()) + " were not recorded.";

    byEntry_.resize(arcs_.size());
    std::iota(byEntry_.begin(), byEntry_.end(), 0);
    std::ranges::sort(byEntry_, {},
                      [&](int arc) { return std::tuple(arcs_[arc].span.size(), arcs_[arc].span.first, arc); });
    for (int i = 0; i < std::ssize(byEntry_); ++i) {
        if (entries_.empty() || entries_.back().span != arcs_[byEntry_[i]].span)
            entries_.push_back({arcs_[byEntry_[i]].span, i, i});
        ++entries_.back().end;
    }
}

int ArcReplay::itemsAt(std::size_t position) const {
    return static_cast<int>(std::ranges::upper_bound(arcs_, position, {}, &ChartArc::bornAt) - arcs_.begin());
}

/// Those of an entry's arcs that are among the first `shown`.
std::span<const int> ArcReplay::arcsOf(const Entry& entry, int shown) const {
    const auto begin = byEntry_.begin() + entry.first;
    return {begin, std::lower_bound(begin, byEntry_.begin() + entry.end, shown)};
}

/// The arcs of the entry that is pointed at.
std::span<const int> ArcReplay::arcsAround(const Scene& scene) const {
    const auto place = [](Span span) { return std::pair(span.size(), span.first); };
    const auto entry = std::ranges::lower_bound(entries_, place(arcs_[scene.pointed].span), {},
                                                [&](const Entry& each) { return place(each.span); });
    return arcsOf(*entry, itemsAt(scene.position));
}

ArcReplay::Emphasis ArcReplay::emphasisOf(int arc, const Scene& scene) const {
    const Step* step = stepAt(scene.position);
    if (scene.selected >= 0 ? arc == scene.selected : step != nullptr && arc == step->result)
        return Emphasis::Current;
    if (scene.selected < 0 && step != nullptr && (arc == step->inputs[0] || arc == step->inputs[1]))
        return Emphasis::Input;
    if (full_ && scene.position == end() && scene.selected < 0)
        return arcs_[arc].inProof ? Emphasis::InProof : Emphasis::Useless;
    return Emphasis::Plain;
}

/// The atoms of what is pointed at, or else of what is selected, or else of the step; or {0, 0}.
Span ArcReplay::spanInFocus(const Scene& scene) const {
    const int arc = scene.pointed >= 0 ? scene.pointed : scene.selected;
    return arc >= 0 ? arcs_[arc].span : stepAt(scene.position) != nullptr ? stepAt(scene.position)->span : Span();
}

Links ArcReplay::links(const Scene& scene) const {
    const Step* step = scene.selected < 0 ? stepAt(scene.position) : nullptr;
    Links made;
    for (const int arc : step == nullptr ? std::array{scene.selected, -1} : step->inputs)
        addLinksOfArc(arcs_, arc, made);
    if (step != nullptr && step->action == Step::Action::Bracket &&
        frame().match(step->span.first, step->span.last))
        made.push_back({step->span.first, step->span.last});
    std::ranges::sort(made);
    return made;
}

Links ArcReplay::linksAround(const Scene& scene) const {
    constexpr std::size_t mostArcs = 30; // more could not be told apart on the net
    if (!scene.compact)
        return Replay::linksAround(scene);
    Links all;
    const std::span<const int> arcs = arcsAround(scene);
    for (const int arc : arcs.first(std::min(arcs.size(), mostArcs)))
        addLinksOfArc(arcs_, arc, all);
    std::ranges::sort(all);
    all.erase(std::ranges::unique(all).begin(), all.end());
    return all;
}

/// The chart builds a linking in one way: a bracket for each link, and each bracket adjoined to all that follows it
/// under the same link.
std::vector<std::uint32_t> ArcReplay::stepsOf(const Links& proof, Budget& budget) const {
    const std::vector<AtomId> partners = partnersOf(proof, frame().atomCount());
    std::map<Span, int> built;
    const auto arcOver = [&](Span span) {
        const auto found = built.find(span);
        return span.size() == 0 ? -1 : found == built.end() ? -2 : found->second;
    };
    std::vector<std::uint32_t> positions;
    for (std::uint32_t position = 1; position < end(); ++position) {
        const Step& step = *stepAt(position);
        const auto [first, last] = step.span;
        const AtomId partner = partners[first];
        budget.spend(4);
        if (step.outcome == Step::Outcome::Failed || partner < first || partner > last)
            continue;
        const bool endsRow = last == frame().atomCount() || partners[last + 1] < first;
        if (partner == last
                ? step.inputs == std::array{arcOver({first + 1, last - 1}), -1}
                : endsRow && step.inputs == std::array{arcOver({first, partner}), arcOver({partner + 1, last})}) {
            if (built.try_emplace(step.span, step.result).second)
                positions.push_back(position);
        }
    }
    return positions;
}

std::string ArcReplay::describe(int item) const {
    const ChartArc& arc = arcs_[item];
    const std::string made = arc.parts[1] >= 0
                                 ? "adjoining " + nameOfArc(arc.parts[0]) + " and " + nameOfArc(arc.parts[1])
                                 : "bracketing " + nameOfArc(arc.parts[0]);
    return nameOfArc(item) + " spans the atoms " + mentionOfAtoms(frame(), arc.span) + ", and was first made by " +
           made + "." +
           (!full_        ? ""
            : arc.inProof ? " It belongs to a proof."
                          : " It belongs to no proof.");
}

std::string ArcReplay::describeAround(const Scene& scene) const {
    const std::span<const int> arcs = arcsAround(scene);
    if (!scene.compact || arcs.size() == 1)
        return describe(scene.pointed);
    const auto used =
        static_cast<std::uint64_t>(std::ranges::count_if(arcs, [&](int arc) { return arcs_[arc].inProof; }));
    return "The cell over the atoms " + mentionOfAtoms(frame(), arcs_[scene.pointed].span) + " has " +
           counted(arcs.size(), "arc") + (full_ ? ", " + withCommas(used) + " of them in a proof" : "") +
           ". Click it to go through them.";
}

} // namespace lambent
