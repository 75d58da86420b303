#include "core/session/readings.h"

#include "core/lexicon/lookup.h"
#include "core/support/error.h"
#include "core/support/limits.h"

#include <algorithm>

namespace lambent {
namespace {

/// Fills in Readings::leaves. The rivals of a pinned entry are counted without that pin.
void countChoices(Readings& readings, const std::vector<Pin>& pins, Calculus calculus, Budget& budget) {
    const auto take = [&](const Lattice& lattice, const Parse& parse, const std::optional<Pin>& only) {
        for (std::size_t i = 0; i < readings.all.edges.size(); ++i) {
            const Lattice::Edge& edge = readings.all.edges[i];
            if (only && !edge.touches(*only))
                continue;
            Count sum;
            for (std::size_t same = 0; parse.count && same < lattice.edges.size(); ++same)
                if (lattice.edges[same].entry.line == edge.entry.line &&
                    lattice.edges[same].entry.type == edge.entry.type &&
                    lattice.edges[same].places[0] == edge.places[0])
                    sum += parse.byEdge[same];
            readings.leaves[i] = parse.count ? std::optional(sum) : std::nullopt;
        }
    };
    readings.leaves.resize(readings.all.edges.size());
    take(readings.lattice(), readings.parse, std::nullopt);
    for (const Pin& pin : pins) {
        std::vector<Pin> others = pins;
        std::erase(others, pin);
        const Lattice lattice = readings.all.pinned(others);
        take(lattice, parseLattice(lattice, calculus, {.limit = 0, .byEdge = true}, budget), pin);
    }
}

/// The same types for the same words, after an edit of the grammar. Among entries of one type it takes that with
/// the old term, or else that on the old line.
std::optional<Lattice::Path> pathLike(const std::vector<Lattice::Edge>& edges, const Lattice& lattice) {
    Lattice::Path path;
    for (const Lattice::Edge& old : edges) {
        const auto likeness = [&](const Lattice::Edge& edge) {
            const bool fits = edge.from == (path.empty() ? 0 : lattice.edges[path.back()].to) &&
                              edge.places == old.places && edge.entry.type == old.entry.type;
            return std::tuple(fits, edge.entry.meaning == old.entry.meaning, edge.entry.line == old.entry.line);
        };
        const auto likest = std::ranges::max_element(lattice.edges, {}, likeness);
        if (!std::get<0>(likeness(*likest)))
            return std::nullopt;
        path.push_back(static_cast<int>(likest - lattice.edges.begin()));
    }
    return !path.empty() && lattice.edges[path.back()].to == lattice.length ? std::optional(path) : std::nullopt;
}

} // namespace

Lattice latticeOf(const Session& session, const std::optional<std::string>& goal) {
    if (!session.grammar() || session.rules())
        throw InputError("Readings need a type-logical lexicon.");
    return latticeOf(session.grammar()->index(), session.document().sentence, goal);
}

Readings readingsOf(const Session& session, Lattice lattice, const ParseOptions& options, Budget& budget) {
    const Document& document = session.document();
    Readings readings{std::move(lattice)};
    if (!document.pins.empty())
        readings.pinned = readings.all.pinned(document.pins);
    if (readings.lattice().edges.empty()) // an edit of the grammar has made the pins clash
        readings.pinned.reset();
    readings.parse = parseLattice(readings.lattice(), document.calculus, options, budget);
    readings.groups = groupByMeaning(readings.parse, budget.withShare(limits::shareOfMeanings));
    if (options.byEdge)
        countChoices(readings, document.pins, document.calculus, budget);
    if (readings.parse.verdict == Verdict::Underivable) {
        readings.problem = whyNoReading(readings.lattice(), document.calculus, budget);
        readings.diagnosis = diagnose(readings.lattice(), session.grammar()->grammar(), document.calculus, budget);
    }
    return readings;
}

std::optional<std::pair<Lattice::Path, Links>> replacementFor(const Document& document, const ShownReading& last,
                                                              const Readings& readings, Budget& budget) {
    const Lattice& lattice = readings.lattice();
    const bool some = !readings.parse.readings.empty();
    const auto willDo = [&](const std::optional<Lattice::Path>& path) {
        return path && (!some || prove(Frame(lattice.sequentOf(*path)), document.calculus,
                                       {.limit = 0, .decide = true}, budget)
                                         .verdict != Verdict::Underivable);
    };
    if (willDo(lattice.pathOf(document)))
        return std::nullopt;
    if (const auto path = last.goal == lattice.goal && last.notation == lattice.notation
                              ? pathLike(last.edges, lattice)
                              : std::nullopt;
        willDo(path))
        return std::pair(*path, last.links);
    if (some)
        return std::pair(readings.parse.readings.front().path, readings.parse.readings.front().proof.links());
    return std::pair(likeliestPath(lattice, budget), Links());
}

} // namespace lambent
