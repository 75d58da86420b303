// Prints the proofs of a sequent as λ-terms. With a lexicon and a sentence, it prints the meanings, and then the
// derivation of the best reading as LaTeX.

#include <lambent/exporting.h>
#include <lambent/parsing.h>
#include <lambent/proving.h>
#include <lambent/reading.h>

#include <iostream>

using namespace lambent;

namespace {

void printProofs(const std::string& sequent, Budget& budget) {
    const Proofs proofs = proofsOf(sessionOfSequent(sequent), 5, budget);
    for (const Proof& proof : proofs.first)
        std::cout << writtenTerm(proof).value_or("…") << '\n';
    std::cout << nameOf(proofs.verdict) << (proofs.why.empty() ? "" : ": ") << proofs.why << '\n';
}

void printReadings(const std::string& lexicon, const std::string& sentence, Budget& budget) {
    const Session session = sessionOfSentence(grammarInFile(lexicon), sentence);
    const Readings readings = readingsOf(session, 5, budget);
    for (const MeaningGroup& group : readings.groups)
        std::cout << (group.meaning ? toString(*group.meaning, MeaningStyle::Logic) : "…") << '\n';
    if (readings.groups.empty()) {
        std::cout << nameOf(readings.parse.verdict) << ": " << readings.problem << readings.parse.stopped << '\n';
        return;
    }
    const ExportOptions options{.figure = FigureKind::Categorial, .format = Format::Tikz};
    std::cout << exportedText(sessionOfReading(session, readings, 0), options, budget).text;
}

} // namespace

int main(int argc, char** argv) {
    try {
        Budget budget(10); // seconds
        if (argc > 2)
            printReadings(argv[1], argv[2], budget);
        else
            printProofs(argc > 1 ? argv[1] : R"(s/(np\s), (np\s)/np, (s/np)\s => s)", budget);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 2;
    }
}
