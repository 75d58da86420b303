#include "app/workbench/lane.h"

namespace lambent {

void Lane::Job::post(std::function<void()> report) const {
    const auto deliver = [lane = lane_, flags = flags_, report = std::move(report)] {
        if (flags->superseded)
            return;
        lane->patience_.stop();
        report();
    };
    QMetaObject::invokeMethod(lane_, deliver, Qt::QueuedConnection);
}

Lane::Lane() {
    constexpr int milliseconds = 60;
    thread_.setMaxThreadCount(1);
    patience_.setSingleShot(true);
    patience_.setInterval(milliseconds);
    connect(&patience_, &QTimer::timeout, this, &Lane::slow);
}

Lane::~Lane() {
    stop();
    thread_.clear();
    thread_.waitForDone();
}

void Lane::run(std::function<void(const Job&)> work) {
    flags_->superseded = true;
    stop();
    thread_.clear();
    flags_ = std::make_shared<Flags>();
    if (!patience_.isActive()) // a run of jobs that each give way to the next is slow too
        patience_.start();
    thread_.start([this, job = Job(*this, flags_), work = std::move(work)] {
        try {
            work(job);
        } catch (const std::bad_alloc&) {
            job.post([this] { emit failed("The work was stopped, since the memory ran out."); });
        } catch (const std::exception& error) {
            job.post([this, message = std::string(error.what())] { emit failed(message); });
        }
        job.post([this] { setBusy(false); });
    });
    setBusy(true);
}

void Lane::stop() {
    flags_->cancelled = true;
}

void Lane::drop() {
    flags_->superseded = true;
    stop();
    patience_.stop();
    setBusy(false);
}

void Lane::setBusy(bool busy) {
    if (std::exchange(busy_, busy) != busy)
        emit busyChanged();
}

} // namespace lambent
