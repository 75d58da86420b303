% A small grammar in the syntax of Grail 3. Mode a is associative, and mode 0 is not.

postulate(p(a, p(a, A, B), C), p(a, A, p(a, B, C)), 'Right').
postulate(p(a, A, p(a, B, C)), p(a, p(a, A, B), C), 'Left').

external(0).
external(a).

macro(vp, dl(a, np, s)).
macro(verb, dr(a, vp, np)).
macro(joins(X), dr(0, dl(0, X, X), X)).

before(lambda(P, appl(earlier, P))).

lex(ada, np, ada).
lex(the, dr(0, np, n), lambda(P, quant(iota, X, appl(P, X)))).
lex(s, dl(0, np, dr(0, np, n)), lambda(Y, lambda(P, quant(iota, X, bool(appl(P, X), &, appl(appl(own, X), Y)))))).
lex(duck, n, duck).
lex(swims, vp, swim).
lex(dives, vp, dive).
lex(feeds, verb, feed).
lex(fed, verb, lambda(Y, lambda(X, appl(Past, appl(appl(feed, Y), X))))) :- before(Past).
lex(and, joins(vp), lambda(Q, lambda(P, lambda(X, bool(appl(P, X), &, appl(Q, X)))))).
lex(that, dr(0, dl(0, n, n), dr(a, s, np)), lambda(Q, lambda(P, lambda(X, bool(appl(P, X), &, appl(Q, X)))))).

% A diamond or a box needs the modal calculus. With no postulate to move it, this gap can only be a sister of its clause.
lex(that, dr(0, dl(0, n, n), dr(0, s, dia(1, box(1, np)))), that).

special_string("'s", s).

example("--- Sentences ---", x).
example("Ada fed the duck.", s).
example("Ada's duck swims and dives.", s).
example("The duck that Ada feeds.", np).
example("*Ada the duck feeds.", s).
