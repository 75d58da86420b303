#include "core/engines/focus/multisets.h"

#include "core/engines/focus/bag_chart.h"
#include "core/support/assertion.h"
#include "core/support/stack.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

using focus::Bag;
using focus::BagChart;
using focus::InputKinds;

/// Finds a proof by its number. It makes the choices of commutative.cpp in the same order, and has the chart count
/// the proofs of each, so that it can skip them.
class Unranking {
public:
    Unranking(const Frame& frame, BagChart& chart, Budget& budget)
        : frame_(&frame), chart_(&chart), kinds_(&chart.kinds()), budget_(&budget),
          ranks_(static_cast<std::size_t>(frame.nodeCount())) {
        int rank = 0;
        for (const NodeId binder : frame.binders())
            for (const NodeId input : kinds_->factorsOf(frame[binder].argument))
                ranks_[input] = rank++;
        for (const NodeId input : kinds_->words())
            ranks_[input] = rank++;
    }

    Links run(const Count& index) {
        derive(frame_->goal(), kinds_->words(), index);
        std::ranges::sort(links_);
        return std::move(links_);
    }

private:
    using Context = std::vector<NodeId>; // ordered by rank

    /// A part of a context as a multiset, with the proofs that one choice of such a part has.
    struct Division {
        Bag part;
        Count proofs;
    };

    Count proofs(NodeId node, const Bag& bag) const {
        return chart_->shapes(node, bag) * chart_->proofsOfShape(bag);
    }

    void derive(NodeId id, Context context, const Count& index) {
        const Frame::Node& node = (*frame_)[id];
        if (node.isAtom()) {
            if (node.positive)
                chooseHead(id, context, index);
        } else if (node.isPar()) {
            std::ranges::copy(kinds_->factorsOf(node.argument), std::back_inserter(context));
            std::ranges::sort(context, {}, [&](NodeId input) { return ranks_[input]; });
            derive(node.result, std::move(context), index);
        } else if (!node.positive && (*frame_)[node.result].isAtom()) {
            derive(node.argument, std::move(context), index);
        } else {
            divide(id, context, index);
        }
    }

    void chooseHead(NodeId goal, Context context, Count index) {
        const Bag bag = kinds_->bagOf(context);
        for (const NodeId input : context) {
            if (kinds_->kindOf(input).head != kinds_->nameOf(goal))
                continue;
            if (const Count here = proofs(input, bag - kinds_->kindOf(input).one); index >= here) {
                index = index - here;
                continue;
            }
            links_.push_back(
                Link::between((*frame_)[goal].atoms.first, (*frame_)[frame_->head(input)].atoms.first));
            std::erase(context, input);
            derive(input, std::move(context), index);
            return;
        }
        LAMBENT_ASSERT(false);
    }

    /// Each division counts the proofs of all the subsets of the context that it stands for.
    std::vector<Division> divisionsOf(NodeId goal, NodeId rest, const Bag& bag) const {
        std::vector<Bag> parts;
        kinds_->divide(bag, goal, rest, parts, *budget_);
        std::vector<Division> divisions;
        const Count orders = chart_->proofsOfShape(bag);
        for (const Bag& part : parts)
            if (const Count first = chart_->shapes(goal, part); !first.isZero())
                divisions.push_back({part, first * chart_->shapes(rest, bag - part) * orders});
        return divisions;
    }

    /// The subsets come in Gray code order: those without the last input, and then, backwards, those with it. So
    /// the inputs are decided from the last to the first.
    void divide(NodeId node, const Context& context, Count index) {
        const auto [goal, rest] = chart_->sidesOf(node);
        Bag undecided = kinds_->bagOf(context);
        std::vector<Division> divisions = divisionsOf(goal, rest, undecided);
        std::array<Context, 2> sides; // out of the part, and in it
        bool backwards = false;
        for (const NodeId input : std::views::reverse(context)) {
            budget_->spend(100 * divisions.size());
            const InputKinds::Kind& kind = kinds_->kindOf(input);
            const auto narrowed = [&](const Division& division, bool in) {
                const int all = kind.countIn(undecided);
                const int chosen = in ? kind.countIn(division.part) : all - kind.countIn(division.part);
                return division.proofs * static_cast<std::uint64_t>(chosen) / static_cast<std::uint64_t>(all);
            };
            Count firstHalf;
            for (const Division& division : divisions)
                firstHalf += narrowed(division, backwards);
            const bool second = index >= firstHalf;
            const bool in = second != backwards;
            index = second ? index - firstHalf : index;
            backwards = second;
            for (Division& division : divisions)
                division = {in ? division.part - kind.one : division.part, narrowed(division, in)};
            std::erase_if(divisions, [](const Division& division) { return division.proofs.isZero(); });
            undecided = undecided - kind.one;
            sides.at(in ? 1 : 0).push_back(input);
        }
        for (Context& side : sides)
            std::ranges::reverse(side);
        const Count ofRest = proofs(rest, kinds_->bagOf(sides[0]));
        derive(goal, std::move(sides[1]), index / ofRest);
        derive(rest, std::move(sides[0]), index % ofRest);
    }

