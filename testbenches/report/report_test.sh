#!/bin/sh
# The report, as headless Chromium lays it out on a desktop and on a phone.
. testbenches/end_to_end/common.sh
export KBSIM
page=$scratch/report.html
cp testbenches/report/probe.html "$scratch"

# Makes the page, and leaves in $stats what the probe finds at each width.
report() {
    scripts/report.sh "$page" "$@" >"$out" 2>"$err" || fail 'the report failed'
    [ ! -s "$err" ] || fail 'the report gave a warning'
    scripts/chromium.sh --dump-dom "file://$scratch/probe.html" 2>"$scratch/said" |
        sed -n 's/.*<body>found //p' >"$stats"
    [ -s "$stats" ] || fail "Chromium found nothing: $(cat "$scratch/said")"
    holds 'length == 2 and all(.overflows == false and .outside == [] and .broken_plots == 0)'
    holds 'all(.tags | index("script") == null and index("b") == null)'
    holds 'all(.diagrams | length == 7 and all(.gaps | max < 0.01) and all(.values | index("a")))'
}

report
run 2 reproduce nothing
names=$(sed -n 's/^  \([^ ]*\) .*/"\1"/p' "$err" | paste -s -d ,)
holds ".[0].sections | keys_unsorted == [$names]"
holds '.[0].sections | all(.beside | length == 2 and all(. != "")) and all(.printed | length > 99)'
holds '.[0].sections | all(.about | length > 50) and (.figure1.about | contains("KB1 is a small program"))'
holds '.[0] | .drawings == 7 and .unfolded == 0 and (.sections | all(.cites | length == 1))'
holds '.[0].sections.table1.cites[0] | contains("M. H. Williams. A Type Driven Hardware Engine")'
holds '.[0].sections | map(.plots) | add == 23'
holds '.[0].sections.table1.rows[6] == ["QUERY_CROSS_BOUND_FETCH", "235", "235", "3"]'
holds '.[0].diagrams | map(.cycles_ns | add) == [105, 95, 115, 105, 170, 170, 235]'
holds '.[0].text | contains("fs2-rate contradicted") and contains("3.24 MB/s. The paper counts")'
holds '.[0].sections.operators.printed | endswith("has no answers.")'

# A what-if moves the diagrams, and its files' names stay text.
name="<b>\"it's\" &amp; <script>document.write(1)<\\script> \$(touch pwned) é"
echo 'tue.comparator_ns = 60' >"$scratch/$name.ini"
cp firmware/level3.mc "$scratch/$name.mc"
report table1 levels --config "$scratch/$name.ini" --microcode "$scratch/$name.mc"
holds '.[0].diagrams | map(.cycles_ns | add) == [135, 95, 115, 135, 200, 200, 265]'
holds '.[0].sections.table1.rows[0] == ["MATCH", "105", "135 differs", "1"]'
# shellcheck disable=SC2016 # part of the name
holds '.[0].text | contains("tue.comparator_ns3060") and contains("$(touch pwned) é.ini")'
NAME=$name.mc holds '.[0].sections.levels.printed | contains(env.NAME)'

# A run that fails leaves the earlier page.
cp "$page" "$scratch/earlier"
status=0
scripts/report.sh "$page" --set no.such=1 2>"$err" || status=$?
[ $status -eq 2 ] || fail "a bad parameter gave status $status"
says no.such
cmp "$page" "$scratch/earlier" || fail 'a failed run replaced the page'
echo 'The report is right in Chromium.'
