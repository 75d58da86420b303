#include "app/cli/batch.h"

#include "core/support/platform.h"
#include "core/support/text.h"

#include <atomic>
#include <condition_variable>
#include <iostream>
#include <map>
#include <mutex>
#include <thread>
#include <utility>

namespace lambent::cli {
namespace {

Report answerAll(const std::vector<Record>& records, const RecordAnswer& answer, const Spill& spill) {
    Report all;
    const Spill afterTheOthers = [&](std::string_view text) {
        spill(std::exchange(all.out, {}));
        spill(text);
    };
    for (const Record& record : records) {
        const Report one = answer(record, afterTheOthers);
        all.status = worseOf(all.status, one.status);
        all.out += one.out;
        all.err += one.err;
    }
    return all;
}

/// Writes reports in the order of their tickets, and holds back workers that run far ahead of a slow line.
class Output {
public:
    explicit Output(bool eager) : eager_(eager) {}

    void deliver(std::size_t ticket, Report report, std::size_t answers) {
        std::unique_lock lock(mutex_);
        answered_ += answers;
        waitingBytes_ += sizeOf(report);
        waiting_.emplace(ticket, std::move(report));
        for (auto due = waiting_.begin(); due != waiting_.end() && due->first == next_; due = waiting_.erase(due)) {
            const Report& ready = due->second;
            if (!ready.err.empty() || sharesTerminal_)
                clearProgress();
            write(ready, eager_);
            status_ = worseOf(status_, ready.status);
            waitingBytes_ -= sizeOf(ready);
            ++next_;
        }
        room_.notify_all();
        room_.wait(lock, [&] { return waitingBytes_ < mostWaitingBytes || next_ > ticket || abandoned_; });
    }

    void spill(std::size_t ticket, std::string_view text) {
        std::unique_lock lock(mutex_);
        room_.wait(lock, [&] { return next_ == ticket || abandoned_; });
        if (abandoned_)
            throw Stopped("an earlier item could not be answered");
        if (sharesTerminal_)
            clearProgress();
        spillAtOnce(text);
    }

    /// Flushes standard output, and shows the progress on a terminal. `share` is the fraction of the input that has
    /// been read, or negative if that is unknown.
    void tick(double share, double seconds) {
        constexpr double secondsOfSilence = 0.5;
        const std::scoped_lock lock(mutex_);
        std::cout.flush();
        if (!onTerminal_ || seconds < secondsOfSilence)
            return;
        std::cerr << "\r\x1b[K" + withCommas(answered_) + " answered" +
                         (share < 0 ? "" : ", " + decimal(100 * share, 0) + "% read") + ", " + decimal(seconds, 0) +
                         " s";
        progressShown_ = true;
    }

    /// Releases the waiting workers, because some ticket will never be delivered. Returns true on the first call.
    bool abandon() {
        const std::scoped_lock lock(mutex_);
        room_.notify_all();
        return !abandoned_.exchange(true);
    }
    bool abandoned() const { return abandoned_; }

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
    bool onTerminal_ = isTerminal(platform::Stream::Err) && (!eager_ || !isTerminal(platform::Stream::In));
    bool sharesTerminal_ = isTerminal(platform::Stream::Out);
    bool progressShown_ = false;
    std::atomic<bool> abandoned_ = false;
    std::mutex mutex_;
    std::condition_variable room_;
    std::map<std::size_t, Report> waiting_;
    std::size_t waitingBytes_ = 0;
    std::size_t next_ = 0;
    std::size_t answered_ = 0;
    Status status_ = Status::Derivable;
};

} // namespace

Status runBatch(const Records& records, const RecordAnswer& answer) {
    Output output(!records.share);
    std::mutex reading;
    std::size_t tickets = 0;
    std::atomic<double> share = -1;
    // Quick records are taken several at a time, so that the workers seldom contend for the lock.
    const auto work = [&] {
        constexpr std::size_t mostAtOnce = 32;
        std::vector<Record> taken;
        for (std::size_t wanted = 1;;) {
            taken.clear();
            std::unique_lock lock(reading);
            for (std::optional<Record> record; taken.size() < wanted && (record = records.next());)
                taken.push_back(std::move(*record));
            if (taken.empty() || output.abandoned())
                return;
            const std::size_t ticket = tickets++;
            share = records.share ? records.share() : -1;
            lock.unlock();

            const auto start = std::chrono::steady_clock::now();
            output.deliver(ticket,
                           answerAll(taken, answer, [&](std::string_view text) { output.spill(ticket, text); }),
                           taken.size());
            const bool quick =
                records.share && std::chrono::steady_clock::now() - start < std::chrono::milliseconds(3);
            wanted = quick ? std::min(2 * wanted, mostAtOnce) : 1;
        }
    };
    std::exception_ptr failure;
    const auto guardedWork = [&] {
        try {
            work();
        } catch (...) {
            if (output.abandon())
                failure = std::current_exception();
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
        std::vector<std::jthread> helpers(static_cast<std::size_t>(platform::usableCores() - 1));
        try {
            for (std::jthread& helper : helpers)
                helper = std::jthread(guardedWork);
        } catch (const std::system_error&) {
            // Go on with fewer threads.
            std::erase_if(helpers, [](const std::jthread& helper) { return !helper.joinable(); });
        }
        guardedWork();
    }
    if (failure)
        std::rethrow_exception(failure);
    return output.finish();
}

} // namespace lambent::cli
