#include "app/cli/directives.h"

#include "core/lexicon/grammar.h"
#include "core/support/error.h"
#include "core/support/text.h"

#include <algorithm>

namespace lambent::cli {
namespace {

std::string withModalCalculus(std::string grammar) {
    const std::string directive = "@calculus modal";
    for (std::size_t at = 0, end = 0; at < grammar.size(); at = end + 1) {
        end = std::min(grammar.find('\n', at), grammar.size());
        if (trimmed(std::string_view(grammar).substr(at, end - at)).starts_with("@calculus"))
            return grammar.replace(at, end - at, directive);
    }
    return grammar + "\n" + directive;
}

} // namespace

std::string withDirectives(std::string grammar, Formalism formalism, const Options& options) {
    if (formalism == Formalism::Lexicon && options.calculus == Calculus::Modal)
        grammar = withModalCalculus(std::move(grammar));
    if (options.structural.empty())
        return grammar;
    if (formalism != Formalism::Lexicon)
        throw InputError("Only a type-logical lexicon has postulates and external modes.");
    const auto ownLines = static_cast<std::size_t>(std::ranges::count(grammar, '\n')) + 1;
    for (const std::string& clause : options.structural)
        grammar += "\n@" + clause;
    const Grammar read = readGrammar(grammar);
    if (!hasPostulates(read.calculus))
        throw InputError(std::string(nameOf(read.calculus)) + " has no postulates. Use --calculus modal.");
    for (const GrammarFault& fault : read.faults)
        if (fault.line > ownLines && fault.line - ownLines <= options.structural.size())
            throw InputError("In --" + shortened(options.structural[fault.line - ownLines - 1], 70) + ": " +
                             fault.message);
    return grammar;
}

} // namespace lambent::cli
