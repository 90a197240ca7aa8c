% SWI-Prolog's view of a join, to hold against kbsim's.
%
%   generate SEED PROGRAM QUERIES    write a random program and queries on it
%   compare QUERIES OUTPUT FILE...   fail unless OUTPUT has each query's answers, no more, no fewer
%   solved QUERIES OUTPUT FILE...    the same for solve, with the files consulted as programs
%   candidates ORDER FILE            print the prefix-compatible pairs of r(X,Y,_), s(X,Y,_)

:- set_prolog_flag(occurs_check, true).

main :-
    current_prolog_flag(argv, [Command|Arguments]),
    run(Command, Arguments).

run(generate, [Seed, Program, Queries]) :-
    atom_number(Seed, Number),
    set_random(seed(Number)),
    write_terms(Program, C, (member(P, [r/3, s/3, t/2, u/1]), between(1, 30, _), clause_of(P, C))),
    write_terms(Queries, Q, (between(1, 40, _), random_query(Q))).
run(compare, [Queries, Output|Files]) :-
    maplist(load, Files),
    compare_output(matches, Queries, Output).
run(solved, [Queries, Output|Files]) :-
    program:load_files(Files, []),
    compare_output(proves, Queries, Output).
run(candidates, [Order, File]) :-
    load(File),
    aggregate_all(count,
                  ( matches(r(A,B,_), _), prefix(Order, [A,B], P),
                    matches(s(C,D,_), _), prefix(Order, [C,D], Q),
                    once(( append(P, _, Q) ; append(Q, _, P) )) ),
                  Count),
    writeln(Count).

% Random input

write_terms(File, Term, Generator) :-
    setup_call_cleanup(open(File, write, Out),
                       forall(Generator, portray_clause(Out, Term)),
                       close(Out)).

random_term(Depth, Variables, Term) :-
    (   maybe(0.3)
    ->  random_member(Term, Variables)
    ;   ( Depth =:= 0 ; maybe(0.4) )
    ->  random_member(Term, [a, a, b, 1, []])
    ;   random_member(Functor, [f/1, f/2, f/2, '[|]'/2, g/3]),
        Below is Depth - 1,
        literal(Below, Variables, Functor, Term)
    ).

literal(Depth, Variables, Name/Arity, Term) :-
    length(Arguments, Arity),
    maplist(random_term(Depth, Variables), Arguments),
    Term =.. [Name|Arguments].

clause_of(Predicate, Clause) :-
    length(Variables, 3),
    literal(2, Variables, Predicate, Head),
    (   Predicate == t/2, maybe(0.3)
    ->  literal(1, Variables, u/1, Body),
        Clause = (Head :- Body)
    ;   Clause = Head
    ).

random_query(Query) :-
    random_between(1, 3, Count),
    length(Goals, Count),
    length(Variables, 4),
    maplist(random_goal(Variables), Goals),
    comma_list(Query, Goals).

random_goal(Variables, Goal) :-
    random_member(Name/Arity, [r/3, s/3, t/2, u/1]),
    length(Arguments, Arity),
    maplist(random_argument(Variables), Arguments),
    Goal =.. [Name|Arguments].

random_argument(Variables, Argument) :-
    (   maybe(0.7)
    ->  random_member(Argument, Variables)
    ;   random_term(2, Variables, Argument)
    ).

% The join. Clauses are kept as data, under another name so that they are still indexed.

stored(Head, Clause, relations:Stored) :-
    Head =.. [Name|Arguments],
    atom_concat('stored ', Name, Other),
    append(Arguments, [Clause], All),
    Stored =.. [Other|All].

load(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), load_stream(In), close(In)).

load_stream(In) :-
    repeat,
    catch(read(In, Clause), error(syntax_error(_), _), fail),
    (   Clause == end_of_file
    ->  !
    ;   Clause \= (:- _),
        ( Clause = (Head :- _) -> true ; Head = Clause ),
        stored(Head, Clause, Stored),
        assertz(Stored),
        fail
    ).

matches((A, B), (X, Y)) :- !, matches(A, X), matches(B, Y).
matches(Goal, Clause) :- stored(Goal, Clause, Stored), call(Stored).

proves(Query, Query) :- distinct(Query, program:Query).

compare_output(Meaning, Queries, Output) :-
    setup_call_cleanup(open(Output, read, In, [encoding(utf8)]),
                       ( read(In, First), compare_blocks(First, Meaning, In, 0-0, Asked-Answers) ),
                       close(In)),
    read_file_to_terms(Queries, All, [encoding(utf8)]),
    length(All, Asked),
    Answers > 0,
    format("~d queries, ~d answers agree~n", [Asked, Answers]).

compare_blocks(end_of_file, _, _, Totals, Totals).
compare_blocks((?- Query), Meaning, In, Asked0-Answers0, Totals) :-
    read_answers(In, Given, Next),
    findall(Hash, (call(Meaning, Query, Answer), variant_sha1(Answer, Hash)), Expected),
    length(Given, Count),
    (   msort(Given, Sorted), msort(Expected, Sorted)
    ->  true
    ;   length(Expected, Wanted),
        format("~q: kbsim's ~d answers are not SWI-Prolog's ~d~n", [Query, Count, Wanted]),
        fail
    ),
    Asked is Asked0 + 1,
    Answers is Answers0 + Count,
    compare_blocks(Next, Meaning, In, Asked-Answers, Totals).

read_answers(In, Hashes, Next) :-
    read(In, Term),
    (   ( Term == end_of_file ; Term = (?- _) )
    ->  Hashes = [], Next = Term
    ;   variant_sha1(Term, Hash),
        Hashes = [Hash|Rest],
        read_answers(In, Rest, Next)
    ).

% The symbols before the first variable

prefix(_, [], []).
prefix(_, [Term|_], []) :- var(Term), !.
prefix(Order, [Term|Later], [Name/Arity|Prefix]) :-
    Term =.. [Name|Arguments],
    length(Arguments, Arity),
    ( Order == family -> append(Arguments, Later, Next) ; append(Later, Arguments, Next) ),
    prefix(Order, Next, Prefix).
