#include "core/draw/arcs.h"

#include <numeric>
#include <ranges>
#include <set>

namespace lambent {
namespace {

constexpr double stubReach = 7;     // how far a stub reaches beyond the lines
constexpr double labelRoom = 15;    // above an arc that has a label
constexpr double closestPitch = 5;  // the least pitch when arcs are squeezed
constexpr double roundestStub = 26; // the largest corner radius, as in archBetween()

/// The part of an arc that is in one line.
struct ArcPiece {
    const Arc* arc;
    bool comesIn; // from the left margin
    bool goesOut;
    Text letter;
    bool labelled = false;
    int level = 0;
};

/// Gives levels and heights to the arcs of one line, and draws them.
class ArcRouter {
public:
    ArcRouter(std::vector<ArcPiece> pieces, const ArcSetting& setting, std::size_t line)
        : pieces_(std::move(pieces)), setting_(&setting) {
        findLevels(line < setting.keptClear.size() ? setting.keptClear[line] : std::vector<double>());
        std::ranges::stable_sort(pieces_, std::greater(), &ArcPiece::level);
        double pitch = setting.spacing.pitch;
        findHeights(pitch);
        if (const double reserved = line < setting.reserved.size() ? setting.reserved[line] : 0; reserved > 0)
            while (height_ > reserved && (pitch -= 0.5) >= closestPitch)
                findHeights(pitch);
    }

    /// Draws the higher arcs first, so that a lower one can make a gap in their legs.
    void draw(FigureLine& line, const Measure& measure) const {
        std::set<double> legs;
        std::vector<Stroke> halos;
        for (const ArcPiece& piece : pieces_) {
            const Arc& arc = *piece.arc;
            const double y = -heights_[piece.level];
            std::vector<double> stops{leftOf(piece)};
            for (auto leg = legs.upper_bound(leftOf(piece)); leg != legs.end() && *leg < rightOf(piece); ++leg) {
                line.figure.strokes.push_back({.points = {{*leg - 2, y}, {*leg + 2, y}},
                                               .pen = Pen::Halo,
                                               .ink = Ink::Paper,
                                               .tag = arc.tag});
                stops.push_back(*leg);
            }
            stops.push_back(rightOf(piece));
            legs.insert({leftOf(piece), rightOf(piece)});
            const Stroke& stroke = line.figure.strokes.emplace_back(strokeOf(piece, y));
            if (arc.halo != Ink::None)
                halos.push_back({stroke.points, Pen::Halo, arc.halo, false, false, stroke.radius, 1, arc.tag,
                                 stroke.from, stroke.to});
            addLabels(piece, y, stops, line.figure, measure);
        }
        line.figure.strokes.insert(line.figure.strokes.begin(), halos.begin(), halos.end());
        line.height = std::max(line.height, height_);
    }

private:
    double leftOf(const ArcPiece& piece) const { return piece.comesIn ? -stubReach : piece.arc->first.at.x; }
    double rightOf(const ArcPiece& piece) const {
        return piece.goesOut ? setting_->width + stubReach : piece.arc->last.at.x;
    }

    /// Gives each piece its level. So that stubs nest, each is treated as ending beyond the margin: the further
    /// from that margin its foot is, the further out it ends.
    void findLevels(const std::vector<double>& keptClear) {
        const auto firstOf = [&](const ArcPiece& piece) {
            return piece.comesIn ? -1e6 - rightOf(piece) : leftOf(piece);
        };
        const auto lastOf = [&](const ArcPiece& piece) {
            return piece.goesOut ? 1e12 - leftOf(piece) : rightOf(piece);
        };
        std::vector<double> places = keptClear;
        for (const ArcPiece& piece : pieces_)
            places.insert(places.end(), {firstOf(piece), lastOf(piece)});
        std::ranges::sort(places);
        places.erase(std::ranges::unique(places).begin(), places.end());
        const auto rankOf = [&](double x) {
            return static_cast<int>(std::ranges::lower_bound(places, x) - places.begin()) + 1;
        };
        std::vector<Span> spans;
        spans.reserve(pieces_.size());
        for (const ArcPiece& piece : pieces_)
            spans.push_back({rankOf(firstOf(piece)), rankOf(lastOf(piece))});
        std::vector<int> tall(keptClear.size());
        std::ranges::transform(keptClear, tall.begin(), rankOf);
        const std::vector<int> levels = levelsOf(spans, static_cast<int>(places.size()), tall);
        for (std::size_t i = 0; i < pieces_.size(); ++i)
            pieces_[i].level = levels[i];
    }

