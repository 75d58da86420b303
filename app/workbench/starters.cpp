#include "app/workbench/starters.h"

namespace lambent {

Starter starterOf(Formalism formalism) {
    switch (formalism) {
    case Formalism::Acsg:
        return {"Acyclic context-sensitive grammar",
                R"(# A rule rewrites one symbol. Those with labels, as NP_1, are context.
S -> NP VP
NP -> Ada
VP -> sleeps

@example Ada sleeps
)"};
    case Formalism::Prolog:
        return {"Logic program", R"(% Clauses in Prolog. Left recursion is welcome.
path(X, Z) :- path(X, Y), edge(Y, Z).
path(X, Y) :- edge(X, Y).

edge(a, b).
edge(b, c).

?- path(a, X).
)"};
    default:
        return {"Type-logical lexicon", R"(# Each entry is: words : type = meaning
@calculus L
@goal s

Ada    : np = ada
sleeps : np\s = sleep

@example Ada sleeps
)"};
    }
}

} // namespace lambent
