#pragma once

#include <random>
#include <string>
#include <vector>

namespace lambent::test {

/// Seeded choices, which are the same with every standard library.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    /// From 0, and below `bound`.
    std::size_t below(std::size_t bound) { return engine_() % bound; }
    bool oneIn(std::size_t times) { return below(times) == 0; }
    std::string among(const std::vector<std::string>& choices) { return choices[below(choices.size())]; }

private:
    std::mt19937 engine_;
};

} // namespace lambent::test
