#!/bin/sh
# Merges what the coverage build's models left in BUILD/points, prints the RTL's line and toggle
# coverage, and lists what was missed in BUILD. Fails below the goals.
# usage: judge_rtl.sh BUILD
set -eu

here=testbenches/coverage
status=0
find "$1/points" -name '*.dat' -exec cat {} + |
    awk -v goal=98 -v missed="$1/lines.txt" -f $here/verdict.awk -f $here/lines.awk \
        $here/exclusions.txt - || status=1
find "$1/points" -name '*.toggles' -exec cat {} + | sort -u |
    awk -v goal=90 -v missed="$1/toggles.txt" -f $here/verdict.awk -f $here/toggles.awk \
        $here/exclusions.txt - || status=1
echo "What no test reached is listed in $1/lines.txt and toggles.txt"
exit $status
