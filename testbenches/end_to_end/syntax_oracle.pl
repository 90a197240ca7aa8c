% SWI-Prolog's side of syntax_test.sh.
%
%     generate SEED FILE       writes facts t(Number, Term) with random terms
%     compare INPUT ANSWERS    fails unless the two files hold the same facts

main :-
    current_prolog_flag(argv, Arguments),
    command(Arguments).

command([generate, SeedText, File]) :-
    atom_number(SeedText, Seed),
    set_random(seed(Seed)),
    setup_call_cleanup(open(File, write, Out, [encoding(utf8)]), generate(Out), close(Out)).
command([compare, Input, Answers]) :-
    read_facts(Input, declared, Expected),
    read_facts(Answers, user, Given),
    length(Expected, Count),
    Count > 0,
    (   same_length(Expected, Given)
    ->  maplist(agree, Expected, Given)
    ;   format(user_error, "expected ~d answers~n", [Count]),
        fail
    ),
    format("~d terms agree~n", [Count]).

% ---- Comparing

% Operators are declared in Module, so those of the input do not help to read the answers.
read_facts(File, Module, Sorted) :-
    read_file_to_string(File, Text, [encoding(utf8)]),
    open_string(Text, In),
    findall(Fact, fact_in(In, Module, Fact), Facts),
    sort(1, @=<, Facts, Sorted).

fact_in(In, Module, Fact) :-
    repeat,
    read_term(In, Fact, [module(Module)]),
    (   Fact == end_of_file
    ->  !,
        fail
    ;   Fact = (:- op(Priority, Type, Name))
    ->  op(Priority, Type, Module:Name),
        fail
    ;   true
    ).

agree(Expected, Given) :-
    Expected =@= Given,
    !.
agree(Expected, Given) :-
    format(user_error, "SWI-Prolog: ~k~nkbsim:      ~k~n", [Expected, Given]),
    fail.

% ---- Generating

declared_operator(op(500, fy, before)).
declared_operator(op(450, xfy, between)).
declared_operator(op(150, yf, after)).

generate(Out) :-
    forall(declared_operator(op(Priority, Type, Name)),
           (   op(Priority, Type, declared:Name),
               format(Out, ":- ~k.~n", [op(Priority, Type, Name)])
           )),
    forall(between(1, 6000, Number),
           (   readable_fact(Number, Text),
               format(Out, "~s~n", [Text])
           )).

% Tries until it has text that SWI-Prolog reads without its extensions.
readable_fact(Number, Text) :-
    Style is Number mod 3,
    repeat,
    random_text(Style, Argument),
    format(string(Text), "t(~d, (~w)).", [Number, Argument]),
    catch(term_string(Fact, Text, [module(declared)]), error(syntax_error(_), _), fail),
    Fact = t(_, _),
    \+ ( sub_term(Part, Fact), is_extension(Part) ),
    !.

is_extension(Term) :-
    is_dict(Term).
is_extension(Term) :-
    compound(Term),
    compound_name_arity(Term, Name, Arity),
    ( Arity == 0 ; Name == '.' ).

random_text(0, Text) :-
    written_term([ignore_ops(true)], Text).
random_text(1, Text) :-
    written_term([module(declared)], Text).
random_text(2, Text) :-
    random_list(8, random_token, Tokens),
    atomic_list_concat(Tokens, ' ', Text).

written_term(Options, Text) :-
    random_term(4, [_, _, _], Term),
    format(string(Text), "~W", [Term, [quoted(true)|Options]]).

random_list(MaxLength, Generator, List) :-
    random_between(1, MaxLength, Length),
    length(List, Length),
    maplist(Generator, List).

random_token(Token) :-
    random_member(Token, [ a, 'X', 1, -1, 2.5, -, -, +, *, ^, =, \+, :-, ',', '|', ;, dynamic, mod,
                           before, between, after, '(', ')', 'f(', '-(', '[', ']', '{', '}' ]).

random_term(Depth, Variables, Term) :-
    (   ( Depth == 0 ; maybe(0.25) )
    ->  random_member(Kind, [variable, name, name, integer, float, atom, string]),
        random_leaf(Kind, Variables, Term)
    ;   Below is Depth - 1,
        random_member(Arity, [1, 1, 2, 2, 2, 3]),
        length(Arguments, Arity),
        maplist(random_term(Below, Variables), Arguments),
        random_name(Name),
        Term =.. [Name|Arguments]
    ).

random_name(Name) :-
    (   maybe(0.4)
    ->  findall(Operator, current_op(_, _, declared:Operator), Operators),
        sort(Operators, Names)
    ;   Names = [f, -, -, +, ',', '[|]', '[|]', {}, [], '[]', '$VAR', #, !]
    ),
    random_member(Name, Names).

random_leaf(variable, Variables, Variable) :-
    random_member(Variable, Variables).
random_leaf(name, _, Name) :-
    random_name(Name).
random_leaf(integer, _, Integer) :-
    random_member(Bits, [2, 30, 64, 200]),
    Integer is random(2 << Bits) - (1 << Bits).
random_leaf(float, _, Float) :-
    random_member(Range, [20, 300]),
    Float is (random_float - 0.5) * 10.0 ** (random(2 * Range) - Range).
random_leaf(atom, _, Atom) :-
    random_list(4, random_code, Codes),
    atom_codes(Atom, Codes).
random_leaf(string, _, String) :-
    random_list(4, random_code, Codes),
    string_codes(String, Codes).

% ASCII, Latin, Greek and Cyrillic, punctuation and symbols, Japanese, emoji.
random_code(Code) :-
    random_member(Low-High, [ 0-0x7F, 0x20-0x7E, 0'a-0'z, 0x80-0x17F, 0x391-0x44F, 0x2000-0x20BF,
                              0x3041-0x3096, 0x1F600-0x1F64F ]),
    random_between(Low, High, Code).
