#include "core/engines/word_edge.h"

#include "core/figure/net_labels.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent {
namespace {

/// Moves `places` as little as possible, so that they keep their order, are at least `pitch` apart, and lie between
/// `from` and `to` if they fit there.
std::vector<double> spreadOut(std::vector<double> places, double pitch, double from, double to) {
    /// A run of neighbouring places that are packed tightly and move together.
    struct Pool {
        double sum; // of each member's wanted place less `pitch` times its index
        int size;
    };
    std::vector<Pool> pools;
    for (std::size_t i = 0; i < places.size(); ++i) {
        Pool pool{places[i] - pitch * i, 1};
        for (; !pools.empty() && pools.back().sum / pools.back().size > pool.sum / pool.size; pools.pop_back())
            pool = {pool.sum + pools.back().sum, pool.size + pools.back().size};
        pools.push_back(pool);
    }
    const double latest = to - pitch * (places.size() - 1.0);
    std::size_t i = 0;
    for (const Pool& pool : pools)
        for (int member = 0; member < pool.size; ++member, ++i)
            places[i] = std::max(from, std::min(pool.sum / pool.size, latest)) + pitch * i;
    return places;
}

Stroke barUnder(Span atoms, double pitch, double left) {
    return {{{pitch * (atoms.first - 0.3) - left, 3}, {pitch * (atoms.last + 0.3) - left, 3}}, Pen::Axiom};
}

} // namespace

Figure wordsUnderAtoms(const Frame& frame, double pitch, double width, const Measure& measure) {
    Figure figure;
    std::vector<Label> words;
    std::vector<double> middles;
    bool level = true;
    for (const NodeId root : frame.roots()) {
        const Span atoms = frame[root].atoms;
        words.push_back(root == frame.goal() ? inked(labelAt(prose("goal"), Role::Word, {}, measure), Ink::Muted)
                                             : wordLabel(frame.sequent(), words.size(), measure));
        middles.push_back(pitch * (atoms.first + atoms.last) / 2);
        level = level && words.back().width + 4 <= pitch * atoms.size();
        figure.strokes.push_back(barUnder(atoms, pitch, 0));
    }
    const double size = sizeOf(Role::Word) + 0.01;
    const std::vector<double> places = spreadOut(middles, size, size / 2, width - size / 2);
    for (std::size_t i = 0; i < words.size(); ++i) {
        if (level) {
            figure.labels.push_back(moved(words[i], {middles[i], 17}));
            continue;
        }
        figure.strokes.push_back({{{middles[i], 4}, {places[i], 13}}, Pen::Rule, Ink::Muted});
        figure.labels.push_back(
            inked(turnedLabelAt(words[i].text, Role::Word, {places[i], 16}, measure), words[i].ink));
    }
    return figure;
}

Figure wordRuler(const Frame& frame, double pitch, double left, double right, Span lit, const Measure& measure) {
    constexpr std::size_t mostLetters = 16;
    const std::vector<std::string>& words = frame.sequent().words;
    Figure figure;
    std::array<double, rulerRows> ends{}; // by row: where its last word ends
    ends.fill(-Box::far);
    for (std::size_t word = 0; word < frame.roots().size(); ++word) {
        const Span atoms = frame[frame.roots()[word]].atoms;
        Stroke bar = barUnder(atoms, pitch, left);
        if (bar.points[1].x < 0 || bar.points[0].x > right - left)
            continue;
        const bool isLit = atoms.first <= lit.last && lit.first <= atoms.last;
        const double middle = (std::max(0.0, bar.points[0].x) + std::min(right - left, bar.points[1].x)) / 2;
        bar.ink = isLit ? Ink::Accent : Ink::Muted;
        figure.strokes.push_back(std::move(bar));
        const bool isGoal = word + 1 == frame.roots().size();
        Label label = labelAt(isGoal          ? prose("goal")
                              : words.empty() ? variableText("w" + std::to_string(word + 1))
                                              : prose(shortened(words[word], mostLetters)),
                              Role::Note, {}, measure);
        const double start = std::max(1.0, std::min(middle - label.width / 2, right - left - label.width - 1));
        const auto row = std::ranges::find_if(ends, [&](double end) { return end + 6 <= start; });
        if (row == ends.end()) // zooming in makes room for it
            continue;
        *row = start + label.width;
        const double y = 14 + 15.0 * static_cast<double>(row - ends.begin());
        label.plate = {Box::around({start + label.width / 2, y}, label.width, 13), 0, Ink::Paper};
        figure.labels.push_back(inked(std::move(label), isLit ? Ink::Accent : isGoal ? Ink::Muted : Ink::Main));
        if (row != ends.begin())
            figure.strokes.push_back({{{middle, 4}, {middle, y - 7}}, Pen::Rule, Ink::Faint});
    }
    return figure;
}

} // namespace lambent
