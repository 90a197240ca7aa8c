#!/bin/bash
# Prints a page with its tables made anew from the RTL. Each follows a line that asks for it:
#
#   <!-- constants MACHINE PATTERN -->   those of MACHINE_defs.svh whose names match
#   <!-- parameters FILE -->             those of a top module
#   <!-- ports FILE -->
#
# A row's meaning is the comment on its line. A parameter that is no size has its range there too.
# usage: rtl-tables.sh PAGE
# shellcheck disable=SC2016 # Markdown's backquotes
set -euo pipefail

# Prints each constant's name, value and comment. Their expressions are the shell's too.
definitions() (
    sed -En 's|^localparam int (\w+) = ([^;]*);( *// )?|\1\t\2\t|p' "rtl/$1/$1_defs.svh" |
        while IFS=$'\t' read -r name expression comment; do
            printf '%s\t%d\t%s\n' "$name" $(("$name = $expression")) "$comment"
        done
)

constants() {
    printf '%s\n' '| Name | Value | Meaning |' '|---|--:|---|'
    definitions "$1" | awk -F '\t' -v pattern="^($2)" '
        $1 ~ pattern { printf "| `%s` | %s | %s |\n", $1, $1 ~ /^WINDOW/ ? sprintf("0x%04X", $2) : $2, $3 }'
}

parameters() {
    machine=$(basename "$(dirname "$1")")
    printf '%s\n' '| Parameter | Default | Range | Meaning |' '|---|--:|---|---|'
    definitions "$machine" | awk -F '\t' -v machine="$machine" '
        FILENAME == "-" { value[$1] = $2; meaning[$1] = $3; next }
        { split($0, word, /[ :,]+/) }
        word[1] == machine { range[word[2]] = word[3] " to " word[4] (word[5] == "any" ? "" : ", by doubling") }
        word[3] == "int" && word[2] == "parameter" && split($0, comment, /\/\/ |: /) == 3 {
            printf "| `%s` | %d | %s | %s |\n", word[4], word[6], comment[2], comment[3]
            next
        }
        word[3] == "int" && word[2] == "parameter" {
            printf "| `%s` | %d | %s | %s |\n", word[4], value[word[7]], range[word[7]], meaning[word[7]]
        }
        word[3] == "bit" && word[2] == "parameter" && sub(/.*\/\/ /, "") {
            printf "| `%s` | %d | 0 or 1 | %s |\n", word[4], word[6] ~ /b1/, $0
        }' - scripts/synthesis/size_limits "$1"
}

ports() {
    printf '%s\n' '| Port | Bits | Meaning |' '|---|---|---|'
    awk '/^\);/ { exit } $1 ~ /^(in|out)put$/ {
        comment = match($0, /\/\/ /) ? substr($0, RSTART + 3) : ""
        sub(/,? *(\/\/.*)?$/, "")
        bits = $2 ~ /word_t/ ? 32 : 1
        if (match($0, /\[.*:0\]/)) bits = substr($0, RSTART + 1, RLENGTH - 4)
        if (bits ~ /^ *[0-9]+$/) bits += RSTART > 0
        else if (gsub(/^ +|-1$|[a-z]+_pkg::|\$/, "", bits)) bits = "`" bits "`"
        printf "| `%s` | %s | %s |\n", $NF, bits, comment
    }' "$1"
}

in_table=
while IFS= read -r line; do
    [[ $in_table && $line == '|'* ]] && continue
    in_table=
    printf '%s\n' "$line"
    if [[ $line =~ ^\<!--\ (constants|parameters|ports)\ ([^ ]+)\ ([^ ]*)\ ?--\>$ ]]; then
        "${BASH_REMATCH[@]:1}"
        in_table=yes
    fi
done <"$1"
