#include "core/figure/net_fit.h"

namespace lambent {
namespace {

constexpr double largestScale = 1.5;
constexpr double leastTreeScale = 0.8; // the signs in trees are smaller than words, so trees may shrink less

Point sizeWithLinks(const NetLayout& layout) {
    Point size{layout.width + (layout.lines.size() > 1 ? 2 * stubMargin : 0), -lineGap};
    const std::vector<double> heights = roomForLinks(layout);
    for (std::size_t line = 0; line < heights.size(); ++line)
        size.y += heights[line] + layout.lines[line].depth + lineGap;
    return size;
}

/// Finds the richest detail, and then the largest scale, at which a net fits the room on screen.
class NetFitter {
public:
    NetFitter(const NetPlanner& planner, NetStyle style, const ScreenRoom& room)
        : planner_(&planner), style_(std::move(style)), room_(room) {}

    FittedNet run() {
        const Detail richest = room_.detail.value_or(Detail::Trees);
        if (fitsInOneLine(richest) || fitsInLines(richest) || room_.detail)
            return std::move(last_);
        if (fitsInOneLine(Detail::Compact) || fitsInLines(Detail::Compact) || !room_.mayFold)
            return std::move(last_);
        FittedNet compact = last_;
        for (const double width : phraseWidths) {
            style_.phraseWidth = width;
            if (fitsAt(Detail::Folded, compact.scale))
                return std::move(last_);
        }
        return compact;
    }

private:
    static double leastScaleOf(Detail detail) {
        return detail == Detail::Trees ? leastTreeScale : leastScreenType / sizeOf(Role::Word);
    }

    bool fitsInOneLine(Detail detail) {
        style_.detail = detail;
        style_.width.reset();
        last_ = {planner_->layOut(style_), 1, style_};
        const Point size = sizeWithLinks(last_.layout);
        const double across = room_.size.x / size.x;
        const double down = room_.size.y / size.y;
        last_.scale = room_.scale.value_or(std::clamp(std::min(across, down), leastScaleOf(detail), largestScale));
        return down >= last_.scale && (room_.oneLine || across >= last_.scale);
    }

    bool fitsInLines(Detail detail) {
        if (room_.oneLine)
            return false;
        if (room_.scale)
            return fitsAt(detail, *room_.scale);
        return std::ranges::any_of(
            std::array{1.0, 0.9, leastTreeScale, 0.74, leastScaleOf(Detail::Compact)},
            [&](double scale) { return scale >= leastScaleOf(detail) && fitsAt(detail, scale); });
    }

    bool fitsAt(Detail detail, double scale) {
        style_.detail = detail;
        style_.width = room_.oneLine ? std::nullopt : std::optional(room_.size.x / scale);
        last_ = {planner_->layOut(style_), scale, style_};
        return sizeWithLinks(last_.layout).y * scale <= room_.size.y;
    }

    const NetPlanner* planner_;
    NetStyle style_;
    ScreenRoom room_;
    FittedNet last_;
};

} // namespace

std::vector<double> roomForLinks(const NetLayout& layout) {
    constexpr int mostLevels = 14; // beyond this a line grows only when it must
    std::vector<double> heights;
    for (const auto [in, out, most] : layout.crossings) {
        const double stubs = layout.spacing.lowest + stubPitch * std::min(std::max(in, out), mostLevels);
        heights.push_back(std::max(layout.spacing.heightOf(std::min(most + 2, mostLevels)), stubs) + stubPitch / 2);
    }
    return heights;
}

FittedNet fitNet(const NetPlanner& planner, NetStyle style, const ScreenRoom& room) {
    return NetFitter(planner, std::move(style), room).run();
}

} // namespace lambent
