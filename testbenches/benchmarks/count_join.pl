% The peer of the software engines: SWI-Prolog reads, asserts and counts a join, with the occurs
% check on. Heads alone are asserted, because a join matches heads.
% usage: swipl count_join.pl -- QUERY FILE...

:- initialization(main, main).

main([Text|Files]) :-
    maplist(load, Files),
    term_string(Query, Text),
    set_prolog_flag(occurs_check, true),
    aggregate_all(count, facts:Query, Count),
    writeln(Count).

load(File) :-
    open(File, read, In),
    repeat,
    read_term(In, Clause, [syntax_errors(dec10)]),
    (   Clause == end_of_file
    ->  !, close(In)
    ;   store(Clause), fail
    ).

store((:- _)) :- !.
store((Head :- _)) :- !, assertz(facts:Head).
store(Head) :- assertz(facts:Head).
