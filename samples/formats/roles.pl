is_auxiliary(a) :- !.
is_auxiliary(est).
