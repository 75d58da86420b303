#include "app/workbench/export/exporter.h"

#include "core/support/limits.h"
#include "core/support/text.h"
#include "views/paint/exporting.h"
#include "views/paint/fonts.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace lambent {
namespace {

std::string warningsText(const ComposedFigure& composed) {
    return composed.warnings.empty() ? "" : " " + joined(composed.warnings, " ");
}

} // namespace

Exporter::Exporter(OpenDocument& document) : document_(&document) {
    connect(&job_, &BackgroundJob::failed, this, &Exporter::failed);
}

void Exporter::compose(const ExportOptions& options,
                       const std::function<void(const BackgroundJob::Run&, ComposedFigure)>& finish) {
    job_.start([options, finish, session = document_->session()](const BackgroundJob::Run& run) {
        Budget budget = run.budget(limits::secondsOfJob);
        try {
            finish(run, session.figure(options, measureText, budget));
        } catch (const Stopped& stop) {
            throw Stopped("The export was stopped: " + std::string(stop.what()) + ".");
        }
    });
}

void Exporter::make(const ExportOptions& options) {
    compose(options, [this, options](const BackgroundJob::Run& run, ComposedFigure composed) {
        std::string bytes = exportedBytes(composed, options);
        run.post([this, result = std::make_shared<Made>(Made{std::move(composed), options, std::move(bytes)})] {
            emit made(result);
        });
    });
}

void Exporter::copyLatex(ExportOptions options) {
    options.format = Format::Tikz;
    compose(options, [this, options](const BackgroundJob::Run& run, const ComposedFigure& composed) {
        run.post([this, tex = exportedBytes(composed, options), warnings = warningsText(composed)] {
            QGuiApplication::clipboard()->setText(qString(tex));
            emit copied(
                "The figure is on the clipboard as LaTeX. Its first lines name the packages that it needs." +
                warnings);
        });
    });
}

void Exporter::copyPicture(ExportOptions options) {
    options.colour = options.colour.value_or(true);
    options.format = Format::Svg;
    options.overlays = false;
    compose(options, [this, options](const BackgroundJob::Run& run, const ComposedFigure& composed) {
        constexpr double longestSide = 8000; // pixels
        ExportOptions raster = options;
        raster.dpi = std::min(options.dpi,
                              72 * longestSide /
                                  (pointsPerUnit * std::max(composed.bounds.width(), composed.bounds.height())));
        run.post([this, svg = exportedBytes(composed, options), image = exportedImage(composed, raster),
                  warnings = warningsText(composed)] {
            auto* data = new QMimeData;
            data->setImageData(image);
            data->setData("image/svg+xml", QByteArray::fromStdString(svg));
            QGuiApplication::clipboard()->setMimeData(data);
            emit copied("The figure is on the clipboard as a picture." + warnings);
        });
    });
}

} // namespace lambent
