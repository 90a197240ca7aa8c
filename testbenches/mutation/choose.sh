#!/bin/sh
# Lists all mutants, draws a sample by $SEED, and copies the RTL with that sample built in.
# usage: choose.sh RTL_MUTANTS MICROCODE_MUTANTS, with $KBSIM a sound kbsim
. testbenches/mutation/common.sh

# By a salted hash of each number, so that an edit elsewhere leaves most of the sample as it was.
shuffle() {
    printf '%-64s' "${SEED:-1}" >"$BUILD/salt"
    sort -R -k 1,1 --random-source="$BUILD/salt"
}

bits() {
    "$KBSIM" asm "$1" >"$BUILD/listing" 2>/dev/null || return 1
    grep -oE '^[0-9a-f]{3}  [0-9a-f]{16}|^ ?[0-9]+ [a-z_]+( +[0-9a-f]{3}){12}' "$BUILD/listing"
}

# A mutant must assemble, and to other bits.
viable_microcode() {
    while IFS=$tab read -r number place before after; do
        mutated_microcode "$place" "$after" >"$BUILD/mutant.mc"
        if mutant=$(bits "$BUILD/mutant.mc") && [ "$mutant" != "$(bits "${place%:*}")" ]; then
            printf '%s\t%s\t%s\t%s\n' "$number" "$place" "$before" "$after"
        fi
    done
}

mkdir -p "$BUILD"
sources=$(find rtl -name '*.sv' | sort)
for file in $sources; do
    awk -f $here/identify.awk -f $here/verilog.awk "$file"
done >"$BUILD/all_rtl"
for file in firmware/*.mc; do
    awk -f $here/identify.awk -f $here/microcode.awk "$file"
done | viable_microcode >"$BUILD/all_microcode"
{
    shuffle <"$BUILD/all_rtl" | sed "$1q"
    shuffle <"$BUILD/all_microcode" | sed "$2q"
} | sort -t "$tab" -k 2,2V >"$BUILD/chosen"

for file in $sources; do
    mkdir -p "$BUILD/${file%/*}"
    {
        case $file in *_pkg.sv) cat $here/mutation.svh ;; esac
        awk -v copy="$BUILD/chosen" -f $here/identify.awk -f $here/verilog.awk "$file"
    } >"$BUILD/copy"
    cmp -s "$BUILD/copy" "$BUILD/$file" || mv "$BUILD/copy" "$BUILD/$file"
done
