#include "core/session/loaded_grammar.h"

#include "core/import/formalisms.h"

namespace lambent {

const Grammar& LoadedGrammar::grammar() const {
    std::call_once(read_, [this] { grammar_ = readGrammar(text_, formalism_); });
    return grammar_;
}

const GrammarIndex& LoadedGrammar::index() const {
    std::call_once(indexed_, [this] { index_.emplace(grammar()); });
    return *index_;
}

} // namespace lambent
