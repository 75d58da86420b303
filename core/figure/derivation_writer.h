#pragma once

#include "core/draw/text.h"
#include "core/figure/lettering.h"
#include "core/proof/natural.h"

namespace lambent {

/// Writes the lines of a derivation: "words – term : formula", with the parts that are asked for.
class DerivationWriter {
public:
    DerivationWriter(const Sequent& sequent, const Proof& proof, Lettering lettering);

    /// The items of a structure, with its brackets unless the calculus is associative.
    std::vector<int> tokensOf(const Structure& structure) const;
    Text listOf(const std::vector<int>& tokens, const std::string& separator,
                const std::function<Text(int item)>& textOf) const;
    /// The string that `words` spell, joined by "+". Each hypothesis is written as a letter: a, b, c …
    Text stringOf(const std::vector<NaturalStep>& steps, const Structure& words) const;
    Text labelText(const Prosody& label) const;
    /// Writes one line. Both overloads throw InputError once the derivation is too large to write out.
    Text assignment(Text string, const Term& term, FormulaId formula, bool bare = false);
    Text assignment(const std::vector<NaturalStep>& steps, const NaturalStep& step, bool withString);
    Text ruleOf(const NaturalStep& step, bool letterFirst = false) const;

private:
    Text withoutMiddle(Text text, int runsPerWord) const;

    const Sequent* sequent_;
    Calculus calculus_;
    Lettering lettering_;
    std::string letters_ = "abcdefghijk"; // for hypotheses; the names of atoms are taken out
    std::size_t runs_ = 0;
};

} // namespace lambent
