#!/bin/sh
# Maps one unit to an iCE40 HX8K, places and routes it, and prints a row of a table: look-up tables,
# flip-flops, block RAMs, memory bits and nextpnr's estimate of the clock. Fails if the unit does
# not fit, or if a memory of more than 16 words is neither block RAM nor listed as unclocked.
#
# A unit has more ports than the part has pins, so it is placed between registers. They are timed
# with it, and are not counted.
# usage: place_unit.sh FOLDER TOP [-DMACRO]... SOURCE...
set -eu

here=$(dirname "$0")
top=$2
out=$1/$top
shift 2
mkdir -p "$out"

yosys -q -l "$out/yosys.log" -w 'Replacing memory .* with list of registers' -p "
    read_verilog -sv $(printf ' -I%s' rtl/*/) $*
    hierarchy -top $top; proc; flatten
    tee -q -o $out/declared stat
    synth_ice40 -top $top -run :map_ffram
    tee -q -o $out/not_block_ram dump t:\$mem_v2
    synth_ice40 -top $top -run map_ffram:
    tee -q -o $out/cells stat
    tee -q -o $out/ports dump x:*
    write_json $out/unit.json"

# The FPGA build reads these two on the falling edge, so they have no excuse.
excused=$(awk '$1 != "#" && NF > 0 && !/FALLING_EDGE_READS/ { print $1 }' "$here/unclocked_memories")
if awk '$1 == "cell" { name = $3 } $2 == "\\SIZE" && $3 > 16 { print name }' "$out/not_block_ram" |
    grep -vF "$excused" >&2; then
    echo "$top: those memories became flip-flops" >&2
    exit 1
fi

awk -v top="$top" -f "$here/between_registers.awk" "$out/ports" >"$out/placed.v"
yosys -q -p "read_json $out/unit.json; read_verilog $out/placed.v; hierarchy -top placed; flatten
    opt_clean; write_json $out/placed.json"
nextpnr-ice40 --hx8k --package ct256 --seed 1 --freq 1 --json "$out/placed.json" \
    >"$out/nextpnr.log" 2>&1 || { tail -n 20 "$out/nextpnr.log" >&2; exit 1; }

awk -v top="$top" '
    FILENAME == ARGV[1] && /Number of memory bits/ { bits = $NF }
    FILENAME == ARGV[2] && $1 == "SB_LUT4" { tables += $2 }
    FILENAME == ARGV[2] && $1 ~ /^SB_DFF/ { flip_flops += $2 }
    FILENAME == ARGV[2] && $1 ~ /^SB_RAM/ { rams += $2 }
    /Max frequency for clock/ { sub(/ MHz.*/, ""); megahertz = $NF }
    END {
        printf "| `%s` | %d | %d | %d | %d | %.1f |\n", top, tables, flip_flops, rams, bits, megahertz
        exit megahertz == ""
    }' "$out/declared" "$out/cells" "$out/nextpnr.log"
