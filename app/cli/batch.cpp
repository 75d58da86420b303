#include "app/cli/batch.h"

#include "core/support/text.h"

#include <sched.h>
#include <unistd.h>

#include <atomic>
#include <condition_variable>
#include <iostream>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

namespace lambent::cli {
namespace {

/// Writes reports in the order of their tickets, and holds back workers that run far ahead of a slow line.
class Output {
public:
    explicit Output(bool eager) : eager_(eager) {}

    void deliver(std::size_t ticket, Report report) {
        std::unique_lock lock(mutex_);
        waitingBytes_ += sizeOf(report);
        waiting_.emplace(ticket, std::move(report));
        for (auto due = waiting_.begin(); due != waiting_.end() && due->first == next_; due = waiting_.erase(due)) {
            const Report& ready = due->second;
            if (!ready.err.empty() || sharesTerminal_)
                clearProgress();
            write(ready, eager_);
            if (ready.status == Status::BadInput ||
                (ready.status == Status::Undecided && status_ != Status::BadInput))
                status_ = ready.status;
            waitingBytes_ -= sizeOf(ready);
            ++next_;
        }
        room_.notify_all();
        room_.wait(lock, [&] { return waitingBytes_ < mostWaitingBytes || next_ > ticket; });
    }

    /// Passes on what is buffered. `share` is below 0 where it is not known.
    void tick(double share, double seconds) {
        constexpr double secondsOfSilence = 0.5;
        const std::scoped_lock lock(mutex_);
        std::cout.flush();
        if (!onTerminal_ || seconds < secondsOfSilence)
            return;
        std::cerr << "\r\x1b[K" + withCommas(next_) + " answered" +
                         (share < 0 ? "" : ", " + decimal(100 * share, 0) + "% read") + ", " + decimal(seconds, 0) +
                         " s";
        progressShown_ = true;
    }

    Status finish() {
        clearProgress();
        return status_;
    }

private:
    static constexpr std::size_t mostWaitingBytes = std::size_t{32} << 20;

    static std::size_t sizeOf(const Report& report) {
        return sizeof(report) + report.out.size() + report.err.size();
    }

    void clearProgress() {
        if (std::exchange(progressShown_, false))
            std::cerr << "\r\x1b[K";
    }

    bool eager_;
    bool onTerminal_ = isatty(STDERR_FILENO) != 0 && (!eager_ || isatty(STDIN_FILENO) == 0);
    bool sharesTerminal_ = isatty(STDOUT_FILENO) != 0;
    bool progressShown_ = false;
    std::mutex mutex_;
    std::condition_variable room_;
    std::map<std::size_t, Report> waiting_;
    std::size_t waitingBytes_ = 0;
    std::size_t next_ = 0;
    Status status_ = Status::Derivable;
};

/// Those that the process may use.
int usableCores() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof(cores), &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

} // namespace

Status runBatch(const Records& records, const std::function<Report(const Record&)>& answer) {
    Output output(!records.share);
    std::mutex reading;
    std::size_t tickets = 0;
    std::atomic<double> share = -1;
    const auto work = [&] {
        for (;;) {
            std::unique_lock lock(reading);
            const std::optional<Record> record = records.next();
            if (!record)
                return;
            const std::size_t ticket = tickets++;
            if (records.share)
                share.store(records.share(), std::memory_order_relaxed);
            lock.unlock();
            output.deliver(ticket, answer(*record));
        }
    };
    {
        const std::jthread clock([&](const std::stop_token& stop) {
            const auto start = std::chrono::steady_clock::now();
            std::mutex alone;
            std::unique_lock lock(alone);
            while (!std::condition_variable_any().wait_for(lock, stop, std::chrono::milliseconds(100),
                                                           [&] { return stop.stop_requested(); }))
                output.tick(share, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
        });
        std::vector<std::jthread> helpers(static_cast<std::size_t>(usableCores() - 1));
        for (std::jthread& helper : helpers)
            helper = std::jthread(work);
        work();
    }
    return output.finish();
}

} // namespace lambent::cli
