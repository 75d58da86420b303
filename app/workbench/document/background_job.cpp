#include "app/workbench/document/background_job.h"

namespace lambent {

void BackgroundJob::Run::post(std::function<void()> report) const {
    const auto deliver = [job = job_, flags = flags_, report = std::move(report)] {
        if (flags->superseded)
            return;
        job->patience_.stop();
        report();
    };
    QMetaObject::invokeMethod(job_, deliver, Qt::QueuedConnection);
}

BackgroundJob::BackgroundJob() {
    constexpr int milliseconds = 60;
    thread_.setMaxThreadCount(1);
    patience_.setSingleShot(true);
    patience_.setInterval(milliseconds);
    connect(&patience_, &QTimer::timeout, this, &BackgroundJob::slow);
}

BackgroundJob::~BackgroundJob() {
    stop();
    thread_.clear();
    thread_.waitForDone();
}

void BackgroundJob::start(std::function<void(const Run&)> work) {
    flags_->superseded = true;
    stop();
    thread_.clear();
    flags_ = std::make_shared<Flags>();
    if (!patience_.isActive()) // keep the timer running, so that a series of superseded runs counts as slow
        patience_.start();
    thread_.start([this, run = Run(*this, flags_), work = std::move(work)] {
        try {
            work(run);
        } catch (const std::bad_alloc&) {
            run.post([this] { emit failed("The work was stopped, since the memory ran out."); });
        } catch (const std::exception& error) {
            run.post([this, message = std::string(error.what())] { emit failed(message); });
        }
        run.post([this] { setBusy(false); });
    });
    setBusy(true);
}

void BackgroundJob::stop() {
    flags_->cancelled = true;
}

void BackgroundJob::drop() {
    flags_->superseded = true;
    stop();
    patience_.stop();
    setBusy(false);
}

void BackgroundJob::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged();
}

} // namespace lambent
