% Well-known benchmark programs, written without cut.

nrev([], []).
nrev([H|T], R) :- nrev(T, S), append(S, [H], R).

range(N, N, [N]).
range(I, N, [I|T]) :- I < N, J is I + 1, range(J, N, T).

tak(X, Y, Z, A) :- X =< Y, Z = A.
tak(X, Y, Z, A) :-
    X > Y,
    X1 is X - 1, tak(X1, Y, Z, A1),
    Y1 is Y - 1, tak(Y1, Z, X, A2),
    Z1 is Z - 1, tak(Z1, X, Y, A3),
    tak(A1, A2, A3, A).

queens(N, Board) :- range(1, N, Rows), arrange(Rows, [], Board).
arrange([], Board, Board).
arrange(Rows, Done, Board) :- take(Row, Rows, Left), apart(Done, Row, 1), arrange(Left, [Row|Done], Board).
take(X, [X|Xs], Xs).
take(X, [Y|Xs], [Y|Ys]) :- take(X, Xs, Ys).
apart([], _, _).
apart([Other|Others], Row, Gap) :- abs(Row - Other) =\= Gap, Next is Gap + 1, apart(Others, Row, Next).

% A house is h(Colour, Nation, Pet, Drink, Smoke).
zebra(Owner, Street) :-
    Street = [h(_,norwegian,_,_,_), _, h(_,_,_,milk,_), _, _],
    member(h(red,english,_,_,_), Street),
    member(h(_,spanish,dog,_,_), Street),
    member(h(green,_,_,coffee,_), Street),
    member(h(_,ukrainian,_,tea,_), Street),
    before(h(ivory,_,_,_,_), h(green,_,_,_,_), Street),
    member(h(_,_,snails,_,winstons), Street),
    member(h(yellow,_,_,_,kools), Street),
    beside(h(_,_,_,_,chesterfields), h(_,_,fox,_,_), Street),
    beside(h(_,_,_,_,kools), h(_,_,horse,_,_), Street),
    member(h(_,_,_,juice,luckies), Street),
    member(h(_,japanese,_,_,parliaments), Street),
    beside(h(_,norwegian,_,_,_), h(blue,_,_,_,_), Street),
    member(h(_,Owner,zebra,_,_), Street),
    member(h(_,_,_,water,_), Street).
before(A, B, Street) :- append(_, [A,B|_], Street).
beside(A, B, Street) :- before(A, B, Street) ; before(B, A, Street).

% Warren's query, on made-up lands: those whose densities are within a twentieth of each other.
alike([A, P, B, Q]) :- density(A, P), density(B, Q), P > Q, T is 20 * P, U is 21 * Q, T < U.
density(Land, D) :- people(Land, P), area(Land, A), D is P * 100 // A.
people(arden, 8250). people(brill, 5863). people(corve, 2521). people(dunmow, 2119). people(esk, 650).
area(arden, 3380). area(brill, 2350). area(corve, 8708). area(dunmow, 7200). area(esk, 1139).
