#pragma once

#include "app/workbench/document/background_job.h"
#include "app/workbench/document/open_document.h"
#include "views/message_strip.h"

namespace lambent {

/// Makes the edits of core/session/settling.h in the background, since each has to look for the proofs that are
/// left. Any other change of the document cancels the edit that is on its way.
class Settler : public QObject {
    Q_OBJECT

public:
    explicit Settler(OpenDocument& document);

    void answer(const OpenChoice& choice, std::size_t option);
    void takeBack(std::size_t decision);
    /// `action` names the edit in the Undo menu. Constraints that leave no proof are refused, with the reason.
    void constrain(const Constraints& constraints, const QString& action);
    BackgroundJob& job() { return job_; }

signals:
    void said(const lambent::Message& message);

private:
    void start(const QString& action, std::function<Settled(const Session&, Links, Budget&)> edit);

    OpenDocument* document_;
    BackgroundJob job_;
};

} // namespace lambent
