#include "core/acsg/acsg.h"
#include "core/deduction/prolog_rulebook.h"
#include "core/grammar/grammar.h"

namespace lambent {

Grammar readGrammar(const std::string& text, Formalism formalism) {
    switch (formalism) {
    case Formalism::Acsg: return readAcsg(text);
    case Formalism::Prolog: return readProlog(text);
    default: return readGrammar(text);
    }
}

} // namespace lambent
