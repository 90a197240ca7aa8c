#!/bin/sh
# The views, judged by GTKWave itself on a virtual display.
. testbenches/end_to_end/common.sh

root=$PWD
rows=$scratch/rows
export KBSIM

# open_view CLOCK_NS WAVEFORM SAVE_FILE: leaves in $rows what GTKWave shows, which must not be hex.
open_view() {
    rm -f "$rows"
    CLOCK_NS=$1 ROWS=$rows timeout 300 xvfb-run -a -s '-screen 0 1366x768x24' gtkwave \
        --script "$root/testbenches/end_to_end/view_rows.tcl" "$2" "$3" >"$scratch/said" 2>&1 ||
        fail "GTKWave failed: $(cat "$scratch/said")"
    ! grep -E '^text .* = ([0-9][0-9A-F]*|[A-F]|[0-9A-F]{8,})$' "$rows" || fail 'a row shows hex'
}

# Runs the command that kbsim printed.
open_as_printed() {
    eval "open_view 125 $(sed '/^Waveform  *gtkwave /,$!d; s///' "$err")"
}

shows() {
    for line; do
        grep -qxF "text $line" "$rows" || fail "GTKWave does not show: $line"
    done
}

opens_on() {
    for line; do
        grep -qxF "opens $line" "$rows" || fail "the window does not open on: $line"
    done
}

# The labels in a view's file, with a group that has # written out for eight elements.
listed_rows() {
    awk -F : 'function flush(n, own) {
            for (n = 0; n < (labels ~ /#/ ? 8 : 1); n++) {
                own = labels; gsub(/#/, n, own); printf "%s", own
            }
            labels = ""
        }
        BEGIN { print "row clock" }
        /^\[/ { flush() }
        /^  / && $2 !~ /^ *cue / { labels = labels "row " substr($1, 3) "\n" }
        END { flush() }' "traces/$1.view"
}

# has_every_row VIEW CLOCK_NS: as `make wave-VIEW` opens it, but with its groups unfolded.
has_every_row() {
    scripts/wave.sh "$1" "$scratch" true >"$out" 2>"$err" || fail "the example of $1 failed"
    save=$scratch/$1.fst.gtkwave/view.gtkw
    sed -i 's/^@c00200$/@800200/; s/^@1400200$/@1000200/' "$save"
    open_view "$2" "$scratch/$1.fst" "$save"
    listed_rows "$1" >"$scratch/listed"
    grep '^row ' "$rows" | diff "$scratch/listed" - >&2 || fail "the view $1 lacks a signal"
}

has_every_row ue 100
shows 'job = sort and join' 'sequencer state = Replay' \
    'right of pair = s/1' 'state 0 = Extract' 'unifier 1 = open, slot 0' \
    'verdict = unified' 'result = + #0'
opens_on 'binds 0 = L1' 'binds 1 = R1' 'to term 1 = g/1' 'binds 2 = R2' 'outcome 3 = unified' \
    'outcome 1 = clash'
! grep -q '^opens verdict' "$rows" || fail 'the rows below the window count as in it'
has_every_row fs2 125
shows 'mode = FS2 Search' "clause's word = turner" 'microcode label = query_fetch+1' \
    'TUE operation = QUERY_FETCH' "query's side = first Q1" 'verdict = reject' 'verdict = accept'
opens_on "database's side = jones" "query's side = smith" 'comparison = no hit' 'verdict = reject'
! grep -qx 'opens verdict = accept' "$rows" || fail 'the clocks after the window count as in it'
has_every_row table1 125
for operation in MATCH DB_STORE QUERY_STORE DB_FETCH QUERY_FETCH DB_CROSS_BOUND_FETCH \
    QUERY_CROSS_BOUND_FETCH; do
    shows "measured = $operation"
done

# The states' names are the RTL's, in its order.
sed -n 's/^  [^:]*: *\([A-Z][A-Za-z]*,[A-Za-z,]*\) .*/\1/p' traces/ue.view >"$scratch/states"
[ -s "$scratch/states" ] || fail 'the view has no states'
find rtl/ue -name '*.sv' -exec cat {} + | sed 's|//.*||' | tr -d ' \n' >"$scratch/rtl"
while read -r states; do
    grep -qF "{$states}" "$scratch/rtl" || fail "the RTL has no enum $states"
done <"$scratch/states"

# Away from the repository, with a scope, a window, one's own microcode and an awkward name.
mkdir "$scratch/work"
cp examples/first_argument.mc "$scratch/work"
cd "$scratch/work"
printf '%s\n' "p('? é', 1)." "p(b, 2)." >p.pl
name="-it's \$(touch pwned)
^>1 é.VCD"
own() {
    run 0 select p.pl -q 'p(b,N)' --set disk.model=none --microcode first_argument.mc \
        --trace="$name" "$@"
}
own --trace-scope wcs,double_buffer --trace-from 100us
open_as_printed
shows 'microcode label = compare' "clause's word = '? é'"
! grep -q 'row TUE operation' "$rows" || fail 'a row is outside the scope'
[ ! -e pwned ] || fail 'the printed command ran a part of the name'

own --trace-scope db_counter
mkdir moved
mv -- "$name" "$name.gtkwave" moved
cd moved
open_as_printed
grep -qx 'row at_argument_o' "$rows" || fail 'a scope that the view does not list has no rows'
cd ..

# What a user has changed or put there stays, and the rest is brought up to date.
name=w.fst
own
echo '[*] mine' >>w.fst.gtkwave/view.gtkw
cp w.fst.gtkwave/view.gtkw saved
sed -i 's/p(b/p(c/' p.pl
own
says 'view.gtkw is not as kbsim wrote it'
cmp saved w.fst.gtkwave/view.gtkw || fail "a user's view was replaced"
grep -q '?c$' w.fst.gtkwave/pif-* || fail 'the tables are stale'

rm -r w.fst.gtkwave
echo mine >w.fst.gtkwave
own
says 'the waveform has no view'
[ "$(cat w.fst.gtkwave)" = mine ] || fail "a user's file was replaced"
refuses 2 'the top ones are: address_generator double_buffer' select p.pl -q 'p(b,N)' \
    --trace refused.vcd --trace-scope nothing
[ ! -e refused.vcd.gtkwave ] || fail 'a refused run left a view'
