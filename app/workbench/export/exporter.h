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

    /// The document's session must have a problem whenever something is asked for.
    explicit Exporter(OpenDocument& document);

    void make(const ExportOptions& options);
    /// Copies a fragment, to be put into a document.
    void copyLatex(ExportOptions options);
    /// Copies it as PNG and as SVG, for the program that pastes to choose from.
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
