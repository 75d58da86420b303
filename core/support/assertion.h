#pragma once

/// States an invariant. It is tested in sanitized builds, and in any program that starts with LAMBENT_ASSERTIONS
/// set in its environment, as the tests do. So the binary that is tested is the one that is measured and shipped.
/// Otherwise the condition is not evaluated, and may be slow. It is never for faults of the user's input.
#define LAMBENT_ASSERT(...)                                                                                        \
    (::lambent::assertionsAreOn && !(__VA_ARGS__)                                                                  \
         ? ::lambent::assertionFailed(#__VA_ARGS__, __FILE_NAME__, __LINE__)                                       \
         : void())

namespace lambent {

extern const bool assertionsAreOn;

/// Names the condition on standard error and aborts, since an exception could be taken for a search that was
/// stopped.
[[noreturn]] void assertionFailed(const char* condition, const char* file, int line);

} // namespace lambent
