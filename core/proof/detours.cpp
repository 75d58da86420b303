#include "core/proof/detours.h"

#include <algorithm>

namespace lambent {
namespace {

/// If `step` is an introduction that only undoes the elimination above it: the step of that elimination's function.
/// Otherwise -1.
int restatedBy(const Sequent& sequent, const std::vector<NaturalStep>& steps, const NaturalStep& step) {
    if (step.kind != NaturalStep::Kind::Introduction || step.discharged.size() != 1)
        return -1;
    const NaturalStep& body = steps[step.premises.front()];
    if (body.kind != NaturalStep::Kind::Elimination)
        return -1;
    const Connective connective = sequent.formulas[step.principal].connective;
    const std::size_t function = connective == Connective::Over ? 0 : 1;
    const bool undone = sequent.formulas[body.principal].connective == connective &&
                        sequent.formulas[body.principal].mode == sequent.formulas[step.principal].mode &&
                        body.premises[1 - function] == step.discharged.front();
    return undone ? body.premises[function] : -1;
}

} // namespace

std::vector<Links> removeDetours(const Sequent& sequent, std::vector<NaturalStep>& steps) {
    std::vector<int> standsFor(steps.size()); // by step: the step that takes its place, or -1 for none
    std::vector<Links> implied(steps.size());
    for (int index = 0, withdrawn = 0; index < std::ssize(steps); ++index) {
        NaturalStep& step = steps[index];
        std::ranges::transform(step.premises, step.premises.begin(),
                               [&](int premise) { return standsFor[premise]; });
        const int kept = restatedBy(sequent, steps, step);
        standsFor[index] = kept < 0 ? index : kept;
        if (kept < 0) {
            for (const int hypothesis : step.discharged)
                steps[hypothesis].number = withdrawn++;
            continue;
        }
        for (const int gone : {step.premises.front(), step.discharged.front()}) {
            standsFor[gone] = -1;
            implied[kept].insert(implied[kept].end(), implied[gone].begin(), implied[gone].end());
            if (steps[gone].link)
                implied[kept].push_back(*steps[gone].link);
        }
    }

    std::vector<NaturalStep> left;
    std::vector<Links> links;
    std::vector<int> places(steps.size());
    for (int index = 0; index < std::ssize(steps); ++index) {
        if (standsFor[index] != index)
            continue;
        places[index] = static_cast<int>(left.size());
        NaturalStep& step = left.emplace_back(std::move(steps[index]));
        for (std::vector<int>* cited : {&step.premises, &step.discharged})
            std::ranges::transform(*cited, cited->begin(), [&](int old) { return places[old]; });
        std::vector<int> leaves = step.words.items();
        std::ranges::sort(leaves); // so that a new number never meets an old one
        for (const int leaf : leaves)
            if (places[leaf] != leaf)
                step.words.replace(leaf, Structure(places[leaf]));
        links.push_back(std::move(implied[index]));
    }
    steps = std::move(left);
    return links;
}

} // namespace lambent
