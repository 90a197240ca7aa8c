#!/bin/sh
# --replay without a browser: what its file holds, its limit, and mistakes. `make test-replay` steps
# through the page itself.
. testbenches/end_to_end/common.sh
cp examples/unify.pl examples/couples.pl "$scratch"
cd "$scratch"

# Leaves the page's data in $stats.
read_page() {
    sed -n '/^<script id="run"/,/<\/script>/ { s/^<script[^>]*>//; s/<\/script>$//; p; }' "$1" >"$stats"
}

run 0 join unify.pl -q 'left(T), right(T)' --replay ring.html
read_page ring.html
holds 'any(.frames[][1]; .["element1.outcome"] == "Y = g(a)")'
holds 'any(.frames[][1]; .["left.stack"] == "#0 f(X,g(X),b)\n")'
holds 'any(.frames[][1]; .functor_stack == "1:f/3\n2:V1\n3:g/1\n")'
holds 'all(.frames[][1].job // ""; contains("second sorter") | not)'
run 0 join unify.pl -q 'left(T), right(T)' --set ue.sorters=2 --replay two.html
read_page two.html
holds 'any(.frames[][1].job // ""; contains("second sorter"))'
run 0 select couples.pl -q 'married_couple(S,S)' --set clare.mode=fs2 --replay fs2.html
read_page fs2.html
holds 'any(.frames[][1].query_memory // ""; contains("S = smith"))'
holds 'all(.frames[][1].db_memory // ""; contains(" S: empty") | not)'

# A run that hangs leaves its pictures, up to the hang.
echo 'spin: cjp to=spin' >spin.mc
run 1 select couples.pl -q 'married_couple(S,S)' --microcode spin.mc --set sim.watchdog_cycles=1000 \
    --replay hung.html --timeline hung.csv
read_page hung.html
holds '.frames[-1][0] > '"$(tail -n 1 hung.csv | cut -d , -f 1)"' - 1000000'

awk 'BEGIN { for (i = 0; i < 700; i++) printf "e(n%d,n%d).\n", i, (i * 7) % 700 }' >large.pl
large() {
    expected=$1
    shift
    run "$expected" join large.pl -q 'e(A,B), e(B,C)' --count "$@"
}

# A window that is too long is refused, with one that fits. An earlier page stays.
cp ring.html earlier
large 3 --replay ring.html
says 'at most 10,000 clocks'
cmp ring.html earlier || fail 'a refused replay replaced the page'
window=$(sed -n 's/.*add \(--replay-from .*ns\)\.$/\1/p' "$err")
# shellcheck disable=SC2086 # the advice is four words
large 0 --replay long.html $window --stats with.json
says '10,000 clocks; open long.html'
large 0 --stats without.json
[ "$(jq 'del(.host)' with.json)" = "$(jq 'del(.host)' without.json)" ] || fail 'a replay changed a statistic'

large 2 --replay refused.txt
says 'must end in .html'
large 2 --replay refused.html --engine hash
says '--replay needs --engine ue or clare'
large 2 --replay refused.html --replay-engine 1
says 'this machine has 1 engine'
large 2 --replay refused.html --replay-from 2ms --replay-to 1ms
says 'is later than'
large 2 --replay-to 1ms
says 'need --replay FILE'
large 3 --replay no/refused.html
says 'cannot write'
[ -z "$(find . -name 'refused*' -o -name '*.part*')" ] || fail 'a refused run left a file'
