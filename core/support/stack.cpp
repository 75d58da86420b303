#include "core/support/stack.h"

#include "core/support/budget.h"

#include <pthread.h>

#include <exception>

namespace lambent {

void runOnDeepStack(std::size_t depth, const std::function<void()>& work) {
    constexpr std::size_t bytesPerLevel = 4096;
    constexpr std::size_t spare = std::size_t{8} << 20;
    struct Call {
        const std::function<void()>* work;
        std::exception_ptr thrown;
    } call{&work, nullptr};
    const auto run = [](void* data) -> void* {
        auto* pending = static_cast<Call*>(data);
        try {
            (*pending->work)();
        } catch (...) {
            pending->thrown = std::current_exception();
        }
        return nullptr;
    };

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, spare + depth * bytesPerLevel);
    pthread_t thread{};
    const int failure = pthread_create(&thread, &attributes, run, &call);
    pthread_attr_destroy(&attributes);
    if (failure != 0)
        throw Stopped("there is no memory for a deeper stack");
    pthread_join(thread, nullptr);
    if (call.thrown)
        std::rethrow_exception(call.thrown);
}

} // namespace lambent
