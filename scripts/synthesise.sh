#!/bin/sh
# Synthesises a design to generic gates and RAMs with Yosys, and prints its cell counts. Fails on a
# warning, a latch, a combinational loop, an undriven wire, or a memory that is not the RAM that
# the RTL declares. With NETLISTS=FOLDER it leaves there:
#
#   words.v        the netlist of adders, multiplexers, registers and RAMs, before gates are made
#   gates.v        the netlist of one-bit gates, flip-flops and RAMs
#   memories.txt   name, words, width and kind of each memory
#
# Memories stay memories. Turning megabits of RAM into flip-flops is the one step left out, as it
# is in any flow for a real device; FULL=1 runs it too, and takes a very long time.
# usage: synthesise.sh TOP [-DMACRO]... SOURCE...
set -eu

here=$(dirname "$0")
top=$1
shift
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
out=${NETLISTS:-$scratch}
mkdir -p "$out"
includes=$(printf ' -I%s' rtl/*/)

# Arrays of wires between the links of a chain are not meant to be memories. Verilator cannot read
# the $alu and $macc cells, so the first netlist is made without them.
yosys -q -w 'Replacing memory .* with list of registers' -e '.*' -p "
    read_verilog -sv $includes $*
    synth -top $top -noalumacc -run :fine
    select -assert-none t:*latch* t:*LATCH*
    write_verilog -noattr $out/words.v
    alumacc; opt -fast -full; techmap; opt -fast; abc -fast; opt -fast
    flatten
    check -assert
    tee -q -o $scratch/inferred dump t:\$mem_v2
    ${NETLISTS:+splitnets; opt_clean -purge; rename -hide w:*; write_verilog -noattr $out/gates.v}
    ${FULL:+memory_map; opt -full; techmap; opt -fast; abc -fast; opt -fast}
    tee -q -o $scratch/cells stat"

# What is declared is Verilator's reading of the source, since Yosys's is the one in doubt.
verilator=${VERILATOR_ROOT:+$VERILATOR_ROOT/bin/}verilator
# shellcheck disable=SC2086 # the list is split on purpose
set -- --flatten -Mdir "$scratch" -Wno-lint -Wno-fatal $includes --top-module "$top" "$@"
if "$verilator" --json-only --version >/dev/null 2>&1; then
    "$verilator" --json-only --json-only-output "$scratch/declared.json" "$@" >/dev/null
    jq -r -f "$here/synthesis/declared_memories.jq" "$scratch/declared.json"
else
    "$verilator" --xml-only --xml-output "$scratch/declared.xml" "$@"
    awk -f "$here/synthesis/declared_memories.awk" "$scratch/declared.xml"
fi >"$scratch/declared"
awk -f "$here/synthesis/check_memories.awk" "$here/synthesis/unclocked_memories" \
    "$scratch/declared" "$scratch/inferred" >"$out/memories.txt"

grep -v 'Number of memor' "$scratch/cells"
awk '{ bits += $2 * $3 } END { printf "   %d memories of %d bits, as declared\n", NR, bits }' \
    "$out/memories.txt"
