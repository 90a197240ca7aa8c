% Writes a seeded random program, with recursion of every shape and stratified negation, and queries.
%
%   swipl random_program.pl -- SEED PROGRAM QUERIES
%
% The program's first line tables every predicate that has rules. Each belongs to a level, and negates
% only those below it. Terms never grow, so every query ends.

main :-
    current_prolog_flag(argv, [Seed, Program, Queries]),
    atom_number(Seed, Number),
    set_random(seed(Number)),
    findall(P, derived(P, _), Tabled),
    comma_list(Declared, Tabled),
    tell(Program),
    format(":- table ~q.~n", [Declared]),
    forall((stored(P), between(1, 7, _)), (fact(P, Fact), portray_clause(Fact))),
    forall((derived(P, Level), between(1, 3, _)), (rule(P, Level, Rule), portray_clause(Rule))),
    told,
    tell(Queries),
    forall((derived(P, _), between(1, 3, _)), (atom_over(P, [_, _], Query), portray_clause(Query))),
    told.

stored(e/2).
stored(f/2).
stored(g/1).

derived(p/2, 1).
derived(q/2, 1).
derived(r/2, 2).
derived(s/1, 2).
derived(t/2, 3).

constant(C) :- random_between(0, 4, C).

fact(Name/Arity, Fact) :-
    length(Arguments, Arity),
    maplist(constant, Arguments),
    Fact =.. [Name|Arguments].

argument(Variables, Argument) :-
    ( ( Variables == [] ; maybe(0.15) ) -> constant(Argument) ; random_member(Argument, Variables) ).

atom_over(Name/Arity, Variables, Atom) :-
    length(Arguments, Arity),
    maplist(argument(Variables), Arguments),
    Atom =.. [Name|Arguments].

call_up_to(Level, Variables, Goal) :-
    findall(P, ( stored(P) ; derived(P, L), L =< Level ), Callable),
    random_member(P, Callable),
    atom_over(P, Variables, Goal).

rule(P, Level, (Head :- Body)) :-
    random_between(1, 3, Count),
    length(Calls, Count),
    maplist(call_up_to(Level, [_, _, _, _]), Calls),
    term_variables(Calls, Bound),
    last_goal(Level, Bound, New, Last),
    append(Bound, New, Known),
    atom_over(P, Known, Head),
    append(Calls, [Last], Goals),
    comma_list(Body, Goals).

% Its inputs are bound, and it binds the new variables.
last_goal(Level, Bound, New, Goal) :-
    argument(Bound, A),
    argument(Bound, B),
    Below is Level - 1,
    call_up_to(Below, [A, B, _], Negated),
    call_up_to(Level, [A, B], Either),
    random_member(New-Goal,
                  [ []-true, []-true, []-(A \== B), []-(A =< B), []-(\+ Negated), []-(\+ Negated),
                    []-(\+ (Negated, A \= B)), []-(Either ; A > B), [X]-(X is (A + 2 * B) mod 5),
                    [X]-(A < B -> X = A ; e(B, X)), [X]-member(X, [A, 3]) ]).
