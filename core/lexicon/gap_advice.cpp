#include "core/lexicon/gap_advice.h"

#include "core/lexicon/parser.h"
#include "core/logic/print.h"
#include "core/net/mentions.h"
#include "core/support/error.h"
#include "core/support/limits.h"

namespace lambent {
namespace {

/// A word with a category like X/(s/np), which wants a phrase that lacks something at its far end; or null.
const std::string* wordWithGap(const Lattice& lattice) {
    for (int edge = 0; edge < std::ssize(lattice.edges); ++edge) {
        const Frame frame(lattice.typesOf(edge));
        const Frame::Node& root = frame[frame.roots().front()];
        if (root.connective == Connective::Over && frame[root.argument].connective == Connective::Over &&
            toString(frame.sequent(), root.argument) != toString(frame.sequent(), root.result))
            return &lattice.edges[edge].typed;
    }
    return nullptr;
}

bool isSoonProved(const Lattice& lattice, Calculus calculus, const Budget& budget) {
    try {
        Budget brief = budget.withSteps(limits::stepsOfDiagnosis);
        return parseLattice(lattice, calculus, {.limit = 0, .decide = true}, brief).verdict == Verdict::Derivable;
    } catch (const Stopped&) {
        return false;
    } catch (const InputError&) {
        return false; // a postulate of the package has a name that is taken
    }
}

} // namespace

std::string adviceOnGap(const Lattice& lattice, Calculus calculus, const Budget& budget) {
    const std::string* word = wordWithGap(lattice);
    if (word == nullptr)
        return {};
    if (lattice.modal) {
        Lattice freer = lattice;
        freer.clauses += "; postulate right-extraction";
        return isSoonProved(freer, calculus, budget)
                   ? "It is derivable with these very categories, if you add the postulate right-extraction."
                   : "";
    }
    if (!isPlanar(calculus) || !isSoonProved(lattice, Calculus::LP, budget))
        return {};
    return "The categories do fit if word order is ignored. If the gap of " + inQuotes(*word) +
           " is not at the end of its clause, it needs ◇□ and a postulate; see Modalities and postulates in the "
           "manual.";
}

} // namespace lambent
