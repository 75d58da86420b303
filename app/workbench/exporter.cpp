#include "app/workbench/exporter.h"

#include "core/export/compose_results.h"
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
    connect(&lane_, &Lane::failed, this, &Exporter::failed);
}

void Exporter::run(const ExportOptions& options,
                   const std::function<void(const Lane::Job&, ComposedFigure)>& finish) {
    lane_.run([options, finish, subject = document_->subject(), rules = document_->rules(),
               content = document_->content(), order = document_->order()](const Lane::Job& job) {
        Budget budget = job.budget(limits::secondsOfJob);
        try {
            finish(job, rules ? composeFigure(*rules, content, options, measureText, budget)
                              : composeFigure(*subject->frame, subject->pruner, content, order, options,
                                              measureText, budget));
        } catch (const Stopped& stop) {
            throw Stopped("The export was stopped: " + std::string(stop.what()) + ".");
        }
    });
}

void Exporter::make(const ExportOptions& options) {
    run(options, [this, options](const Lane::Job& job, ComposedFigure composed) {
        std::string bytes = exportedBytes(composed, options);
        job.post([this, result = std::make_shared<Made>(Made{std::move(composed), options, std::move(bytes)})] {
            emit made(result);
        });
    });
}

void Exporter::copyLatex(ExportOptions options) {
    options.format = Format::Tikz;
    run(options, [this, options](const Lane::Job& job, const ComposedFigure& composed) {
        job.post([this, tex = exportedBytes(composed, options), warnings = warningsText(composed)] {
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
    run(options, [this, options](const Lane::Job& job, const ComposedFigure& composed) {
        constexpr double longestSide = 8000; // pixels
        ExportOptions raster = options;
        raster.dpi = std::min(options.dpi,
                              72 * longestSide /
                                  (pointsPerUnit * std::max(composed.bounds.width(), composed.bounds.height())));
        job.post([this, svg = exportedBytes(composed, options), image = exportedImage(composed, raster),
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
