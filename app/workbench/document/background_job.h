#pragma once

#include "core/support/budget.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>
#include <functional>
#include <memory>

namespace lambent {

/// Does one kind of work off the window's thread. Only the latest run counts: starting a run cancels the previous
/// one and drops its reports, so a stale result cannot arrive.
class BackgroundJob : public QObject {
    Q_OBJECT
    struct Flags {
        std::atomic<bool> cancelled = false;
        bool superseded = false; // read and written on the window's thread alone
    };

public:
    /// The handle that the work receives, for use on the worker thread.
    class Run {
    public:
        /// A budget that also runs out when the run is cancelled.
        Budget budget(double seconds) const { return Budget(seconds, &flags_->cancelled); }
        /// Has `report` called on the window's thread, unless a later run has begun by then.
        void post(std::function<void()> report) const;

    private:
        friend class BackgroundJob;
        Run(BackgroundJob& job, std::shared_ptr<Flags> flags) : job_(&job), flags_(std::move(flags)) {}
        BackgroundJob* job_;
        std::shared_ptr<Flags> flags_;
    };

    BackgroundJob();
    ~BackgroundJob() override;

    /// Runs `work` on the worker thread, in place of any earlier run. `work` must own what it reads.
    void start(std::function<void(const Run&)> work);
    /// Makes the run's budgets run out. Unlike after drop(), the run's reports still arrive.
    void stop();
    /// Cancels the run and drops its reports.
    void drop();
    bool busy() const { return busy_; }

signals:
    /// The run has reported nothing in its first 60 ms, which the user would notice.
    void slow();
    void busyChanged();
    /// The work has thrown an exception.
    void failed(const std::string& message);

private:
    void setBusy(bool busy);

    QThreadPool thread_;
    QTimer patience_;
    std::shared_ptr<Flags> flags_ = std::make_shared<Flags>();
    bool busy_ = false;
};

} // namespace lambent
