% Grammar rules, and SWI-Prolog's translation of them.
%
%   generate SEED FILE       write random rules for r1//1, r2//1, ... and beside them FILE.queries
%   compare FILE ANSWERS     fail unless the clauses in ANSWERS are the translations of those rules

main :-
    current_prolog_flag(argv, Arguments),
    main(Arguments).

main([generate, SeedText, File]) :-
    atom_number(SeedText, Seed),
    set_random(seed(Seed)),
    findall(Rule-Query, ( between(1, 500, N), rule(N, Rule, Query) ), Pairs),
    pairs_keys_values(Pairs, Rules, Queries),
    write_terms(File, Rules),
    atom_concat(File, '.queries', QueriesFile),
    write_terms(QueriesFile, Queries).
main([compare, File, Answers]) :-
    read_file_to_terms(File, Rules, []),
    read_file_to_terms(Answers, Lines, []),
    exclude(subsumes_term((?- _)), Lines, Clauses),
    maplist(is_translation, Rules, Clauses).

write_terms(File, Terms) :-
    setup_call_cleanup(open(File, write, Out),
                       forall(member(Term, Terms), format(Out, "~k .~n", [Term])),
                       close(Out)).

rule(N, (Left --> Body), Query) :-
    atom_concat(r, N, Name),
    Head =.. [Name, X],
    functor(Query, Name, 3),
    random_member(Left, [Head, Head, Head, (Head, [back, X])]),
    body(3, X, Body).

body(Depth, X, Body) :-
    (   ( Depth =:= 0 ; maybe(0.25) )
    ->  random_member(Body, [[], [a], [X, b], "ab", "", !, {g(X), h}, n, n(X, _), X, call(f, X), m:n])
    ;   Inner is Depth - 1,
        body(Inner, X, A),
        body(Inner, X, B),
        random_member(Body, [(A, B), (A, B), (A ; B), '|'(A, B), (A -> B), (A *-> B), \+ A])
    ).

is_translation(Rule, Clause) :-
    dcg_translate_rule(Rule, Translation),
    with_terminals_in_head(Rule, Translation, Expected),
    (   Expected =@= Clause
    ->  true
    ;   format(user_error, "~q~n  is ~q~n  not ~q~n", [Rule, Expected, Clause]),
        fail
    ).

with_terminals_in_head((Left --> Body), (Head :- Goals), Clause) :-
    Left \= (_, _),
    (   is_terminals(Body)
    ->  call(Goals),
        Clause = Head
    ;   nonvar(Body), Body = (First, _), is_terminals(First)
    ->  Goals = (Unification, Rest),
        call(Unification),
        Clause = (Head :- Rest)
    ),
    !.
with_terminals_in_head(_, Clause, Clause).

is_terminals(Term) :- ( is_list(Term) ; string(Term) ), !.
