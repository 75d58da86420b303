#pragma once

#include <random>
#include <string>
#include <vector>

namespace lambent::test {

/// Seeded sentences with the types and the ambiguity of a newspaper's: determiners, adjectives, prepositional
/// phrases, auxiliaries, relative clauses and complements. Each is derivable as s.
class RandomSentences {
public:
    explicit RandomSentences(unsigned seed) : random_(seed) {}

    /// Of exactly so many words, from 2.
    std::vector<std::string> types(int words);
    std::string sequent(int words);
    int below(int bound) { return static_cast<int>(random_() % static_cast<unsigned>(bound)); }

private:
    void clause(int words);
    void verbPhrase(int words);
    void nounPhrase(int words);
    void noun(int words);

    std::mt19937 random_;
    std::vector<std::string> types_;
};

/// A text of such sentences, of about 15 words each, with a stop between them. It has just so many atoms.
std::string textOfAtoms(int atoms);

/// np\s as dl(0,np,s).
std::string inGrailNotation(const std::string& type);

} // namespace lambent::test
