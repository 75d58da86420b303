#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/session/analysis.h"

namespace lambent {

/// Keeps an analysis of a document up to date in the background. After a change, the old analysis stays for an
/// instant; if the new one is slow to come, the new links are shown with every cell undecided.
class Analyser : public QObject {
    Q_OBJECT

public:
    explicit Analyser(OpenDocument& document);

    const Analysis& analysis() const { return analysis_; }
    /// Whether analysis() is up to date with the document.
    bool current() const;
    BackgroundJob& job() { return job_; }
    /// Restarts a stopped analysis with no time limit.
    void goOn();
    /// Reveals the analysis of an exercise, which is otherwise concealed, until the document next changes.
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
