#pragma once

#include "core/support/budget.h"

#include <QObject>
#include <QThreadPool>
#include <QTimer>
#include <functional>
#include <memory>

namespace lambent {

/// Runs one kind of work off the window's thread. Only the latest job counts: a new one cancels the one before, and
/// whatever that one still reports is dropped, so a stale result cannot arrive.
class Lane : public QObject {
    Q_OBJECT
    struct Flags {
        std::atomic<bool> cancelled = false;
        bool superseded = false; // read and written on the window's thread alone
    };

public:
    class Job {
    public:
        /// It also runs out when the job is cancelled.
        Budget budget(double seconds) const { return Budget(seconds, &flags_->cancelled); }
        /// Has `report` called on the window's thread, unless a later job has begun by then.
        void post(std::function<void()> report) const;

    private:
        friend class Lane;
        Job(Lane& lane, std::shared_ptr<Flags> flags) : lane_(&lane), flags_(std::move(flags)) {}
        Lane* lane_;
        std::shared_ptr<Flags> flags_;
    };

    Lane();
    ~Lane() override;

    /// `work` must own what it reads.
    void run(std::function<void(const Job&)> work);
    /// Makes the job's budgets run out. What it then reports still arrives.
    void stop();
    /// Cancels the job and drops its reports.
    void drop();
    bool busy() const { return busy_; }

signals:
    /// The job has reported nothing for longer than the eye forgives.
    void slow();
    void busyChanged();
    /// The job has thrown something.
    void failed(const std::string& message);

private:
    void setBusy(bool busy);

    QThreadPool thread_;
    QTimer patience_;
    std::shared_ptr<Flags> flags_ = std::make_shared<Flags>();
    bool busy_ = false;
};

} // namespace lambent
