#include "core/proof/feature_check.h"

#include <algorithm>
#include <numeric>

namespace lambent {

bool featuresUnify(const Sequent& sequent, const std::vector<Proof::Line>& lines) {
    std::vector<int> values(sequent.features.size()); // the substitution, always fully applied
    std::iota(values.begin(), values.end(), 0);
    for (const Proof::Line& line : lines) {
        if (line.inference.rule != Rule::Axiom || sequent.formulas[line.goal].features < 0)
            continue;
        const std::vector<int>& given = sequent.featured[sequent.formulas[line.formula].features].arguments;
        const std::vector<int>& wanted = sequent.featured[sequent.formulas[line.goal].features].arguments;
        for (std::size_t place = 0; place < given.size(); ++place) {
            const int one = values[given[place]];
            const int other = values[wanted[place]];
            if (one == other)
                continue;
            if (sequent.isVariable(one))
                std::ranges::replace(values, one, other);
            else if (sequent.isVariable(other))
                std::ranges::replace(values, other, one);
            else
                return false;
        }
    }
    return true;
}

} // namespace lambent
