#include "core/support/assertion.h"

#include <cstdio>
#include <cstdlib>

namespace lambent {

#ifdef LAMBENT_ALWAYS_ASSERT
const bool assertionsAreOn = true;
#else
const bool assertionsAreOn = std::getenv("LAMBENT_ASSERTIONS") != nullptr;
#endif

void assertionFailed(const char* condition, const char* file, int line) {
    std::fprintf(stderr, "%s:%d: Assertion failed: %s\nThis is a fault in Lambent: please report it.\n", file, line,
                 condition);
    std::abort();
}

} // namespace lambent
