#!/bin/sh
# Counts the instructions of the software engines and of both hosts on a 68020. It fits the costs of
# the steps to some workloads, and fails unless they predict the others within 25%.
# With UPDATE=1 the new costs replace kbsim's. CORPUS=DIR adds real inputs to the unseen workloads.
. testbenches/end_to_end/common.sh
. testbenches/benchmarks/workloads.sh

tools=$BUILD/costs
p=$scratch/p.pl

# counts SET NAME QUERY [FILE...]: by default, of $p.
counts() {
    set=$1 name=$2 query=$3
    shift 3
    "$tools/write_image" "$query" "${@:-$p}" >"$scratch/image"
        qemu-m68k -cpu m68020 -plugin "$tools/counter.so" "$tools/on_68020" <"$scratch/image" \
        >"$scratch/steps" 2>"$err" || fail "$name was not counted"
    [ "$(wc -l <"$scratch/steps")" -eq "$(wc -l <"$err")" ] || fail "$name has counts to spare"
paste -d ' ' "$scratch/steps" "$err" | sed "s|^|$set $name |" >>"$tools/samples"
}

# terms NAME FACTS DEPTH VARIABLES CONSTANTS: random terms. That percentage of their subterms are
# variables, of which some are shared.
terms() {
    seq "$2" | awk -v name="$1" -v deepest="$3" -v share="$4" -v constants="$5" "$draw"'
        function term(depth,    kind) {
            if (depth > 0 && draw(100) < share) return "V" draw(8)
            if (depth == deepest) return "c" draw(constants)
            kind = draw(4)
            if (kind == 0) return "g(" term(depth + 1) ")"
            if (kind == 1) return "h(" term(depth + 1) "," term(deepest) "," term(deepest) ")"
            return "f(" term(depth + 1) "," term(depth + 1) ")"
        }
        BEGIN { seed += length(name) + deepest + share }
        { print name "(" term(0) "," $1 ")." }'
}

# records FACTS GROUPS: ground facts of several attributes.
records() {
    seq "$1" | awk -v groups="$2" "$draw"'
        { printf "item(g%d,%d,colour(c%d),%d,[a,b]).\n", $1 % groups, $1, draw(9), draw(1000) }
        { printf "link(g%d,%d,%d).\n", $1 % groups, $1, 1 + draw($1) }'
}

: >"$tools/samples"
for facts in 3 40 600 10000; do
    hierarchy p $facts
    counts fit "tree$facts" 'hyp(A,B), hyp(B,C)'
    counts fit "lookup$facts" 'hyp(100000002,X)'
done
counts fit scan 'hyp(X,Y)'
hierarchy p 150
counts fit chain 'hyp(A,B), hyp(B,C), hyp(C,D)'
counts fit siblings 'hyp(A,B), hyp(C,B)'
records 200 10 >"$p"
counts fit records 'link(G,N,_), item(G,N,_,_,_)'
counts fit nested 'item(_,_,colour(c3),_,[_|_])'
counts fit few 'item(g3,N,colour(c3),_,_), link(_,_,N)'
records 40 5 >"$p"
counts fit groups 'link(G,_,_), item(G,_,_,_,_)'
{ records 300 7 && echo 'link(_,_,_).'; } >"$p"
counts fit general 'link(_,N,_), item(_,N,_,_,_)'
for facts in 8 30 200; do
    formulas p $facts
    counts fit "formulas$facts" 'thm(i(A,B)), thm(A)'
done
for share in 0 10 30 60; do
    for depth in 2 4; do
        { terms l 40 $depth $share 2 && terms rr 60 $depth $share 2; } >"$p"
        counts fit "terms$depth/$share" 'l(T,_), rr(T,_)'
    done
done
counts fit pattern 'rr(f(X,g(X)),_)'
{ terms l 10 3 20 3 && terms rr 400 3 5 9; } >"$p"
counts fit lopsided 'l(T,_), rr(T,_)'
seq -f 'p(f(_,%.0f)).' 80 >"$p"
counts fit open 'p(T), p(T)'
seq -f 'p([a,b,c,%.0f]).' 80 >"$p"
counts fit alike 'p(T), p(T)'

counts try family 'parent(A,B), parent(B,C)' examples/family.pl
counts try couples 'married_couple(S,S)' examples/couples.pl
counts try rules 'route(X), offer(X)' examples/rules.pl
hierarchy p 4000
counts try tree4000 'hyp(A,B), hyp(B,C)'
formulas p 70
counts try formulas70 'thm(i(A,B)), thm(A)'
{ terms l 120 3 15 4 && terms rr 100 5 25 4; } >"$p"
counts try mixed 'l(T,_), rr(T,_)'
records 900 300 >"$p"
counts try triple 'item(G,N,colour(C),_,_), link(_,N,M), item(_,M,colour(C),_,_)'
counts try barber 'tptp_pos(C,I,A), tptp_neg(D,J,A)' examples/barber.p
{ terms l 30 6 5 2 && terms rr 900 6 35 2; } >"$p"
counts try deep 'l(T,_), rr(T,_)'
counts try twins 'rr(f(X,X),N)'
{ terms l 200 2 45 30 && terms rr 30 5 8 2; } >"$p"
counts try shallow 'l(g(T),_), rr(f(T,_),_)'
if [ -n "${CORPUS:-}" ]; then
    counts try derivations 'der(A,_,B,_), hyp(A,C)' "$CORPUS"/wordnet/wn_*.pl
    counts try wordnet 'hyp(A,B), hyp(B,C)' "$CORPUS/wordnet/wn_hyp.pl"
    counts try detachment 'thm(i(A,B)), thm(A)' "$CORPUS/metamath/pm_steps.pl"
    counts try principia 'pm(_,i(A,B)), pm(_,A)' "$CORPUS/metamath/pm_theorems.pl"
    counts try mutagenesis 'bond(D,A,_,_), atm(D,A,_,_,_)' "$CORPUS/mutagenesis/muta_facts.pl"
    counts try borders 'borders(A,B), country(B,_,_,_,_,_,_,_,_,_)' "$CORPUS"/chat80/*.pl
fi

: >"$err"
# per_unit NAME LEAST TEXT: the instructions for each unit, over the runs with that many or more.
per_unit() {
    awk -v name="$1" -v least="$2" '$3 == name && $4 >= least { print $5 / $4 }' "$tools/samples" |
        sort -n | awk -v text="$3" '{ ratio[NR] = $1 } END {
            printf "%s: median %.0f, from %.0f to %.0f\n", text, ratio[int((NR + 1) / 2)], ratio[1], ratio[NR] }'
}
per_unit plan 1 'Instructions to plan a goal'
per_unit ue 1000 "Instructions for each symbol that ICOT's control processor is charged for"
per_unit clare 1000 "The same for CLARE's host"
grep -Ev '^\S+ \S+ (plan|ue|clare) ' "$tools/samples" >"$scratch/methods"
fitted=$tools/step_costs.inc
[ -z "${UPDATE:-}" ] || fitted=models/software/step_costs.inc
"$tools/fit" "$fitted" <"$scratch/methods" || fail 'the new fit misses by over 25%'
if [ -z "${UPDATE:-}" ]; then
    printf '\nThe costs that kbsim has now: '
    "$tools/fit" <"$scratch/methods" >"$out" || fail 'they miss by over 25%; run this with UPDATE=1'
    tail -n 1 "$out"
fi
