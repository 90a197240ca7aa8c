#!/bin/sh
# Makes the pictures of docs/waveforms.md in FOLDER. Needs no display.
# usage: manual-pictures.sh FOLDER
set -eu

kbsim=${KBSIM:-build/kbsim}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

scripts/screenshot.sh ue "$1/waveform.png"

awk 'BEGIN { for (i = 0; i < 6000; i++) printf "e(n%d,f(n%d)).\n", i, (i * 7) % 6000 }' >"$scratch/e.pl"
"$kbsim" join "$scratch/e.pl" -q 'e(A,f(B)), e(B,C)' --count --set ue.engines=2 --timeline "$1/timeline.svg"

# The replay of `make demo`, with tuples on the stacks and pairs in the chain.
"$kbsim" join examples/unify.pl -q 'left(T), right(T)' --replay "$scratch/page.html" --log "$scratch/log"
time_ns=$(awk '/pair 4 in element 1/ { print $1; exit }' "$scratch/log")
scripts/chromium.sh --hide-scrollbars --window-size=1440,1200 --screenshot="$scratch/screen.png" \
    "file://$scratch/page.html#${time_ns}ns"
convert "$scratch/screen.png" -crop 1440x974+0+0 +repage +dither -colors 96 -strip "PNG8:$1/replay.png"
