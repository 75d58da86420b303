#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/export/composed_figure.h"

namespace lambent {

/// Makes exports of a document in the background.
class Exporter : public QObject {
    Q_OBJECT

public:
    struct Made {
        ComposedFigure composed;
        ExportOptions options;
        std::string bytes;
    };

    /// Whenever an export is requested, Session::hasProblem() must be true of the document's session.
    explicit Exporter(OpenDocument& document);

    void make(const ExportOptions& options);
    /// Copies the figure to the clipboard as a LaTeX fragment.
    void copyLatex(ExportOptions options);
    /// Copies the figure to the clipboard as both PNG and SVG, so that the pasting program can choose.
    void copyPicture(ExportOptions options);
    BackgroundJob& job() { return job_; }

signals:
    void made(const std::shared_ptr<const lambent::Exporter::Made>& result);
    void copied(const std::string& message);
    void failed(const std::string& message);

private:
    void compose(const ExportOptions& options,
                 const std::function<void(const BackgroundJob::Run&, ComposedFigure)>& finish);

    OpenDocument* document_;
    BackgroundJob job_;
};

} // namespace lambent
