// Finds the readings of a sentence: each is a path through its lattice of entries, with a proof of that path's
// sequent. There are two methods. Product-free L, L* and NL are parsed in one chart over all the entries (see
// lattice_chart.cpp), so the paths, which may be exponentially many, are never listed. Otherwise the paths are
// proved one at a time, but only those in which each atom occurs as often positively as negatively, since no other
// has a proof. Readings are ranked by the weights of their entries plus the lengths of their links (Moot 2004).
//
// Invariant: Parse::readings is sorted by weight, even after a stop, and a count is given only if it is complete.
// Where an omission of the grammar could change the count or the verdict, that result is withdrawn.

#include "core/lexicon/parser.h"

#include "core/lexicon/lattice_chart.h"
#include "core/net/sequentialise.h"
#include "core/prover/explainer.h"
#include "core/prover/pruner.h"
#include "core/support/assertion.h"
#include "core/support/error.h"
#include "core/support/limits.h"
#include "core/support/text.h"

#include <numeric>
#include <unordered_set>

namespace lambent {
namespace {

/// Lists the paths whose atoms pair up, one at a time: those whose charges add up to 0 with the goal's. A collision
/// only lets a useless path through to the prover.
class BalancedPaths {
public:
    BalancedPaths(const Lattice& lattice, Budget& budget)
        : lattice_(&lattice), featuresAside_(lattice.hasFeatures()),
          ahead_(static_cast<std::size_t>(lattice.length) + 1) {
        for (int edge = 0; edge < std::ssize(lattice.edges); ++edge)
            balances_.push_back(balanceOf(Frame(lattice.typesOf(edge))));
        ahead_.back() = {balanceOf(Frame(lattice.typesOf(std::nullopt)))};
        std::size_t sums = 0;
        for (std::size_t edge = balances_.size(); edge-- > 0;) {
            for (const std::uint64_t rest : ahead_[lattice.edges[edge].to])
                sums += ahead_[lattice.edges[edge].from].insert(balances_[edge] + rest).second ? 1 : 0;
            budget.spend(50 * ahead_[lattice.edges[edge].to].size());
            budget.hold(100 * sums);
        }
    }

    std::optional<Lattice::Path> next() {
        for (int edge = path_.empty() ? 0 : back(); !done_; ++edge) {
            const int at = path_.empty() ? 0 : lattice_->edges[path_.back()].to;
            if (edge == std::ssize(balances_) || lattice_->edges[edge].from > at) {
                done_ = path_.empty();
                edge = done_ ? 0 : back() - 1;
            } else if (lattice_->edges[edge].from == at &&
                       ahead_[lattice_->edges[edge].to].contains(-(sum_ + balances_[edge]))) {
                path_.push_back(edge);
                sum_ += balances_[edge];
                if (lattice_->edges[edge].to == lattice_->length)
                    return path_;
            }
        }
        return std::nullopt;
    }

private:
    /// The charge of the first formula of a frame.
    std::uint64_t balanceOf(const Frame& frame) const {
        return chargeOf(frame, frame.roots().front(), featuresAside_);
    }

    /// Removes the last edge of the path, and returns the next edge to try in its place.
    int back() {
        const int last = path_.back();
        path_.pop_back();
        sum_ -= balances_[last];
        return last + 1;
    }

