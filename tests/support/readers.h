#pragma once

#include <string>
#include <vector>

namespace lambent::test {

/// Everything that reads what a user supplies, for the fuzzer and for the tests of damaged input.
struct Reader {
    std::string name;
    /// Reads the bytes, and briefly uses what it has read. It throws only for a fault of the program.
    void (*use)(const std::string& bytes);
    std::vector<std::string> samples; ///< paths from the root of the project
};

const std::vector<Reader>& allReaders();

} // namespace lambent::test
