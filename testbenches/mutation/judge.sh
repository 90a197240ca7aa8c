#!/bin/sh
# Hunts every chosen mutant, or those in $ONLY, and prints the score and the survivors. Fails if the
# tests kill under 95% of those that are not equivalent, or if survivors.txt is wrong about one.
. testbenches/mutation/common.sh

rm -rf "$BUILD/hunts"
mkdir "$BUILD/hunts"
if [ "$($here/hunt.sh 0)" != "0${tab}survived" ]; then
    cat "$BUILD/hunts/0.log"
    echo 'The tests fail with no mutant alive.' >&2
    exit 1
fi
numbers=${ONLY:-$(cut -f 1 "$BUILD/chosen")}
echo "Hunting $(echo "$numbers" | wc -w) of $(cat "$BUILD"/all_* | wc -l) mutants, with SEED=${SEED:-1}"
# The tests keep their own seed: this one only draws the sample.
echo "$numbers" | env -u SEED xargs -n 1 -P "$(nproc)" $here/hunt.sh >"$BUILD/fates"

awk -F "$tab" '
    FILENAME ~ /all_/ { mutant[$1] = $0; area[$1] = $2 ~ /^rtl/ ? "RTL" : "microcode"; next }
    FILENAME ~ /survivors/ {
        if ($0 ~ /^(equivalent|explained) /) {
            n = split($0, words, " ")
            for (i = 2; i <= n && words[i] ~ /^[0-9]+$/; i++) {
                claim[words[i]] = words[1]
                if (!(words[i] in mutant)) wrong = wrong "\n  " words[i] " is no mutant any more"
            }
        }
        next
    }
    { tried[area[$1]]++ }
    $2 != "survived" {
        killed[area[$1]]++
        killers[$2]++
        if ($1 in claim) wrong = wrong "\n  " $1 " is killed by " $2
        next
    }
    ($1 in claim) && claim[$1] == "equivalent" { equivalent[area[$1]]++; next }
    {
        split(mutant[$1], part, FS)
        printf "%s survived%s, at %s\n    %s\n    %s\n", $1,
            ($1 in claim) ? " as survivors.txt explains" : "", part[2], part[3], part[4]
    }
    END {
        for (test in killers) printf "%5d killed first by %s\n", killers[test], test | "sort -rn"
        close("sort -rn")
        for (name in tried) {
            printf "%s: %d mutants, %d equivalent, %d killed\n", name, tried[name], equivalent[name],
                killed[name]
            all_killed += killed[name]
            all_different += tried[name] - equivalent[name]
        }
        printf "Killed %d of the %d that are not equivalent: %.1f%% (the goal is 95%%)\n", all_killed,
            all_different, all_different ? 100 * all_killed / all_different : 0
        if (wrong) print "survivors.txt is out of date:" wrong
        exit wrong != "" || all_killed * 100 < all_different * 95
    }' "$BUILD"/all_* $here/survivors.txt "$BUILD/fates"
