// Aarts's chart for the second-order fragment of L (section 3.5). Each type is unfolded into a path of symbols, the
// paper's arrow types: its left arguments, its result, and its right arguments. The goal is one more left argument,
// after the last word. An argument cancels against the unfolding of its own type beside it, with any ε-arcs between
// the symbols, and the stretch that cancels becomes a new ε-arc. Each atom that is matched is a link. The sequent
// is proved when ε-arcs lead from the first vertex to the last.
//
// A pending edge is an argument that is partly matched. It grows from its argument outwards, so it has one end
// fixed, and there are O(n²) of them; the paper grows them all from the left. Vertices are processed from left to
// right, so all the arcs that end before a vertex are complete when its turn comes.

#include "core/engines/aarts/l2_chart.h"

#include "core/net/mentions.h"
#include "core/support/assertion.h"
#include "core/support/text.h"

#include <algorithm>
#include <ranges>

namespace lambent {
namespace {

/// The arguments of a type on one side, the nearest first.
std::vector<NodeId> argumentsOf(const Frame& frame, NodeId type, Connective side) {
    std::vector<NodeId> arguments;
    for (; frame[type].isImplication(); type = frame[type].result)
        if (frame[type].connective == side)
            arguments.push_back(frame[type].argument);
    return arguments;
}

} // namespace

std::optional<std::string> whyNoL2Chart(const Frame& frame, Calculus calculus) {
    if (!hasStrings(calculus) || allowsEmpty(calculus))
        return "Aarts’s chart of ε-arcs is for L, not for " + std::string(nameOf(calculus)) + ".";
    std::vector<int> orders;
    for (NodeId node = 0; node < frame.nodeCount(); ++node) {
        if (frame[node].isProduct())
            return "Aarts’s chart of ε-arcs takes no product, and " + frame.describe(node) + " is one.";
        orders.push_back(
            frame[node].isAtom() ? 0 : std::max(orders[frame[node].result], orders[frame[node].argument] + 1));
        if (frame[node].parent < 0 && orders.back() > (node == frame.goal() ? 1 : 2))
            return (node == frame.goal() ? "The goal " : "The type ") + frame.describe(node) + " has order " +
                   std::to_string(orders.back()) +
                   ". Aarts’s chart of ε-arcs takes types of order 2 at most, and a goal of order 1.";
    }
    return std::nullopt;
}

L2Chart::L2Chart(Frame frame, Stretches stretches) : frame_(std::move(frame)), stretches_(std::move(stretches)) {
    LAMBENT_ASSERT(stretches_.size() == frame_.sequent().antecedent.size());
    const int length = stretches_.empty() ? 0 : std::ranges::max(stretches_, {}, &Stretch::to).to;
    const int words = static_cast<int>(stretches_.size());
    int vertices = 0;
    std::vector<std::size_t> lastSymbols;
    for (int position = 0, word = 0; position <= length; ++position) {
        squares_.push_back(vertices++);
        for (; word < words && stretches_[word].from == position; ++word) {
            addPath(frame_.sequent().antecedent[word], word, squares_.back(), vertices);
            lastSymbols.push_back(symbols_.size() - 1);
        }
    }
    for (int word = 0; word < words; ++word)
        symbols_[lastSymbols[word]].to = squares_[stretches_[word].to];
    symbols_.push_back({squares_.back(), vertices, frame_.goal(), Arrow::Left, words});
    squares_.push_back(vertices++);

    entering_.resize(static_cast<std::size_t>(vertices));
    arcsTo_.resize(entering_.size());
    rightwards_.resize(entering_.size());
    for (int symbol = 0; symbol < std::ssize(symbols_); ++symbol)
        entering_[symbols_[symbol].to].push_back(symbol);
}

/// The function f of definition 3.5.2. The caller sets `to` of the last symbol.
void L2Chart::addPath(NodeId formula, int word, int from, int& vertices) {
    const std::size_t first = symbols_.size();
    const std::vector<NodeId> right = argumentsOf(frame_, formula, Connective::Over);
    for (const NodeId argument : argumentsOf(frame_, formula, Connective::Under))
        symbols_.push_back({0, 0, argument, Arrow::Left, word});
    symbols_.push_back({0, 0, frame_.head(formula), Arrow::Up, word});
    for (const NodeId argument : std::views::reverse(right))
        symbols_.push_back({0, 0, argument, Arrow::Right, word});
    symbols_[first].from = from;
    for (std::size_t at = first + 1; at < symbols_.size(); ++at)
        symbols_[at - 1].to = symbols_[at].from = vertices++;
}

std::pair<AtomId, L2Chart::Arrow> L2Chart::wanted(const Symbol& argument, int matched) const {
    const Span atoms = frame_[argument.node].atoms;
    const AtomId atom = argument.arrow == Arrow::Right ? atoms.last - matched : atoms.first + matched;
    const AtomId head = frame_[frame_.head(argument.node)].atoms.first;
    return {atom, atom == head ? Arrow::Up : atom > head ? Arrow::Left : Arrow::Right};
}

Forest L2Chart::fill(Budget& budget, Trace* trace) {
    budget_ = &budget;
    trace_ = trace;
    if (trace != nullptr)
        trace->start([self = shared_from_this()](const Step& step) { return self->narrate(step); });
    pending_.push_back({.ways = Forest::unit});
    rightwards_[0][{-1, 0}] = 0;
    for (int end = 1; end < vertexCount(); ++end) {
        for (const int symbol : entering_[end])
            if (symbols_[symbol].arrow == Arrow::Left)
                growLeftwards(symbol);
        growRightwards(end);
        budget.hold(builder_.bytes() + 3 * sizeof(Item) * (pending_.size() + arcs_.size()));
    }
    const auto whole = rightwards_.back().find({-1, 0});
    std::vector<bool> kept;
    Forest forest = std::move(builder_).finish(
        whole == rightwards_.back().end() ? Forest::none : pending_[whole->second].ways, &kept);
    for (Item& arc : arcs_)
        arc.inProof = kept[arc.ways];
    return forest;
}

/// Grows the pending edges of a left argument. The chart to its left is complete, so they are followed to their
/// ends at once.
void L2Chart::growLeftwards(int argument) {
    const Symbol& symbol = symbols_[argument];
    std::map<int, Frontier, std::greater<>> frontiers;
    frontiers[symbol.from][{argument, 0}] = static_cast<int>(pending_.size());
    pending_.push_back({symbol.from, symbol.to, argument, 0, Forest::unit});
    for (const auto& [vertex, frontier] : frontiers) {
        for (const auto& [key, edge] : frontier) {
            for (const int next : entering_[vertex])
                match(edge, next, frontiers[symbols_[next].from]);
            for (const auto& [from, arc] : arcsTo_[vertex])
                skip(edge, arc, frontiers[from]);
        }
    }
}

/// Extends the edges that grow rightwards to the vertex `end`, and starts one for each right argument that ends
/// there.
void L2Chart::growRightwards(int end) {
    for (const int symbol : entering_[end]) {
        for (const auto& [key, edge] : rightwards_[symbols_[symbol].from])
            if (key.first >= 0)
                match(edge, symbol, rightwards_[end]);
        if (symbols_[symbol].arrow == Arrow::Right) {
            rightwards_[end][{symbol, 0}] = static_cast<int>(pending_.size());
            pending_.push_back({symbols_[symbol].from, end, symbol, 0, Forest::unit});
        }
    }
    for (const auto& [from, arc] : arcsTo_[end])
        for (const auto& [key, edge] : rightwards_[from])
            skip(edge, arc, rightwards_[end]);
}

/// Extends a pending edge over a symbol, if that is the atom which the edge needs next.
void L2Chart::match(int edge, int symbol, Frontier& next) {
    const Item& before = pending_[edge];
    const Symbol& found = symbols_[symbol];
    const auto [atom, arrow] = wanted(symbols_[before.argument], before.matched);
    const Link link = Link::between(atom, frame_[found.node].atoms.first);
    const Step step{Step::Action::Link, Step::Outcome::Failed, Grown, {link.low, link.high}, {edge, symbol}};
    budget_->spend(20);
    if (found.arrow == arrow && frame_[found.node].isAtom() && frame_.match(link.low, link.high))
        add(step,
            {std::min(before.from, found.from), std::max(before.to, found.to), before.argument, before.matched + 1,
             Forest::none, edge, -1, link},
            next);
    else if (trace_ != nullptr)
        trace_->add(step);
}

/// Extends a pending edge over an ε-arc.
void L2Chart::skip(int edge, int arc, Frontier& next) {
    const Item& before = pending_[edge];
    add({Step::Action::Adjoin,
         Step::Outcome::Added,
         Grown,
         {arcs_[arc].link.low, arcs_[arc].link.high},
         {edge, arc}},
        {std::min(before.from, arcs_[arc].from), std::max(before.to, arcs_[arc].to), before.argument,
         before.matched, Forest::none, edge, arc},
        next);
}

/// Enters an item as an arc if its argument is wholly matched, and otherwise in `next`. Equal items are merged.
void L2Chart::add(Step step, Item item, Frontier& next) {
    const bool closed = item.argument >= 0 && item.matched == frame_[symbols_[item.argument].node].atoms.size();
    std::vector<Item>& items = closed ? arcs_ : pending_;
    const int count = static_cast<int>(items.size());
    step.result = closed ? arcsTo_[item.to].try_emplace(item.from, count).first->second
                         : next.try_emplace({item.argument, item.matched}, count).first->second;
    item.bornAt = trace_ != nullptr ? static_cast<std::uint32_t>(trace_->size()) + 1 : 0;
    if (step.result == count)
        items.push_back(item);
    builder_.add(items[step.result].ways, pending_[item.before].ways,
                 item.arc < 0 ? Forest::unit : arcs_[item.arc].ways, item.link);
    budget_->spend(80);
    if (trace_ == nullptr)
        return;
    step.reason = closed ? Closed : Grown;
    step.outcome = item.argument < 0 && item.to == squares_.back() ? Step::Outcome::Proved
                   : step.result == count                          ? Step::Outcome::Added
                                                                   : Step::Outcome::Merged;
    trace_->add(step);
}

Links L2Chart::linksOf(const Item& item) const {
    Links links;
    for (std::vector<const Item*> open{&item}; !open.empty();) {
        const Item& next = *open.back();
        open.pop_back();
        if (next.link != Link())
            links.push_back(next.link);
        if (next.before >= 0)
            open.push_back(&pending_[next.before]);
        if (next.arc >= 0)
            open.push_back(&arcs_[next.arc]);
    }
    std::ranges::sort(links);
    return links;
}

void printFlat(const Frame& frame, NodeId type, const std::function<void(bool, std::string_view)>& sink) {
    const auto head = [&] { sink(true, frame.name(frame[frame.head(type)].atoms.first)); };
    if (frame[type].isAtom()) {
        head();
        return;
    }
    const std::vector<NodeId> left = argumentsOf(frame, type, Connective::Under);
    const std::vector<NodeId> right = argumentsOf(frame, type, Connective::Over);
    sink(false, "(");
    for (const NodeId argument : left) {
        printFlat(frame, argument, sink);
        sink(false, argument == left.back() ? " ⇒ " : ", ");
    }
    head();
    for (const NodeId argument : std::views::reverse(right)) {
        sink(false, argument == right.back() ? " ⇐ " : ", ");
        printFlat(frame, argument, sink);
    }
    sink(false, ")");
}

std::string L2Chart::describe(const Symbol& symbol) const {
    std::string text = std::array{"←", "↑", "→"}.at(static_cast<std::size_t>(symbol.arrow));
    printFlat(frame_, symbol.node, [&](bool, std::string_view part) { text += part; });
    return shortened(text, 60);
}

std::string L2Chart::narrate(const Step& step) const {
    const Item& edge = pending_[step.inputs[0]];
    const std::string again = step.outcome == Step::Outcome::Merged ? ", which is there already." : ".";
    if (edge.argument < 0)
        return step.outcome == Step::Outcome::Proved
                   ? "ε-arcs lead from the first vertex past the goal, so the words have its type."
                   : "ε-arcs lead from the first vertex to vertex " + std::to_string(pending_[step.result].to) +
                         again;
    const auto owner = [this](const Symbol& symbol) {
        const int word = wordOfAtom(frame_, frame_[symbol.node].atoms.first);
        return word <= std::ssize(frame_.sequent().words) ? " in " + mentionOfWords(frame_, {word, word}) : "";
    };
    const std::string subject = "The edge of " + describe(symbols_[edge.argument]) + owner(symbols_[edge.argument]);
    if (step.action == Step::Action::Adjoin)
        return subject + " passes over the ε-arc from " + std::to_string(arcs_[step.inputs[1]].from) + " to " +
               std::to_string(arcs_[step.inputs[1]].to) +
               (step.outcome == Step::Outcome::Merged ? ", to where it has been." : ".");
    const auto [atom, arrow] = wanted(symbols_[edge.argument], edge.matched);
    const std::string need = describe({0, 0, frame_.nodeOf(atom), arrow});
    if (step.outcome == Step::Outcome::Failed)
        return subject + " needs " + need + ", but meets " + describe(symbols_[step.inputs[1]]) +
               owner(symbols_[step.inputs[1]]) + ".";
    if (step.reason == Grown)
        return subject + " finds " + need + ", and is still pending.";
    return subject + " finds " + need + ". That closes an ε-arc from " + std::to_string(arcs_[step.result].from) +
           " to " + std::to_string(arcs_[step.result].to) + again;
}

Forest l2Forest(const Frame& frame, Budget& budget, Trace* trace) {
    return std::make_shared<L2Chart>(frame, inARow(frame.sequent().antecedent.size()))->fill(budget, trace);
}

} // namespace lambent
