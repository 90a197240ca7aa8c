#!/bin/sh
# TPTP input: its syntax, includes, other languages, and how it is told from Prolog.
# shellcheck disable=SC2016 # $true and $TPTP are meant as they stand
. testbenches/end_to_end/tptp_common.sh

for engine in ue clare trie; do
    partners_agree examples/barber.p --engine $engine
    [ "$pairs" -eq 6 ] || fail 'the barber has 6 pairs'
done
cd "$scratch"

# lists FILE GOAL LINE...
lists() {
    run 0 select "$1" -q "$2" --engine nested
    shift 2
    prints "$@"
}
names() {
    run 0 select "$1" -q 'tptp_clause(_,_,_)' --engine nested
    [ "$(sed 's/^tptp_clause(\([^,]*\),.*/\1/' "$out" | xargs)" = "$2" ] || fail "$1 is not: $2"
}
# wrong STATUS TEXT CONTENT
wrong() {
    printf '%s\n' "$3" >wrong.p
    refuses "$1" "$2" join wrong.p -q "$partners"
}

cat >syntax.txt <<'END'
# As the E prover writes a comment.
/* These /* do not nest. */
cnf(1,axiom,~p(X,Y)|X!=f(Y)|~a=b|~(q)|((r|s))).cnf('two \'\\',plain,$false|~$true|'A b'(Y),
    inference(rule, [status(thm)], [$fof(! [X] : (p(X) => q)), ')']), [note]).
cnf(values, axiom, $less(-7, +3) | v(2/4, -1.50E1, "a \"b\"", 123456789012345678901234567890)).
END
lists syntax.txt 'tptp_clause(N,R,L)' \
    'tptp_clause(1,axiom,[-p(A,B),-(A=f(B)),-(a=b),-q,+r,+s]).' \
    "tptp_clause('two \\'\\\\',plain,[+'\$false',-'\$true',+'A b'(A)])." \
    "tptp_clause(values,axiom,[+'\$less'(-7,3),+v(1/2,-15.0,\"a \\\"b\\\"\",123456789012345678901234567890)])."
lists syntax.txt 'tptp_neg(N,I,A)' 'tptp_neg(1,1,p(A,B)).' 'tptp_neg(1,2,A=f(B)).' \
    'tptp_neg(1,3,a=b).' 'tptp_neg(1,4,q).'
lists syntax.txt "tptp_pos(_,3,_)" "tptp_pos('two \\'\\\\',3,'A b'(A))."
run 0 join - -q 'tptp_neg(_,_,_)' --count <syntax.txt
prints 4

{ printf '\377\376' && sed 's/$/\r/' syntax.txt | iconv -t UTF-16LE; } >windows.p
run 0 join windows.p -q 'tptp_neg(_,_,_)' --count
prints 4

awk 'BEGIN { printf "cnf(deep,axiom,~"; for (i = 0; i < 200000; i++) printf "f(";
    printf "X"; for (i = 0; i < 200000; i++) printf ")"; print ")." }' >deep.p
run 0 join deep.p -q 'tptp_neg(_,_,f(f(_)))' --count --engine hash
prints 1

