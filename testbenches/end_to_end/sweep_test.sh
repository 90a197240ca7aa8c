#!/bin/sh
# kbsim sweep on this computer: results, failures, resuming, and what it refuses to mix.
. testbenches/end_to_end/sweep_common.sh

family() {
    wanted=$1
    shift
    run "$wanted" sweep join examples/family.pl -q "$grandparents" "$@"
}

# A row is what the job gives when it is run alone.
family 0 --vary ue.clock_ns=50..200x2 --vary disk.model=none,eagle --set ue.elements=3
[ ! -s "$out" ] || fail 'a sweep prints no answers'
cores=$(env -u OMP_NUM_THREADS nproc)
says "6 points; running $((cores < 6 ? cores : 6)) at a time"
says '[6/6] '
head -c 4 sweep.png | grep -q PNG || fail 'no plot'
run 0 join examples/family.pl -q "$grandparents" --set ue.clock_ns=200 --set disk.model=none \
    --set ue.elements=3 --stats alone.json
read_csv sweep.csv
holds 'map(."ue.clock_ns" + ."disk.model") ==
    ["50none", "50eagle", "100none", "100eagle", "200none", "200eagle"]'
holds 'map(.sim_time_ns) | unique | length == 6'
# shellcheck disable=SC2016 # jq's variables
jq -e --slurpfile alone alone.json '.[4] as $row | $alone[0] | del(.host) | . + .config | del(.config)
    | del(.inputs) | [paths(scalars) as $path | $row[$path | join(".")] == (getpath($path) | tostring)]
    | length > 100 and all' "$stats" >/dev/null || fail 'the row is not the statistics of its job'
time_ms=$(jq '.sim_time_ns / 1e6' alone.json)
grep -qx "200 $time_ms" sweep.csv.state/plot.gp || fail 'the plot lacks the point'

# Longer lists, in another order, run only what is new.
family 0 --vary disk.model=none,eagle --vary ue.clock_ns=50..200+50 --set ue.elements=3 --plot p.pdf
says '8 points, 6 done before'
head -c 4 p.pdf | grep -q PDF || fail 'no PDF'

# Another job, or other input, is not mixed in.
cp sweep.csv before.csv
family 2 --vary disk.model=none
says 'sweep.csv belongs to another job: the parameters from --set and --config differ'
family 2 --vary disk.model=none --set ue.elements=3 --no-check
says '--no-check differs'
refuses 2 '--query differs' sweep join examples/family.pl -q 'parent(A,B)' --engine ue
echo 'parent(daniel, nobody).' >>examples/family.pl
family 2 --vary disk.model=none --set ue.elements=3
says 'examples/family.pl has changed'
cmp sweep.csv before.csv
family 0 --vary disk.model=none --vary ue.clock_ns=50 --set ue.elements=3 --restart
read_csv sweep.csv
holds 'map(.answers) == ["18"]'
family 2 --engine ue -o before.csv
says 'before.csv exists'

# That takes in the files that a script loads and that a problem includes.
run 0 sweep run examples/algebra.kbs --engine ue,clare,trie -o run.csv
read_csv run.csv
holds 'map(.engine) == ["ue", "clare", "trie"] and (map(.answers) | unique | length == 1)'
holds 'map(."units.sort.busy" != "") == [true, false, false]'
grep -q 'ylabel "sim_time' run.csv.state/plot.gp || fail 'the plot is not of the time'
echo 'parent(x, y).' >>examples/ancestor.pl
refuses 2 'ancestor.pl has changed' sweep run examples/algebra.kbs --engine ue -o run.csv
run 0 sweep select examples/barber.p -q 'tptp_neg(C,I,A)' --vary clare.mode=fs2 -o tptp.csv
echo '% a comment' >>examples/barber.ax
refuses 2 'barber.ax has changed' sweep select examples/barber.p -q 'tptp_neg(C,I,A)' \
    --vary clare.mode=fs2 -o tptp.csv

printf '%s\n' 'married_couple(evans,W).' 'married_couple(S,S).' >asked.pl
couples() {
    run "$1" sweep select examples/couples.pl --queries asked.pl --vary clare.mode=fs2 -o own.csv \
        --microcode examples/first_argument.mc
}
couples 0
run 0 select examples/couples.pl --queries asked.pl --set clare.mode=fs2 --stats alone.json \
    --microcode examples/first_argument.mc
