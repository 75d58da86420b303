#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/session/readings.h"

namespace lambent {

/// Finds the readings of a document's sentence in the background. If the document's net does not belong to a choice
/// of entries that has a reading, it is replaced by the reading most like the previous one, or else by the best.
/// The net is removed if the sentence can no longer be read.
class ReadingFinder : public QObject {
    Q_OBJECT

public:
    explicit ReadingFinder(OpenDocument& document);

    /// Null if there is no sentence, and while a slow search is running.
    const std::shared_ptr<const Readings>& readings() const { return readings_; }
    /// Whether readings() is up to date with the document.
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
