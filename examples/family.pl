% A few generations of the Bernoulli family, and two tuples that only unification can join.
%
%   kbsim join examples/family.pl -q 'parent(A,B), parent(B,C)'

parent(niklaus, jacob).
parent(niklaus, nicolaus).
parent(niklaus, johann).
parent(nicolaus, nicolaus_i).
parent(johann, nicolaus_ii).
parent(johann, daniel).
parent(johann, johann_ii).
parent(johann_ii, johann_iii).
parent(johann_ii, jacob_ii).

% Everyone has a mother, named or not.
parent(mother_of(Child), Child).