    const Frame* frame_;
    BagChart* chart_;
    InputKinds* kinds_;
    Budget* budget_;
    std::vector<int> ranks_; // by input: its bit in commutative.cpp
    Links links_;
};

class MultisetCounter final : public ProofCounter {
public:
    MultisetCounter(const Frame& frame, Links given) : frame_(&frame), given_(std::move(given)) {}

    Count count(Budget& budget) override {
        Count count;
        withStack(depth(), [&] { count = ready(byType_, InputKinds::ByType, budget).count(); });
        return count;
    }

    Links at(const Count& index, Budget& budget) override {
        count(budget);
        Links links;
        withStack(depth(), [&] { links = Unranking(*frame_, *byType_, budget).run(index); });
        return links;
    }

    std::map<Link, Count> through(Budget& budget) override;

private:
    std::size_t depth() const { return static_cast<std::size_t>(frame_->atomCount()); }

    BagChart& ready(std::unique_ptr<BagChart>& chart, InputKinds::Likeness likeness, Budget& budget) {
        if (!chart)
            chart = std::make_unique<BagChart>(*frame_, given_, likeness);
        if (!chart->kinds().fit())
            throw Stopped("the formulas are of too many kinds to be counted");
        chart->use(budget);
        return *chart;
    }

    const Frame* frame_;
    Links given_;
    std::unique_ptr<BagChart> byType_;
    std::unique_ptr<BagChart> byRole_;
};

/// The links between two roles are shared out evenly among the pairs of their atoms. Two atoms of one word are such
/// a pair only if that word has been set apart, and it then speaks for its copies.
std::map<Link, Count> MultisetCounter::through(Budget& budget) {
    BagChart& chart = ready(byRole_, InputKinds::ByRole, budget);
    std::map<std::pair<NodeId, NodeId>, Count> byRoles;
    withStack(depth(), [&] { byRoles = chart.linksByRole(); });

    std::vector<NodeId> wordOf{-1}; // by atom
    for (const NodeId root : frame_->roots())
        wordOf.resize(static_cast<std::size_t>((*frame_)[root].atoms.last) + 1, root);
    const InputKinds& kinds = chart.kinds();
    std::map<NodeId, std::vector<AtomId>> ofRole;
    std::map<NodeId, std::vector<AtomId>> ofTwins;
    for (AtomId atom = 1; atom <= frame_->atomCount(); ++atom) {
        ofRole[kinds.first(frame_->nodeOf(atom))].push_back(atom);
        ofTwins[kinds.firstTwin(frame_->nodeOf(atom))].push_back(atom);
    }
    std::map<Link, Count> counts;
    for (const auto& [roles, sum] : byRoles) {
        const auto [goal, head] = roles;
        if (kinds.firstTwin(goal) != goal)
            continue;
        const bool inOneWord = ofRole[goal].size() == 1 && wordOf[ofRole[goal][0]] == wordOf[ofRole[head][0]];
        const auto pairsOf = [&](const std::vector<AtomId>& goals, const std::vector<AtomId>& heads) {
            budget.spend(100 * goals.size() * heads.size());
            budget.hold(100 * (counts.size() + goals.size() * heads.size()));
            Links links;
            for (const AtomId one : goals)
                for (const AtomId other : heads)
                    if ((wordOf[one] == wordOf[other]) == inOneWord)
                        links.push_back(Link::between(one, other));
            return links;
        };
        const Count each = sum / pairsOf(ofRole[goal], ofRole[head]).size();
        for (const Link link : pairsOf(ofTwins[goal], ofTwins[kinds.firstTwin(head)]))
            counts.emplace(link, each);
    }
    return counts;
}

} // namespace

std::unique_ptr<ProofCounter> multisetCounter(const Frame& frame, Links given) {
    return std::make_unique<MultisetCounter>(frame, std::move(given));
}

} // namespace lambent