    /// Gives each level its height. The two lowest levels keep their place whatever the pitch, since a badge may
    /// stand between them.
    void findHeights(double pitch) {
        heights_.assign(1, 0);
        height_ = 0;
        double lastIn = -Box::far; // the height of the latest stub at each margin
        double lastOut = -Box::far;
        double free = setting_->spacing.lowest; // the least height of the next level
        auto piece = pieces_.rbegin();
        for (int level = 1; piece != pieces_.rend(); ++level) {
            const auto end =
                std::find_if(piece, pieces_.rend(), [&](const ArcPiece& each) { return each.level > level; });
            const auto any = [&](bool ArcPiece::* what) { return std::any_of(piece, end, std::mem_fn(what)); };
            const double y = std::max({free, any(&ArcPiece::comesIn) ? lastIn + stubPitch : 0,
                                       any(&ArcPiece::goesOut) ? lastOut + stubPitch : 0});
            lastIn = any(&ArcPiece::comesIn) ? y : lastIn;
            lastOut = any(&ArcPiece::goesOut) ? y : lastOut;
            heights_.push_back(y);
            height_ = y + (any(&ArcPiece::labelled) ? labelRoom + 3 : stubPitch / 2);
            free = y + std::max(level == 1 ? setting_->spacing.pitch : pitch,
                                any(&ArcPiece::labelled) ? labelRoom + 8 : 0);
            piece = end;
        }
    }

    Stroke strokeOf(const ArcPiece& piece, double y) const {
        const Arc& arc = *piece.arc;
        const Point from = piece.comesIn ? Point{leftOf(piece), y} : arc.first.at;
        const Point to = piece.goesOut ? Point{rightOf(piece), y} : arc.last.at;
        Stroke stroke = archBetween(from, to, y);
        if (piece.comesIn || piece.goesOut) {
            const Point foot = piece.comesIn ? to : from;
            stroke = {.points = {from, {foot.x, y}, to},
                      .radius = std::min({to.x - from.x, foot.y - y, roundestStub})};
        }
        stroke.pen = arc.pen;
        stroke.ink = arc.ink;
        stroke.tag = arc.tag;
        stroke.from = piece.comesIn ? "" : arc.first.name;
        stroke.to = piece.goesOut ? "" : arc.last.name;
        stroke.arrow =
            arc.head == Arc::Head::AtFirst ? !piece.comesIn : arc.head == Arc::Head::AtLast && !piece.goesOut;
        if (arc.head == Arc::Head::AtFirst) {
            std::ranges::reverse(stroke.points);
            std::swap(stroke.from, stroke.to);
        }
        return stroke;
    }

    /// Adds the letter of a stub, and the arc's own label, which goes in the widest gap between neighbouring
    /// `stops`.
    void addLabels(const ArcPiece& piece, double y, const std::vector<double>& stops, Figure& figure,
                   const Measure& measure) const {
        const Arc& arc = *piece.arc;
        if (piece.comesIn || piece.goesOut) {
            Label letter = stubLabel(piece.letter, {piece.comesIn ? leftOf(piece) : rightOf(piece), y},
                                     piece.comesIn, measure);
            letter.plate.fill = arc.halo;
            letter.plate.tag = arc.tag;
            figure.labels.push_back(inked(std::move(letter), arc.ink));
        }
        if (!piece.labelled)
            return;
        std::size_t widest = 1;
        for (std::size_t i = 2; i < stops.size(); ++i)
            widest = stops[i] - stops[i - 1] > stops[widest] - stops[widest - 1] ? i : widest;
        Label label = labelAt(arc.label, Role::Note, {}, measure);
        label.plate.box =
            Box::around({(stops[widest - 1] + stops[widest]) / 2, y - 3 - labelRoom / 2}, label.width, labelRoom);
        label.plate.tag = arc.tag;
        figure.labels.push_back(inked(std::move(label), arc.ink));
    }

