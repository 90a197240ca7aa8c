#!/bin/sh
# --vectors and `asm -o`, and the example benches under Verilator.
. testbenches/end_to_end/replay.sh
root=$PWD

check_benches verilator

# The runs hold what they are meant to.
cd "$scratch"
[ "$(grep -h '^00' ring/registers.hex network/registers.hex | sort -u | wc -l)" -eq 4 ] ||
    fail 'a kind of job is missing'
grep -q ' 1$' network/jobs.hex || fail 'no job needs another pass'
grep -q '^d8' network/fallback.hex || fail 'no tuple is rejected'
grep -q '^d0' network/fallback.hex || fail 'no pair overflows'
grep -q '^2_0001_00000002' crowded/accesses.hex || fail 'the Result Memory is never full'
symbol=$(sed -n 's/ 0 niklaus$//p' family/symbols.txt)
grep -qx "00$symbol" family/left.hex || fail 'the symbol table does not name the words'
cd "$root"

# Wrong sizes stop elaboration.
for wrong in clare:Slots=12 clare:Slots=256 clare:StoreWords=128 clare:Fs1Hits=2048 \
    unification_engine:Elements=33 unification_engine:PairSlots=3 unification_engine:SortStages=17 \
    unification_engine:RecordWords=1024 unification_engine:StringWords=2048; do
    top=${wrong%:*} size=${wrong#*:}
    ! "${VERILATOR_ROOT:+$VERILATOR_ROOT/bin/}verilator" --lint-only -f "rtl/$top.f" --top-module "$top" \
        "-G$size" 2>"$err" || fail "$top takes $size"
    says "${size%=*}_must_be"
done

# The images hold what the host loads.
run 0 asm firmware/level3.mc -o "$scratch/images"
grep -q 'Map ROM' "$out" || fail 'asm -o prints no listing'
awk -F _ '$1 == 1 && $2 ~ /^1/ { if (low == "") low = $3; else { print $3 low; low = "" } }' \
    "$scratch/shapes/accesses.hex" >"$scratch/loaded"
sed 1d "$scratch/images/control_store.hex" | head -n "$(wc -l <"$scratch/loaded")" >"$out"
if [ ! -s "$out" ] || ! cmp "$out" "$scratch/loaded"; then fail 'the control store differs'; fi
sed -n 's/^1_0\([4-7]..\)_00000/\1 /p' "$scratch/shapes/accesses.hex" | while read -r address vector; do
    [ "$(sed -n "$((0x$address - 1024 + 2))p" "$scratch/images/map_rom.hex")" = "$vector" ] ||
        fail "the Map ROM differs at $address"
done

# A failed run changes no vectors, and leaves no new folder.
cp -R "$scratch/family" "$scratch/before"
for folder in family new; do
    run 1 join examples/family.pl -q 'parent(A,B), parent(B,C)' --set sim.watchdog_cycles=1 \
        --vectors "$scratch/$folder"
done
diff -r "$scratch/before" "$scratch/family" || fail 'a failed run changed the vectors'
[ ! -e "$scratch/new" ] || fail 'a failed run left a folder'

set -- examples/family.pl -q 'parent(A,B)'
refuses 2 '--vectors needs --engine ue or clare' join "$@" --engine trie --vectors "$scratch/new"
refuses 2 'has no option --vectors' compare "$@" --vectors "$scratch/new"
refuses 3 "$scratch/no/such" join "$@" --vectors "$scratch/no/such"
refuses 3 'Not a directory' join "$@" --vectors "$scratch/t.pl"
refuses 3 'Not a directory' asm firmware/level3.mc -o "$scratch/t.pl"
