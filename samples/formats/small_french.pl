% A few clauses in the manner of Grail's wide-coverage grammars.
:- ensure_loaded(roles).

external(_).
postulate(p(0,A,p(0,B,zip(1,C))), p(0,p(0,A,B),zip(1,C)), 'MA').
postulate(p(0,p(0,A,zip(1,B)),C), p(0,p(0,A,C),zip(1,B)), 'MC').

custom_first_order(lit(np(C)), lit(np, [X,Y,C]), _, [X,Y]).
custom_first_order(lit(s(F)), lit(s, [X,Y,F]), _, [X,Y]).

translate_form(dl(0,np,s), dl(0,lit(np(nom)),lit(s(main)))).
macro(dl(1,s,s), dl(1,lit(s(F)),lit(s(F)))).
macro(s_inf, lit(s(inf(_)))).
macro(s_deinf, lit(s(inf(de)))).
macro(s, lit(s(_))).
macro(np, lit(np(_))).

lex(il, lit(np(nom)), lambda(P,merge(drs([variable(X)],[bool(X,=,?)]),appl(P,X)))).
lex(lui, lit(np(dat)), lambda(P,merge(drs([variable(X)],[bool(X,=,?)]),appl(P,X)))).
lex(le, dr(0,np,n), lambda(P,lambda(Q,presup(merge(drs([variable(X)],[]),appl(P,X)),appl(Q,X))))).
lex(que, dr(0,dl(0,n,n),dr(0,s,dia(1,box(1,np)))), Sem) :- relative(Sem).
lex(dort, dl(0,np,s), lambda(N,appl(N,lambda(X,drs([],[appl(dormir,X)]))))).
lex(veut, dr(0,dl(0,np,s),dl(0,np,s_inf)), vouloir).
lex(cesse, dr(0,dl(0,np,s),dl(0,np,s_deinf)), cesser).
lex(dormir, dl(0,np,lit(s(inf(base)))), dormir).

relative(lambda(S,lambda(N,lambda(X,merge(appl(N,X),appl(S,lambda(P,appl(P,X)))))))).

default_semantics(Word, nom, lit(n), lambda(X,drs([],[appl(Word,X)]))).
default_semantics(Word, ver:Time, dr(0,dl(0,lit(np(_)),lit(s(_))),lit(np(_))),
                  lambda(O,lambda(S,appl(S,lambda(X,appl(O,lambda(Y,drs([],[appl(appl(Verb,X),Y)])))))))) :-
    ( Time == pres -> Verb = Word ; atomic_list_concat([Word,Time], '_', Verb) ),
    \+ is_auxiliary(Word).
default_semantics(Word, dl(1,lit(s(_)),lit(s(_))), lambda(S,merge(S,drs([],[Word])))).

example(" Il dort.", s).
example("*Lui dort.", s).
example(" Il veut dormir.", s).
example("*Il cesse dormir.", s).
