#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "core/rules/rulebook.h"

namespace lambent {

/// Finds the results of a document whose grammar has a rulebook, in the background, and tracks the selected one.
class ResultFinder : public QObject {
    Q_OBJECT

public:
    explicit ResultFinder(OpenDocument& document);

    /// Null if there is no input, while a slow search is running, and if problem() is not empty.
    const std::shared_ptr<const Results>& results() const { return results_; }
    /// Why the input cannot be read, or empty.
    const std::string& problem() const { return problem_; }
    std::string summary() const;

    std::size_t selected() const { return selected_; }
    void select(std::size_t item);
    /// Selects the next result, or the previous one if `by` is negative. Wraps round at the ends.
    void move(int by);

    bool hasMore() const;
    void listMore();
    BackgroundJob& job() { return job_; }

signals:
    void changed();
    void selectionChanged();

private:
    void follow();
    void ask();

    OpenDocument* document_;
    std::shared_ptr<const Rulebook> rules_;
    Question question_;
    std::shared_ptr<const Results> results_;
    std::string problem_;
    std::size_t selected_ = 0;
    BackgroundJob job_;
};

} // namespace lambent
