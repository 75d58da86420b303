// A bag is divided kind by kind, and two tests cut the search short. The part must have the same count of each name
// as its goal, so a name bounds how many of a kind may go in. And an input needs a goal for its head: follow the
// heads of one name towards the root, and the last hangs from a goal that the side's own formulas have "opened".
// The second test is what places a modifier, which no count can.

#include "core/engines/focus/input_kinds.h"

#include "core/engines/focus/free_group.h"
#include "core/support/tuples.h"

#include <algorithm>
#include <bit>
#include <map>
#include <numeric>

namespace lambent::focus {
namespace {

std::uint64_t bitOfName(int name) {
    return std::uint64_t{1} << (name % 64);
}

/// For each node, the first one of its class.
std::vector<NodeId> firstOfEach(const std::vector<int>& classes) {
    std::map<int, NodeId> known;
    std::vector<NodeId> firsts;
    firsts.reserve(classes.size());
    for (NodeId id = 0; id < std::ssize(classes); ++id)
        firsts.push_back(known.try_emplace(classes[id], id).first->second);
    return firsts;
}

} // namespace

InputKinds::InputKinds(const Frame& frame, const Links& given, Likeness likeness)
    : frame_(&frame), names_(namesApart(frame, given)),
      nameCount_(frame.nameCount() + static_cast<int>(given.size())) {
    describeNodes();
    const std::vector<int> types = typesOfNodes();
    first_ = firstOfEach(likeness == ByType ? types : rolesOfNodes(types, true));
    if (likeness == ByRole)
        twins_ = firstOfEach(rolesOfNodes(types, false));
    addKinds();
    needs_.resize(static_cast<std::size_t>(nameCount_));
}

std::vector<int> InputKinds::typesOfNodes() const {
    Tuples known;
    std::vector<int> types;
    for (NodeId id = 0; id < frame_->nodeCount(); ++id) {
        const Frame::Node& node = (*frame_)[id];
        const std::array type = node.isAtom() ? std::array{-1, nameOf(id), node.positive ? 1 : 0}
                                : node.isProduct()
                                    ? std::array{-2, types[node.premises[0]], types[node.premises[1]]}
                                    : std::array{-3, types[node.argument], types[node.result]};
        types.push_back(known.add(type).first);
    }
    return types;
}

/// Where a word may be linked to itself, its first copy can be set apart with roles of its own, so that such a link
/// can be told from one between two copies.
std::vector<int> InputKinds::rolesOfNodes(const std::vector<int>& types, bool setApart) const {
    Tuples known;
    std::vector<int> roles(types.size());
    for (const NodeId root : frame_->roots()) {
        const auto [role, fresh] = known.add(std::array{-1, types[root]});
        roles[root] = setApart && fresh && mayLinkToItself(root) ? known.add(std::array{-2, root}).first : role;
    }
    for (NodeId id = frame_->nodeCount(); id-- > 0;) {
        if (const NodeId parent = (*frame_)[id].parent; parent >= 0) {
            const Frame::Node& above = (*frame_)[parent];
            const bool leads = id == (above.isProduct() ? above.premises[0] : above.argument);
            roles[id] = known.add(std::array{roles[parent], leads ? 1 : 0}).first;
        }
    }
    return roles;
}

/// A link within a formula closes a cycle, unless the two atoms meet at a par.
bool InputKinds::mayLinkToItself(NodeId node) const {
    const Frame::Node& here = (*frame_)[node];
    if (here.isAtom())
        return false;
    const Span left = (*frame_)[here.premises[0]].atoms;
    for (AtomId one = left.first; here.isPar() && one <= left.last; ++one)
        for (AtomId other = left.last + 1; other <= here.atoms.last; ++other)
            if (frame_->match(one, other))
                return true;
    return mayLinkToItself(here.premises[0]) || mayLinkToItself(here.premises[1]);
}

void InputKinds::describeNodes() {
    const auto nodes = static_cast<std::size_t>(frame_->nodeCount());
    factors_.resize(nodes);
    balances_.resize(nodes);
    std::vector<Names> goals(
        nodes); // the names of the atomic goals that a node has itself, and not by a hypothesis
    std::vector<Names> inner(nodes); // what its hypotheses open
    for (NodeId id = 0; id < frame_->nodeCount(); ++id) {
        const Frame::Node& node = (*frame_)[id];
        std::map<int, int> balance;
        if (node.isAtom()) {
            balance[nameOf(id)] = node.positive ? -1 : 1;
            goals[id] = node.positive ? bitOfName(nameOf(id)) : 0;
        }
        for (const NodeId premise : frame_->premisesOf(id)) {
            for (const auto& [name, count] : balances_[premise])
                balance[name] += count;
            const bool hypothesis = node.isPar() && !(*frame_)[premise].positive;
            goals[id] |= hypothesis ? 0 : goals[premise];
            inner[id] |= hypothesis ? opened_[premise] : inner[premise];
            if (!node.positive && node.isProduct())
                factors_[id].insert(factors_[id].end(), factors_[premise].begin(), factors_[premise].end());
        }
        std::ranges::copy_if(balance, std::back_inserter(balances_[id]),
                             [](auto name) { return name.second != 0; });
        arguments_.push_back(goals[id] | inner[id]);
        opened_.push_back(arguments_.back());
        if (node.positive || node.isProduct())
            continue;
        factors_[id] = {id};
        if (const NodeId head = frame_->head(id); nameCount_ <= 64) // beyond that, the bit has other names too
            opened_[id] = (goals[id] & ~bitOfName(nameOf(head))) | inner[id];
    }
}

void InputKinds::addKinds() {
    for (const NodeId word : frame_->sequent().antecedent)
        words_.insert(words_.end(), factors_[word].begin(), factors_[word].end());
    std::vector<NodeId> inputs = words_;
    for (const NodeId binder : frame_->binders())
        std::ranges::copy(factors_[(*frame_)[binder].argument], std::back_inserter(inputs));
    std::map<NodeId, unsigned> copies;
    for (const NodeId input : inputs)
        ++copies[first_[input]];
    for (const auto& [formula, count] : copies)
        kinds_.push_back({.formula = formula, .head = nameOf(frame_->head(formula))});
    fit_ = kinds_.size() <= 64 * Bag::words;
    if (!fit_)
        return;
    orderKinds();

    kindOf_.resize(first_.size());
    withHead_.resize(static_cast<std::size_t>(nameCount_));
    std::size_t word = 0;
    int shift = 0;
    for (int index = 0; Kind & kind : kinds_) {
        const auto width = static_cast<int>(std::bit_width(copies[kind.formula]));
        if (shift + width > 64) {
            shift = 0;
            if (fit_ = ++word < Bag::words; !fit_)
                return;
        }
        kind.word = word;
        kind.shift = shift;
        kind.mask = (std::uint64_t{1} << width) - 1;
        kind.one.fields.at(word) = std::uint64_t{1} << shift;
        shift += width;
        withHead_[kind.head].push_back(index);
        kindOf_[kind.formula] = index++;
    }
    for (const NodeId input : inputs)
        kindOf_[input] = kindOf_[first_[input]];
}

Bag InputKinds::bagOf(const std::vector<NodeId>& inputs) const {
    Bag bag;
    for (const NodeId input : inputs)
        bag = bag + kindOf(input).one;
    return bag;
}

/// Finishes one name after another, the rarest first, so that its count soon decides something. Modifiers, which
/// count for nothing, come last.
void InputKinds::orderKinds() {
    for (auto rest = kinds_.begin();;) {
        std::map<int, int> kindsByName;
        for (auto kind = rest; kind != kinds_.end(); ++kind)
            for (const auto& [name, count] : balances_[kind->formula])
                ++kindsByName[name];
        if (kindsByName.empty())
            return;
        const int rarest = std::ranges::min_element(kindsByName, {}, [](auto name) { return name.second; })->first;
        rest = std::stable_partition(rest, kinds_.end(), [&](const Kind& kind) {
            return std::ranges::count(balances_[kind.formula], rarest, &std::pair<int, int>::first) > 0;
        });
    }
}

bool InputKinds::balances() const {
    std::vector<int> sums(needs_.size());
    for (const NodeId root : frame_->roots())
        for (const auto& [name, count] : balances_[root])
            sums[name] += count;
    return std::ranges::all_of(sums, [](int sum) { return sum == 0; });
}

/// Adds what a level can give to the bounds of its names, or with a sign of -1 takes it away.
void InputKinds::widen(const Level& level, int sign) {
    for (const auto& [name, count] : balances_[level.kind->formula])
        (count < 0 ? needs_[name].least : needs_[name].most) += sign * count * level.count;
}

void InputKinds::divide(const Bag& bag, NodeId goal, NodeId rest, std::vector<Bag>& parts, Budget& budget) {
    budget.spend(6 * kinds_.size());
    std::ranges::fill(needs_, Need());
    levels_.clear();
    for (const Kind& kind : kinds_)
        if (const int count = kind.countIn(bag); count > 0)
            widen(levels_.emplace_back(Level{&kind, count, 0}), 1);
    for (std::size_t at = levels_.size(); at > 1; --at)
        levels_[at - 2].openedLater = levels_[at - 1].openedLater | opened_[levels_[at - 1].kind->formula];
    for (const auto& [name, count] : balances_[goal]) {
        needs_[name].wanted = -count;
        if (-count < needs_[name].least || -count > needs_[name].most)
            return;
    }
    descend(0, {}, {.opened = arguments_[goal]}, {.opened = arguments_[rest]}, parts, budget);
}

void InputKinds::descend(std::size_t depth, Bag part, Side in, Side out, std::vector<Bag>& parts, Budget& budget) {
    if (depth == levels_.size()) {
        parts.push_back(part);
        budget.hold(2 * parts.size() * sizeof(Bag));
        return;
    }
    const Level& level = levels_[depth];
    const Balance& balance = balances_[level.kind->formula];
    const auto joined = [&](Side side) {
        return Side{side.heads | bitOfName(level.kind->head), side.opened | opened_[level.kind->formula]};
    };
    const auto stands = [&](Side side) { return (side.heads & ~(side.opened | level.openedLater)) == 0; };
    widen(level, -1);
    for (int taken = 0; taken <= level.count; ++taken, part = part + level.kind->one) {
        budget.spend(10);
        bool within = true;
        for (const auto& [name, count] : balance) {
            const Need& need = needs_[name];
            within = within && need.least <= need.wanted && need.wanted <= need.most;
        }
        const Side inside = taken > 0 ? joined(in) : in;
        const Side outside = taken < level.count ? joined(out) : out;
        if (within && stands(inside) && stands(outside))
            descend(depth + 1, part, inside, outside, parts, budget);
        for (const auto& [name, count] : balance)
            needs_[name].wanted -= count;
    }
    for (const auto& [name, count] : balance)
        needs_[name].wanted += count * (level.count + 1);
    widen(level, 1);
}

} // namespace lambent::focus
