# shellcheck shell=sh
# What the local and the Slurm tests of sweeps share. They run in the scratch folder.
. testbenches/end_to_end/common.sh

cp -r examples testbenches/end_to_end/stored_sweep "$scratch"
cd "$scratch"
# shellcheck disable=SC2034 # for the tests
grandparents='parent(A,B), parent(B,C)'

# read_csv FILE: puts its rows in $stats as objects, as SWI-Prolog's CSV library reads them.
read_csv() {
    cp -- "$1" "$scratch/read.csv"
    # SWI-Prolog does not start in a folder whose name is not in the locale's encoding.
    env -C / swipl -q -f none --on-error=status -t halt -g "
        use_module(library(http/json)),
        csv_read_file('$scratch/read.csv', Rows, [convert(false), encoding(utf8)]),
        findall(Cells, (member(Row, Rows), Row =.. [_|Atoms], maplist(atom_string, Atoms, Cells)), All),
        set_stream(user_output, encoding(utf8)), json_write(user_output, All)" |
        jq '.[0] as $keys | .[1:] | map([$keys, .] | transpose | map({(.[0]): .[1]}) | add)' >"$stats"
}

# await COMMAND...: until it succeeds.
await() {
    for _ in $(seq 1200); do
        ! "$@" || return 0
        sleep 0.1
    done
    fail "it never came true that: $*"
}

# start_sweep ARGUMENT...: in the background, as process $sweep, with its messages in $told.
told=$scratch/told
sweep=
start_sweep() {
    : >"$told"
    "$KBSIM" sweep "$@" 2>"$told" &
    sweep=$!
}
trap '[ -z "$sweep" ] || kill -KILL "$sweep"; rm -rf "$scratch"' EXIT

# ends_with STATUS: that sweep does.
ends_with() {
    status=0
    wait "$sweep" || status=$?
    sweep=
    cp "$told" "$err"
    [ "$status" -eq "$1" ] || fail "the sweep ended with status $status, not $1"
}

# has_points CSV COUNT
has_points() {
    [ "$(find "$1.state" -name 'point-*.json' 2>/dev/null | wc -l)" -eq "$2" ]
}

# awkward_sweep OPTION...: text that a shell, sbatch, gnuplot or a spreadsheet might act on.
awkward_sweep() {
    # shellcheck disable=SC2016 # nothing is to be expanded
    awkward='=1+1 "a", '\''b'\'' $HOME %j %s \ `touch ran` $(touch ran) <&>
é_x'
    query="'=a'(X, \"\`touch ran\` \$HOME %d\"),
 '=a'(X, _)"
    mkdir -- "$awkward"
    cd -- "$awkward"
    echo "'=a'(1, _). '=a'(2, other)." >"$awkward.pl"
    run 0 sweep join "$awkward.pl" -q "$query" --vary ue.elements=1,2 -o "$awkward.csv" \
        --plot "$awkward.svg" "$@"
    read_csv "$awkward.csv"
    jq -e --arg file "'$awkward.pl" --arg query "'$query" \
        'length == 2 and all(.answers == "1" and .file1 == $file and .query == $query)' \
        "$stats" >/dev/null || fail 'the text did not arrive intact'
    # shellcheck disable=SC2016 # likewise
    for line in 'join =1+1 "a", '\''b'\'' $HOME %j %s \ `touch ran` $(touch ran) &lt;&amp;> é_x.pl' \
        ''\''=a'\''(X, "`touch ran` $HOME %d"),  '\''=a'\''(X, _)'; do
        grep -qF -- ">$line<" "./$awkward.svg" || fail "the plot's title lacks: $line"
    done
    cd "$scratch"
    [ -z "$(find . -name ran)" ] || fail 'text was run as a command'
}

# never(X) runs until it reaches solve.max_rounds, and fails.
echo 'n(0). n(s(X)) :- n(X). never(X) :- n(X), no(X). no(a).' >endless.pl
