// Proofs in order of total link length, by Murty's ranked assignments (Moot, section 6). A linking assigns negative
// atoms to positive ones, so the Hungarian method finds the lightest linking of a set, one atom name at a time.
// That linking then splits the rest of its set into parts: each part keeps the linking's first few links and bans
// the next. The parts wait in a queue by weight. They are disjoint, together they hold every proof not yet
// returned, and no linking is lighter than the weight of its part; so proofs come out in order, each once. Moot's
// filters prune every part before it is solved, and assignments that the checker rejects are skipped.

#include "core/engines/moot/murty.h"

#include "core/net/balance.h"
#include "core/net/bindings.h"
#include "core/net/chooser.h"
#include "core/net/connectedness.h"
#include "core/net/sequentialise.h"
#include "core/support/assertion.h"

#include <functional>
#include <limits>
#include <map>

namespace lambent {
namespace {

constexpr long long impossible = 1LL << 40;

/// The Hungarian method: for each column its row, in an assignment of least cost. Rows and columns count from 1.
std::vector<std::size_t> cheapestAssignment(std::size_t size,
                                            const std::function<long long(std::size_t, std::size_t)>& cost,
                                            Budget& budget) {
    std::vector<long long> rowPrice(size + 1);
    std::vector<long long> columnPrice(size + 1);
    std::vector<std::size_t> rowOf(size + 1);
    std::vector<std::size_t> cameFrom(size + 1);
    for (std::size_t row = 1; row <= size; ++row) {
        // The shortest path of reduced costs from the new row, which stands in column 0, to a free column.
        std::vector<long long> distance(size + 1, std::numeric_limits<long long>::max());
        std::vector<bool> settled(size + 1);
        std::size_t column = 0;
        for (rowOf[0] = row; rowOf[column] != 0;) {
            budget.spend(8 * size);
            settled[column] = true;
            std::size_t nearest = 0;
            for (std::size_t other = 1; other <= size; ++other) {
                if (settled[other])
                    continue;
                if (const long long reduced =
                        cost(rowOf[column], other) - rowPrice[rowOf[column]] - columnPrice[other];
                    reduced < distance[other]) {
                    distance[other] = reduced;
                    cameFrom[other] = column;
                }
                nearest = nearest == 0 || distance[other] < distance[nearest] ? other : nearest;
            }
            const long long step = distance[nearest];
            for (std::size_t other = 0; other <= size; ++other) {
                rowPrice[rowOf[other]] += settled[other] ? step : 0;
                (settled[other] ? columnPrice : distance)[other] -= step;
            }
            column = nearest;
        }
        for (; column != 0; column = cameFrom[column])
            rowOf[column] = rowOf[cameFrom[column]];
    }
    return rowOf;
}

} // namespace

MurtyRanking::MurtyRanking(const Frame& frame, Calculus calculus, const Links& given)
    : calculus_(calculus), net_(frame, isPlanar(calculus)) {
    if (imbalances(frame, {1, frame.atomCount()}).empty())
        parts_.push({.kept = given});
}

/// Makes the link, unless that plainly leads to no proof.
bool MurtyRanking::keep(Link link) {
    if (net_.crosses(link) || net_.closesCycle(link))
        return false;
    net_.link(link);
    return (allowsEmpty(calculus_) || !emptyAntecedentAround(net_.frame(), net_.partners(), link)) &&
           unifies(net_.frame(), net_.links());
}

/// Finds the part's lightest assignment, and sets its `rest` and `weight`. False if it has none. Each atom name is
/// a separate assignment problem.
bool MurtyRanking::solve(Part& part, Budget& budget) {
    const Frame& frame = net_.frame();
    net_.undoTo(0);
    if (!std::ranges::all_of(part.kept, [this](Link link) { return keep(link); }))
        return false;
    bits::Matrix open = net_.candidates();
    const Chooser planarity(frame, isPlanar(calculus_));
    std::map<NameId, std::array<std::vector<AtomId>, 2>> matrices;
    for (AtomId atom = 1; atom <= frame.atomCount(); ++atom) {
        if (net_.partners()[atom] != 0)
            continue;
        matrices[frame.nameId(atom)][frame.isPositive(atom) ? 1 : 0].push_back(atom);
        planarity.candidates(net_, atom, open[atom]);
    }
    for (const Link link : part.banned) {
        bits::remove(open[link.low], link.high);
        bits::remove(open[link.high], link.low);
    }
    if (findCutOff(net_, open))
        return false;
    open = connectedCandidates(net_, open, budget);

    part.rest.emplace();
    for (const auto& [name, atoms] : matrices) {
        const auto cellAt = [&sides = atoms](std::size_t row, std::size_t column) {
            return Link::between(sides[0][row - 1], sides[1][column - 1]);
        };
        const auto cost = [&](std::size_t row, std::size_t column) {
            const Link cell = cellAt(row, column);
            return bits::has(open[cell.low], cell.high) ? weightOf(frame, cell) : impossible;
        };
        const std::vector<std::size_t> rowOf = cheapestAssignment(atoms[0].size(), cost, budget);
        for (std::size_t column = 1; column < rowOf.size(); ++column) {
            if (cost(rowOf[column], column) == impossible)
                return false;
            part.rest->push_back(cellAt(rowOf[column], column));
        }
    }
    std::ranges::sort(*part.rest);
    LAMBENT_ASSERT(part.weight <= weightOf(frame, part.kept) + weightOf(frame, *part.rest));
    part.weight = weightOf(frame, part.kept) + weightOf(frame, *part.rest);
    return true;
}

/// Queues the parts that cover the other linkings of a solved part. It stops when keep() refuses a link, since
/// every later part would keep that link too and so have no proof.
void MurtyRanking::split(const Part& part) {
    net_.undoTo(0);
    for (const Link link : part.kept)
        net_.link(link);
    for (const Link link : *part.rest) {
        Part next{part.weight, net_.links(), part.banned};
        std::erase_if(next.banned,
                      [&](Link ban) { return net_.partners()[ban.low] != 0 || net_.partners()[ban.high] != 0; });
        next.banned.push_back(link);
        parts_.push(std::move(next));
        if (!keep(link))
            return;
    }
}

std::optional<Proof> MurtyRanking::step(Budget& budget) {
    const Frame& frame = net_.frame();
    budget.spend(200 * net_.partners().size());
    budget.hold(parts_.size() * (2 * sizeof(Part) + net_.partners().size() * sizeof(Link)));
    Part part = parts_.top();
    parts_.pop();
    if (!part.rest) {
        if (solve(part, budget))
            parts_.push(std::move(part));
        return std::nullopt;
    }
    split(part);
    part.kept.insert(part.kept.end(), part.rest->begin(), part.rest->end());
    Checked checked = certifyOrStop(frame, calculus_, validated(frame, std::move(part.kept)), budget);
    auto* proof = std::get_if<Proof>(&checked);
    return proof != nullptr ? std::optional(std::move(*proof)) : std::nullopt;
}

std::optional<Proof> MurtyRanking::next(Budget& budget) {
    while (!finished())
        if (std::optional<Proof> proof = step(budget))
            return proof;
    return std::nullopt;
}

} // namespace lambent
