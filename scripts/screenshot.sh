#!/bin/sh
# A picture of GTKWave on a view, as `make wave-VIEW` opens it. Needs no display.
# usage: screenshot.sh ue|fs2|table1 PICTURE.png [WIDTHxHEIGHT]
set -eu

size=${3:-1360x760}
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

cat >"$scratch/take.tcl" <<'END'
for {set i 0} {$i < 10} {incr i} { gtkwave::nop; after 100 }
exec import -window root $env(SCREEN)
gtkwave::/File/Quit
END
SCREEN=$scratch/screen.png scripts/wave.sh "$1" "$scratch" xvfb-run -a -s "-screen 0 ${size}x24" \
    gtkwave --script "$scratch/take.tcl" --rcvar 'ignore_savefile_size 1' \
    --rcvar "initial_window_x ${size%x*}" --rcvar "initial_window_y ${size#*x}" >/dev/null
# The title bar would show the scratch folder.
convert "$scratch/screen.png" -chop 0x96 +repage +dither -colors 64 -strip "PNG8:$2"
