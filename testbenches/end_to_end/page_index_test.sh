#!/bin/sh
# Clustered relations, and the skipping of pages in kept runs. The reference checks every join, so
# status 0 means that no tuple was lost.
. testbenches/end_to_end/common.sh
echo "SEED=$SEED"

# ---- One key of many needs few sectors, and an update costs few
p=$scratch/p.pl
seq 20000 | awk '{ printf "up(%d,%d).\n", $1, $1 / 2 }' >"$p"
run 0 select "$p" -q 'up(777,_)' --engine ue --stats "$stats"
sectors=$(jq .disk.sectors "$stats")
run 0 select "$p" -q 'up(777,_)' --engine ue --stats "$stats" --set ue.clustered=on
prints 'up(777,388).'
holds ".disk.sectors * 20 < $sectors and .pairs.possible == 20000"
echo "load '$p'. insert up(777,a). delete up(5,_). select up(777,_)." >"$scratch/script.kbs"
run 0 run "$scratch/script.kbs" --stats "$stats" --set ue.clustered=on
prints '?- up(777,A).' 'up(777,388).' 'up(777,a).'
holds '.disk.sectors_written == 2 and .page_index.instructions > 0'

# ---- Later rounds read little of a kept run
echo 'above(X,Y) :- up(X,Y) ; up(X,Z), above(Z,Y).' >>"$p"
run 0 solve "$p" -q 'above(20000,Y)' --stats "$stats" --set ue.skip_pages=off
cycles=$(jq .cycles "$stats")
run 0 solve "$p" -q 'above(20000,Y)' --stats "$stats"
holds ".answers == 15 and .cycles * 3 < $cycles and .page_index.run_pages_skipped > 0"

# ---- Random keys with variables anywhere, long and wide tuples, and changes between the queries
awk -v seed=$((SEED % 2147483646 + 1)) -v program="$p" '
    function draw(n) { seed = seed * 48271 % 2147483647; return int(seed / 8) % n }
    function term(depth, variables,    kind) {
        if (draw(100) < variables) return "V" draw(3)
        kind = draw(depth > 2 ? 1 : 4)
        if (kind == 0) return "c" draw(12)
        if (kind == 1) return "g(" term(depth + 1, variables) ")"
        return "f(" term(depth + 1, variables) "," term(depth + 1, variables) ")"
    }
    function many(name, count,    text) {
        for (text = "a"; --count > 0;) text = text ",a"
        return name == "" ? "[" text "]" : name "(" text ")"
    }
    function odd(    kind) {
        kind = draw(60)
        return kind == 0 ? many("w", 130) : kind == 1 ? many("", 300) : kind == 2 ? many("", 30) : term(2, 5)
    }
    function fact() { return "t(" (draw(40) ? term(0, 4) : odd()) "," odd() ")" }
    BEGIN {
        for (n = 0; n < 350; n++) print fact() "." >program
        print "load \047" program "\047."
        for (n = 0; n < 40; n++) {
            kind = n < 2 ? 3 : draw(8)
            if (kind == 0) for (i = 0; i < 6; i++) print "insert " fact() "."
            if (kind == 1) print "delete t(f(c" draw(12) "," term(1, 30) "),_)."
            if (kind == 2) print "select t(" term(0, 20) "," term(2, 60) ")."
            if (kind >= 3) {
                print "insert s(" (draw(10) ? term(0, 15) : odd()) ")."
                print "join " (n % 2 ? "s(K), t(K,_)." : "t(K,_), s(K).")
                if (n % 3 == 0) print "delete s(_)."
            }
            if (n == 30) print "insert (t(c1,c2) :- s(c3))."
            if (n == 35) print "delete t(c1,c2)."
        }
    }' >"$scratch/script.kbs"
for machine in 'order=level 4' 'order=family 16' 'engines=2 8'; do
    for clustered in on off; do
        run 0 run "$scratch/script.kbs" --count --stats "$stats" --set ue.clustered=$clustered \
            --set "ue.${machine% *}" --set "memory.page_words=${machine#* }"
        if [ $clustered = on ]; then
            holds '.page_index.stored_pages_skipped > 0'
        else
            holds '.page_index.run_pages_skipped > 0'
        fi
        cat "$out" >>"$scratch/counts"
    done
done
[ "$(sort -u "$scratch/counts" | wc -l)" -eq 1 ] || fail 'the machines count differently'
