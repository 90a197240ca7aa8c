% A variable that occurs twice is what FS2 adds to an index: it checks that both places agree.
%
%   kbsim select examples/couples.pl -q 'married_couple(S,S)'

married_couple(smith, jones).
married_couple(turner, turner).
married_couple(clark, Surname) :- took_name(clark, Surname).
married_couple(double(baker, hall), double(baker, hall)).
married_couple(double(baker, hall), double(hall, baker)).   % a false drop: only double/2 is kept
married_couple(evans, patel).
