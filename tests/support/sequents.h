#pragma once

#include "core/logic/parse.h"
#include "core/net/frame.h"

#include <random>
#include <string>

/// Inputs for tests and benchmarks.
namespace lambent::test {

/// The calculi without prosodic labels.
inline constexpr std::array plainCalculi{Calculus::L, Calculus::LStar, Calculus::NL, Calculus::LP};

inline Frame frameOf(const std::string& text) {
    return Frame(parseSequent(text));
}

std::string repeated(const std::string& text, int times);
/// A transitive sentence with so many prepositional phrases. In L it has Catalan(phrases) proofs.
std::string attachmentChain(int phrases);
/// So many different quantifiers over one verb, in LP. Each order of them is a proof.
std::string quantifiers(int many);
/// Fowler's U(n), which has (2n choose n) proofs in L*.
std::string fowlerU(int n);

/// Seeded random sequents. Each has balanced atoms, and most come from a derivation, so that many have proofs.
class RandomSequents {
public:
    RandomSequents(unsigned seed, bool products) : random_(seed), products_(products) {}

    /// With at most so many axiom links.
    std::string next(int links);
    int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }
    /// Up to `most` links that are valid but otherwise arbitrary.
    Links someLinks(const Frame& frame, int most);

private:
    struct Draft {
        std::vector<std::string> antecedent;
        std::string goal;
    };
    Draft derive(int links, int names);
    void applyUnaryRules(Draft& draft);
    std::string grouped(const std::vector<std::string>& words, int begin, int end);

    std::mt19937 random_;
    bool products_;
};

/// Every way to link all the atoms, proof or not.
std::vector<Links> allLinkings(const Frame& frame);

} // namespace lambent::test