    std::vector<ArcPiece> pieces_; // the highest first
    const ArcSetting* setting_;
    std::vector<double> heights_; // by level
    double height_ = 0;
};

} // namespace

void drawArcs(const std::vector<Arc>& arcs, const ArcSetting& setting, std::vector<FigureLine>& lines,
              const Measure& measure) {
    std::vector<std::vector<ArcPiece>> pieces(lines.size());
    const auto isShown = [&](const ArcEnd& end) { return end.line >= 0 && end.line < std::ssize(lines); };
    std::size_t letters = 0;
    for (const Arc& arc : arcs) {
        const bool labelled = !arc.label.empty();
        const bool whole = isShown(arc.first) && isShown(arc.last);
        if (whole && arc.first.line == arc.last.line) {
            pieces[arc.first.line].push_back({&arc, false, false, {}, labelled});
            continue;
        }
        const Text letter = whole ? stubLetter(letters++) : symbols("…");
        const bool labelFirst = whole ? setting.width - arc.first.at.x >= arc.last.at.x : isShown(arc.first);
        if (isShown(arc.first))
            pieces[arc.first.line].push_back({&arc, false, true, letter, labelled && labelFirst});
        if (isShown(arc.last))
            pieces[arc.last.line].push_back({&arc, true, false, letter, labelled && !labelFirst});
    }
    for (std::size_t line = 0; line < lines.size(); ++line)
        ArcRouter(std::move(pieces[line]), setting, line).draw(lines[line], measure);
}

Label stubLabel(Text text, Point end, bool leftMargin, const Measure& measure) {
    Label label = labelAt(std::move(text), Role::Badge, {}, measure);
    const double width = std::max(label.width, 13.0);
    label.plate = {Box::around(end + Point{(leftMargin ? -1 : 1) * (2.5 + width / 2), 0}, width, stubPitch - 0.5),
                   3};
    return label;
}

Text stubLetter(std::size_t number) {
    constexpr std::string_view alphabet = "ABCDEFGHJKLMNPRSTUVXYZabcdefhkmnrstuvxz";
    std::string letters(1, alphabet[number % alphabet.size()]);
    for (number /= alphabet.size(); number > 0; number = (number - 1) / alphabet.size())
        letters.insert(letters.begin(), alphabet[(number - 1) % alphabet.size()]);
    return prose(letters);
}

std::vector<int> levelsOf(const std::vector<Span>& spans, int atomCount, const std::vector<AtomId>& tall) {
    std::vector<std::size_t> order(spans.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t i) { return spans[i].size(); });
    std::vector<std::vector<std::size_t>> endingAt(static_cast<std::size_t>(atomCount) +
                                                   1); // the spans placed so far
    std::vector<bool> isTall(endingAt.size());
    for (const AtomId atom : tall)
        isTall[atom] = true;
    std::vector<int> levels(spans.size());
    for (const std::size_t i : order) {
        const Span span = spans[i];
        std::vector<int> crossed;
        int below = 0;
        for (AtomId atom = span.first; atom <= span.last; ++atom) {
            below = std::max(below, isTall[atom] && atom != span.first && atom != span.last ? 1 : 0);
            for (const std::size_t other : endingAt[atom]) {
                if (span.contains(spans[other].first) && span.contains(spans[other].last))
                    below = std::max(below, levels[other]);
                else
                    crossed.push_back(levels[other]);
            }
        }
        std::ranges::sort(crossed);
        levels[i] = below + 1;
        for (const int level : crossed)
            levels[i] += level == levels[i] ? 1 : 0;
        endingAt[span.first].push_back(i);
        endingAt[span.last].push_back(i);
    }
    return levels;
}

} // namespace lambent
