% A left-recursive, ambiguous grammar. Each answer holds one parse tree.
s(s(NP, VP))   --> np(NP), vp(VP).
np(np(NP, PP)) --> np(NP), pp(PP).
np(np(the, N)) --> [the, N], { noun(N) }.
np(ada)        --> [ada].
vp(vp(VP, PP)) --> vp(VP), pp(PP).
vp(vp(saw, NP)) --> [saw], np(NP).
pp(pp(P, NP))  --> [P], { preposition(P) }, np(NP).

noun(comet).  noun(telescope).  noun(roof).
preposition(with).  preposition(on).

?- phrase(s(Tree), [ada, saw, the, comet, with, the, telescope]).
?- phrase(s(Tree), [ada, saw, the, comet, with, the, telescope, on, the, roof]).
