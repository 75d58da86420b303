#include "core/figure/dependency_figure.h"

#include "core/figure/mark_style.h"
#include "core/figure/net_labels.h"

#include <ranges>
#include <utility>

namespace lambent {
namespace {

constexpr double portPitch = 9; // between the ends of two arrows on one word
constexpr ArcSpacing arrowSpacing{28, 11};

struct WordArrow {
    Span words; // `first` is 0 for the arrow to the head of the sentence
    Arc arc;    // until place() is called, each end is relative to the middle of its word
};

WordArrow arrowOf(const Dependency& dependency) {
    const auto [first, last] = std::minmax(dependency.from, dependency.to);
    return {{first, last},
            {.pen = dependency.gap ? Pen::Par : Pen::Tensor,
             .head = dependency.to == first ? Arc::Head::AtFirst : Arc::Head::AtLast,
             .tag = Tag::link(dependency.links.front())}};
}

std::vector<WordArrow> wordArrowsOf(const Frame& frame, const DependencyScene& scene) {
    std::vector<Dependency> others = dependenciesOf(frame, scene.compared);
    std::vector<WordArrow> arrows;
    for (const Dependency& dependency : dependenciesOf(frame, scene.links)) {
        WordArrow& arrow = arrows.emplace_back(arrowOf(dependency));
        const auto same = std::ranges::find_if(others, [&](const Dependency& other) {
            return other.from == dependency.from && other.to == dependency.to;
        });
        if (same != others.end() || coloursLinks(scene.marks))
            arrow.arc.ink = Ink::Muted;
        if (same != others.end())
            others.erase(same);
        else if (!scene.compared.empty())
            markDifference(arrow.arc, true, false);
        for (const Link link : dependency.links)
            markArc(arrow.arc, link, arrow.words, scene.marks);
    }
    for (const Dependency& other : others)
        markDifference(arrows.emplace_back(arrowOf(other)).arc, false, true);
    return arrows;
}

class DependencyLayouter {
public:
    DependencyLayouter(const Frame& frame, const DependencyScene& scene, const Measure& measure)
        : scene_(&scene), measure_(&measure), arrows_(wordArrowsOf(frame, scene)),
          shown_(scene.stretch.value_or(Span{1, static_cast<int>(frame.sequent().antecedent.size())})),
          slotOf_(frame.sequent().antecedent.size(), -1) {
        for (int word = shown_.first; word <= shown_.last; ++word) {
            slotOf_[word - 1] = static_cast<int>(words_.size());
            words_.push_back(inked(wordLabel(frame.sequent(), word - 1, measure), Ink::Main));
        }
    }

    Figure run() {
        std::vector<Slot> slots = slotsWithPorts();
        const std::vector<Brace> braces = bracesOf(scene_->marks, slotOf_);
        makeRoomForBraces(braces, slots, *measure_);
        for (const auto& [words, arc] : arrows_) {
            if (arc.label.empty() || words.first == 0 ||
                shown_.contains(words.first) == shown_.contains(words.last))
                continue;
            Slot& stubbed = slots[slotOf(shown_.contains(words.first) ? words.first : words.last)];
            stubbed.width =
                std::max(stubbed.width, 2 * (widthForArcLabel(toString(arc.label), *measure_) + portPitch));
        }
        const std::vector<Slot> own = slots;
        for (const auto& [words, arc] : arrows_)
            if (!arc.label.empty() && shown_.contains(words.first) && shown_.contains(words.last))
                makeRoomForArcLabel(toString(arc.label), {slotOf(words.first), slotOf(words.last)},
                                    {own[slotOf(words.first)].width / 2 - arc.first.at.x,
                                     own[slotOf(words.last)].width / 2 + arc.last.at.x},
                                    slots, *measure_);
        const bool open = scene_->stretch && scene_->width;
        plan_ = planLines(slots, 13, open ? *scene_->width - 2 * stubMargin : scene_->width, open ? 0 : stubMargin);

        std::vector<FigureLine> lines(static_cast<std::size_t>(plan_.lineCount()));
        std::vector<Box> extents;
        for (std::size_t slot = 0; slot < words_.size(); ++slot) {
            words_[slot] = moved(words_[slot], {plan_.lefts[slot] + own[slot].width / 2, 0});
            extents.push_back(Box::around(words_[slot].box().centre(), own[slot].width, 0));
            FigureLine& line = lines[plan_.lineOf[slot]];
            line.figure.labels.push_back(words_[slot]);
            line.depth = line.height = words_[slot].box().bottom;
        }
        drawArrows(lines);
        drawBraces(braces, plan_, extents, lines, *measure_);
        Figure figure = stacked(std::move(lines));
        markWords(figure, scene_->marks);
        return figure;
    }

private:
    int slotOf(int word) const { return word - shown_.first; }

