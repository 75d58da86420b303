% Currying, in the syntax of the LLTP library.
fof(first, axiom, A * B -o C).
/* The goal
   has two lines. */
fof(goal, conjecture,
    B -o (A -o C)).
