% The resolution partners of a TPTP problem, by SWI-Prolog's own reader and unifier.
%
%   PROBLEM OUTPUT    fail unless OUTPUT is the join of tptp_pos/3 and tptp_neg/3 on their atoms

:- set_prolog_flag(occurs_check, true).
:- op(750, fy, ~).
:- op(700, xfx, not_equal).
:- dynamic literal/4, clause_name/1.

main :-
    current_prolog_flag(argv, [Problem, Output]),
    load(Problem, all),
    findall(Hash,
            ( literal(positive, C, I, Atom), literal(negative, D, J, Atom),
              variant_sha1((tptp_pos(C, I, Atom), tptp_neg(D, J, Atom)), Hash) ),
            Expected),
    read_file_to_terms(Output, Answers, [encoding(utf8)]),
    maplist(variant_sha1, Answers, Given),
    msort(Expected, Sorted),
    msort(Given, Sorted),
    aggregate_all(count, clause_name(_), Clauses),
    aggregate_all(count, literal(_, _, _, _), Literals),
    length(Given, Pairs),
    format("~d ~d ~d~n", [Clauses, Literals, Pairs]).

% Prolog cannot read != as one name.
load(File, Wanted) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    atomic_list_concat(Parts, '!=', Text),
    atomic_list_concat(Parts, ' not_equal ', Readable),
    open_string(Readable, In),
    repeat,
    read(In, Statement),
    (   Statement == end_of_file
    ->  !
    ;   Statement =.. [Keyword|Arguments],
        ( statement(Keyword, Arguments, File, Wanted) -> true ; domain_error(tptp, Statement) ),
        fail
    ).

statement(include, [Name|Selection], File, Wanted) :-
    ( Selection = [Names] -> true ; Names = Wanted ),
    absolute_file_name(Name, Path, [relative_to(File)]),
    load(Path, Names).
statement(cnf, [Name, _, Formula|_], _, Wanted) :-
    (   ( Wanted == all ; memberchk(Name, Wanted) )
    ->  assertz(clause_name(Name)),
        phrase(disjuncts(Formula), Literals),
        forall(( nth1(Position, Literals, Literal), signed(Literal, Sign, Atom) ),
               assertz(literal(Sign, Name, Position, Atom)))
    ;   true
    ).

disjuncts('|'(A, B)) --> !, disjuncts(A), disjuncts(B).
disjuncts(Literal) --> [Literal].

signed(~ Atom, negative, Atom) :- !.
signed(A not_equal B, negative, A = B) :- !.
signed(Atom, positive, Atom).
