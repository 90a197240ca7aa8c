% Two small relations for watching the unification engine. Its first pair unifies after three
% bindings, and its second clashes after one. Pair generation spares it 13 of the 20 pairs.
%
%   kbsim join examples/unify.pl -q 'left(T), right(T)' --replay unify.html

left(f(X, g(X), b)).
left(p(a, b)).
left(p(U, U)).
left(q(a)).

right(f(a, Y, Z)).
right(f(b, h(c), W)).
right(p(a, V)).
right(p(S, s(S))).
right(p(b, b)).
