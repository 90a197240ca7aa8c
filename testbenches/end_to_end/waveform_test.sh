#!/bin/sh
# Waveforms, judged by GTKWave's own converters; and what a user sees at a terminal.
. testbenches/end_to_end/common.sh

traced() {
    run 0 join examples/family.pl -q 'parent(A,B), parent(B,C)' --set disk.model=none \
        --set cp.instruction_ns=0 --stats "$stats" --trace "$@"
}

# Prints a VCD file's times and changes in GTKWave's words, and fails if it cannot read them.
normalised() {
    vcd2fst "$1" "$scratch/converted.fst" >/dev/null
    fst2vcd "$scratch/converted.fst" | sed '1,/enddefinitions/d'
}

vcd=$scratch/wave.vcd
traced "$vcd"
for instance in functor_stack:1 term_stack:2 comparator:1 output_unit:1 disagreement_extractor:8 \
    occurrence_checker:8 substitution_applier:8 unifier_synthesiser:8 equality_checker:8; do
    [ "$(grep -c "scope module ${instance%:*} " "$vcd")" -eq "${instance#*:}" ] ||
        fail "the waveform does not have $instance"
done
grep -q 'timescale 1ns' "$vcd" || fail 'the waveform is not in ns'

traced "$scratch/wave.fst"
normalised "$vcd" >"$scratch/from_vcd"
fst2vcd "$scratch/wave.fst" >"$scratch/from_fst.vcd"
normalised "$scratch/from_fst.vcd" | sort >"$scratch/from_fst"
holds ".cycles > 0 and 2 * .cycles <= $(grep -c '^#' "$scratch/from_vcd")"
sort "$scratch/from_vcd" | cmp - "$scratch/from_fst" || fail 'FST and VCD differ'

# Into a pipe, which cannot be rewound; and with no temporary folder.
mkfifo "$scratch/pipe.fst"
cat "$scratch/pipe.fst" >"$scratch/piped" &
TMPDIR=/nowhere traced "$scratch/pipe.fst"
wait $!
cmp "$scratch/piped" "$scratch/wave.fst" || fail 'the FST differs in a pipe'

# The signals and their changes, with codes as GTKWave gives them, of a run long enough for an FST
# file of several blocks.
seq 45 | awk '{ printf "e(f(%d,X,g(Y)),f(%d,h(Y),X)).\n", $1 % 9, $1 % 7 }' >"$scratch/busy.pl"
for format in vcd fst; do
    run 0 join "$scratch/busy.pl" -q 'e(A,B), e(B,C)' --count --trace "$scratch/busy.$format"
done
vcd2fst "$scratch/busy.vcd" "$scratch/converted.fst" >/dev/null
[ "$(od -An -tu1 -j 72 -N 1 "$scratch/busy.fst")" -gt 1 ] || fail 'the FST has only one block'
for name in busy converted; do
    # shellcheck disable=SC2016 # VCD's
    fst2vcd "$scratch/$name.fst" | sed '1,/timescale/d; s/^\$var [a-z]* //' |
        awk '/^#/ { time = $0 } { print time, $0 }' | LC_ALL=C sort | cksum >>"$scratch/sums"
done
[ "$(uniq "$scratch/sums" | wc -l)" -eq 1 ] || fail 'a long FST and its VCD differ'
rm "$scratch"/busy.???

traced "$vcd" --trace-from 20us --trace-to 0.025ms --trace-scope functor_stack,sort.run_former
[ "$(grep '^#' "$vcd" | sed -n '1p;$p' | xargs)" = '#20000 #25000' ] || fail 'wrong window'
grep -q 'scope module run_former' "$vcd" || fail 'a scope is missing'
grep -q prefix_length_q "$vcd" || fail 'a signal is missing'
! grep -q 'scope module term_stack' "$vcd" || fail 'a scope is extra'
[ -n "$(normalised "$vcd")" ] || fail 'the narrowed waveform is unreadable'

traced "$vcd" --trace-from 9s
says 'has no values'
says 'the hardware ran from 0 ns'
traced "$scratch/wave.fst" --trace-from 9s
fst2vcd "$scratch/wave.fst" | grep -q 'scope module functor_stack' || fail 'an empty FST is unreadable'

# This join would take hours, so it is certain to be running when it is stopped.
seq 30000 | sed 's/.*/n(&)./' >"$scratch/many.pl"
for format in vcd fst; do
    rm -rf "$scratch"/long.* "$out"
    env --default-signal=INT "$KBSIM" join "$scratch/many.pl" -q 'n(A), n(B)' --trace-scope ports \
        --trace "$scratch/long.$format" --trace-to 60ms --set disk.model=none --set ue.clock_ns=1000 \
        --set ue.sort_stages=4 >"$out" 2>"$err" &
    until [ -s "$out" ]; do
        kill -0 $! || fail 'the long run ended by itself'
        sleep 0.1
    done
    kill -INT $!
    status=0
    wait $! || status=$?
    [ $status -eq 130 ] || fail "an interrupted run gave status $status"
    says 'interrupted'
    says 'the output is not complete'
    [ $format = vcd ] || fst2vcd "$scratch/long.fst" >"$scratch/long.vcd"
    normalised "$scratch/long.vcd" | grep -x '#60000000' >/dev/null || fail "the $format is cut short"
done

"$KBSIM" join "$scratch/many.pl" -q 'n(A), n(B)' 2>"$err" | head -n 1 >"$out"
[ -s "$out" ] || fail 'nothing came through the pipe'

export KBSIM scratch
# shellcheck disable=SC2016 # expanded by the shell at the terminal
script -qc 'timeout --foreground 4 "$KBSIM" join "$scratch/many.pl" -q "n(A), n(B)" --count' \
    /dev/null >"$err" || true
says 's simulated, '
