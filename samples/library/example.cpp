// Prints the proofs of a sequent as λ-terms.

#include <lambent/proving.h>

#include <iostream>

int main(int argc, char** argv) {
    using namespace lambent;
    try {
        const Frame frame(parseSequent(argc > 1 ? argv[1] : R"(s/(np\s), (np\s)/np, (s/np)\s => s)"));
        Budget budget(10); // seconds
        const Answer answer = prove(frame, Calculus::L, {.limit = 5}, budget, [](const Proof& proof) {
            std::cout << writtenTerm(proof).value_or("…") << '\n';
        });
        std::cout << nameOf(answer.verdict) << '\n';
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
