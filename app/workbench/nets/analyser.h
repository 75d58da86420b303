#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/session/analysis.h"

namespace lambent {

/// Keeps an analysis of a document. After a change the old one stays for an instant, whole; if the new one takes
/// longer, the new links are shown with no cell decided.
class Analyser : public QObject {
    Q_OBJECT

public:
    explicit Analyser(OpenDocument& document);

    const Analysis& analysis() const { return analysis_; }
    /// Whether the analysis is of the document as it stands.
    bool current() const;
    BackgroundJob& job() { return job_; }
    /// Takes up a stopped analysis again, with no limit of time.
    void goOn();
    /// The analysis of an exercise gives nothing away. This lifts that until the next change.
    void disclose();

signals:
    void changed();

private:
    void restart();
    void start(double seconds, bool disclosed = false);
    void showWaiting();

    OpenDocument* document_;
    Analysis analysis_;
    BackgroundJob job_;
};

} // namespace lambent
