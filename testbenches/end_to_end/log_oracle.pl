% Judges what a log says of each pair. The test has turned its lines into facts whose terms are text:
% keys(Pair, Left, Right), binding(Pair, Equation), verdict(Pair, Verdict), unifier(Pair, Equations).
:- dynamic keys/3, binding/2, verdict/2, unifier/2.

% Read as one term, so that the variables are shared.
read_with_keys(Pair, Equations, Left, Right, Goals) :-
    keys(Pair, LeftText, RightText),
    format(string(Text), "[~w]-[~w]-[~w]", [LeftText, RightText, Equations]),
    term_string(Left-Right-Goals, Text).

is_most_general(Pair, Equations) :-
    read_with_keys(Pair, Equations, Left, Right, Goals),
    copy_term(Left-Right, Wanted-Wanted),
    maplist(call, Goals),
    Left == Right,
    Left =@= Wanted.

is_right(Pair, unifies) :-
    unifier(Pair, Unifier),
    is_most_general(Pair, Unifier),
    findall(Equation, binding(Pair, Equation), Equations),
    atomic_list_concat(Equations, ', ', Rounds),
    is_most_general(Pair, Rounds).
is_right(Pair, fails) :-
    read_with_keys(Pair, '', Left, Right, _),
    Left \= Right.
is_right(_, goes).

main :-
    set_prolog_flag(occurs_check, true),
    keys(_, _, _),
    forall(keys(Pair, _, _),
           (   verdict(Pair, Verdict), is_right(Pair, Verdict)
           ->  true
           ;   format(user_error, "The log is wrong about ~w~n", [Pair]), halt(1)
           )).
