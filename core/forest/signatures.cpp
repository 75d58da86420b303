// Every link gets a random weight modulo a large prime, and a proof weighs the product of its links. The signature
// of a link is the sum over its proofs, which the inside and outside passes of a Tally give. Different sets of
// proofs are different polynomials in the weights, and these agree at a random point with a chance of at most their
// degree over the prime (Schwartz and Zippel).

#include "core/forest/signatures.h"

#include <random>
#include <ranges>

namespace lambent {
namespace {

constexpr int primeBits = 61;
constexpr std::uint64_t largePrime = (std::uint64_t{1} << primeBits) - 1;

std::uint64_t modularSum(std::uint64_t a, std::uint64_t b) {
    return a + b >= largePrime ? a + b - largePrime : a + b;
}

std::uint64_t modularProduct(std::uint64_t a, std::uint64_t b) {
    // In halves of 31 bits, using that 2⁶¹ is 1.
    const std::uint64_t low = (std::uint64_t{1} << 31) - 1;
    const std::uint64_t middle = (a >> 31) * (b & low) + (a & low) * (b >> 31);
    const std::uint64_t sum =
        2 * (a >> 31) * (b >> 31) + (middle >> 30) + ((middle & (low >> 1)) << 31) + (a & low) * (b & low);
    return modularSum(sum >> primeBits, sum & largePrime);
}

} // namespace

std::vector<std::uint64_t> signaturesOf(const Forest& forest, const Links& given, Budget& budget) {
    std::mt19937_64 random; // with its default seed, so that every run gives the same numbers
    std::vector<std::uint64_t> weights;
    for (const bool allowed : linksAllowed(forest, given))
        weights.push_back(allowed ? random() % largePrime : 0);
    const auto weighed = [&](const Forest::Edge& edge, std::uint64_t value) {
        return edge.link < 0 ? value : modularProduct(value, weights[edge.link]);
    };

    std::vector<std::uint64_t> inside(static_cast<std::size_t>(forest.nodeCount()));
    inside[Forest::unit] = 1;
    for (const Forest::Edge& edge : forest.edges()) {
        budget.spend(4);
        inside[edge.head] = modularSum(inside[edge.head],
                                       weighed(edge, modularProduct(inside[edge.parts[0]], inside[edge.parts[1]])));
    }
    std::vector<std::uint64_t> outside(inside.size());
    std::vector<std::uint64_t> signatures(weights.size());
    outside.back() = 1;
    for (const Forest::Edge& edge : std::views::reverse(forest.edges())) {
        const auto [first, second] = edge.parts;
        const std::uint64_t around = weighed(edge, outside[edge.head]);
        const std::uint64_t aroundFirst = modularProduct(around, inside[second]);
        outside[first] = modularSum(outside[first], aroundFirst);
        outside[second] = modularSum(outside[second], modularProduct(around, inside[first]));
        if (edge.link >= 0)
            signatures[edge.link] = modularSum(signatures[edge.link], modularProduct(aroundFirst, inside[first]));
    }
    return signatures;
}

} // namespace lambent
