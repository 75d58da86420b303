#include "app/cli/batch.h"

#include "core/support/text.h"

#include <condition_variable>
#include <map>
#include <mutex>
#include <thread>

namespace lambent::cli {
namespace {

/// Writes reports in the order of their tickets, and holds back workers that run far ahead of a slow line.
class Output {
public:
    explicit Output(const std::function<void(const Report&)>& write) : write_(&write) {}

    void deliver(std::size_t ticket, Report report) {
        std::unique_lock lock(mutex_);
        waitingBytes_ += sizeOf(report);
        waiting_.emplace(ticket, std::move(report));
        for (auto due = waiting_.begin(); due != waiting_.end() && due->first == next_; due = waiting_.erase(due)) {
            const Report& ready = due->second;
            (*write_)(ready);
            if (ready.status == Status::BadInput ||
                (ready.status == Status::Undecided && status_ != Status::BadInput))
                status_ = ready.status;
            waitingBytes_ -= sizeOf(ready);
            ++next_;
        }
        room_.notify_all();
        room_.wait(lock, [&] { return waitingBytes_ < mostWaitingBytes || next_ > ticket; });
    }

    Status status() const { return status_; }

private:
    static constexpr std::size_t mostWaitingBytes = std::size_t{32} << 20;
    static std::size_t sizeOf(const Report& report) {
        return sizeof(report) + report.out.size() + report.err.size();
    }

    const std::function<void(const Report&)>* write_;
    std::mutex mutex_;
    std::condition_variable room_;
    std::map<std::size_t, Report> waiting_;
    std::size_t waitingBytes_ = 0;
    std::size_t next_ = 0;
    Status status_ = Status::Derivable;
};

} // namespace

Status runBatch(LineReader& lines, const std::function<Report(const std::string&, std::size_t)>& answer,
                const std::function<void(const Report&)>& write) {
    Output output(write);
    std::mutex reading;
    std::size_t tickets = 0;
    const auto work = [&] {
        for (;;) {
            std::unique_lock lock(reading);
            std::optional<std::string> line = lines.next();
            if (!line)
                return;
            line->erase(std::min(line->find('#'), line->size()));
            if (isBlank(*line))
                continue;
            const std::size_t number = lines.number();
            const std::size_t ticket = tickets++;
            lock.unlock();
            output.deliver(ticket, answer(*line, number));
        }
    };
    {
        std::vector<std::jthread> helpers;
        for (unsigned core = 1; core < std::thread::hardware_concurrency(); ++core)
            helpers.emplace_back(work);
        work();
    }
    return output.status();
}

} // namespace lambent::cli
