#include "core/rules/questions.h"

#include "core/lexicon/nl_compiler.h"
#include "core/support/error.h"

#include <optional>

namespace lambent {

Question questionOf(const Document& document) {
    return {document.sentence, document.settings};
}

std::vector<Compiled> compiledOf(const Grammar& grammar, const Document& document, Budget& budget) {
    if (grammar.rules)
        return grammar.rules->compiled(questionOf(document), budget);
    if (!compilesToContextFree(document.calculus))
        throw InputError("A lexicon compiles to a context-free grammar in NL, and the calculus is " +
                         std::string(nameOf(document.calculus)) + ".");
    return {{"cfg", "Context-free grammar", contextFreeGrammarOf(grammar, budget), ".cfg"}};
}

} // namespace lambent
