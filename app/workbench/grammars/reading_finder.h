#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/session/readings.h"

namespace lambent {

/// Keeps the readings of a document's sentence. When the document's net is not that of a choice of entries with a
/// reading, it puts there the reading most like the one before, or else the best; and it takes the net away if the
/// sentence can no longer be read.
class ReadingFinder : public QObject {
    Q_OBJECT

public:
    explicit ReadingFinder(OpenDocument& document);

    /// Null without a sentence, and while the engine is slow.
    const std::shared_ptr<const Readings>& readings() const { return readings_; }
    /// Whether the readings are of the document as it stands.
    bool current() const { return current_; }
    void listMore();
    BackgroundJob& job() { return job_; }

signals:
    void changed();

private:
    struct Request {
        SharedGrammar grammar;
        std::string sentence;
        std::vector<Pin> pins;
        Calculus calculus = Calculus::L;
        bool operator==(const Request&) const = default;
    };

    void follow();
    void remember();
    void parse();

    OpenDocument* document_;
    Request request_;
    ShownReading last_;
    std::uint64_t limit_ = 0;
    std::shared_ptr<const Readings> readings_;
    bool current_ = false;
    BackgroundJob job_;
};

} // namespace lambent