    /// Makes a slot for each word, and spreads the ends of its arrows so that they do not cross: first the arrows
    /// to the left, nearest first, and then the arrows to the right, furthest first.
    std::vector<Slot> slotsWithPorts() {
        std::vector<std::vector<std::pair<std::tuple<bool, int, int>, ArcEnd*>>> ports(words_.size());
        std::vector<Slot> slots(words_.size());
        for (int index = 0; auto& [words, arc] : arrows_) {
            ++index;
            if (shown_.contains(words.last))
                ports[slotOf(words.last)].push_back({{false, -words.first, index}, &arc.last});
            if (shown_.contains(words.first))
                ports[slotOf(words.first)].push_back({{true, -words.last, -index}, &arc.first});
            for (int word = words.first; word > 0 && word < words.last; ++word)
                if (shown_.contains(word))
                    ++slots[slotOf(word)].crossing;
        }
        for (std::size_t slot = 0; slot < slots.size(); ++slot) {
            std::ranges::sort(ports[slot]);
            const double width = portPitch * static_cast<double>(ports[slot].size());
            for (double x = (portPitch - width) / 2; ArcEnd * end : ports[slot] | std::views::values)
                end->at.x = std::exchange(x, x + portPitch);
            slots[slot].width = std::max(words_[slot].width, width - portPitch / 2);
        }
        return slots;
    }

    void place(ArcEnd& end, int word) const {
        end.line = word < shown_.first ? -1 : word > shown_.last ? plan_.lineCount() : plan_.lineOf[slotOf(word)];
        if (shown_.contains(word))
            end.at = end.at + words_[slotOf(word)].box().north();
    }

    void drawArrows(std::vector<FigureLine>& lines) {
        std::vector<Arc> arcs;
        for (auto& [words, arc] : arrows_) {
            place(arc.first, words.first);
            place(arc.last, words.last);
            if (words.first > 0)
                arcs.push_back(arc);
        }
        drawArcs(arcs, {plan_.width, arrowSpacing}, lines, *measure_);
        for (const auto& [words, arc] : arrows_) {
            if (words.first > 0 || !shown_.contains(words.last))
                continue;
            FigureLine& line = lines[arc.last.line];
            line.height = std::max(line.height, arrowSpacing.lowest + 6);
            line.figure.strokes.push_back({.points = {{arc.last.at.x, -line.height}, arc.last.at},
                                           .pen = arc.pen,
                                           .ink = arc.ink,
                                           .arrow = true,
                                           .tag = arc.tag});
        }
    }

    const DependencyScene* scene_;
    const Measure* measure_;
    std::vector<WordArrow> arrows_;
    Span shown_;
    std::vector<int> slotOf_; // the slot of each word from 0, or -1 if the word is not shown
    std::vector<Label> words_;
    LinePlan plan_;
};

} // namespace

Figure dependencyFigure(const Frame& frame, const DependencyScene& scene, const Measure& measure) {
    return DependencyLayouter(frame, scene, measure).run();
}

Graph dependencyGraph(const Frame& frame, const Links& links, const Measure& measure) {
    Graph graph{.nodes = {inked(labelAt(prose("root"), Role::Word, {}, measure), Ink::Muted)}};
    graph.nodes[0].name = "root";
    for (std::size_t word = 0; word < frame.sequent().antecedent.size(); ++word)
        graph.nodes.push_back(inked(wordLabel(frame.sequent(), word, measure), Ink::Main));
    for (const Dependency& dependency : dependenciesOf(frame, links))
        graph.edges.push_back({dependency.from, dependency.to, dependency.gap ? Pen::Par : Pen::Tensor});
    return graph;
}

} // namespace lambent
