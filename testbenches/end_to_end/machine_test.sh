#!/bin/sh
# The whole machine: every topology, element count and engine count; skew; spilling; overlap.
# The reference checks every run, so status 0 means that no pair was lost or repeated.
. testbenches/end_to_end/oracle.sh
echo "SEED=$SEED"

p=$scratch/p.pl
oracle generate "$SEED" "$p" "$scratch/queries.pl"
compatible=$(oracle candidates level "$p")
for topology in ring network; do
    for elements in 1 2 3 4 5 6 7 8; do
        for engines in 1 2 3 4 5 6 7 8; do
            run 0 join "$p" -q 'r(X,Y,_), s(X,Y,_)' --count --stats "$stats" \
                --set ue.topology=$topology --set ue.elements=$elements --set ue.engines=$engines \
                --set ue.sort_stages=$((1 + (elements + engines) % 4))
            grep -q "\"candidates\": $compatible," "$stats" ||
                fail "wrong candidates: $topology, $elements elements, $engines engines"
        done
    done
done

# Skew, and variables at the root: most keys are the same, and some match everything.
seq 300 | awk '{ key = $1 % 50 == 0 ? "_" : $1 % 5 ? "hot" : $1; printf "e(%s,%d).\n", key, $1 }' >"$p"
run 0 join "$p" -q 'e(K,_), e(K,_)' --count --set disk.model=none --stats "$stats"
alone=$(jq -c '[.sim_time_ns, .candidates]' "$stats")
run 0 join "$p" -q 'e(K,_), e(K,_)' --count --set disk.model=none --stats "$stats" --set ue.engines=4
holds ".candidates == ${alone}[1] and .sim_time_ns * 3 < ${alone}[0]"
holds '.cycles == ([.engines[].cycles] | max) and (.engines | length) == 4'

# One prefix, in either relation, is far more than a term stack holds.
{
    seq 20000 | sed 's/.*/many(f(_,&))./'
    echo 'few(f(a,7)). few(f(b,20000)). few(g).'
} >"$p"
for query in 'many(X), few(X)' 'few(X), many(X)'; do
    run 0 join "$p" -q "$query" --stats "$stats"
    holds '.answers == 2 and .candidates == 40000 and .software_fallbacks == 0'
    holds '.control_processor.extra_passes > 0'
done

# Relations, runs and an intermediate result that the page memory cannot hold, one tuple of which
# is for software. Eight engines' staging leaves under half of the megabyte.
{
    seq 6000 | awk '{ printf "e(%d,%d,pad(a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p)).\n", $1, $1 * 7 % 6000 }'
    echo "e(0,7,[$(seq -s , 300)])."
} >"$p"
spilling() {
    run 0 join "$p" -q 'e(A,B,_), e(B,C,_), e(C,D,_)' --stats "$stats" --set memory.megabytes=1 \
        --set ue.engines=8 --set disk.count=3 "$@"
    holds '.answers == 6001 and .memory.pages_spilled > 0 and .software_fallbacks > 0'
    holds '.memory.peak_pages <= 2048 - 8 * 3 * 46 and .sim_time_ns == (.time | add)'
    jq 'del(.host, .config)' "$stats" | cat - "$out" | cksum
}
spilling >"$scratch/fast"
spilling --set sim.lockstep=on | cmp - "$scratch/fast" || fail 'lock step differs'

# Disks work at once, and the engine works while they do.
seq 30000 | sed 's/.*/e(&,&,a,b,c)./' >"$p"
run 0 select "$p" -q 'e(7,_,_,_,_)' --engine ue --stats "$stats"
prints 'e(7,7,a,b,c).'
holds '.sim_time_ns < (.disk | .seek_ns + .rotation_ns + .transfer_ns) + .cycles * 100 / 2'
one_disk=$(jq .sim_time_ns "$stats")
run 0 select "$p" -q 'e(7,_,_,_,_)' --engine ue --stats "$stats" --set disk.count=4
holds ".sim_time_ns * 3 < $one_disk"
