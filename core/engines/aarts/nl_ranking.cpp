#include "core/engines/aarts/nl_ranking.h"

#include "core/support/stack.h"

#include <algorithm>
#include <functional>
#include <unordered_map>

namespace lambent {
namespace {

/// Copies the chart into a weighted forest. The link lengths of a planar linking add up to the sum of 1 + 2d over
/// its links, where the depth d counts the links above. An item's own links lie on either side of the atoms of its
/// type, and all those of one side are under the same links from outside. So an item is weighed once for each pair
/// of outside depths, left and right.
class NlUnfolder {
public:
    NlUnfolder(const NlChart& chart, KBest::Weight unit, const std::vector<KBest::Weight>& entries, Budget& budget)
        : chart_(&chart), frame_(&chart.frame()), arrows_(*frame_), unit_(unit), entries_(&entries),
          budget_(&budget) {}

    /// As in weightOf(), the goal's atoms count as standing before the first word.
    KBest run() {
        best_.setRoot(attach({}, {0, chart_->length()}, frame_->goal(), true, 0));
        return std::move(best_);
    }

private:
    struct Linking {
        int node = 0; // the KBest node of the links, weighed as if no other link were above them
        int links = 0;
        int crossing = 0; // how many of the links join one type of the arrow to the other
    };

    const std::vector<Linking>& linkingsOf(Arrows::Pair arrow) {
        const auto [entry, fresh] = linkings_.try_emplace(keyOf(arrow.from, arrow.to));
        const Span wanted = (*frame_)[arrow.to].atoms;
        const int shift = arrow.to == frame_->goal() ? frame_->atomCount() : 0;
        const auto placed = [&](Link link) {
            return Link::between(link.low - (wanted.contains(link.low) ? shift : 0),
                                 link.high - (wanted.contains(link.high) ? shift : 0));
        };
        for (const Links& links : fresh ? arrows_.linkings(arrow, *budget_) : std::vector<Links>()) {
            Linking& linking = entry->second.emplace_back(Linking{0, static_cast<int>(links.size())});
            for (const Link link : links) {
                const auto above = std::ranges::count_if(links, [&](Link other) {
                    return placed(other).low < placed(link).low && placed(link).high < placed(other).high;
                });
                linking.node = best_.add({{{linking.node, 0}, unit_ * (1 + 2 * above), link}});
                linking.crossing += wanted.contains(link.low) != wanted.contains(link.high) ? 1 : 0;
            }
        }
        return entry->second;
    }

    /// The KBest node for the ways to use the items over `words` as `wanted`: an argument of a functor, or the
    /// goal. `depth` counts the outside links above. `functorAt` gives the functor's node for the depth on the side
    /// that faces the argument; it is empty for the goal.
    int attach(const std::function<int(int)>& functorAt, Stretch words, NodeId wanted, bool onRight, int depth) {
        std::vector<KBest::Edge> edges;
        for (const int item : chart_->cellsTo(words.to).at(words.from).items) {
            const Arrows::Pair arrow{chart_->items()[item].node, wanted};
            if (!arrows_.holds(arrow))
                continue;
            for (const Linking linking : linkingsOf(arrow)) {
                const int inside = depth + linking.crossing;
                int both = unfold(item, onRight ? inside : depth, onRight ? depth : inside);
                if (functorAt)
                    both = best_.add({{{functorAt(inside), both}}});
                edges.push_back({{both, linking.node}, unit_ * 2 * depth * linking.links});
            }
        }
        budget_->spend(200 * edges.size() + 20);
        budget_->hold(best_.bytes() + 64 * unfolded_.size());
        return best_.add(std::move(edges));
    }

    /// The KBest node of an item that has `left` outside links above its left side, and `right` above its right.
    int unfold(int index, int left, int right) {
        const std::uint64_t key = keyOf(index, left << 15 | right);
        if (const auto known = unfolded_.find(key); known != unfolded_.end())
            return known->second;
        const NlChart::Item& item = chart_->items()[index];
        const NodeId parent = (*frame_)[item.node].parent;
        if (parent < 0) {
            const auto& words = frame_->sequent().antecedent;
            return unfolded_[key] =
                       best_.add({{{0, 0}, (*entries_)[std::ranges::find(words, item.node) - words.begin()]}});
        }
        const bool over = (*frame_)[parent].connective == Connective::Over;
        std::vector<KBest::Edge> edges;
        for (int middle = item.words.from + 1; middle < item.words.to; ++middle) {
            const Stretch first{item.words.from, middle};
            const Stretch second{middle, item.words.to};
            const Stretch argument = over ? second : first;
            const int functor = chart_->find(over ? first : second, parent);
            if (functor < 0 || !chart_->cellsTo(argument.to).contains(argument.from))
                continue;
            const auto functorAt = [&](int inside) {
                return unfold(functor, over ? left : inside, over ? inside : right);
            };
            if (const int node = attach(functorAt, argument, (*frame_)[parent].argument, over, over ? right : left);
                node >= 0)
                edges.push_back({{node, 0}});
        }
        return unfolded_[key] = best_.add(std::move(edges));
    }

    const NlChart* chart_;
    const Frame* frame_;
    Arrows arrows_;
    KBest::Weight unit_;
    const std::vector<KBest::Weight>* entries_;
    Budget* budget_;
    std::unordered_map<std::uint64_t, std::vector<Linking>> linkings_;
    std::unordered_map<std::uint64_t, int> unfolded_;
    KBest best_;
};

} // namespace

KBest weighNlChart(const NlChart& chart, KBest::Weight unit, const std::vector<KBest::Weight>& entries,
                   Budget& budget) {
    KBest best;
    withStack(2 * static_cast<std::size_t>(chart.frame().atomCount()),
              [&] { best = NlUnfolder(chart, unit, entries, budget).run(); });
    return best;
}

} // namespace lambent
