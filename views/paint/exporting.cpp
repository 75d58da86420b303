#include "views/paint/exporting.h"

#include "core/export/writers.h"
#include "core/support/error.h"
#include "core/support/text.h"
#include "views/paint/fonts.h"
#include "views/paint/painting.h"

#include <QBuffer>
#include <QFontDatabase>
#include <QGlyphRun>
#include <QPainter>
#include <QPdfWriter>
#include <QTextLayout>

namespace lambent {
namespace {

constexpr double pointsPerInch = 72;

/// The family that Qt falls back on for these characters.
std::string familyFor(const std::string& characters) {
    QTextLayout layout(qString(characters), QFont("DejaVu Serif"));
    layout.beginLayout();
    layout.createLine();
    layout.endLayout();
    QString family = "DejaVu Serif";
    for (const QGlyphRun& run : layout.glyphRuns())
        family = run.rawFont().familyName() == "DejaVu Serif" ? family : run.rawFont().familyName();
    return family.toStdString();
}

void paintSlide(QPainter& painter, const ComposedFigure& composed, const Figure& slide,
                const ExportOptions& options, double scale) {
    painter.resetTransform();
    painter.scale(scale, scale);
    painter.translate(-composed.bounds.left, -composed.bounds.top);
    paintFigure(painter, slide, options.palette(), composed.bounds);
}

void writePdf(QIODevice& device, const ComposedFigure& composed, const ExportOptions& options) {
    constexpr double largestPage = 14'300; // points; viewers refuse more than 14,400
    constexpr int resolution = 7200;       // so that the smallest letters are many pixels high, and are drawn
    const double scale = pointsPerUnit * composed.shrinkage(options, largestPage);
    QPdfWriter writer(&device);
    writer.setCreator("Lambent");
    writer.setResolution(resolution);
    const QSizeF points(std::ceil(composed.bounds.width() * scale), std::ceil(composed.bounds.height() * scale));
    writer.setPageLayout(
        {QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
    QPainter painter;
    if (!painter.begin(&writer))
        throw InputError("The PDF could not be made.");
    for (const Figure& slide : composed.slides) {
        if (&slide != &composed.slides.front())
            writer.newPage();
        paintSlide(painter, composed, slide, options, scale * resolution / pointsPerInch);
    }
}

} // namespace

QImage exportedImage(const ComposedFigure& composed, const ExportOptions& options) {
    constexpr double longestSide = 32'000;
    constexpr double mostPixels = 2e8;
    const double scale = pointsPerUnit * composed.shrinkage(options, Box::far) * options.dpi / pointsPerInch;
    const double width = std::ceil(composed.bounds.width() * scale);
    const double height = std::ceil(composed.bounds.height() * scale);
    const bool fits = std::max(width, height) <= longestSide && width * height <= mostPixels;
    QImage image =
        fits ? QImage(static_cast<int>(width), static_cast<int>(height), QImage::Format_RGB32) : QImage();
    if (image.isNull())
        throw InputError("A picture of " + decimal(width, 0) + " by " + decimal(height, 0) +
                         " pixels is too large. Choose a lower resolution, or a width to fit.");
    image.fill(Qt::white);
    QPainter painter(&image);
    paintSlide(painter, composed, composed.slides.back(), options, scale);
    painter.end();
    constexpr double metresPerInch = 0.0254;
    image.setDotsPerMeterX(qRound(options.dpi / metresPerInch));
    image.setDotsPerMeterY(image.dotsPerMeterX());
    return image;
}

std::string exportedBytes(const ComposedFigure& composed, const ExportOptions& options) {
    if (options.format != Format::Dot && QFontDatabase::families().isEmpty())
        throw InputError("No font is installed, so text cannot be set. Install fonts-lmodern.");
    if (options.format != Format::Pdf && options.format != Format::Png)
        return writeText(composed, options, measureText, familyFor, outlineText);
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (options.format == Format::Pdf)
        writePdf(buffer, composed, options);
    else if (!exportedImage(composed, options).save(&buffer, "PNG"))
        throw InputError("The PNG could not be made.");
    return buffer.data().toStdString();
}

} // namespace lambent
