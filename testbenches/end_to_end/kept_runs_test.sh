#!/bin/sh
# ICOT's machine sorts a stored relation once, for all the rounds and queries that follow.
. testbenches/end_to_end/software.sh

seq 3000 | awk '{ printf "up(%d,%d).\n", $1, $1 / 2 }' >"$program"
# This one is too long for the engine, so it is in no run.
echo "up(7,[$(seq -s , 300)])." >>"$program"
echo 'above(X,Y) :- up(X,Y) ; up(X,Z), above(Z,Y).' >>"$program"
join='join up(A,B), up(B,C).'

# sorting SETTING STATEMENT...: the sort and merge jobs of a script. Every join of it is checked.
sorting() {
    setting=$1
    shift
    statements "$@"
    run 0 run "$script" --set "$setting" --count --stats "$stats"
    jq '.control_processor | .sort_jobs + .merge_jobs' "$stats"
}

for engines in 1 4; do
    twice=$(sorting ue.engines=$engines "$join" "$join")
    [ "$(sorting ue.engines=$engines "$join" "$join" "$join" "$join")" -eq "$twice" ] ||
        fail "$engines engines sort again for a later query"
    holds '.control_processor.sorts_saved >= 4 and .software_fallbacks > 0'
done
sorting ue.engines=1 'solve above(3000,Y).' >/dev/null
holds '.answers == 12 and .control_processor.sorts_saved >= 10'

# An update, or a new value for a name, leaves no run behind.
sorting ue.engines=1 "$join" 'insert up(0,1).' "$join" 'delete up(2,_).' "$join" \
    'r(A) := up(A,1).' 'join r(A), r(A).' 'r(A) := up(A,2).' 'join r(A), r(A).' >/dev/null

# Runs give way: these would fill the memory, and there is no disk to spill to.
seq 8000 | awk '{ printf "w(%d,%d,%d,%d).\n", $1, $1, $1, $1 }' >"$program"
for left in A,_,_,_ _,A,_,_ _,_,A,_ _,_,_,A; do
    for right in A,_,_,_ _,A,_,_; do
        echo "w($left), w($right)."
    done
done >"$queries"
run 0 join "$program" --queries "$queries" --set disk.model=none --set memory.megabytes=1 --count \
    --stats "$stats"
prints 64000
holds '.memory.peak_pages == 2048'
