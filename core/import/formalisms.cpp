#include "core/import/formalisms.h"

#include "core/rules/acsg/acsg.h"
#include "core/rules/deduction/prolog_rulebook.h"
#include "core/rules/lambda/synchronous.h"
#include "core/support/rows.h"

namespace lambent {
namespace {

constexpr auto formalismRows = std::to_array<FormalismRow>({
    {Formalism::Lexicon, "Type-logical lexicon", readGrammar,
     R"(# Each entry is: words : type = meaning
@goal s

Ada    : np = ada
sleeps : np\s = sleep

@example Ada sleeps
)"},
    {Formalism::Acsg, "Acyclic context-sensitive grammar", [](const std::string& text) { return readAcsg(text); },
     R"(# A rule rewrites one symbol. Those with labels, as NP_1, are context.
S -> NP VP
NP -> Ada
VP -> sleeps

@example Ada sleeps
)"},
    {Formalism::Prolog, "Logic program", readProlog,
     R"(% Clauses in Prolog. Left recursion is welcome.
path(X, Z) :- path(X, Y), edge(Y, Z).
path(X, Y) :- edge(X, Y).

edge(a, b).
edge(b, c).

?- path(a, X).
)"},
    {Formalism::Cfg, "Context-free grammar with meanings", acg::readCfg,
     R"(# X1, X2 … are the meanings of the nonterminals on the right.
S  -> NP VP  = X2 X1
NP -> Ada    = ada
VP -> sleeps = sleep

@example Ada sleeps
@generate sleep ada
)"},
    {Formalism::Tag, "Tree-adjoining grammar", acg::readTag,
     R"(# NP! is for substitution, and VP* is a foot.
sleeps = (S NP! (VP sleeps))
ada    = (NP Ada)
often  = (VP often VP*)

@example Ada often sleeps
)"},
    {Formalism::Mcfg, "Multiple context-free grammar", acg::readMcfg,
     R"(# A nonterminal may derive several strings at once.
S(x y) :- Twice(x, y)
Twice(a x, a y) :- Twice(x, y)
Twice(b x, b y) :- Twice(x, y)
Twice(ε, ε)

@example a b a b
)"},
    {Formalism::Acg, "Abstract categorial grammar", acg::readAcg,
     R"((* Try the sentence: Ada sleeps *)
signature syntax =
  NP, S : type;
  ADA : NP;
  SLEEP : NP -> S;
end

signature strings =
  o : type;
  string = o -> o : type;
  infix + = lambda a b z. a (b z) : string -> string -> string;
  Ada, sleeps : string;
end

lexicon surface (syntax) : strings =
  NP, S := string;
  ADA := Ada;
  SLEEP := lambda x. x + sleeps;
end
)"},
});

static_assert(keysOf<&FormalismRow::formalism>(formalismRows) == allFormalisms);

} // namespace

const FormalismRow& rowOf(Formalism formalism) {
    return formalismRows.at(static_cast<std::size_t>(formalism));
}

Grammar readGrammar(const std::string& text, Formalism formalism) {
    return rowOf(formalism).read(text);
}

} // namespace lambent
