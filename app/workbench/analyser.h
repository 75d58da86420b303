#pragma once

#include "app/workbench/analysis.h"
#include "app/workbench/lane.h"

namespace lambent {

/// Keeps an analysis of a document. After a change the old one stays for an instant, whole; if the new one takes
/// longer, the new links are shown with no cell decided.
class Analyser : public QObject {
    Q_OBJECT

public:
    explicit Analyser(OpenDocument& document);

    const Analysis& analysis() const { return analysis_; }
    /// Whether it is of the document as it stands.
    bool current() const;
    Lane& lane() { return lane_; }
    /// Takes up a stopped analysis again, with no limit of time.
    void goOn();
    /// Of an exercise it tells nothing, but from now until the next change.
    void disclose();

signals:
    void changed();

private:
    void restart();
    void run(double seconds, bool disclosed = false);
    void showWaiting();

    OpenDocument* document_;
    Analysis analysis_;
    Lane lane_;
};

} // namespace lambent