    const Lattice* lattice_;
    bool featuresAside_;
    std::vector<std::uint64_t> balances_;
    std::vector<std::unordered_set<std::uint64_t>> ahead_; // by state: the sums from there on, with the goal's
    Lattice::Path path_;
    std::uint64_t sum_ = 0;
    bool done_ = false;
};

Reading readingOf(const Lattice& lattice, const Lattice::Path& path, std::shared_ptr<const Frame> frame,
                  Proof proof) {
    long long weight = weightUnit * weightOf(*frame, proof.links());
    for (const int edge : path)
        weight += lattice.edges[edge].entry.weight;
    return {path, std::move(frame), std::move(proof), weight};
}

std::size_t bytesOf(const Reading& reading) {
    return 400 * reading.proof.lines().size();
}

void parseByChart(const Lattice& lattice, LatticeChart& chart, Calculus calculus, const ParseOptions& options,
                  Budget& budget, Parse& parse) {
    parse.engine = chart.engine();
    const Forest forest = chart.fill(budget, options.trace);
    const Tally tally(forest, {});
    std::map<Lattice::Path, std::shared_ptr<const Frame>> frames;
    const auto read = [&](const Links& links) {
        const auto [path, own] = chart.project(links);
        auto& frame = frames[path];
        frame = frame ? frame : std::make_shared<Frame>(lattice.sequentOf(path));
        return readingOf(lattice, path, frame, vouchFor(*frame, calculus, own));
    };
    const std::optional<Reading> witness = tally.count().isZero() ? std::nullopt : std::optional(read(tally.at(0)));
    parse.verdict = witness ? Verdict::Derivable : Verdict::Underivable;
    if (witness && options.decide) {
        parse.readings.assign(std::min<std::uint64_t>(options.limit, 1), *witness);
        return;
    }
    parse.count = tally.count();
    if (options.byEdge)
        parse.byEdge = chart.readingsByEdge(tally);
    if (!witness || options.limit == 0)
        return;
    KBest best = chart.weigh(forest, budget);
    Budget listing = budget.withShare(limits::shareOfListing); // the rest is kept for the readings' meanings
    while (parse.readings.size() < options.limit) {
        const auto found = best.next(listing);
        if (!found)
            return;
        parse.readings.push_back(read(found->links));
        listing.spend(bytesOf(parse.readings.back()));
        budget.hold(parse.readings.size() * bytesOf(parse.readings.back()));
    }
}

/// Merges the readings of one path into `readings`, which stays sorted by weight and keeps the lightest `limit`.
void keepLightest(const Lattice& lattice, const Lattice::Path& path, const std::shared_ptr<const Frame>& frame,
                  Calculus calculus, std::uint64_t limit, Budget& budget, std::vector<Reading>& readings) {
    Pruner pruner(*frame, calculus);
    Ranking ranking = pruner.ranking({}, budget);
    while (auto proof = ranking.next(budget)) {
        Reading reading = readingOf(lattice, path, frame, std::move(*proof));
        if (readings.size() == limit && reading.weight >= readings.back().weight)
            return;
        budget.hold(readings.size() * bytesOf(reading));
        readings.insert(std::ranges::upper_bound(readings, reading.weight, {}, &Reading::weight),
                        std::move(reading));
        if (readings.size() > limit)
            readings.pop_back();
    }
}

void parseByPaths(const Lattice& lattice, Calculus calculus, const ParseOptions& options, Budget& budget,
                  Parse& parse) {
    Count count;
    std::vector<Count> byEdge(lattice.edges.size());
    for (BalancedPaths paths(lattice, budget); const auto path = paths.next();) {
        budget.check();
        const auto frame = std::make_shared<const Frame>(lattice.sequentOf(*path));
        const Answer answer = prove(
            *frame, calculus,
            {.engine = options.engine,
             .limit = options.decide ? options.limit : 0,
             .decide = options.decide,
             .trace = parse.verdict == Verdict::Derivable || !isLabelled(calculus) ? nullptr : options.trace},
            budget, [&](const Proof& proof) { parse.readings.push_back(readingOf(lattice, *path, frame, proof)); });
        parse.engine = answer.engine;
        parse.verdict = answer.verdict == Verdict::Derivable ? answer.verdict : parse.verdict;
        if (options.decide && answer.verdict == Verdict::Derivable)
            return;
        if (!answer.count)
            throw Stopped(answer.stopped);
        count += *answer.count;
        for (const int edge : *path)
            byEdge[edge] += *answer.count;
        if (!answer.count->isZero() && options.limit > 0)
            keepLightest(lattice, *path, frame, calculus, options.limit, budget, parse.readings);
    }
    parse.verdict = count.isZero() ? Verdict::Underivable : Verdict::Derivable;
    parse.count = count;
    parse.byEdge = std::move(byEdge);
}

/// The first balanced path, if a short search finds one. `certain` becomes false if the search was cut off.
std::optional<Lattice::Path> soonBalanced(const Lattice& lattice, Budget& budget, bool& certain) {
    try {
        Budget brief = budget.withSteps(limits::stepsForBalancedChoice);
        certain = true;
        return BalancedPaths(lattice, brief).next();
    } catch (const Stopped&) {
        certain = false;
        return std::nullopt;
    }
}

} // namespace

Parse parseLattice(const Lattice& lattice, Calculus calculus, const ParseOptions& options, Budget& budget) {
    Parse parse;
    if (!lattice.label.empty() && !isLabelled(calculus))
        throw InputError("The grammar has prosodic labels, which " + std::string(nameOf(calculus)) + " lacks.");
    if (lattice.modal && !hasPostulates(calculus))
        throw InputError("The grammar is in the calculus modal, whose modes " + std::string(nameOf(calculus)) +
                         " lacks.");
    try {
        if (auto chart = LatticeChart::of(lattice, calculus, options.engine))
            parseByChart(lattice, *chart, calculus, options, budget, parse);
        else
            parseByPaths(lattice, calculus, options, budget, parse);
    } catch (...) {
        parse.stopped = whyStopped();
    }
    LAMBENT_ASSERT(std::ranges::is_sorted(parse.readings, {}, &Reading::weight));
    LAMBENT_ASSERT(!parse.count || *parse.count >= parse.readings.size());
    for (const bool lax : {false, true}) {
        const Omission* omission = lattice.doubt(lax);
        if (omission == nullptr || (lax && parse.verdict == Verdict::Underivable))
            continue;
        parse.verdict = lax || parse.verdict == Verdict::Underivable ? Verdict::Undecided : parse.verdict;
        parse.count.reset();
        parse.byEdge.clear();
        parse.stopped = std::string("the original grammar may have ") + (lax ? "fewer" : "more") + " readings; " +
                        omission->reason.substr(0, omission->reason.find_last_not_of('.') + 1);
    }
    return parse;
}

Lattice::Path likeliestPath(const Lattice& lattice, Budget& budget) {
    bool certain = false;
    if (const auto path = soonBalanced(lattice, budget, certain))
        return *path;
    Lattice::Path path;
    for (int edge = 0; edge < std::ssize(lattice.edges); ++edge)
        if (lattice.edges[edge].from == (path.empty() ? 0 : lattice.edges[path.back()].to))
            path.push_back(edge);
    return path;
}

std::string whyNoReading(const Lattice& lattice, Calculus calculus, Budget& budget) {
    const Count choices = lattice.paths();
    if (choices == 1) {
        const Frame frame(lattice.sequentOf(likeliestPath(lattice, budget)));
        return Explainer(frame, calculus, {}).whyNoProof(budget).text;
    }
    bool certain = false;
    const auto balanced = soonBalanced(lattice, budget, certain);
    if (balanced && (dialectOf(calculus) != Dialect::Plain || lattice.hasFeatures())) {
        const Frame frame(lattice.sequentOf(*balanced));
        return "None of the " + counted(choices, "choice") +
               " of entries has a proof. In the first whose atoms pair up: " +
               Explainer(frame, calculus, {}).whyNoProof(budget).text;
    }
    return (balanced || !certain ? "There is no proof for any of the "
                                 : "The atoms do not pair up in any of the ") +
           counted(choices, "choice") + " of entries.";
}

} // namespace lambent
