#!/bin/sh
# The papers' worked examples, with their misprints put right, on every software engine.
. testbenches/end_to_end/software.sh

# Each pair is two terms and their most general common instance.
cat >"$scratch/pairs.pl" <<'END'
pair(yokota3, p(f(a,b),h(_)), p(_,_), p(f(a,b),h(_))).
pair(yokota7, p(_,g(_)), p(f(a,b),g(c)), p(f(a,b),g(c))).
pair(henschen, f(X,g(_,X),a), f(h(Z),g(h(_),_),Z), f(h(a),g(h(_),h(a)),a)).
pair(example1, f(i(g(h(b,_),_)),g(_,_),_,_,_,_), f(i(g(N,e)),g(N,e),N,N,e,e),
     f(i(g(h(b,A),e)),g(h(b,A),e),h(b,A),h(b,A),e,e)).
pair(example2, f(X,g(X,_),g(X,b)), f(a,U,U), f(a,g(a,b),g(a,b))).
pair(example3, f(a,g(h(b,X),_),Z,Z,Z,e,_,X), f(_,g(_,e),W,d,W,T,T,a),
     f(a,g(h(b,a),e),d,d,d,e,e,a)).
pair(example3_lifted, f(a,g(h(b,X),_),Z,Z,Z,e,_,X), f(_,_,_,d,_,M,M,_),
     f(a,g(h(b,A),_),d,d,d,e,e,A)).
pair(example4, f(X,X,_,_), f(S,b,S,c), f(b,b,b,c)).
pair(example4_lifted, f(X,X,_,_), f(_,_,_,_), f(A,A,_,_)).
pair(example5, f(i(g(h(b,_),_)),g(_,_),_,_,_), f(i(g(N,e)),g(N,e),N,N,e),
     f(i(g(h(b,A),e)),g(h(b,A),e),h(b,A),h(b,A),e)).
pair(example5_lifted, f(i(g(h(b,_),_)),g(_,_),_,_,_), f(i(Q),Q,_,_,e),
     f(i(g(h(b,A),B)),g(h(b,A),B),_,_,e)).
pair(wong, f(_,a,b), f(A,a,A), f(b,a,b)).
pair(nested_variable, p(f(g(X)),X), p(f(g(a)),a), p(f(g(a)),a)).
apart(example3_as_printed, f(a,g(h(b,X),_),X,X,_,e,_,X), f(_,g(_,e),W,d,W,T,T,a)).
apart(repeated, p(X,X), p(a,b)).
apart(repeated_deep, p(X,X), p(f(a),f(b))).
apart(deep, p(f(g(a))), p(f(g(b)))).
apart(tail, p([a|T],T), p([a,b],[c])).
apart(short, p([a,b|_]), p([a])).
apart(occurs, p(X,X), p(Y,f(Y))).
END
cp "$scratch/pairs.pl" "$program"
statements 'want(N,T) := pair(N,_,_,T).' 'join want(_,_).'
run 0 run "$script" --engine nested
LC_ALL=C sort "$out" >"$scratch/wanted"
[ "$(wc -l <"$scratch/wanted")" -eq 14 ] || fail 'the pairs are not all there'
statements 'l(N,T) := pair(N,T,_,_) ; apart(N,T,_).' 'r(N,T) := pair(N,_,T,_) ; apart(N,_,T).' \
    'want(N,T) := l(N,T), r(N,T).' 'join want(_,_).'
for engine in $software_engines; do
    run 0 run "$script" --engine "$engine"
    LC_ALL=C sort "$out" | diff "$scratch/wanted" - >&2 || fail "$engine finds other unifiers"
done

given 'kb1([ancestor(X,Y)|S], [parent(X,Y)|S]).' \
    'kb1([ancestor(X,Y)|S], [parent(X,Z),ancestor(Z,Y)|S]).' \
    'kb1([parent(smith,clark)|S], S). kb1([parent(clark,turner)|S], S).' \
    'fig1(1, p(X,g(Y)), r(X,Y)). fig1(2, q(f(a,X),g(X)), r(f(a,X),X)).' \
    'fig1(3, p(X,g(b)), r(h(a,b),f(a))). fig1(4, q(f(X,Y),g(c)), s(X,g(Y,c))).' \
    'fig1(5, p(f(a,b),h(X)), s(a,g(b,c))). fig1(6, p(f(a,X),h(X)), s(a,X)).' \
    'r(f(a,X), p1(X)). r(f(X,b), p2(X)). t(h(X,a), q1(g(X),c)). t(f(X,d), q2(X)).'
asking 'kb1([ancestor(smith,_)],_)' 'fig1(_,p(f(_,c),_),_)' 'fig1(_,p(f(a,b),h(c)),_)' 't(h(b,_),_)'
statements 'kb3(A,B,C) := kb1(A,B), A = [ancestor(smith,_)], kb1(B,C).' 'join kb3(_,_,_).' \
    'proved(A) := kb3(A,_,C), kb1(C,D), kb1(D,[]).' 'join proved(_).' 'join r(A,_), t(A,_).'
for engine in $software_engines; do
    run 0 select "$program" --queries "$queries" --engine "$engine"
    sed -i '/^?-/d' "$out"
    prints 'kb1([ancestor(smith,A)],[parent(smith,A)]).' \
        'kb1([ancestor(smith,A)],[parent(smith,B),ancestor(B,A)]).' \
        'fig1(1,p(f(A,c),g(B)),r(f(A,c),B)).' 'fig1(3,p(f(A,c),g(b)),r(h(a,b),f(a))).' \
        'fig1(6,p(f(a,c),h(c)),s(a,c)).' 'fig1(5,p(f(a,b),h(c)),s(a,g(b,c))).' \
        't(h(b,a),q1(g(b),c)).'
    run 0 run "$script" --engine "$engine"
    sed -i '/^?-/d' "$out"
    prints_in_any_order 'kb3([ancestor(smith,clark)],[parent(smith,clark)],[]).' \
        'kb3([ancestor(smith,A)],[parent(smith,clark),ancestor(clark,A)],[ancestor(clark,A)]).' \
        'proved([ancestor(smith,turner)]).' 'r(f(a,d),p1(d)), t(f(a,d),q2(a)).'
done
