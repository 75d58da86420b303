#pragma once

#include "app/workbench/lane.h"
#include "app/workbench/open_document.h"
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

    /// The document must have a sequent or a rulebook whenever something is asked for.
    explicit Exporter(OpenDocument& document);

    void make(const ExportOptions& options);
    /// As a fragment.
    void copyLatex(ExportOptions options);
    /// As PNG and as SVG, for the program that pastes to choose from.
    void copyPicture(ExportOptions options);
    Lane& lane() { return lane_; }

signals:
    void made(const std::shared_ptr<const lambent::Exporter::Made>& result);
    void copied(const std::string& message);
    void failed(const std::string& message);

private:
    void run(const ExportOptions& options, const std::function<void(const Lane::Job&, ComposedFigure)>& finish);

    OpenDocument* document_;
    Lane lane_;
};

} // namespace lambent
