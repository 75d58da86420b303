#include "tests/support/readers.h"

#include <algorithm>
#include <cstdint>
#include <cstdlib>
#include <iostream>

/// libFuzzer's way in to the reader that LAMBENT_READER names. Without one, it lists them with their samples.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data,
                                      std::size_t size) { // NOLINT(readability-identifier-naming)
    static const auto use = [] {
        const char* name = std::getenv("LAMBENT_READER");
        const auto& readers = lambent::test::allReaders();
        const auto found = std::ranges::find(readers, name == nullptr ? "" : name, &lambent::test::Reader::name);
        if (found != readers.end())
            return found->use;
        for (const auto& reader : readers)
            for (const std::string& sample : reader.samples)
                std::cout << reader.name << ' ' << sample << '\n';
        std::cout.flush();
        std::_Exit(0);
    }();
    use({data, data + size});
    return 0;
}
