p(1). :- consult(more).
