#include "core/engines/focus/strings.h"

#include "core/engines/focus/outsides.h"
#include "core/engines/focus/string_chart.h"
#include "core/support/bits.h"
#include "core/support/stack.h"

#include <algorithm>

namespace lambent {
namespace {

using focus::StringChart;

Link linkOfNodes(const Frame& frame, NodeId goal, NodeId head) {
    return Link::between(frame[goal].atoms.first, frame[head].atoms.first);
}

class StringCounter final : public ProofCounter {
public:
    StringCounter(const Frame& frame, Calculus calculus, const Links& given)
        : frame_(&frame), chart_(frame, calculus, given, StringChart::Counts) {}

    Count count(Budget& budget) override { return chart_.countOf(whole(budget).state); }

    Links at(const Count& index, Budget& budget) override {
        Links links;
        links.reserve(static_cast<std::size_t>(frame_->atomCount()) / 2);
        const Part root = whole(budget);
        withStack(static_cast<std::size_t>(frame_->atomCount()), [&] { derive(root, index, links); });
        std::ranges::sort(links, {}, &Link::low);
        return links;
    }

    std::map<Link, Count> through(Budget& budget) override {
        const Part root = whole(budget);
        focus::Outsides outsides(chart_.size(), frame_->nodeCount());
        outsides.of(root.state, root.goal) = 1;
        std::vector<Count> insides(chart_.size());
        for (int state = 0; Count & inside : insides)
            inside = chart_.countOf(state++);
        for (int state = root.state; state > StringChart::trivial; --state) {
            const Count around = outsides.around(state);
            if (around.isZero())
                continue;
            budget.hold(3 * chart_.bytes() + outsides.bytes());
            chart_.expand(state, [&](Part first, Part second, NodeId head) {
                budget.spend(100);
                outsides.of(first.state, first.goal).addProduct(around, insides[second.state]);
                outsides.of(second.state, second.goal).addProduct(around, insides[first.state]);
                if (head >= 0)
                    outsides.link(state, head, insides[first.state] * insides[second.state]);
                return true;
            });
        }
        std::map<Link, Count> counts;
        outsides.forEachLink(
            [&](NodeId goal, NodeId head, const Count& sum) { counts[linkOfNodes(*frame_, goal, head)] = sum; });
        return counts;
    }

private:
    using Part = StringChart::Part;

    Part whole(Budget& budget) {
        chart_.use(budget);
        Part root;
        withStack(static_cast<std::size_t>(frame_->atomCount()), [&] { root = chart_.whole(); });
        return root;
    }

    void derive(Part part, Count index, Links& links) {
        if (part.state == StringChart::trivial)
            return;
        chart_.expand(part.state, [&](Part first, Part second, NodeId head) {
            const Count ofSecond = chart_.countOf(second.state);
            if (const Count here = index.isZero() ? 1 : chart_.countOf(first.state) * ofSecond; index >= here) {
                index = index - here;
                return true;
            }
            if (head >= 0)
                links.push_back(linkOfNodes(*frame_, part.goal, head));
            derive(first, index.isZero() ? index : index / ofSecond, links);
            derive(second, index.isZero() ? index : index % ofSecond, links);
            return false;
        });
    }

    const Frame* frame_;
    StringChart chart_;
};

} // namespace

std::unique_ptr<ProofCounter> stringCounter(const Frame& frame, Calculus calculus, const Links& given) {
    return std::make_unique<StringCounter>(frame, calculus, given);
}

/// Goes down from the whole sequent through every step whose two parts have a proof.
class OpenLinks::Search {
public:
    Search(const Frame& frame, Calculus calculus, const Links& given)
        : frame_(&frame), chart_(frame, calculus, given, StringChart::Verdicts),
          heads_(static_cast<std::size_t>(frame.nodeCount())) {}

    Links find(Budget& budget) {
        chart_.use(budget);
        withStack(static_cast<std::size_t>(frame_->atomCount()), [&] {
            reach(chart_.whole());
            for (; done_ < reached_.size(); ++done_)
                expand(reached_[done_]);
        });
        Links links;
        for (NodeId goal = 0; goal < frame_->nodeCount(); ++goal)
            bits::forEach(heads_[goal], [&](NodeId head) { links.push_back(linkOfNodes(*frame_, goal, head)); });
        return links;
    }

    std::uint64_t edges() const { return edges_; }

private:
    void reach(StringChart::Part part) {
        if (part.state >= std::ssize(seen_))
            seen_.resize(2 * chart_.size());
        if (seen_[part.state] == 0) {
            seen_[part.state] = 1;
            reached_.push_back(part);
        }
    }

    void expand(StringChart::Part part) {
        if (part.goal >= 0)
            heads_[part.goal].resize(bits::wordsFor(frame_->nodeCount()));
        chart_.expand(part.state, [&](StringChart::Part first, StringChart::Part second, NodeId head) {
            ++edges_;
            reach(first);
            reach(second);
            if (head >= 0)
                bits::add(heads_[part.goal], head);
            return true;
        });
    }

    const Frame* frame_;
    StringChart chart_;
    std::vector<char> seen_{1, 1}; // by state
    std::vector<StringChart::Part> reached_;
    std::size_t done_ = 0;
    std::vector<bits::Set> heads_; // by goal: the nodes that it is linked to
    std::uint64_t edges_ = 0;
};

OpenLinks::OpenLinks(const Frame& frame, Calculus calculus, const Links& given)
    : search_(std::make_unique<Search>(frame, calculus, given)) {}

OpenLinks::~OpenLinks() = default;

Links OpenLinks::find(Budget& budget) {
    return search_->find(budget);
}

std::uint64_t OpenLinks::edges() const {
    return search_->edges();
}

} // namespace lambent