cat >newer.p <<'END'
cnf(a, axiom-local, p(`Up) | ~q). # a remark
cnf(b, plain-f([1,2]), 'Up').
END
lists newer.p 'tptp_clause(N,R,L)' "tptp_clause(a,axiom,[+p('Up'),-q])." "tptp_clause(b,plain,[+'Up'])."

# A quoted word is none of TPTP's own symbols.
echo "cnf(a,axiom,'\$false'|~p('/'(X,Y)))." >quoted.p
lists quoted.p 'tptp_clause(N,R,L)' "tptp_clause(a,axiom,[+'\$false',-p(A/B)])."
lists quoted.p 'tptp_pos(N,I,A)' "tptp_pos(a,1,'\$false')."
cat >quoted.p <<'END'
cnf(own, axiom, p(1/2) | $less(1,2) | a=b | q($true) | r('/'(1,2))).
cnf(quoted, axiom, ~p('/'(X,Y)) | ~'$less'(1,2) | ~'='(a,b) | ~q('$true') | ~r('/'(X,Y))).
END
run 0 join quoted.p -q "$partners" --count
prints 1

# Includes: beside the file first, then beside those that led to it, then in $TPTP.
mkdir -p problems/Axioms library/Axioms
echo "include('Axioms/a.ax'). cnf(goal,negated_conjecture,~p)." >problems/all.p
echo "include('Axioms/a.ax',[a2,'b1']). cnf(goal,negated_conjecture,~p)." >problems/some.p
echo "cnf(a1,axiom,p). include('Axioms/b.ax',[b1,b2]). cnf(a2,axiom,p)." >problems/Axioms/a.ax
echo 'cnf(hidden,axiom,p).' >library/Axioms/a.ax
echo 'cnf(b1,axiom,p). cnf(b2,axiom,p). fof(b3,axiom,p => q).' >library/Axioms/b.ax
refuses 2 "problems/Axioms/a.ax:1:18: cannot find 'Axioms/b.ax' beside this file; set TPTP" \
    join problems/all.p -q "$partners"
export TPTP=library
names problems/all.p 'a1 b1 b2 a2 goal'
names problems/some.p 'b1 a2 goal'
echo 'cnf(b2,axiom,p). cnf(b1,axiom,p).' >problems/Axioms/b.ax
names problems/all.p 'a1 b2 b1 a2 goal'
refuses 2 'would overwrite' join problems/all.p -q "$partners" --stats problems/Axioms/b.ax
echo "load 'problems/all.p'. join tptp_pos(_,_,_)." >loads.kbs
for option in --stats --log; do
    run 2 run loads.kbs $option problems/Axioms/b.ax
    says 'would overwrite'
    grep -q '^cnf(b2' problems/Axioms/b.ax || fail "$option replaced an included file"
done

goal='cnf(goal,axiom,~p).'
echo 'cnf(w1,axiom,p). cnf(w2,axiom,p).' | gzip >word.gz
echo "include(word). include(word,[w2],space). include('word',*,space). $goal" >words.p
names words.p 'w1 w2 w2 w1 w2 goal'
echo 'include(word).' >words.p
names words.p 'w1 w2'
wrong 2 'or in $TPTP, which is library' "include('absent.ax'). $goal"
wrong 2 "has no formula named 'b4'" "include('Axioms/b.ax',[b1,b4]). $goal"
wrong 2 'wrong.p:1:1: ./wrong.p includes itself' "include('./wrong.p'). $goal"
wrong 2 "library/Axioms/b.ax:1:35: this is TPTP's fof" "include('Axioms/b.ax'). $goal"
for depth in $(seq 101); do
    echo "include('$((depth + 1)).ax')." >"$depth.ax"
done
wrong 3 'over the limit of 100 deep' "include('1.ax'). $goal"

for language in fof tff tcf thf; do
    wrong 2 "wrong.p:2:1: this is TPTP's $language language" "% A comment.
$language(a, axiom, ! [X] : (p(X) & q))."
    says 'eprover --cnf'
done
wrong 2 'wrong.p:1:16: syntax error: expected `|` or `)` in a cnf clause, found `&`' 'cnf(a,axiom,~p & q).'
wrong 2 'expected `,` or `)`, found `b`' 'cnf(a,axiom,~p(a b)).'
wrong 2 'a literal cannot be a variable' 'cnf(a,axiom,~p|X).'
wrong 2 '`~` takes one atom' 'cnf(a,axiom,~p|~(q|r)).'
wrong 2 'expected a full stop, found the end' 'cnf(a,axiom,~p)'
wrong 2 'wrong.p:1:16: syntax error: this quote is not closed' "cnf(a,axiom,~p('b))."
wrong 2 'no closing */' "$goal /* never"
wrong 2 'a positive denominator' 'cnf(a,axiom,~p(1/0)).'
wrong 2 "expected TPTP's \`cnf\` or \`include\`, found \`cfn\`" "$goal cfn(b,axiom,p)."

# Text that is also Prolog keeps its facts, and gains the literals if it can.
echo "include('Axioms/b.ax',[b1]). cnf(a,axiom,p(X)|q(X))." >both.p
lists both.p 'cnf(N,R,F)' "cnf(a,axiom,(p(A)|q(A)))."
lists both.p 'include(F,N)' "include('Axioms/b.ax',[b1])."
lists both.p 'tptp_pos(N,I,A)' 'tptp_pos(b1,1,p).' 'tptp_pos(a,1,p(A)).' 'tptp_pos(a,2,q(A)).'

echo "cnf(a,axiom,p). include('stdio.h')." >facts.pl
lists facts.pl 'include(F)' "include('stdio.h')."
says "facts.pl: warning: loaded as Prolog facts only, not as TPTP: facts.pl:1:17: cannot find"
refuses 2 'unknown predicate tptp_pos/3' join facts.pl -q "$partners"
echo 'fof(a,axiom,p).' >facts.pl
lists facts.pl 'fof(N,R,F)' 'fof(a,axiom,p).'
says 'eprover --cnf'

for program in 'cnf(a,b,c). other(1).' 'cnf(a,b,c). cnf(X,Y,Z) :- cnf(Z,Y,X).' \
    'include(a). cnf(a,b,c).' 'cnf(a,b,c). :- op(200,fy,~). cnf(d,e,~f).'; do
    echo "$program" >program.pl
    run 0 select program.pl -q 'cnf(a,b,c)' --count
    ! grep -q warning "$err" || fail "a warning on: $program"
    refuses 2 'unknown predicate tptp_pos/3' join program.pl -q "$partners"
done
wrong 2 'wrong.p:1:21: syntax error: expected an operator' 'cnf(a,b,c). other(1 x).'
