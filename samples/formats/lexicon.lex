# A lexicon in NLTK's syntax.
:- S, NP, N

Det :: NP/N
Verb :: S\NP/NP

Zoé => NP[sg] {zoe}
they => NP[pl] {they}
a => Det {\P.iota x.P(x)}
duck => N {\x.duck(x)}
feeds => S\NP[sg]/NP {\y x.feed(x, y)}
sees => S\NP[sg]/NP {\y x.see(x, y)}
like => Verb {\y x.like(x, y) & -(x = y)}
and => var\.,var/.,var
