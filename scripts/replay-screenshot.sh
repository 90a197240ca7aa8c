#!/bin/sh
# A picture of the replay of `make demo`, with tuples on the stacks and pairs in the chain. Needs no display.
# usage: replay-screenshot.sh PICTURE.png
set -eu

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

"${KBSIM:-build/kbsim}" join examples/unify.pl -q 'left(T), right(T)' --replay "$scratch/page.html" \
    --log "$scratch/log" --log-channels binding >/dev/null 2>&1
time_ns=$(awk '/pair 4 in element 1/ { print $1; exit }' "$scratch/log")
scripts/chromium.sh --hide-scrollbars --window-size=1440,1200 --screenshot="$scratch/screen.png" \
    "file://$scratch/page.html#${time_ns}ns" >/dev/null 2>&1
convert "$scratch/screen.png" -crop 1440x974+0+0 +repage +dither -colors 96 -strip "PNG8:$1"
