% Russell's barber shaves all those, and only those, who do not shave themselves. In TPTP's clause
% normal form, with the two rules in an included file.
%
% Every pair of literals that resolution could work on:
%
%   kbsim join examples/barber.p -q 'tptp_pos(C,I,Atom), tptp_neg(D,J,Atom)'

include('barber.ax').

cnf(the_barber_lives_here, negated_conjecture, villager(barber)).
cnf(so_does_his_father, hypothesis, villager(father(barber))).
cnf(nobody_is_his_own_father, axiom, father(X) != X).
cnf(the_first_barber, hypothesis, father(barber) = figaro | ~ villager(figaro)).
