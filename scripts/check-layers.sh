#!/bin/bash
# check-layers.sh [OBJECTS]: holds the C to the order of the layers in docs/development.md, and finds
# modules that depend on each other. A module is a source file with its header. With the folder of
# the objects, what a module calls counts as well as what it includes.
set -euo pipefail

objects=${1:-}
mapfile -t files < <(find models firmware sim -name '*.[ch]' -o -name '*.[ch]pp' | sort)

# Each prints lines "user used".
includes() {
    grep -Ho '^#include "\(models\|firmware\|sim\)/[^"]*' "${files[@]}" | sed 's/:#include "/ /'
}

calls() {
    [[ $objects ]] || return 0
    printf '%s\n' "${files[@]}" | sed -n "s|^.*\.c\(pp\)\?$|$objects/&.o|p" | xargs nm -AgP |
        awk -v skip="${#objects}" '
            { file = substr($1, skip + 2); sub(/\.o:$/, "", file) }
            $3 == "U" { wanted[file " " $2] }
            $3 ~ /[TDRB]/ { home[$2] = file }
            END { for (pair in wanted) { split(pair, p); if (p[2] in home) print p[1], home[p[2]] } }'
}

uses=$( (includes && calls) | sort -u)
status=0

awk -F ' *[|] *' '
    function layer(path) {
        while (!(path in rank) && sub(/[^\/]+\/?$/, "", path)) {}
        return path
    }
    function refuse(text) { print text; failed = 1 }
    NR == FNR {
        if (/^#/) listed = $0 == "### The layers"
        if (listed && gsub(/`/, "", $2)) { rank[$2] = NR; machine[$2] = $3 }
        next
    }
    {
        split($0, file, " "); user = layer(file[1]); used = layer(file[2])
        if (!user || !used)
            refuse((user ? file[2] : file[1]) " is in no layer")
        else if (rank[used] > rank[user])
            refuse(file[1] " uses " file[2] ", but " used " comes after " user)
        else if (machine[user] && machine[used] && machine[user] != machine[used])
            refuse(file[1] " uses " file[2] ", which belongs to another machine")
    }
    END { exit failed }' docs/development.md - <<< "$uses" >&2 || status=1

sed -E 's/\.[ch](pp)?\b//g' <<< "$uses" | tsort > /dev/null || status=1

((status == 0)) || echo 'See "The layers" in docs/development.md.' >&2
exit "$status"
