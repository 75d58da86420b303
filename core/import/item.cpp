#include "core/import/item.h"

#include "core/logic/parse.h"
#include "core/prosody/algebra.h"
#include "core/support/error.h"
#include "core/support/text.h"

namespace lambent {

void Item::readSequent(const ListOptions& options) {
    document.sequent += options.clauses;
    sequent = parseSequent(document.sequent, document.notation,
                           options.calculus ? dialectOf(*options.calculus)
                                            : dialectFor(document.sequent, Dialect::Plain));
    document.calculus = options.calculus.value_or(sequent->defaultCalculus());
    checkFits(*sequent, document.calculus);
}

std::string Item::remark() const {
    std::vector<std::string> parts;
    if (!erased.empty())
        parts.push_back("Erased: " + listed({erased.begin(), erased.end()}) + ".");
    if (!pushed.empty())
        parts.push_back("Pushed into the words: " + listed({pushed.begin(), pushed.end()}) + ".");
    return joined(parts, " ");
}

Document Item::opened() const {
    Document result = document;
    result.title = id;
    result.note = remark();
    if (sequent && !sequent->classical && result.words.empty()) {
        try {
            result.words = wordsIn(text, sequent->antecedent.size());
        } catch (const InputError&) { // the words of a table need not match its formulas
            result.note = text;
        }
    }
    return result;
}

} // namespace lambent
