% A recogniser for the non-associative Lambek calculus without product.
% proves(Types, Goal) holds if some bracketing of the types derives the goal.
% A structure is a list, which may be bracketed in any way, or a pair Left * Right.
:- op(400, yfx, \).
:- mode proves(+, +), gives(+, -), split(+, -, -), append(-, -, +).

proves(Structure, A/B) :- proves(Structure * [B], A).
proves(Structure, B\A) :- proves([B] * Structure, A).
proves(Structure, Atom) :- atom(Atom), gives(Structure, Type), Type == Atom.

% gives(Structure, Type): one of its types, applied to all the others, leaves Type.
gives([Type], Type).
gives(Structure, A) :- split(Structure, L, R), gives(L, F), F = A/B, proves(R, B).
gives(Structure, A) :- split(Structure, L, R), gives(R, F), F = B\A, proves(L, B).

split(L * R, L, R).
split([A, B|Rest], L, R) :- append(L, R, [A, B|Rest]), L \== [], R \== [].

?- proves([np, (np\s)/np, np], s).
?- proves([np], s/(np\s)).
