% Which towns can be reached from which? Ordinary Prolog loops on the first clause; a table does not.
:- mode route(+, -), road(+, -), town(-), cut_off(-, -).

route(From, To) :- route(From, Via), road(Via, To).
route(From, To) :- road(From, To).

% Negation is safe here, since route/2 does not depend on cut_off/2.
cut_off(From, Town) :- town(From), town(Town), \+ route(From, Town).

road(utrecht, leiden).
road(leiden, delft).
road(delft, utrecht).
road(delft, gouda).
road(texel, leiden).

town(utrecht).  town(leiden).  town(delft).  town(gouda).  town(texel).

?- route(utrecht, To).
?- cut_off(utrecht, Town).