read_csv own.csv
holds ".[0] | .queries == \"2\" and .queries_file == \"asked.pl\" and
    .candidates == \"$(jq .candidates alone.json)\""
for input in examples/first_argument.mc asked.pl; do
    echo >>$input
    couples 2
    says "$input has changed"
done

# A failed point costs no other, and is tried again.
for done_before in '' ', 2 done before'; do
    run 3 sweep solve examples/ancestor.pl -q 'append(A,B,[a,b,c])' \
        --vary solve.max_rounds=50,1,60 -o failed.csv
    says "3 points$done_before; running"
    says 'solve.max_rounds=1: FAILED: '
    says '1 of 3 points failed'
    read_csv failed.csv
    holds 'map(.status + .answers) == ["ok4", "failed", "ok4"]'
    holds '.[1] | (.error | contains("solve.max_rounds")) and ."ue.order" == "level"'
    [ -s failed.png ] || fail 'no plot of the other points'
done

# The third point runs until something stops it.
start_endless() {
    rm -rf stop.csv stop.csv.state
    start_sweep solve endless.pl -q 'never(X)' --set solve.max_symbols=4000000000 \
        --vary solve.max_rounds=50,60,4000000000 -j 1 -o stop.csv
    await has_points stop.csv 2
    await has_child
}
has_child() {
    child=$(xargs <"/proc/$sweep/task/$sweep/children") && [ -n "$child" ]
}
is_gone() {
    ! grep -qs '^State:[[:space:]]*[^Z[:space:]]' "/proc/$1/status"
}
all_end_with() {
    ends_with "$1"
    await is_gone "$child"
}

start_endless
refuses 2 'another sweep is writing stop.csv' sweep solve endless.pl -q 'never(X)' --engine ue \
    -o stop.csv --restart
kill -TERM "$sweep"
all_end_with 143
read_csv stop.csv
holds 'map(.status) == ["failed", "failed", "pending"]'

start_endless
kill -KILL "$child"
all_end_with 3
says 'FAILED: ended by signal 9'

start_endless
echo 'no(b).' >>endless.pl
kill -KILL "$child"
all_end_with 2
says 'endless.pl changed during the sweep'

start_endless
kill -KILL "$sweep"
all_end_with 137

# After kill -9, what was done is kept as it was, and a damaged record is made again.
start_sweep join examples/family.pl -q "$grandparents" --vary ue.clock_ns=2..5000 -j 1 -o killed.csv
await grep -q '^\[3/' "$told"
kill -KILL "$sweep"
ends_with 137
truncate -s 100 "$(grep -l '"ue.clock_ns=2"' killed.csv.state/point-*.json)"
kept=$(grep -l '"ue.clock_ns=3"' killed.csv.state/point-*.json)
cp "$kept" kept.json
family 0 --vary ue.clock_ns=2..4,9000 -o killed.csv
says '4 points, 2 done before'
cmp "$kept" kept.json
read_csv killed.csv
holds 'map(.status) == ["ok", "ok", "ok", "ok"]'

# A sweep stored in format 1 opens, and says that another build made it.
cd stored_sweep
stored() {
    run "$1" sweep join facts.pl -q 'p(X), p(X)' --engine hash,trie
}
stored 0
says '2 points, 1 done before'
says 'warning: another build of kbsim ran 1 point'
read_csv sweep.csv
holds 'map(.answers) == ["2", "2"] and .[0].kbsim != .[1].kbsim'
sed -i 's/"format": 1/"format": 99/' sweep.csv.state/job.json
stored 2
says 'has format 99, from a later kbsim'
cd "$scratch"

# Without gnuplot the CSV is kept, and only a plot that was asked for is an error.
without_gnuplot() {
    status=0
    PATH=/nowhere "$KBSIM" sweep join examples/family.pl -q "$grandparents" --engine hash \
        -o bare.csv "$@" 2>"$err" || status=$?
    says 'gnuplot is not installed'
    [ -s bare.csv ] && [ ! -e bare.png ] && echo "$status"
}
family 0 --engine hash -o bare.csv # whose plot must not outlive its results
[ "$(without_gnuplot --restart)" = 0 ] || fail 'the default plot failed the sweep'
[ "$(without_gnuplot --plot bare.png)" = 3 ] || fail 'a plot that was asked for was passed over'

