% Ways of writing terms that SWI-Prolog's own writer never uses, and terms that are hard to write.
% See syntax_test.sh.

t(bases, [0xFf, 0o17, 0b101, 36'Zz, -0x10, 007, -0, 0xFFFFFFFFFFFFFFFFFFFFFFFF, 0x1 div 2]).
t(groups, [1_000_000, 1 000 000, 0xf_f, 1_
   000]).
t(codes, [0'a, 0''', 0' , 0'\n, 0'\\, 0'\x41\, -0'a, 0'é, 0'%, 0'.]).
t(floats, [1e10, 1E5, 1.50, 1e+3, 0.1e-7, -0.0, 1e14, 1e15, 1e22, 1e23, 0.0001, 0.00001]).
t(extreme_floats, [5e-324, 2.2250738585072014e-308, 1.7976931348623157e308, 1.0Inf, -1.0Inf, 1.5NaN]).
t(escapes, ['\a\b\f\n\r\t\v\e\s\0\', '\101\\x42\', '\x41g', '\u00e9\U0001F600', '\`\"\'', 'it''s']).
t(continuations, ['one \
two', 'one \c
      two', 'one
two']).
t(strings, ["", "a""b", "it's", `ab`, ``, `é```]).
t(comments, [a /* one /* nested */ */, b % to the end of the line
]).
t(scripts, f(Été, été, _été, 日本語, привет, Привет, →, Été)).
t(empty_brackets, [[ ], { }, '[]', '{}', [](a), {}(a), {}(a, b), '[|]'(a, b), '[|]', '[|]'(a)]).
t(minus, [- 1, -(1), -(-(1)), -(-1), - - 1, 1 - -1, 1 -1, -(1)^2, -(1^2), -1^2, - a, -(-), -(-(a)), +1]).
t(operator_atoms, [-, (-)-(-), - = -, * = *, f(:-, ;), [-|-], \+ (-), (dynamic), (',')-('|'), {-}]).
t(priorities, [a-(b:-c), f(a:-b), f((a,b)), [a:-b|c:-d], (a|b), {a:-b}, \+ (a,b), \+(a,b), (:- a)]).
t(full_stops, ['.', f(.), a= #, #, '/*', 'a.b', =..]).
t(numbered, ['$VAR'(1), '$VAR'('X'), '$VAR'(_)]).
t(many_variables, f(_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,_,X,_,X)).

:- op(700, xfx, [likes, ~>]).
:- op(200, xf, kg).
t(declared, [a likes b, 3 kg ~> c, likes, f(kg)]).
:- op(100, yfx, +).
t(redefined, a + b * c).
:- op(0, xfx, likes).
t(removed, likes - likes).

:- op(700, xfx, 'lives in').
:- op(200, fy, 'Not').
:- op(200, xf, 'and so on').
t(quoted_operators, [owl 'lives in' barn, 'Not' - a, 'Not' = a, a 'and so on', 'dynamic' - a]).
