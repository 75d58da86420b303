#include "core/import/formalisms.h"

#include "core/rules/acsg/acsg.h"
#include "core/rules/deduction/prolog_rulebook.h"
#include "core/rules/lambda/synchronous.h"

namespace lambent {

Grammar readGrammar(const std::string& text, Formalism formalism) {
    switch (formalism) {
    case Formalism::Acsg: return readAcsg(text);
    case Formalism::Prolog: return readProlog(text);
    case Formalism::Cfg: return acg::readCfg(text);
    case Formalism::Tag: return acg::readTag(text);
    case Formalism::Mcfg: return acg::readMcfg(text);
    case Formalism::Acg: return acg::readAcg(text);
    default: return readGrammar(text);
    }
}

} // namespace lambent
