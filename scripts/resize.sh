#!/bin/sh
# Copies rtl/ to FOLDER/rtl with other sizes. A line of SIZES is a machine, a name and a number;
# rtl/sizes/ice40 is an example.
# usage: resize.sh SIZES FOLDER
set -eu

[ $# -eq 2 ] || { echo 'usage: resize.sh SIZES FOLDER' >&2; exit 2; }
sizes=$1
folder=$2
[ -f "$sizes" ] || { echo "$sizes: no such file of sizes" >&2; exit 2; }
[ "$(realpath -m "$folder/rtl")" != "$(realpath rtl)" ] ||
    { echo "$folder/rtl is the source itself" >&2; exit 2; }

# Each line is a machine and a sed command.
edits=$(awk -v limits="$(dirname "$0")/synthesis/size_limits" '
    function refuse(cause) {
        print FILENAME ":" FNR ": " cause >"/dev/stderr"
        exit 2
    }
    function is_power_of_two(n) {
        while (n % 2 == 0) n /= 2
        return n == 1
    }
    BEGIN {
        while ((getline <limits) > 0) {
            if (NF > 0 && $1 != "#") { least[$1, $2] = $3; most[$1, $2] = $4; step[$1, $2] = $5 }
        }
    }
    { sub(/\r$/, ""); sub(/#.*/, "") }
    NF == 0 { next }
    NF != 3 || $3 !~ /^[0-9]+$/ { refuse("expected a machine, a name and a number") }
    !(($1, $2) in least) { refuse($1 " has no size " $2 "; " limits " lists them") }
    seen[$1, $2]++ { refuse($2 " is given twice") }
    $3 < least[$1, $2] || $3 > most[$1, $2] {
        refuse($2 " must be from " least[$1, $2] " to " most[$1, $2])
    }
    step[$1, $2] == "doubling" && !is_power_of_two($3) { refuse($2 " must be a power of two") }
    { printf "%s s/^\\(localparam int %s = \\)[0-9]*;/\\1%d;/\n", $1, $2, $3 }' "$sizes")

# A file that comes out as before keeps its date, so that make rebuilds only what it must.
find rtl -name '*.sv' -o -name '*.svh' -o -name '*.f' | while read -r file; do
    mkdir -p "$folder/$(dirname "$file")"
    own_edits=$(printf '%s\n' "$edits" | sed -n "s/^$(basename "$file" _defs.svh) //p")
    sed "$own_edits" "$file" | cmp -s - "$folder/$file" || sed "$own_edits" "$file" >"$folder/$file"
done
