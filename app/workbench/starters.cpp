#include "app/workbench/starters.h"

#include "views/paint/fonts.h"

#include <QInputDialog>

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
    case Formalism::Cfg:
        return {"Context-free grammar with meanings",
                R"(# X1, X2 … are the meanings of the nonterminals on the right.
S  -> NP VP  = X2 X1
NP -> Ada    = ada
VP -> sleeps = sleep

@example Ada sleeps
@generate sleep ada
)"};
    case Formalism::Tag:
        return {"Tree-adjoining grammar", R"(# NP! is for substitution, and VP* is a foot.
sleeps = (S NP! (VP sleeps))
ada    = (NP Ada)
often  = (VP often VP*)

@example Ada often sleeps
)"};
    case Formalism::Mcfg:
        return {"Multiple context-free grammar", R"(# A nonterminal may derive several strings at once.
S(x y) :- Twice(x, y)
Twice(a x, a y) :- Twice(x, y)
Twice(b x, b y) :- Twice(x, y)
Twice(ε, ε)

@example a b a b
)"};
    case Formalism::Acg:
        return {"Abstract categorial grammar", R"((* Try the sentence: Ada sleeps *)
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

std::optional<Formalism> askWhatToBegin(QWidget& parent) {
    QStringList titles;
    for (const Formalism formalism : allFormalisms)
        titles << qString(starterOf(formalism).title + " (." + std::string(nameOf(formalism)) + ")");
    bool given = false;
    const QString title = QInputDialog::getItem(&parent, QObject::tr("New Grammar"), QObject::tr("Its kind:"),
                                                titles, 1, false, &given);
    return given ? std::optional(allFormalisms.at(titles.indexOf(title))) : std::nullopt;
}

} // namespace lambent
