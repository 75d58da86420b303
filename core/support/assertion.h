#pragma once

/// States an invariant; never use it for faults in the user's input. The condition is tested in sanitized builds,
/// and in any program that starts with LAMBENT_ASSERTIONS set in its environment, as the tests do. So the binary
/// that is tested is the one that is measured and shipped. Otherwise the condition is not evaluated, so it may be a
/// slow one.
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
