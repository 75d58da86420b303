#include "core/prover/exercise.h"

#include "core/figure/meaning_text.h"
#include "core/logic/drs.h"
#include "core/logic/normalise.h"
#include "core/logic/parse_term.h"
#include "core/proof/reading.h"
#include "core/prover/explainer.h"
#include "core/prover/judgement.h"
#include "core/prover/prove.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <optional>

namespace lambent {
namespace {

std::optional<Term> wantedMeaning(const Exercise& exercise) {
    const std::optional<Term> normal = normalised(parseTerm(exercise.reading));
    return normal ? std::optional(withDrssReduced(*normal)) : std::nullopt;
}

} // namespace

Marking mark(const Exercise& exercise, const Frame& frame, Calculus calculus, const Links& links, Budget& budget) {
    const Answer answer = prove(frame, calculus, {.limit = 0, .decide = true}, budget);
    if (answer.verdict == Verdict::Undecided)
        throw Stopped(answer.stopped);
    const auto said = [&](bool right, bool telling, std::string text) {
        return Marking{right, telling, answer.verdict, std::move(text)};
    };

    if (exercise.claimsNoProof && answer.verdict == Verdict::Derivable)
        return said(false, false, "There is a proof. Look again.");
    if (exercise.claimsNoProof)
        return said(true, true,
                    "Right, there is no proof. " + Explainer(frame, calculus, {}).whyNoProof(budget).text);
    const auto [free, proof, why] = judgeLinking(frame, calculus, links, budget);
    if (free > 0)
        return said(false, false, counted(free, "atom") + (free == 1 ? " has" : " have") + " no link yet.");
    if (!proof)
        return said(false, true, "This is no proof. " + why);
    const auto written = [](const std::optional<Term>& term) { return term ? toString(*term) : std::nullopt; };
    if (!exercise.reading.empty() && frame.isClassical())
        throw InputError("A classical proof has no term, so the exercise cannot ask for a reading.");
    if (!exercise.reading.empty() &&
        written(meaningOf(frame.sequent(), *proof)) != written(wantedMeaning(exercise)))
        return said(false, true,
                    "This is a proof, but of another reading: " + toString(readingText(frame.sequent(), *proof)) +
                        ".");
    return said(true, true,
                "Right, this is a proof" + std::string(exercise.reading.empty() ? "." : " of that reading."));
}

} // namespace lambent