awkward_sweep --jobs 2
latin=$(printf 'caf\351.pl')
cp examples/family.pl "./-$latin"
for _ in first again; do
    run 0 sweep join -q "$grandparents" --engine hash -o "<$latin.csv" -- "-$latin"
    LC_ALL=C grep -qF "\"'-$latin\"" "<$latin.csv" || fail 'a name that is not UTF-8 was changed'
    [ -s "<$latin.png" ] || fail 'no plot'
done

# A parameter that no point's engine reads gets a warning.
unread() {
    warning=$1
    shift
    run 0 sweep "$@" -o unread.csv --restart
    [ "$(sed -n 's/.*warning: //p' "$err")" = "$warning" ] || fail "the warning is not: $warning"
}
set -- select examples/couples.pl -q 'married_couple(S,S)'
unread '--vary ue.elements has no effect on the clare engine' "$@" --vary ue.elements=1,2
unread '' "$@" --vary ue.elements=1,2 --engine clare,ue
unread '--set clare.mode has no effect on any of these engines' "$@" --engine ue,hash --set clare.mode=fs2
unread '--vary disk.eagle_full_seek_us has no effect with this disk.model' "$@" \
    --vary disk.eagle_full_seek_us=30000 --set disk.model=none
unread '' "$@" --vary disk.eagle_full_seek_us=30000 --set disk.model=none --vary disk.model=eagle
unread '--vary ue.elements has no effect on the clare engine' run examples/clients.kbs --vary ue.elements=1

# Mistakes are found before anything is written.
mistake() {
    cause=$1
    shift
    refuses 2 "$cause" sweep join examples/family.pl -q "$grandparents" -o none.csv "$@"
    [ ! -e none.csv.state ] || fail "something was written before: $cause"
}
mistake 'needs something to vary'
mistake "unknown parameter 'ue.element'" --vary ue.element=1
mistake "ue.elements cannot be '9'" --vary ue.elements=1..9
mistake "ue.elements cannot be ''" --vary ue.elements=1,,2
for range in 4..1 1..8x1 0..8x2 1..8+0 1.. ..8 1..8y2; do
    mistake "'$range' is not a rising range" --vary "ue.elements=$range"
done
mistake 'write it as KEY=VALUE' --vary ue.elements
mistake 'varied twice' --vary engine=ue --engine clare
mistake "no engine 'eu'" --engine ue,eu
mistake "--jobs: '0'" --engine ue -j 0
mistake 'must end in .png' --engine ue --plot plot.gif
for name in s.png s.PDF s.xlsx; do
    refuses 2 'the results are CSV' sweep join examples/family.pl -q "$grandparents" --engine ue -o $name
    [ ! -e $name.state ] || fail "something was written for $name"
done
mistake "--plot-kind cannot be 'pie'" --engine ue --plot-kind pie
mistake 'takes neither' --engine ue --plot-kind breakdown --plot-log
mistake 'file=absent.pl: cannot open' --vary file=examples/rules.pl,absent.pl
mistake "a file's name is empty" --vary file=examples/rules.pl,
mistake 'save it in a file' --vary file=-
mistake 'needs --slurm' --engine ue --slurm-option=--time=1
mistake 'save it in a file' --engine ue -
mistake 'cannot open absent.pl' --engine ue absent.pl
mistake 'has no option --trace' --engine ue --trace t.vcd
refuses 2 'needs join, select, solve or run' sweep asm examples/first_argument.mc --engine ue
refuses 2 'would overwrite' sweep join examples/barber.p -q 'tptp_neg(C,I,A)' --engine ue \
    -o examples/barber.ax --restart
family 3 --vary ue.clock_ns=2..200 --vary memory.word_ns=1..200 -o none.csv
says 'over the limit of 10000 points'
family 2 --engine hash -o bare.csv --plot-statistic speed
says "no numbers under 'speed'"
