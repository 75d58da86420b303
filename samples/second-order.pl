% A recogniser for the second-order Lambek calculus: an argument's own arguments are atoms.
% So all that is ever assumed is atoms, at either end of a stretch of the input.
:- op(400, yfx, \).
:- mode proves(+, +), gives(+, -), split(+, -, -), append(?, ?, ?).

proves(Types, A/B) :- atom(B), append(Types, [B], Longer), proves(Longer, A).
proves(Types, B\A) :- atom(B), proves([B|Types], A).
proves(Types, Atom) :- atom(Atom), gives(Types, Type), Type == Atom.

% gives(Types, Type): one of the types, applied to all the others, leaves Type.
gives([Type], Type).
gives(Types, A) :- split(Types, L, R), gives(L, F), F = A/B, proves(R, B).
gives(Types, A) :- split(Types, L, R), gives(R, F), F = B\A, proves(L, B).

split([A, B|Rest], [A], [B|Rest]).
split([A|Rest], [A|L], R) :- split(Rest, L, R).

?- proves([s/(np\s), (np\s)/np, (s/np)\s], s).
?- proves([a/b, b/c], a/c).
