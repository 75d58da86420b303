#pragma once

#include "app/workbench/lane.h"
#include "app/workbench/open_document.h"
#include "core/rules/rulebook.h"

namespace lambent {

/// Keeps the results of a document whose grammar has a rulebook, and which of them is on show.
class Inquiry : public QObject {
    Q_OBJECT

public:
    explicit Inquiry(OpenDocument& document);

    /// None without an input, while the engine is slow, and if there is a problem.
    const std::shared_ptr<const Results>& results() const { return results_; }
    /// Why the input cannot be read, or empty.
    const std::string& problem() const { return problem_; }
    std::string summary() const;

    std::size_t selected() const { return selected_; }
    void select(std::size_t item);
    /// Goes round at the ends.
    void move(int by);

    bool hasMore() const;
    void listMore();
    Lane& lane() { return lane_; }

signals:
    void changed();
    void selectionChanged();

private:
    void follow();
    void run();

    OpenDocument* document_;
    std::shared_ptr<const Rulebook> rules_;
    Question question_;
    std::shared_ptr<const Results> results_;
    std::string problem_;
    std::size_t selected_ = 0;
    Lane lane_;
};

} // namespace lambent
