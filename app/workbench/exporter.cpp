#include "app/workbench/exporter.h"

#include "core/export/rules_sheet.h"
#include "core/support/text.h"
#include "views/paint/exporting.h"
#include "views/paint/fonts.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>

namespace lambent {
namespace {

std::string warningsText(const Sheet& sheet) {
    return sheet.warnings.empty() ? "" : " " + joined(sheet.warnings, " ");
}

} // namespace

Exporter::Exporter(OpenDocument& document) : document_(&document) {
    connect(&lane_, &Lane::failed, this, &Exporter::failed);
}

void Exporter::run(const ExportOptions& options, const std::function<void(const Lane::Job&, Sheet)>& finish) {
    constexpr double seconds = 30;
    lane_.run([options, finish, subject = document_->subject(), rules = document_->rules(),
               content = document_->content(), order = document_->order()](const Lane::Job& job) {
        Budget budget = job.budget(seconds);
        try {
            finish(job, rules ? composeSheet(*rules, content, options, measureText, budget)
                              : composeSheet(*subject->frame, subject->pruner, content, order, options, measureText,
                                             budget));
        } catch (const Stopped& stop) {
            throw Stopped("The export was stopped: " + std::string(stop.what()) + ".");
        }
    });
}

void Exporter::make(const ExportOptions& options) {
    run(options, [this, options](const Lane::Job& job, Sheet sheet) {
        std::string bytes = exportedBytes(sheet, options);
        job.post([this, result = std::make_shared<Made>(Made{std::move(sheet), options, std::move(bytes)})] {
            emit made(result);
        });
    });
}

void Exporter::copyLatex(ExportOptions options) {
    options.format = Format::Tikz;
    run(options, [this, options](const Lane::Job& job, const Sheet& sheet) {
        job.post([this, tex = exportedBytes(sheet, options), warnings = warningsText(sheet)] {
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
    run(options, [this, options](const Lane::Job& job, const Sheet& sheet) {
        constexpr double longestSide = 8000; // pixels
        ExportOptions raster = options;
        raster.dpi =
            std::min(options.dpi,
                     72 * longestSide / (pointsPerUnit * std::max(sheet.bounds.width(), sheet.bounds.height())));
        job.post([this, svg = exportedBytes(sheet, options), image = exportedImage(sheet, raster),
                  warnings = warningsText(sheet)] {
            auto* data = new QMimeData;
            data->setImageData(image);
            data->setData("image/svg+xml", QByteArray::fromStdString(svg));
            QGuiApplication::clipboard()->setMimeData(data);
            emit copied("The figure is on the clipboard as a picture." + warnings);
        });
    });
}

} // namespace lambent
