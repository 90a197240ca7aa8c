#!/bin/sh
# kbsim select on CLARE's FS2: answers, the hardware's limits, and time.
# shellcheck source=testbenches/end_to_end/common.sh
. testbenches/end_to_end/common.sh
. testbenches/end_to_end/clare_common.sh

on_fs2() {
    run 0 select "$@" --set clare.mode=fs2
}

on_fs2 examples/couples.pl -q 'married_couple(S,S)' --stats "$stats"
prints 'married_couple(turner,turner).' 'married_couple(clark,clark):-took_name(clark,clark).' \
    'married_couple(double(baker,hall),double(baker,hall)).'
holds '.engine == "clare" and .candidates == 4 and .false_drops == 1 and .checked == 3'
holds '.units.fs2.verdicts_checked == 6 and .operations.QUERY_FETCH.count == 5'
holds '.operations.QUERY_FETCH | .datapath_ns == 5 * 170 and .clocked_ns == 5 * 250'
holds '(.time | add) == .sim_time_ns and (.units.fs2 | .busy + .starved + .blocked) == .cycles'
says '1 false drop'

echo ':- dynamic empty/1.' >"$scratch/empty.pl"
on_fs2 "$scratch/empty.pl" -q 'empty(X)'
prints

# Long clauses, wide structures and more hits than the Result Memory holds, all in clause order.
awk 'function row(n, text) { for (text = "a"; --n;) text = text ",a"; return text }
BEGIN {
    for (i = 0; i < 300; i++) {
        if (i % 50 == 0 || i == 299) print "p(" i ",[" row(200) "])."
        else if (i % 7 == 0) print "p(" i ",f(" row(40) "))."
        else print "p(" i ",x)."
    }
}' >"$scratch/mixed.pl"
for disk in eagle micropolis none; do
    on_fs2 "$scratch/mixed.pl" -q 'p(N,T)' --set disk.model=$disk --stats "$stats"
    cmp "$scratch/mixed.pl" "$out" || fail "the clauses did not all come back in order ($disk)"
    holds '.software_fallbacks == 7 and .units.fs2.full_stops == 4 and .candidates == 300'
    holds '(.time | add) == .sim_time_ns'
done
holds '.disk.sectors == 0 and .disk.turns_lost == 0'

# 12,000 records of two words are 187.5 sectors. The search just misses sector 0, so on the Eagle it
# ends when 46 + 187.5 sectors have passed, and on the Micropolis, which changes cylinder after 136,
# when 17 + 187.5 + 17 have.
awk 'BEGIN { for (i = 0; i < 12000; i++) print "q(" i ")." }' >"$scratch/facts.pl"
ends_after() {
    holds "(.time.search_ns - $1 * 6e10 / $2) as \$late | \$late > 0 and \$late < 5000"
    holds '.disk.sectors == 188 and .disk.turns_lost == 0 and .units.fs2.searches == 1'
}
on_fs2 "$scratch/facts.pl" -q 'q(none)' --stats "$stats"
ends_after '(46 / 2 + 187.5)' '(3961 * 46)'
on_fs2 "$scratch/facts.pl" -q 'q(none)' --stats "$stats" --set disk.model=micropolis
ends_after '(17 / 2 + 17 + 187.5)' '(3600 * 17)'

# Each stop costs a turn, or more if the host is still busy when the sector comes round.
head -n 200 "$scratch/facts.pl" >"$scratch/few.pl"
on_fs2 "$scratch/few.pl" -q 'q(X)' --count --stats "$stats"
holds '.units.fs2.full_stops == 3 and .disk.turns_lost == 3'
on_fs2 "$scratch/few.pl" -q 'q(X)' --count --stats "$stats" --set clare.instruction_ns=2000
holds '.units.fs2.full_stops == 3 and .disk.turns_lost == 6'

# At 1 MHz FS2 falls behind short clauses, and still loses none.
sed 's/.*/r(a,a,a,a,a,a,&)./; s/)\.)/))/' "$scratch/few.pl" >"$scratch/slow.pl"
set -- "$scratch/slow.pl" -q 'r(X,X,X,X,X,X,q(150))' --set clare.clock_ns=1000 \
    --set clare.bus_clocks=1
on_fs2 "$@" --stats "$stats"
holds '.units.fs2.overruns > 0 and .disk.turns_lost >= .units.fs2.overruns'
holds '.units.fs2.clauses == 200 and .units.fs2.words >= .units.fs2.bytes / 4'

# Passing over the polling loop changes no figure.
printf '%s\n' 'p(N,x).' 'p(7,T).' 'p(X,X).' >"$scratch/queries.pl"
same_in_lockstep select --set clare.mode=fs2 "$@"
same_in_lockstep select --set clare.mode=fs2 "$scratch/mixed.pl" --queries "$scratch/queries.pl"
same_in_lockstep select --set clare.mode=fs2 "$scratch/mixed.pl" --queries "$scratch/queries.pl" \
    --set disk.model=none
holds '.queries == 3 and .software_fallbacks == 21'

on_fs2 examples/couples.pl -q 'married_couple(S,S)' --trace "$scratch/wave.vcd" \
    --trace-scope wcs,tue
for scope in sequencer sel1 comp; do
    grep -q "scope module $scope " "$scratch/wave.vcd" || fail "the waveform lacks $scope"
done

on_fs2 examples/couples.pl -q 'married_couple(S,S)' --set clare.clock_ns=100
says 'a microcycle needs 115 ns'
refuses 2 'it takes: auto, software, fs1, fs2, both' select examples/couples.pl \
    -q 'married_couple(S,S)' --set clare.mode=fast
