#include "core/export/fitting.h"

#include "core/support/text.h"

#include <map>

namespace lambent {
namespace {

constexpr double leastLaidOutScale = 0.8;
constexpr double pageHeight = 22 * pointsPerCentimetre;

/// The lower quartile of the sizes of the letters on the last slide, in points at scale 1.
double quartileSize(const ComposedFigure& composed) {
    std::map<int, std::size_t> letters; // the number of letters of each size
    std::size_t all = 0;
    for (const Label& label : composed.slides.back().labels) {
        std::size_t count = 0;
        for (const Run& run : label.text)
            count += std::ranges::count_if(decodeUtf8(run.text), isLetterOrDigit);
        letters[sizeOf(label.role)] += count;
        all += count;
    }
    for (std::size_t smaller = 0; const auto& [size, count] : letters)
        if (smaller += count; 4 * smaller > all)
            return size * pointsPerUnit;
    return standardTypeSize;
}

std::string centimetres(double points) {
    return decimal(std::ceil(10 * points / pointsPerCentimetre) / 10, 1) + " cm";
}

/// The options as they take effect in print. A LaTeX fragment or slide without a width shrinks to its line, so the
/// usual width of that line is assumed.
ExportOptions asPrinted(ExportOptions options) {
    if (!options.width && isLatex(options.format) && (options.format == Format::Tikz || options.overlays)) {
        const NamedWidth& usual = *widthNamed(options.overlays ? "slide" : "text");
        options.width = usual.width;
        options.height = options.height ? options.height : usual.height;
    }
    return options;
}

std::string otherWays(const ExportOptions& options) {
    std::vector<std::string> ways;
    if (!rowOf(options.figure).smaller.empty())
        ways.emplace_back(rowOf(options.figure).smaller);
    if (has(options.figure, FigureTrait::Details) && options.detail && options.detail != Detail::Folded)
        ways.emplace_back("with less detail");
    if (has(options.figure, FigureTrait::Stretch))
        ways.emplace_back("with only a stretch of its words");
    if (options.lettering.terms || options.lettering.strings)
        ways.emplace_back("without terms and strings");
    return ways.empty() ? "" : " It takes less room " + joined(ways, ", or ") + ".";
}

void warnOfSize(ComposedFigure& composed, const ExportOptions& given) {
    const ExportOptions options = asPrinted(given);
    const double size = typeSizeOf(composed, options);
    const double scale = composed.shrinkage(options, Box::far);
    const bool belowAsked = given.typeSize && scale < 0.97 * composed.wantedScale(options);
    if (size >= leastPrintType && !belowAsked) {
        if (const double height = composed.bounds.height() * pointsPerUnit * scale;
            given.width && !given.height && height > pageHeight + 20)
            composed.warnings.push_back("The figure is " + centimetres(height) +
                                        " tall, which is more than a page." + otherWays(options));
        return;
    }
    const double least = 1.01 * leastPrintType / quartileSize(composed);
    const double needed = belowAsked ? std::max(least, composed.wantedScale(options)) : least;
    const Point whole = Point{composed.bounds.width(), composed.bounds.height()} * (pointsPerUnit * needed);
    std::vector<std::string> needs;
    if (given.typeSize && composed.wantedScale(options) < least)
        needs.push_back("a type size of " + decimal(std::ceil(10 * least * standardTypeSize) / 10, 1) + " pt");
    if (whole.x > options.width.value_or(Box::far))
        needs.push_back("a width of " + centimetres(whole.x));
    if (whole.y > options.height.value_or(Box::far))
        needs.push_back("a height of " + centimetres(whole.y));
    const std::string is =
        "type comes out at " + decimal(std::floor(10 * size) / 10, 1) + " pt" +
        (size < leastPrintType ? ", which is too small to print." : ", which is less than was asked.");
    if (options.width != given.width)
        composed.warnings.push_back("In a line of " + centimetres(*options.width) + " the " + is +
                                    " Give a width, and the figure is laid out to fit it.");
    else
        composed.warnings.push_back("The " + is + " The figure needs " + joined(needs, " and ") + "." +
                                    otherWays(options));
}

/// Composes a figure at ever smaller scales until it fits the size that the options ask for.
class FigureFitter {
public:
    FigureFitter(ComposedFigure& composed, const ExportOptions& options,
                 const std::function<void(const Room&)>& compose)
        : composed_(&composed), options_(&options), compose_(&compose) {}

    void run() {
        const double wanted = composed_->wantedScale(*options_);
        if (fitsAt(wanted, false) || !options_->width)
            return;
        const double least = leastScale();
        if (isQuick() && least < 0.89 * wanted && fitsAt(0.9 * wanted, false) && isLegible())
            return;
        if (least < wanted && fitsAt(least, false) && isLegible())
            return;
        const bool fits = fitsAt(least, true);
        if (!(isLegible() ? fits : fitsAt(leastScale(), true))) // a last resort may have smaller labels
            shrink();
    }

private:
    bool isQuick() const { return composed_->slides.size() <= 12; }
    bool isLegible() const { return composed_->scale >= 0.999 * leastScale(); }

    /// The least scale to lay the current slides out for: the one asked for, or else about the least that is
    /// legible.
    double leastScale() const {
        const double wanted = composed_->wantedScale(*options_);
        return options_->typeSize
                   ? wanted
                   : std::clamp(1.01 * leastPrintType / quartileSize(*composed_), leastLaidOutScale, wanted);
    }

    /// Lays the figure out again at smaller scales, which give it more room, and keeps the attempt whose type comes
    /// out largest.
    void shrink() {
        double best = composed_->scale;
        double bestOutcome = 0;
        for (int tries = isQuick() ? 12 : 3;; --tries) {
            const double outcome = composed_->shrinkage(*options_, Box::far);
            if (outcome > bestOutcome) {
                best = composed_->scale;
                bestOutcome = outcome;
            }
            if (tries == 0 || bestOutcome >= 0.995 * composed_->scale)
                break;
            fitsAt(std::max(bestOutcome, composed_->scale * std::min(0.985, std::cbrt(outcome / composed_->scale))),
                   true);
        }
        if (best != composed_->scale)
            fitsAt(best, true);
    }

    bool fitsAt(double scale, bool lastResort) {
        const auto units = [&](double points, double margin) {
            return points / (pointsPerUnit * scale) - 2 * margin;
        };
        Room room{.lastResort = lastResort};
        if (options_->width) {
            constexpr double leastRoom = 60;
            room.width = std::max(leastRoom, units(*options_->width, figureMargin.x));
            room.height = units(options_->height.value_or(pageHeight), figureMargin.y);
        }
        composed_->slides.clear();
        (*compose_)(room);
        composed_->scale = scale;
        composed_->bounds = {};
        composed_->findBounds();
        return room.holds(composed_->bounds.grown(-figureMargin.x - 1, -figureMargin.y - 1));
    }

    ComposedFigure* composed_;
    const ExportOptions* options_;
    const std::function<void(const Room&)>* compose_;
};

} // namespace

void fitFigure(ComposedFigure& composed, const ExportOptions& options,
               const std::function<void(const Room&)>& compose) {
    FigureFitter(composed, options, compose).run();
    warnOfSize(composed, options);
}

double typeSizeOf(const ComposedFigure& composed, const ExportOptions& options) {
    return composed.slides.empty() ? standardTypeSize
                                   : quartileSize(composed) * composed.shrinkage(options, Box::far);
}

} // namespace lambent
