#include "core/acsg/acsg.h"
#include "core/grammar/grammar.h"

namespace lambent {

Grammar readGrammar(const std::string& text, Formalism formalism) {
    switch (formalism) {
    case Formalism::Acsg: return readAcsg(text);
    default: return readGrammar(text);
    }
}

} // namespace lambent
