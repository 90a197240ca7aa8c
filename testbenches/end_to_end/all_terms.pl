% Every term up to a size, over two constants, three functors and any number of variables. Terms
% that differ only in their variables' names count as one.
%
%   write SIZE    print each term T as the fact term(T), and as keyed(_,T); and T itself if it is t/3
%   count SIZE    print the terms, the pairs that unify, the t/3 terms, and their pairs that unify

:- initialization(main, main).

main([Command, Text]) :-
    atom_number(Text, Most),
    forall((between(1, Most, Size), term(Size, Term, [], _)), assertz(found(Term))),
    run(Command).

run(write) :-
    forall(found(T), (portray_clause(term(T)), portray_clause(keyed(_, T)))),
    forall((found(T), subsumes_term(t(_, _, _), T)), portray_clause(T)).
run(count) :-
    forall(member(Root, [_, t(_, _, _)]),
           ( findall(T, (found(T), subsumes_term(Root, T)), Terms),
             length(Terms, Count),
             copy_term(Terms, Others),
             aggregate_all(count,
                           (member(A, Terms), member(B, Others), unify_with_occurs_check(A, B)),
                           Unifiable),
             format('~d ~d ', [Count, Unifiable]) )),
    nl.

% term(+Size, -Term, +VariablesSoFar, -Variables)
term(1, Constant, Seen, Seen) :- member(Constant, [a, []]).
term(1, Old, Seen, Seen) :- member(Old, Seen).
term(1, New, Seen, [New|Seen]).
term(Size, Term, Seen0, Seen) :-
    member(Name/Arity, [f/1, '[|]'/2, t/3]),
    length(Arguments, Arity),
    Below is Size - 1,
    terms(Arguments, Below, Seen0, Seen),
    Term =.. [Name|Arguments].

terms([], 0, Seen, Seen).
terms([Term|Terms], Size, Seen0, Seen) :-
    between(1, Size, First),
    term(First, Term, Seen0, Seen1),
    Rest is Size - First,
    terms(Terms, Rest, Seen1, Seen).
