#include "core/support/stack.h"

#include "core/support/budget.h"
#include "core/support/platform.h"

#include <exception>

namespace lambent {

void runOnDeepStack(std::size_t depth, const std::function<void()>& work) {
    constexpr std::size_t bytesPerLevel = 4096;
    constexpr std::size_t spare = std::size_t{8} << 20;
    struct Call {
        const std::function<void()>* work;
        std::exception_ptr thrown;
    } call{&work, nullptr};
    const auto run = [](void* data) {
        auto* pending = static_cast<Call*>(data);
        try {
            (*pending->work)();
        } catch (...) {
            pending->thrown = std::current_exception();
        }
    };

    if (!platform::runOnStack(spare + depth * bytesPerLevel, run, &call))
        throw Stopped("there is no memory for a deeper stack");
    if (call.thrown)
        std::rethrow_exception(call.thrown);
}

} // namespace lambent
