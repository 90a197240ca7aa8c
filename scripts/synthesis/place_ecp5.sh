#!/bin/sh
# Maps a whole machine to an ECP5-85F of speed grade 8, places and routes it out of context (with no
# pins), and prints a row of a table. FOLDER/nextpnr.log has the critical path. Fails if it does not
# fit or route.
# usage: place_ecp5.sh FOLDER FILE_LIST TOP MHZ [PARAMETER=VALUE]...
set -eu

out=$1 list=$2 top=$3 target=$4
shift 4
mkdir -p "$out"
settings=$(for setting; do printf ' -chparam %s %s' "${setting%=*}" "${setting#*=}"; done)

# Wide LUTs tie cells together, which crowds the routing.
yosys -q -l "$out/yosys.log" -w 'Replacing memory .* with list of registers' -p "
    read_verilog -sv $(sed '/^\/\//d; s/^+incdir+/-I/' "$list" | xargs)
    hierarchy -top $top $settings
    synth_ecp5 -nowidelut -nodsp -json $out/mapped.json"

nextpnr-ecp5 --85k --speed 8 --package CABGA756 --out-of-context --seed "${SEED:-1}" \
    --freq "$target" --timing-allow-fail --json "$out/mapped.json" >"$out/nextpnr.log" 2>&1 ||
    { tail -n 20 "$out/nextpnr.log" >&2; exit 1; }

awk -v top="$top" '
    $2 ~ /^(TRELLIS_COMB|TRELLIS_FF|DP16KD):$/ { used[$2] = $3 + 0 }
    /Max frequency for clock/ { sub(/ MHz.*/, ""); megahertz = $NF }
    END {
        printf "| `%s` | %d | %d | %d | %.1f |\n", top, used["TRELLIS_COMB:"], used["TRELLIS_FF:"],
            used["DP16KD:"], megahertz
        exit megahertz == ""
    }' "$out/nextpnr.log"
